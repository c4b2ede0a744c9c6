import { findChip } from '../../../core/chips';
import { LIMITS } from '../../../core/limits';
import { EventKind } from '../../../core/trace';
import type { Entry } from '../../reading';
import { frameFor } from '../evaluate/frame';
import { FOCUS_ENDED } from '../evaluate/invoke';
import { type Budget, HALT, type LibraryState, Machine } from '../evaluate/machine';
import { placeOfGlobal } from '../evaluate/names';
import type { Signal } from '../evaluate/signal';
import { execute } from '../evaluate/statements';
import type { Hints } from '../hints';
import { type LimitReached, untilLimit } from '../limit';
import { type Global, nameSpanOf, type Routine } from '../program/code';
import type { Program } from '../program/program';
import { findTraffic, type Traffic } from '../traffic/choose';
import type { Expectation } from '../traffic/judge';
import { Shortcut } from './shortcut';
import { isProgramStart, start } from './start';
import { shapesOf } from './tables';

/** One run of a function, some statements or a table, and what it sent to a display. */
export interface Attempt {
  readonly entry: Entry | undefined;
  readonly signals: readonly Signal[];
  /** The signals before this one only set the scene. */
  readonly from: number;
  readonly traffic: Traffic | undefined;
  readonly library: LibraryState;
  readonly startsAtPowerOn: boolean;
  readonly limit: LimitReached | undefined;
}

/** A longer table of commands is a font, or a lookup table that happens to begin well. */
const LONGEST_INIT = 60;
const STEPS_TO_REACH = 60_000;

/** Runs parts of one program, each from a fresh state, within one budget. */
export class Runs {
  constructor(
    readonly program: Program,
    private readonly hints: Hints,
    private readonly expect: () => Expectation,
    private readonly budget: Budget = { steps: 0 },
  ) {}

  entryOf(declared: Routine | Global): Entry {
    const { syntax, code } = declared;
    return {
      name: this.program.records.has(code.owner) ? `${code.owner}::${syntax.name}` : syntax.name,
      span: nameSpanOf(declared),
    };
  }

  /** Whether the sources name a chip, so that a harder look is worth its time. */
  get isExpecting(): boolean {
    return this.expect().chip !== undefined;
  }

  /** For a run that is cut short after some steps, which do not count against the others. */
  within(steps: number): Runs {
    return new Runs(this.program, this.hints, this.expect, { steps: LIMITS.evaluationSteps - steps });
  }

  isHinted({ syntax }: Global): boolean {
    return this.hints.tables.has(syntax.name);
  }

  routine(routine: Routine, withLoop = true, endlessPasses = 1): Attempt {
    const attempt = this.run(this.entryOf(routine), (machine) => {
      machine.endlessPasses = endlessPasses;
      start(machine, routine, withLoop);
    });
    const startsAtPowerOn =
      isProgramStart(routine) && /^(main|setup)$/.test(routine.syntax.name) && !attempt.library.isHosted;
    return { ...attempt, startsAtPowerOn };
  }

  /** The first call of a function when the program is run from another. */
  calledFrom(routine: Routine, root: Routine): Attempt {
    // The caller may never get there, and is not worth the whole budget.
    const attempt = this.within(STEPS_TO_REACH).run(this.entryOf(routine), (machine) => {
      machine.focus = { routine };
      start(machine, root, true);
    });
    return { ...attempt, limit: undefined, traffic: attempt.limit ? undefined : attempt.traffic };
  }

  statements(text: string): Attempt {
    return this.run(undefined, (machine) => {
      const { code, syntax } = this.program.statements(text);
      execute(machine, frameFor(code, undefined, undefined, frameFor(code)), syntax);
    });
  }

  table(table: Global): Attempt {
    const attempts: Attempt[] = [];
    const site = { frame: frameFor(table.code), node: table.syntax };
    const whole = this.run(this.entryOf(table), (machine) => {
      const place = placeOfGlobal(machine, table);
      for (const { steps, isIndexed } of shapesOf(machine, place, this.hints.tables.get(table.syntax.name))) {
        const attempt = this.run(this.entryOf(table), (own) => {
          for (const [event, value] of steps) {
            own.send(site, event, value);
            own.send(site, EventKind.Unseen);
          }
        });
        const commands = steps.filter(([event]) => event === EventKind.Command).length;
        const isGraphic = findChip(attempt.traffic?.chip)?.family === 'graphic';
        const isShort = commands <= LONGEST_INIT || this.isHinted(table);
        if (attempt.traffic && isShort && (isGraphic || !isIndexed)) attempts.push(attempt);
      }
    });
    return bestOf(attempts) ?? whole;
  }

  private runOnce(prepare: (machine: Machine) => void, work: (machine: Machine) => void) {
    const machine = new Machine(this.program, this.hints, this.budget);
    prepare(machine);
    const limit = untilLimit(() => {
      try {
        work(machine);
      } catch (error) {
        if (error !== HALT && error !== FOCUS_ENDED) throw error;
      }
    });
    return { machine, limit };
  }

  private runBriefly(work: (machine: Machine) => void) {
    try {
      return this.runOnce((machine) => Shortcut.watchFor(machine, this.expect), work);
    } catch (error) {
      if (!(error instanceof Shortcut)) throw error;
      const brief = this.runOnce((machine) => Object.assign(machine, { senders: error.senders }), work);
      return Shortcut.isSound(brief.machine) ? brief : this.runOnce(() => {}, work);
    }
  }

  private run(entry: Entry | undefined, work: (machine: Machine) => void): Attempt {
    const { machine, limit } = this.runBriefly(work);
    const { signals, focus, library } = machine;
    const from = focus ? (focus.start ?? signals.length) : 0;
    return {
      entry,
      signals,
      from,
      library,
      limit,
      startsAtPowerOn: false,
      traffic: findTraffic(signals, from, this.expect()),
    };
  }
}

/** The first of those that read best. */
export function bestOf(attempts: readonly Attempt[]): Attempt | undefined {
  const worth = ({ traffic }: Attempt) => (traffic ? traffic.score - Math.min(1, traffic.unknownCommands) : -2);
  return attempts.length === 0
    ? undefined
    : attempts.reduce((best, attempt) => (worth(attempt) > worth(best) ? attempt : best));
}
