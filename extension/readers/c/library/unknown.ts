import { EventKind } from '../../../core/trace';
import { cached, RecentCache } from '../cache';
import { forget } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { HALT, type Machine } from '../evaluate/machine';
import type { Operand, Site } from '../evaluate/signal';
import { ANY, BYTE, CHAR } from '../values/types';
import { asNumber, knownNumber, type Num, unknownOf, type Value } from '../values/value';
import { elementsAt, roomAt } from './buffers';
import { callDelay } from './delays';
import { describedTransfer } from './descriptors';
import { fullNameOf } from './known';
import { setNamedPin } from './pins';
import { laneIn, NAMES_DISPLAY, roleIn, SENDS, wordsOf } from './roles';
import { textOf } from './text';

/** Of a function with a body, only short buffers are noted: a long one is data, which the body will send. */
const LONGEST_NOTED = 64;

type Meaning = 'halts' | 'starts task' | 'fills' | 'idles' | 'names pin' | 'other' | EventKind;

const names = new RecentCache<{ meaning: Meaning; isMacro: boolean; symbol: string }>(5000, () => 1);

/** What the name of a function without a body suggests. */
function meaningOf(name: string): Meaning {
  const words = wordsOf(name);
  const isDisplay = NAMES_DISPLAY.test(name);
  if (/^(_?exit|abort|panic|Error_Handler|vTaskStartScheduler|NVIC_SystemReset|esp_restart)$/.test(name))
    return 'halts';
  if (/ (p?thread|task|thd) (\w+ )?(create|new|start) | launch core /.test(words)) return 'starts task';
  if (/^_*(nop|no_operation|clrwdt|wdt_reset|sei|cli|ei|di)_*$/i.test(name)) return 'idles';
  if (/ (busy|wait ready|bf) /.test(words) && (isDisplay || /^( (check|chk|read|wait|is|busy|flag|bf))+ $/.test(words)))
    return EventKind.WaitReady;
  if (isDisplay && / (pulse|hw|hard\w*) reset | reset (pulse|pin) /.test(words)) return EventKind.Reset;
  if (isDisplay && / read status $/.test(words)) return EventKind.ReadStatus;
  if (isDisplay && / read data $/.test(words)) return EventKind.ReadData;
  if (/_Write$/.test(name) || (!/read|get/i.test(name) && (roleIn(name) || laneIn(name) !== undefined)))
    return 'names pin';
  return /read|get|load|recv|receiv|scan|fetch|fill|format|to_?str|toa$|cpy|cat$|[sn]printf|time$|conv/i.test(name)
    ? 'fills'
    : 'other';
}

function operandOf(call: Call, value: Value, at: number, limit: number): Operand {
  if (value.kind === 'number') return value;
  if (value.kind !== 'pointer') return undefined;
  const { place } = value;
  const type = place.type.kind === 'integer' && place.type.size === 2 ? place.type : BYTE;
  const room = roomAt(place, type);
  if (!Number.isFinite(room) || place.type.kind === 'opaque' || (place.type.kind === 'record' && room > 4))
    return undefined;
  const fits = (length: number | undefined) =>
    length !== undefined && length > 0 && length <= room ? length : undefined;
  const before = at === call.values.length - 1 ? fits(knownNumber(call.values[at - 1])) : undefined;
  const length = fits(knownNumber(call.values[at + 1])) ?? (before === room ? before : undefined);
  if ((length ?? room) > limit) return undefined;
  if (length === undefined && place.type === CHAR && place.block.name === 'a string')
    return textOf(call.machine, value);
  return elementsAt(call, value, length ?? room, type);
}

function operandsOf(call: Call, hasBody: boolean): Operand[] {
  const limit = hasBody ? LONGEST_NOTED : Number.POSITIVE_INFINITY;
  const mayDescribe = !hasBody && SENDS.test(call.name);
  return call.values.flatMap(
    (value, at) => (mayDescribe ? describedTransfer(call, value) : undefined) ?? [operandOf(call, value, at, limit)],
  );
}

const isNumber = (value: Value): value is Num => value.kind === 'number';

/** Records a call with what it is given, in case it turns out to be a way to the display. */
export function noteCall(call: Call, hasBody: boolean): void {
  const { machine, frame, node, values } = call;
  const operands = values.every(isNumber) ? values : operandsOf(call, hasBody);
  machine.emit({ kind: 'call', frame, node, name: hasBody ? call.name : fullNameOf(call), operands, hasBody });
}

/** What a thread is given is the first pointer after its function, other than its name. */
function noteTask({ machine, values }: Call): void {
  const at = values.findIndex(({ kind }) => kind === 'function');
  const task = values[at];
  const later = values.slice(at + 1);
  const argument = later.length > 3 ? later.slice(1).find(({ kind }) => kind === 'pointer') : later[0];
  if (task?.kind === 'function') machine.library.tasks.push({ name: task.name, argument });
}

function forgetBuffers(call: Call): void {
  for (const value of call.values) {
    if (value.kind !== 'pointer' || value.place.block.name === 'a string') continue;
    forget(call.machine, value.place, value.place.type.size > 1 ? value.place.type.size : LONGEST_NOTED, call);
  }
}

/** A vendor's macro gives the same for the same arguments, so `GET_PIN(A, 5)` names one pin. */
const speltOut = (values: readonly Value[]): string =>
  values
    .map(asNumber)
    .map(({ unknown, symbol, value }) => (unknown ? symbol : value))
    .join()
    .slice(0, LONGEST_NOTED);

export function callUnknown(call: Call): Value {
  const { machine, name, values } = call;
  const { meaning, isMacro, symbol } = cached(names, name, () => ({
    meaning: meaningOf(name),
    isMacro: /^[A-Z][A-Z\d_]+$/.test(name),
    symbol: `${name}()`,
  }));
  if (meaning === 'halts') throw HALT;
  if (meaning === 'starts task') noteTask(call);
  if (typeof meaning === 'number') machine.send(call, meaning);
  else if (meaning !== 'idles' && !(meaning === 'names pin' && setNamedPin(call))) noteCall(call, false);
  if (meaning === 'fills') forgetBuffers(call);
  return unknownOf(ANY, isMacro ? `${name}(${speltOut(values)})` : symbol);
}

/** A statement that is a name alone is a macro of a missing header, and one that cannot be read may do anything. */
export function callUnknownMacro(machine: Machine, site: Site, value: Value): void {
  const name = value.kind === 'number' ? value.symbol : '';
  const call = { ...site, machine, name, values: [], object: undefined };
  if (value.kind === 'number' && value.node?.kind === 'unreadable') noteCall(call, false);
  else if (/^\w+$/.test(name) && !callDelay(call)) callUnknown(call);
}
