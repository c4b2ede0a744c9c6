import { setImmediate as nextTurn } from 'node:timers/promises';
import { type CancellationToken, type Connection, Emitter, type InitializeParams } from 'vscode-languageserver';
import type { Settings } from '../core/board/board';
import { Analyses } from './analyses';
import { Configuration, type Flags } from './configuration';
import type { DocumentContext, DocumentParams, Server } from './context';
import { type Documents, pathOf } from './documents';

/** The connection takes one turn of the event loop to decode a message and another to dispatch it. */
const TURNS_PER_MESSAGE = 3;

/** Keeps every open document analysed, and gives the features their contexts. */
export class LanguageServer implements Server {
  readonly configuration: Configuration;
  readonly analyses: Analyses;
  private readonly outdated = new Set<string>();
  private changes = 0;
  private isCatchingUp = false;
  private readonly analysed: ((context: DocumentContext) => void)[] = [];
  private readonly closed = new Emitter<string>();
  private readonly failed = new Emitter<string>();
  readonly onClosed = this.closed.event;
  readonly onFailed = this.failed.event;

  constructor(
    readonly connection: Connection,
    readonly documents: Documents,
    readonly client: InitializeParams,
    flags: Flags,
  ) {
    documents.takesVersionedEdits = client.capabilities.workspace?.workspaceEdit?.documentChanges ?? false;
    this.configuration = new Configuration(connection, client, flags);
    this.analyses = new Analyses(documents, this.configuration, {
      outdated: (uri) => this.schedule(uri),
      failed: (uri, error) => {
        this.logFault(uri, error);
        this.failed.fire(uri);
      },
    });
    documents.synced.onDidOpen(({ document }) => this.analyses.fileChanged(pathOf(document.uri), true));
    documents.synced.onDidChangeContent(({ document: { uri } }) => {
      // The document that is being typed in goes before those that include it.
      this.schedule(uri);
      this.analyses.fileChanged(pathOf(uri), false);
    });
    documents.synced.onDidClose(({ document: { uri } }) => {
      this.analyses.fileChanged(pathOf(uri), true);
      this.configuration.forget(uri);
      this.closed.fire(uri);
    });
  }

  async contextOf(uri: string, overrides: Settings = {}): Promise<DocumentContext | undefined> {
    const own = await this.analyses.own(uri, overrides);
    const isPlainC = own?.analysis.request.language === 'c' && !own.analysis.outcome;
    return isPlainC && overrides.entry === undefined ? ((await this.analyses.borrowed(uri))[0] ?? own) : own;
  }

  versionOf(file: string): number | undefined {
    return this.documents.at(file)?.version;
  }

  /** Whether a fresh analysis of the document is still to come. */
  isOutdated(uri: string): boolean {
    return this.outdated.has(uri);
  }

  answer<Params extends DocumentParams, Result>(
    feature: (context: DocumentContext, params: Params) => Result | undefined,
  ) {
    return async (params: Params, token: CancellationToken): Promise<Result | null> => {
      const { uri } = params.textDocument;
      const context = token.isCancellationRequested ? undefined : await this.contextOf(uri);
      return (context && this.guarded(uri, () => feature(context, params))) ?? null;
    };
  }

  onAnalysed(listener: (context: DocumentContext) => void): void {
    this.analysed.push(listener);
  }

  /** A fault in one file's analysis or features is logged, and goes no further. */
  guarded<Result>(uri: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.logFault(uri, error);
      return undefined;
    }
  }

  private logFault(uri: string, error: unknown): void {
    this.connection.console.error(`LCD Lens failed on ${uri}: ${error instanceof Error ? error.stack : error}`);
  }

  private schedule(uri: string): void {
    this.outdated.add(uri);
    this.changes++;
    if (!this.isCatchingUp) void this.catchUp();
  }

  private async catchUp(): Promise<void> {
    this.isCatchingUp = true;
    for (const uri of this.outdated) {
      await this.drainEdits();
      const context = await this.analyses.own(uri);
      this.outdated.delete(uri);
      if (context) for (const listener of this.analysed) this.guarded(uri, () => listener(context));
    }
    this.isCatchingUp = false;
  }

  /** No timer: only edits that have already arrived are waited for, so a slow file is analysed once for a burst. */
  private async drainEdits(): Promise<void> {
    for (let quiet = 0; quiet < TURNS_PER_MESSAGE; quiet++) {
      const before = this.changes;
      await nextTurn();
      if (this.changes !== before) quiet = -1;
    }
  }
}
