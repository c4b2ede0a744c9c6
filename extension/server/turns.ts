import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver';
import type { Sliced } from '../core/slices';

/** The connection takes one turn of the event loop to decode a message and another to dispatch it. */
const TURNS_PER_MESSAGE = 3;
/** Long work lets messages in this often. It decides only when a result comes, never what it is. */
const TURN_MS = 8;

/** Shares the server's one thread between long work and the messages that arrive meanwhile. */
export class Turns {
  private changes = 0;

  noteChange(): void {
    this.changes++;
  }

  /** No timer: only edits that have already arrived are waited for, so a slow file is analysed once for a burst. */
  async drain(): Promise<void> {
    for (let quiet = 0; quiet < TURNS_PER_MESSAGE; quiet++) {
      const before = this.changes;
      await nextTurn();
      if (this.changes !== before) quiet = -1;
    }
  }

  /** Does the work, unless `goesOn` says after a pause that it is no longer wanted. */
  async share<Result>(work: Sliced<Result>, goesOn: () => boolean): Promise<Result | undefined> {
    for (let since = performance.now(); ; ) {
      const step = work.next();
      if (step.done) return step.value;
      if (performance.now() - since < TURN_MS) continue;
      await this.drain();
      if (!goesOn()) return undefined;
      since = performance.now();
    }
  }
}

/** Gives up waiting as soon as the client does. */
export function unlessCancelled<Result>(
  token: CancellationToken,
  start: () => Promise<Result>,
): Promise<Result | undefined> {
  if (token.isCancellationRequested) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const listener = token.onCancellationRequested(() => resolve(undefined));
    start()
      .then(resolve, reject)
      .finally(() => listener.dispose());
  });
}
