import { cached } from '../../cache';
import type { CallSite, Lowered, TypedStatic } from '../../lower/notes';
import { Part, type Word } from '../../machine/bytecode';
import type { Frame } from '../../machine/frame';
import { definitionOf } from '../../resolve/linkage';
import { inLibrary } from '../../resolve/lookup';
import type { Platform } from '../platform';
import { blueprintOf, type Value } from '../values';
import { type Call, callAt, giveResult } from './call';
import { collapseDelay, isDelayName } from './delays';
import { callHinted } from './hinted';
import { INTRINSICS } from './intrinsics';
import { callKnown, overridesBody } from './known';
import { outputOf } from './output';
import { callUnseen, noteCall } from './unseen';

/** A function that has been called so often without doing anything outside the program is no longer noted. */
const SILENT_CALLS = 1024;

interface UnderWay {
  readonly call: Call;
  readonly procedure: Lowered;
  readonly depth: number;
  readonly talk: number;
  /** Where the signals of a delay begin, and whether it is the one call that is wanted. */
  readonly delay: number | undefined;
  readonly isFocus: boolean;
}

/** What becomes of a call. The user's word comes first, then a vendor's call, then the body, then what the name suggests. */
export class Calls {
  /** The functions whose later calls are missing from the signals, and the unseen ones that may have written to memory. */
  readonly unnoted = new Set<string>();
  readonly writers = new Map<string, number>();
  private readonly silences = new Map<Lowered, number>();
  private readonly underWay: UnderWay[] = [];

  constructor(private readonly platform: Platform) {}

  make(given: CallSite, base: number, pointer: Word | undefined): Lowered | undefined {
    const { platform } = this;
    const site = (!pointer && given.object && !given.routine && this.throughMember(given, base)) || given;
    // A call through a pointer that is not known goes by the name of the missing function, or else the pointer's.
    const symbol = pointer ? platform.symbols.textOf(pointer.tag) : '';
    const name = /^\w+$/.test(symbol) ? symbol : site.name;
    const isHinted = platform.options.hints.functions.has(name);
    const procedure =
      pointer || isHinted ? undefined : ((site.procedure as Lowered | undefined) ?? this.procedureOf(site));
    if (procedure && !procedure.routine) platform.machine.watched[procedure.index] = 0;
    if (procedure && (!procedure.routine || platform.machine.watched[procedure.index] === 0)) return procedure;
    const call = callAt(platform, site, base, name);
    if (procedure) return this.run(call, procedure);
    if (name === '__put') return outputOf(call);
    giveResult(platform, site, base, this.answer(call));
    return undefined;
  }

  returned(frame: Frame): void {
    const { platform, underWay } = this;
    while ((underWay.at(-1)?.depth ?? 0) > frame.depth) underWay.pop();
    const ended =
      underWay.at(-1)?.depth === frame.depth && underWay.at(-1)?.procedure === frame.procedure
        ? underWay.pop()
        : undefined;
    if (!ended) return;
    const { call, procedure, talk, delay, isFocus } = ended;
    if (platform.talk > talk) this.silences.set(procedure, Number.NEGATIVE_INFINITY);
    if (delay !== undefined) collapseDelay(call, delay);
    if (!isFocus) return;
    platform.isOver = true;
    platform.halt();
  }

  private answer(call: Call): Value {
    return callHinted(call) ?? INTRINSICS.get(call.name)?.(call) ?? callKnown(call) ?? callUnseen(call);
  }

  private procedureOf(site: CallSite): Lowered | undefined {
    const { routine, adapter, object, name } = site;
    const { compiler } = this.platform.program;
    if (!routine || (!object && overridesBody(name))) return undefined;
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

  /** Notes a call with what it is given, in case it turns out to be a way to the display. */
  private run(call: Call, procedure: Lowered): Lowered {
    const { platform } = this;
    const { machine, options, program } = platform;
    const { name } = call;
    const silence = (this.silences.get(procedure) ?? 0) + 1;
    const isLibrary = program.compiler.isLibrary(procedure.routine);
    const isFocus =
      platform.focusStart === undefined &&
      options.focus !== undefined &&
      procedure.routine === definitionOf(options.focus);
    const isDelay = isDelayName(name);
    const isWatched = !isLibrary && (isFocus || isDelay || silence <= SILENT_CALLS || options.carriers.has(name));
    machine.watched[procedure.index] = Number(isWatched);
    if (!isWatched) {
      if (!isLibrary) this.unnoted.add(name);
      return procedure;
    }
    this.silences.set(procedure, silence);
    if (!isDelay && platform.note.code.tokens.length > 0) noteCall(call, true);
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
