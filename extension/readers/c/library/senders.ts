import { EventKind } from '../../../core/trace';
import type { Call } from '../evaluate/calls';
import { wrapped } from '../values/convert';
import { BYTE } from '../values/types';
import { asNumber, inPlaceOf, type Num, unknownOf, type Value } from '../values/value';

/** One of the writes that a function makes each time it is called. */
export interface SentPart {
  readonly argument: number;
  /** Which byte of the argument it is, where the bus carries bytes. */
  readonly shift: number | undefined;
  isData(numbers: readonly Num[]): boolean;
}

/** A function that was seen to do nothing but send its arguments to the display. */
export type Sender = readonly SentPart[];

/** Sends what the function would, without running it. */
export function callSender(call: Call, sender: Sender): Value {
  const numbers = call.values.map(asNumber);
  for (const { argument, shift, isData } of sender) {
    const word = asNumber(numbers[argument]);
    const sent =
      shift === undefined ? word : inPlaceOf(wrapped(word.value >> shift, word.unknown >> shift, BYTE), word);
    call.machine.send(call, isData(numbers) ? EventKind.Data : EventKind.Command, sent);
  }
  return unknownOf();
}
