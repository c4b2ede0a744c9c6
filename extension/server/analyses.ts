import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Settings } from '../core/board/board';
import { withCompileCommands } from '../disk/compile-commands';
import { confined } from '../disk/confined';
import { analyseInSlices, prepare } from '../readers/analyse';
import type { Configuration } from './configuration';
import type { DocumentContext } from './context';
import { createContext } from './create-context';
import { type Documents, languageOfDocument, pathOf } from './documents';
import { Inputs } from './inputs';
import type { Turns } from './turns';

/** A job that has paused so often is a long one, and has read the files that it includes. */
const PAUSES_OF_A_LONG_JOB = 2;

interface Job {
  readonly uri: string;
  readonly inputs: Inputs;
  /** Undefined where the analysis failed, or was outdated before it ended. */
  readonly context: Promise<DocumentContext | undefined>;
  /** Settles once the job has ended or proved long. */
  readonly underWay: Promise<unknown>;
}

interface AnalysesListener {
  outdated(uri: string): void;
  failed(uri: string, error: unknown): void;
}

const keyOf = (uri: string, overrides: Settings = {}): string => `${uri} ${JSON.stringify(overrides)}`;

/** The analysis of each open document, made on demand and dropped the moment that anything it read changes. */
export class Analyses {
  private readonly jobs = new Map<string, Job>();

  constructor(
    private readonly documents: Documents,
    private readonly configuration: Configuration,
    private readonly turns: Turns,
    private readonly listener: AnalysesListener,
  ) {}

  /** The document's own analysis, of the text as it stands when the promise settles. */
  async own(uri: string, overrides: Settings = {}): Promise<DocumentContext | undefined> {
    const key = keyOf(uri, overrides);
    const changed = this.jobs.get(key)?.inputs.changedFile();
    if (changed) this.fileChanged(changed, false);
    for (let document = this.documents.synced.get(uri); document; document = this.documents.synced.get(uri)) {
      const job = this.jobs.get(key) ?? this.start(key, document, overrides);
      const context = await job.context;
      if (this.jobs.get(key) === job) return context;
    }
    return undefined;
  }

  /** The document seen through each other open file whose display code reads it. */
  async borrowed(uri: string): Promise<DocumentContext[]> {
    const path = pathOf(uri);
    const others = this.documents.synced.keys().filter((other) => other !== uri);
    const contexts = await Promise.all(others.map((other) => this.ifReading(other, path)));
    const document = this.documents.synced.get(uri);
    return contexts.flatMap((context) =>
      document && context?.analysis.outcome && context.analysis.reading.files.includes(path)
        ? [createContext(document, context.analysis, this.documents)]
        : [],
    );
  }

  /** A long run that has not asked for the file is not waited for. */
  private async ifReading(uri: string, path: string): Promise<DocumentContext | undefined> {
    const context = this.own(uri);
    const job = this.jobs.get(keyOf(uri));
    await job?.underWay;
    return job && this.jobs.get(keyOf(uri)) === job && !job.inputs.dependOn(path, false) ? undefined : context;
  }

  fileChanged(path: string, mayBeNew: boolean): void {
    this.turns.noteChange();
    this.drop((job) => pathOf(job.uri) === path || job.inputs.dependOn(path, mayBeNew));
  }

  drop(isOutdated: (job: Job) => boolean = () => true): void {
    for (const [key, job] of this.jobs) {
      if (!isOutdated(job)) continue;
      this.jobs.delete(key);
      this.listener.outdated(job.uri);
    }
  }

  private start(key: string, document: TextDocument, overrides: Settings): Job {
    const { uri } = document;
    const { isTrusted, folders } = this.configuration;
    const inputs = new Inputs(isTrusted ? this.documents : confined(this.documents, pathOf(uri), folders));
    let pauses = 0;
    let provedLong: (value?: unknown) => void;
    const goesOn = () => {
      if (pauses++ === PAUSES_OF_A_LONG_JOB) provedLong();
      return this.jobs.get(key) === job;
    };
    const context = this.run(document, overrides, inputs, goesOn).catch((error) => {
      this.listener.failed(uri, error);
      return undefined;
    });
    const underWay = new Promise((resolve) => {
      provedLong = resolve;
      void context.then(resolve);
    });
    const job: Job = { uri, inputs, context, underWay };
    this.jobs.set(key, job);
    return job;
  }

  private async run(document: TextDocument, chosen: Settings, workspace: Inputs, goesOn: () => boolean) {
    const language = languageOfDocument(document);
    if (!language) return undefined;
    const file = pathOf(document.uri);
    const settings = await this.configuration.settingsOf(document.uri);
    const { includeFolders, defines } = language === 'c' ? withCompileCommands(workspace, file, settings) : settings;
    const { defaults, severities } = settings;
    const overrides = { ...settings.overrides, ...chosen };
    const request = { file, language, workspace, overrides, defaults, severities, includeFolders, defines };
    await prepare(request);
    const analysis = goesOn() ? await this.turns.share(analyseInSlices(request), goesOn) : undefined;
    return analysis && createContext(document, analysis, this.documents);
  }
}
