import { isDeepStrictEqual } from 'node:util';
import { SNAPSHOT_NOTIFICATION } from '../../core/preview/requests';
import { isSameSubject, type Snapshot, type Subject } from '../../core/preview/snapshot';
import type { Analysis } from '../../readers/analyse';
import type { DocumentContext } from '../context';
import type { LanguageServer } from '../language-server';
import { contentsOf, FAILED } from './snapshot';

const textsOf = ({ reading, request }: Analysis) => reading.files.map((file) => request.workspace.read(file)?.text);

/** Sends a snapshot whenever the previewed subject has a new analysis. */
export class Watch {
  private subject: Subject | undefined;
  private sent: { analysis: Analysis | undefined; contents: typeof FAILED } | undefined;
  /** Starts from the clock, so that a restarted server repeats no number that the panel still holds. */
  private revision = Date.now();

  constructor(private readonly server: LanguageServer) {
    // Any document's analysis may be the subject's too: a header borrows that of a file which includes it.
    server.onAnalysed(() => void this.refresh());
    server.onFailed((uri) => uri === this.subject?.uri && this.send(this.subject, undefined, FAILED));
  }

  async choose(subject: Subject | undefined, hasSnapshot: boolean): Promise<void> {
    if (!hasSnapshot || !isSameSubject(subject, this.subject)) {
      this.subject = subject;
      this.sent = undefined;
    }
    await this.refresh();
  }

  /** The subject as it stands now. The panel has been sent this analysis. */
  async refresh(): Promise<DocumentContext | undefined> {
    const { subject, server } = this;
    if (!subject) return undefined;
    const context = await server.contextOf(subject.uri, subject.entry === undefined ? {} : { entry: subject.entry });
    if (!context || subject !== this.subject) return undefined;
    if (context.analysis !== this.sent?.analysis) {
      const contents = server.guarded(subject.uri, () => contentsOf(context, (file) => server.documents.uriOf(file)));
      this.send(subject, context.analysis, contents ?? FAILED);
    }
    return context;
  }

  /** Undefined where the source has changed since the snapshot with this revision. */
  async contextAt(revision: number): Promise<DocumentContext | undefined> {
    const context = await this.refresh();
    return revision === this.revision ? context : undefined;
  }

  private send(subject: Subject, analysis: Analysis | undefined, contents: typeof FAILED): void {
    const last = this.sent;
    this.sent = { analysis, contents };
    // Merely opening a file has it read again, and that must not outdate an edit which is on its way.
    if (
      analysis &&
      last?.analysis &&
      isDeepStrictEqual([textsOf(analysis), contents], [textsOf(last.analysis), last.contents])
    )
      return;
    const snapshot: Snapshot = { ...contents, subject, revision: ++this.revision };
    void this.server.connection.sendNotification(SNAPSHOT_NOTIFICATION, snapshot);
  }
}
