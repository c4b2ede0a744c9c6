import { EventKind } from '../../../../core/trace';
import { cached, RecentCache } from '../../cache';
import { isCounted } from '../../lower/loops';
import { WIDTH } from '../../machine/bytecode';
import type { Num } from '../../origin/num';
import { loweredIn } from '../../origin/site';
import type { Expression } from '../../parse/syntax';
import { partsOf, targetsIn } from '../../parse/walk';
import { sizeOf } from '../../resolve/layout';
import { BYTE } from '../../resolve/types';
import { HALTS } from '../arms';
import { isIdle, laneIn, NAMES_DISPLAY, roleIn, SENDS, wordsOf } from '../roles';
import type { Operand } from '../signal';
import {
  asNumber,
  blueprintOf,
  isPointer,
  knownNumber,
  numberOf,
  partAt,
  pointeeOf,
  unknownNamed,
  type Value,
} from '../values';
import { elementsAt, membersAt, textAt } from './buffers';
import type { Call } from './call';
import { describedTransfer, isIncoming } from './descriptors';
import { fullNameOf } from './known';
import { READ_ONLY_CALLS } from './known-calls';
import { setNamedPin } from './pins';

/** Of a function with a body, only short buffers are noted: a long one is data, which the body will send. */
const LONGEST_NOTED = 64;

type Meaning = 'halts' | 'starts task' | 'idles' | 'names pin' | 'other' | EventKind;

const names = new RecentCache<{ meaning: Meaning; isMacro: boolean; isInput: boolean; symbol: string }>(5000, () => 1);

/** What the name of a function without a body suggests. */
function meaningOf(name: string): Meaning {
  const words = wordsOf(name);
  const isDisplay = NAMES_DISPLAY.test(name);
  if (HALTS.test(name)) return 'halts';
  if (/ (p?thread|task|thd) (\w+ )?(create|new|start) | launch core /.test(words)) return 'starts task';
  if (isIdle(name)) return 'idles';
  if (/ (busy|wait ready|bf) /.test(words) && (isDisplay || /^( (check|chk|read|wait|is|busy|flag|bf))+ $/.test(words)))
    return EventKind.WaitReady;
  if (isDisplay && / (pulse|hw|hard\w*) reset | reset (pulse|pin) /.test(words)) return EventKind.Reset;
  if (isDisplay && / read status $/.test(words)) return EventKind.ReadStatus;
  if (isDisplay && / read data $/.test(words)) return EventKind.ReadData;
  if (/_Write$/.test(name) || (!/read|get/i.test(name) && (roleIn(name) || laneIn(name) !== undefined)))
    return 'names pin';
  return 'other';
}

const OBJECTS = /^(opaque|record|function)$/;

/** The bytes from a pointer to the end of the array that it points into, or of the one value that it points at. */
function reachOf({ platform }: Call, pointer: Value): number {
  const { memory } = platform.machine;
  const room = memory.roomAt(pointer);
  const blueprint = blueprintOf(platform, pointer.tag);
  const own = pointer.type.kind === 'record' ? pointer.type : 'to' in pointer.type ? pointer.type.to : undefined;
  if (!blueprint || blueprint.nature === 'heap')
    return own && OBJECTS.test(own.kind) ? Math.min(room, sizeOf(own, platform.model)) : room;
  const offset = pointer.value - memory.startOf(pointer.tag);
  const { array, type } = partAt(platform, blueprint.type, offset);
  if (own && (OBJECTS.test(own.kind) || own.kind === 'array')) return Math.min(room, sizeOf(own, platform.model));
  // A pointer to bytes may be for all of an object of another type.
  const isWhole = !own || own.kind === 'void' || sizeOf(own, platform.model) !== sizeOf(type, platform.model);
  return Math.min(
    room,
    array && array.end > offset ? array.end - offset : isWhole ? room : sizeOf(type, platform.model),
  );
}

