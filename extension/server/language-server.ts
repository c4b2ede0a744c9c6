import { type CancellationToken, type Connection, Emitter, type InitializeParams } from 'vscode-languageserver';
import type { Settings } from '../core/board/board';
import { Analyses } from './analyses';
import { Configuration, type Flags } from './configuration';
import type { DocumentContext, DocumentParams, Server } from './context';
import { type Documents, pathOf } from './documents';
import { Turns, unlessCancelled } from './turns';

/** Keeps every open document analysed, and gives the features their contexts. */
export class LanguageServer implements Server {
  readonly configuration: Configuration;
  readonly analyses: Analyses;
  readonly turns = new Turns();
  private readonly outdated = new Set<string>();
  /** Those of them whose analysis has not begun. */
  private readonly waiting = new Set<string>();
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
    this.analyses = new Analyses(documents, this.configuration, this.turns, {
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
      const context = await unlessCancelled(token, () => this.contextOf(uri));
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

  logFault(uri: string, error: unknown): void {
    this.connection.console.error(`LCD Lens failed on ${uri}: ${error instanceof Error ? error.stack : error}`);
  }

  private schedule(uri: string): void {
    this.outdated.add(uri);
    this.waiting.add(uri);
    this.turns.noteChange();
    if (!this.isCatchingUp) void this.catchUp();
  }

  /** Starts each analysis in its turn. A long one goes on beside those that follow it. */
  private async catchUp(): Promise<void> {
    this.isCatchingUp = true;
    for (const uri of this.waiting) {
      await this.turns.drain();
      this.waiting.delete(uri);
      void this.publish(uri);
    }
    this.isCatchingUp = false;
  }

  private async publish(uri: string): Promise<void> {
    const context = await this.analyses.own(uri);
    this.waiting.delete(uri);
    const isNews = this.outdated.delete(uri);
    if (context && isNews) for (const listener of this.analysed) this.guarded(uri, () => listener(context));
  }
}
