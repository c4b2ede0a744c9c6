import { LIMITS } from '../../../../core/limits';
import { cached } from '../../cache';
import type { CallSite, Lowered, TypedStatic } from '../../lower/notes';
import { Part, type Word } from '../../machine/bytecode';
import type { Frame } from '../../machine/frame';
import { BUILT_IN } from '../../preprocess/lexer';
import { definitionOf } from '../../resolve/linkage';
import { inLibrary } from '../../resolve/lookup';
import type { Platform } from '../platform';
import { blueprintOf, type Value } from '../values';
import { type Call, callAt, giveResult, type Native } from './call';
import { collapseDelay, isDelayName } from './delays';
import { callHinted } from './hinted';
import { INTRINSICS } from './intrinsics';
import { callKnown, mayBeKnown, overridesBody } from './known';
import { outputOf } from './output';
import { callUnseen, noteCall } from './unseen';

/** A function that has been called so often without doing anything outside the program is no longer noted. */
const SILENT_CALLS = 1024;
/** Nor is any other after more calls than are searched, unless it is known to carry the traffic. */
const NOTED_CALLS = LIMITS.searchedSignals;

interface UnderWay {
  readonly call: Call;
  readonly procedure: Lowered;
  readonly depth: number;
  readonly talk: number;
  /** Where the signals of a delay begin, and whether it is the one call that is wanted. */
  readonly delay: number | undefined;
  readonly isFocus: boolean;
}

/** What the name at a call site says, worked out once. */
interface Callee {
  readonly name: string;
  readonly isHinted: boolean;
  readonly isCarrier: boolean;
  readonly isDelay: boolean;
  readonly intrinsic: Native | undefined;
  readonly mayBeKnown: boolean;
  /** How many functions the program had when its body was last sought. */
  soughtAmong: number;
}

const answer = (call: Call, { isHinted, intrinsic, mayBeKnown }: Callee): Value =>
  (isHinted ? callHinted(call) : undefined) ??
  intrinsic?.(call) ??
  (mayBeKnown ? callKnown(call) : undefined) ??
  callUnseen(call);

/** What becomes of a call. The user's word comes first, then a vendor's call, then the body, then what the name suggests. */
export class Calls {
  /** The functions whose later calls are missing from the signals, and the unseen ones that may have written to memory. */
  readonly unnoted = new Set<string>();
  readonly writers = new Map<string, number>();
  private readonly tallies = new Map<Lowered, { calls: number; sends: boolean }>();
  private readonly callees = new Map<CallSite, Callee>();
  private readonly underWay: UnderWay[] = [];

  constructor(private readonly platform: Platform) {}

  make(given: CallSite, base: number, pointer: Word | undefined): Lowered | undefined {
    const { platform } = this;
    const site = (!pointer && given.object && !given.routine && this.throughMember(given, base)) || given;
    // A call through a pointer that is not known goes by the name of the missing function, or else the pointer's.
    const symbol = pointer ? platform.symbols.textOf(pointer.tag) : '';
    const name = symbol !== '' && /^\w+$/.test(symbol) ? symbol : site.name;
    const callee = this.calleeAt(site, name);
    const procedure =
      pointer || callee.isHinted ? undefined : ((site.procedure as Lowered | undefined) ?? this.bodyOf(site, callee));
    if (procedure && !procedure.routine) platform.machine.watched[procedure.index] = 0;
    if (procedure && (!procedure.routine || platform.machine.watched[procedure.index] === 0)) return procedure;
    const call = callAt(platform, site, base, name);
    if (procedure) return this.run(call, procedure, callee);
    if (name === '__put') return outputOf(call);
    giveResult(platform, site, base, answer(call, callee));
    return undefined;
  }

  returned(frame: Frame): void {
    const { platform, underWay } = this;
    if (underWay.length === 0) return;
    while ((underWay.at(-1)?.depth ?? 0) > frame.depth) underWay.pop();
    const ended =
      underWay.at(-1)?.depth === frame.depth && underWay.at(-1)?.procedure === frame.procedure
        ? underWay.pop()
        : undefined;
    if (!ended) return;
    const { call, procedure, talk, delay, isFocus } = ended;
    if (platform.talk > talk) this.tallyOf(procedure).sends = true;
    if (delay !== undefined) collapseDelay(call, delay);
    if (!isFocus) return;
    platform.isOver = true;
    platform.halt();
  }