/** The count of elements that goes with a buffer: the number after it, or the one before where that is the last. */
function lengthOf({ values }: Call, at: number, room: number): number | undefined {
  const fits = (length: number | undefined) =>
    length !== undefined && length > 0 && length <= room ? length : undefined;
  const before = at === values.length - 1 ? fits(knownNumber(values[at - 1])) : undefined;
  return fits(knownNumber(values[at + 1])) ?? (before === room ? before : undefined);
}

function operandOf(call: Call, value: Value, at: number, limit: number): Operand {
  const { platform } = call;
  if (!isPointer(value)) return value.type.kind === 'record' ? undefined : numberOf(platform, value);
  const pointee = pointeeOf(platform, value);
  const type = pointee.kind === 'integer' && pointee.size === 2 ? platform.model.sized(2, false) : BYTE;
  const room = Math.floor(platform.machine.memory.roomAt(value) / type.size);
  if (
    room === 0 ||
    value.type.kind === 'record' ||
    pointee.kind === 'opaque' ||
    (pointee.kind === 'record' && room > 4)
  )
    return undefined;
  const length = lengthOf(call, at, room);
  if ((length ?? room) > limit) return undefined;
  if (length === undefined && blueprintOf(platform, value.tag)?.nature === 'text') return textAt(platform, value);
  return elementsAt(platform, value, length ?? room, type);
}

/** Records a call with what it is given, in case it turns out to be a way to the display. */
export function noteCall(call: Call, hasBody: boolean): void {
  const { platform, values } = call;
  const limit = hasBody ? LONGEST_NOTED : Number.POSITIVE_INFINITY;
  const mayDescribe = !hasBody && values.some(({ type }) => type.kind !== 'integer') && SENDS.test(call.name);
  const operands = mayDescribe
    ? values.flatMap((value, at) => describedTransfer(platform, value) ?? [operandOf(call, value, at, limit)])
    : values.map((value, at) => operandOf(call, value, at, limit));
  const name = hasBody ? call.name : fullNameOf(call);
  platform.noteCall(name, operands, hasBody);
}

/** What a thread is given is the first pointer after its function, other than its name. */
function noteTask({ platform, values }: Call): void {
  const at = values.findIndex(({ tag }) => blueprintOf(platform, tag)?.routine);
  const routine = blueprintOf(platform, values[at]?.tag ?? 0)?.routine;
  const later = values.slice(at + 1);
  const argument = later.length > 3 ? later.slice(1).find(isPointer) : later[0];
  if (routine) platform.tasks.push({ routine, argument });
}

/** Returns whether there was anything of the program's to write to. The pointers in it are taken to stay. */
function forget(call: Call, pointer: Value, tag: number, length?: number): boolean {
  const { platform } = call;
  const { machine, outside, model } = platform;
  const { memory } = machine;
  const { type } = pointer;
  const pointee = pointeeOf(platform, pointer);
  const nature = blueprintOf(platform, pointer.tag)?.nature;
  const isConst = ('to' in type ? type.to : type).isConst || blueprintOf(platform, pointer.tag)?.type.isConst;
  if (isConst || (nature !== 'variable' && nature !== 'heap')) return false;
  if (OBJECTS.test(pointee.kind))
    for (const [name, held] of membersAt(platform, pointer))
      if (
        isIncoming(name) &&
        isPointer(held) &&
        held.tag !== pointer.tag &&
        !OBJECTS.test(pointeeOf(platform, held).kind)
      )
        forget(call, held, tag);
  if (pointee.kind === 'opaque') outside.renew(pointer, tag);
  const reach = reachOf(call, pointer);
  const size =
    length === undefined || OBJECTS.test(pointee.kind) ? reach : Math.min(reach, length * sizeOf(pointee, model));
  machine.steps += size;
  for (let at = pointer.value; at < pointer.value + size; at++)
    if ((memory.tags[at] ?? 0) <= 0) memory.doubt(at, 1, tag);
  return true;
}

