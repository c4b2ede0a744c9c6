import { EventKind } from '../../../core/trace';
import { cached } from '../cache';
import type { Note, Request } from '../lower/notes';
import type { Snapshot } from '../machine/machine';
import { UNKNOWN_NUMBER } from '../origin/num';
import type { LoopSyntax } from '../parse/syntax';
import { exitsOf, partsOf } from '../parse/walk';
import type { Context } from '../resolve/scope';
import { workOf } from './arms';
import { isDelayName } from './calls/delays';
import type { Platform } from './platform';
import { exitTestsOf, isFrozen, variablesIn } from './reach';

/** After so many passes that each asked an input at rest, or so much of its own time, a loop is the main one. */
const RESTING_PASSES = 200;
const LONGEST_RUN_US = 600e6;
/** A state is kept at each power of two from the first, and compared for so many passes. */
const FIRST_SNAPSHOT = 64;
const LONGEST_CYCLE = 12;

/** One stay in a loop. */
interface Stay {
  passes: number;
  resting: number;
  guesses: number;
  talk: number;
  readonly time: number;
  snapshot: Snapshot | undefined;
  isInterrupted: boolean;
}

type Nature = 'endless' | 'frozen' | 'open';

const natures = new WeakMap<Note, Nature>();

/** Watches the loops that do not count, for the one that a program stays in and for those that wait for an interrupt. */
export class Loops {
  private readonly stays = new Map<number, Stay>();

  constructor(private readonly platform: Platform) {}

  /** `register` is 0 on a loop's first pass, and `exit` the way out of it. */
  pass({ loop, context }: Extract<Request, { kind: 'pass' }>, register: number, exit: number): void {
    const { platform } = this;
    const { machine, branches, note } = platform;
    if (machine.registers[register] === 0) this.stays.delete(register);
    machine.registers[register] = 1;
    const stay = cached(this.stays, register, () => this.begin());
    const nature = cached(natures, note, () => this.natureOf(loop, context));
    stay.passes++;
    stay.resting = branches.guesses > stay.guesses ? stay.resting + 1 : 0;
    stay.guesses = branches.guesses;
    const declined = loop && branches.declined.get(loop);
    if (loop && declined) branches.declined.delete(loop);

    if (loop && declined === 'break') this.leave(loop, exit);
    else if (nature === 'endless') {
      if (stay.passes >= platform.options.passes) platform.halt();
    } else if (declined) return;
    else if (nature === 'frozen' || this.repeats(stay)) this.stick(stay, loop, context, exit);
    else if (stay.resting >= RESTING_PASSES || platform.time - stay.time > LONGEST_RUN_US) {
      if (stay.resting < RESTING_PASSES || machine.frame.depth > 1) platform.assume('main loop', UNKNOWN_NUMBER);
      platform.halt();
    }
    stay.talk = platform.talk;
  }

  private begin(): Stay {
    const { branches, time } = this.platform;
    return {
      passes: 0,
      resting: 0,
      guesses: branches.guesses,
      talk: -1,
      time,
      snapshot: undefined,
      isInterrupted: false,
    };
  }

  private natureOf(loop: LoopSyntax | undefined, context: Context): Nature {
    if (!loop) return 'open';
    const condition = loop.condition && context.world.foldedOf(loop.condition, context);
    if ((!loop.condition || (condition && !condition.unknown)) && exitsOf(loop.body).length === 0) return 'endless';
    const { functions, variables } = this.platform.program.definitions;
    return isFrozen(
      loop,
      context,
      functions,
      variables.map((each) => each.context.code.tokens),
    )
      ? 'frozen'
      : 'open';
  }

  /** The whole program is back in a state that it has been in, and so will go round for ever. */
  private repeats(stay: Stay): boolean {
    const { machine } = this.platform;
    const { passes, snapshot } = stay;
    const since = passes - 2 ** (31 - Math.clz32(passes));
    if (passes < FIRST_SNAPSHOT || since > LONGEST_CYCLE) return false;
    machine.steps += machine.memory.top >> 4;
    if (since > 0) return snapshot !== undefined && machine.isAsIn(snapshot);
    stay.snapshot = machine.snapshot();
    return false;
  }

  /** Only an interrupt or another task can end it. In the program's first function, one that sends is its main loop. */
  private stick(stay: Stay, loop: LoopSyntax | undefined, context: Context, exit: number): void {
    const { platform } = this;
    const { machine } = platform;
    const isSilent = !loop || workOf(loop.body) === 0 || stay.talk === platform.talk;
    if (!loop || stay.isInterrupted || (!isSilent && machine.frame.depth <= 1 && !isWaiting(loop))) {
      if (!loop || stay.isInterrupted || stay.passes >= platform.options.passes) platform.halt();
      return;
    }
    stay.isInterrupted = true;
    if (isSilent) platform.send(EventKind.Wait, UNKNOWN_NUMBER);
    platform.interrupts.pass(variablesIn(exitTestsOf(loop) ?? [loop.condition ?? []].flat()), context);
    const hasEnd = loop.condition !== undefined && !context.world.foldedOf(loop.condition, context);
    if (!hasEnd && !exitsOf(loop.body).some(({ kind }) => kind === 'break')) return;
    this.leave(loop, exit);
    platform.joins.doubt({ frame: machine.frame, cause: loop.body, tag: 0 });
  }

  private leave(loop: LoopSyntax, exit: number): void {
    const { machine, joins } = this.platform;
    joins.doubt({ frame: machine.frame, cause: loop, tag: 0 });
    machine.pc = exit;
  }
}

/** It does nothing but let time pass. */
const isWaiting = ({ body }: LoopSyntax): boolean =>
  partsOf(body).every(
    (part) =>
      part.kind !== 'call' ||
      ('name' in part.callee &&
        (isDelayName(part.callee.name) || /yield|wfi|wfe|idle|tight_loop/i.test(part.callee.name))),
  );
