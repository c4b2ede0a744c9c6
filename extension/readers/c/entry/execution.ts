import { LIMITS } from '../../../core/limits';
import { countOf, LimitReached } from '../limit';
import type { Lowered } from '../lower/notes';
import type { Recording } from '../machine/recording';
import { History } from '../origin/history';
import { type Options, Platform } from '../platform/platform';
import type { Program } from '../program/program';
import { taskOf } from './start';

/** So many steps take a few milliseconds, after which the reader lets others have a turn. */
const SLICE = 300_000;

/** One run of a program: its first thread, and then each that it has asked for, as far as one pass of its main loop. */
export class Execution {
  readonly platform: Platform;
  private thread = -1;

  constructor(
    private readonly program: Program,
    private readonly root: () => Lowered,
    options: Options,
    /** For a replay: the first run's platform, and what to record. */
    first?: { readonly platform: Platform; readonly recording: Recording },
  ) {
    const replay = (recording: Recording) =>
      new Execution(program, root, options, { platform: this.platform, recording });
    const history = first?.platform.history ?? new History(program.compiler.image, replay);
    this.platform = new Platform(
      program,
      options,
      history,
      first?.recording ?? history.first,
      first?.platform.growth ?? [],
    );
  }

  /** Runs to the end or for so many steps in all, a slice at a time. */
  *run(steps: number): Generator<void, void> {
    const { machine } = this.platform;
    while (this.advance(Math.min(SLICE, steps - machine.steps))) {
      if (machine.steps >= steps)
        this.platform.exceed(`Reading stopped here, after ${countOf(LIMITS.steps)} steps of the program.`);
      yield;
    }
  }

  reach(id: number): void {
    const { machine } = this.platform;
    while (machine.id < id && machine.steps < LIMITS.steps && this.advance(Math.min(SLICE, id - machine.id)));
  }

  /** Returns whether there is more to run. */
  private advance(steps: number): boolean {
    const { platform } = this;
    const { machine } = platform;
    try {
      if (!machine.isRunning && !this.startThread()) return false;
      machine.run(steps);
      return machine.isRunning || this.startThread();
    } catch (error) {
      // Code is parsed and lowered as it is reached, so that its limits are met here too.
      if (!(error instanceof LimitReached)) throw error;
      platform.limit ??= error;
      platform.isOver = true;
      machine.stop();
      return false;
    }
  }

  private startThread(): boolean {
    const { machine, tasks, isOver } = this.platform;
    const task = tasks[this.thread];
    if (isOver || (this.thread >= 0 && !task)) return false;
    this.thread++;
    machine.start(task ? taskOf(this.program, task.routine) : this.root());
    machine.setWord(0, task?.argument ?? { value: 0, unknown: -1, origin: 0, tag: 0 });
    return true;
  }
}