/** A function with no prototype that is named for putting something out takes its arguments by value. */
const TAKES_VALUES =
  / (write|wr|print\w*|send|tx|set|put\w*|draw|fill|show|out\w*|cmd|command|data|delay|begin|init|mode|tone|log|lcd) /;

/** A loop's own counter and a function's own parameter are not what a call is there to fill. */
function mayBeFilled({ platform: { machine } }: Call, variable: Expression): boolean {
  const { routine, body } = loweredIn(machine.frame);
  if (variable.kind !== 'name')
    return variable.kind === 'member' || variable.kind === 'index' || variable.kind === 'dereference';
  const isOwn = (node: Expression) => node.kind === 'name' && node.name === variable.name;
  const counts =
    body &&
    partsOf(body.syntax).some(
      (part) => part.kind === 'loop' && isCounted(part) && part.update && targetsIn(part.update).some(isOwn),
    );
  return (
    !counts && !routine?.syntax.parameters.some(({ name, type }) => name === variable.name && type.kind !== 'reference')
  );
}

/** Unseen code may write through any pointer or reference that it is given, unless that is `const`. */
function forgetGiven(call: Call, tag: number): void {
  const { platform, site, name, values, object } = call;
  const { machine, options, calls, joins, program } = platform;
  const next = program.compiler.image.noteAt(machine.pc + WIDTH).request;
  if (next?.kind !== 'join' && !object && !values.some(isPointer)) return;
  const mayWrite = (value: Value) => isPointer(value) && (value.type.kind !== 'record' || !site.routine);
  const hasVariables =
    next?.kind === 'join' &&
    next.cause === platform.note.node &&
    !TAKES_VALUES.test(wordsOf(name)) &&
    !/^[A-Z\d_]+$/.test(name);
  const isOwnObject = object !== undefined && site.routine !== undefined && !site.routine.syntax.isConst;
  if (!hasVariables && !isOwnObject && !values.some(mayWrite)) return;
  const fullName = fullNameOf(call);
  if (options.carriers.has(fullName) || READ_ONLY_CALLS.test(fullName)) return;
  const written = values.filter(
    (value, at) => mayWrite(value) && forget(call, value, tag, lengthOf(call, at, machine.memory.roomAt(value))),
  );
  if (isOwnObject) forget(call, object, tag);
  if (hasVariables)
    joins.doubt({
      frame: machine.frame,
      cause: next.cause,
      tag,
      isChosen: (variable) => mayBeFilled(call, variable),
    });
  if (hasVariables || isOwnObject || written.length > 0)
    calls.writers.set(fullName, (calls.writers.get(fullName) ?? 0) + 1);
}

/** A vendor's macro gives the same for the same arguments, so `GET_PIN(A, 5)` names one pin. */
const speltOut = (numbers: readonly Num[]): string =>
  numbers
    .map(({ unknown, symbol, value }) => (unknown ? symbol : value))
    .join()
    .slice(0, LONGEST_NOTED);

export function callUnseen(call: Call): Value {
  const { platform, name, values } = call;
  const { meaning, isMacro, isInput, symbol } = cached(names, name, () => ({
    meaning: meaningOf(name),
    isMacro: /^[A-Z][A-Z\d_]+$/.test(name),
    isInput: /read|get|available/i.test(name),
    symbol: `${name}()`,
  }));
  const input = isInput ? platform.inputs.read(call, fullNameOf(call)) : undefined;
  const result =
    input ??
    unknownNamed(platform, isMacro ? `${name}(${speltOut(values.map((value) => asNumber(platform, value)))})` : symbol);
  if (meaning === 'halts') platform.halt();
  else if (typeof meaning === 'number') platform.send(meaning);
  else if (meaning !== 'idles' && !(meaning === 'names pin' && setNamedPin(call))) noteCall(call, false);
  if (meaning === 'starts task') noteTask(call);
  else forgetGiven(call, result.tag);
  return result;
}