  private calleeAt(site: CallSite, name: string): Callee {
    const last = this.callees.get(site);
    if (last?.name === name) return last;
    const { options, note, program } = this.platform;
    const { hints, carriers } = options;
    const callee = {
      name,
      // What the library calls within itself is not what the user has named.
      isHinted: hints.functions.has(name) && !(note.code.unit === BUILT_IN && program.compiler.isLibrary(site.routine)),
      isCarrier: carriers.has(name),
      isDelay: isDelayName(name),
      intrinsic: INTRINSICS.get(name),
      mayBeKnown: site.object !== undefined || mayBeKnown(name),
      soughtAmong: -1,
    };
    this.callees.set(site, callee);
    return callee;
  }

  /** A body that was not found is sought again only once more code has been loaded. */
  private bodyOf(site: CallSite, callee: Callee): Lowered | undefined {
    const { functions } = this.platform.program.definitions;
    if (callee.soughtAmong === functions.length) return undefined;
    const procedure = this.procedureOf(site);
    callee.soughtAmong = functions.length;
    return procedure;
  }

  private procedureOf(site: CallSite): Lowered | undefined {
    const { routine, adapter, object, name } = site;
    const { compiler } = this.platform.program;
    if (!routine) return undefined;
    // What a source file keeps to itself is no vendor's, whatever its name.
    const { tokens, unit } = routine.context.code;
    const isPrivate = routine.syntax.isStatic && tokens[0]?.file === unit;
    if (!object && !isPrivate && overridesBody(name)) return undefined;
    // A program may declare a function of the C library for itself.
    const standard = () =>
      inLibrary(routine.context, name, '').find(
        (each) =>
          each.kind === 'routine' &&
          each.syntax.body &&
          !each.template &&
          each.parameters.length === routine.parameters.length,
      );
    const own = definitionOf(routine) || routine.owner ? routine : standard();
    const procedure = own?.kind === 'routine' ? compiler.procedureOf(own) : undefined;
    site.procedure = procedure && (adapter ?? procedure);
    return site.procedure as Lowered | undefined;
  }

  /** A struct of a missing header may have been given a function as a member. */
  private throughMember(site: CallSite, base: number): CallSite | undefined {
    const { platform } = this;
    const { machine, outside } = platform;
    const held = outside.membersOf(machine.wordAt(base)).find(([name]) => name === site.name)?.[1];
    const pointed = held && (blueprintOf(platform, held.tag) as TypedStatic | undefined);
    if (!pointed?.dispatch) return undefined;
    machine.registers.copyWithin(base, base + Part.Count, base + Part.Count * (site.parameters.length + 1));
    return pointed.dispatch(cached(plainCalls, site, () => ({ ...site, object: undefined }))) as CallSite;
  }

  private tallyOf(procedure: Lowered) {
    return cached(this.tallies, procedure, () => ({ calls: 0, sends: false }));
  }

  /** Notes a call with what it is given, in case it turns out to be a way to the display. */
  private run(call: Call, procedure: Lowered, { isDelay, isCarrier }: Callee): Lowered {
    const { platform } = this;
    const { machine, options, program } = platform;
    const { name } = call;
    const tally = this.tallyOf(procedure);
    const isNew = tally.calls++ < (tally.sends ? NOTED_CALLS : SILENT_CALLS);
    const isLibrary = program.compiler.isLibrary(procedure.routine);
    const isFocus =
      platform.focusStart === undefined &&
      options.focus !== undefined &&
      procedure.routine === definitionOf(options.focus);
    const isWatched = !isLibrary && (isFocus || isDelay || isNew || isCarrier);
    machine.watched[procedure.index] = Number(isWatched);
    if (!isWatched) {
      if (!isLibrary) this.unnoted.add(name);
      return procedure;
    }
    if (!isDelay && platform.note.code.tokens.length > 0) noteCall(call, true);
    // Of a function that is known to send, only the call needs noting, and not its return.
    if (tally.sends && !isDelay && !isFocus) return procedure;
    const { signals, talk } = platform;
    if (isFocus) platform.focusStart = signals.length;
    this.underWay.push({
      call,
      procedure,
      depth: machine.frame.depth + 1,
      talk,
      delay: isDelay ? signals.length : undefined,
      isFocus,
    });
    return procedure;
  }
}

const plainCalls = new WeakMap<CallSite, CallSite>();
