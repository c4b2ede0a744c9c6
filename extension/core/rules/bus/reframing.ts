import { reverseBits } from '../../bits';
import { CONTROL } from '../../bus/i2c';
import type { Transfer } from '../../bus/transfer';
import type { Word } from '../../bus/word';
import { hex } from '../../format';
import type { Change, Repair } from '../../repair';

// Repairs for misframed transfers. They go by what the bytes evidently are, and offer nothing where that is in doubt.

/** A byte that opens this many transfers, each of one value, is meant as their control byte. */
const HABIT = 3;

const wordsOf = ({ bytes }: Transfer): Word[] => bytes.map(({ word }) => word);
const isText = ({ character }: Word): boolean => character > 0;
const kindOf = (control: number): string => (control & CONTROL.RS ? 'data' : 'an instruction');
const setTo = ({ event }: Word, value: number): Change => ({ kind: 'setEvent', event, value });
const putBefore = ({ event }: Word, value: number): Change => ({ kind: 'insertByte', event, value });

const opened = (first: Word, control: number): Repair => ({
  title: `Send it as ${kindOf(control)}: start with ${hex(control)}`,
  changes: [putBefore(first, control)],
});

/** For a transfer whose first byte is no control byte: a second address, a wrong control byte, or already a value. */
function openingRepairs(transfer: Transfer, all: readonly Transfer[]): Repair[] {
  const [first, ...rest] = wordsOf(transfer);
  if (!first) return [];
  if (isText(first)) return [opened(first, CONTROL.RS)];
  const [second] = rest;
  if (second && first.value === (transfer.address ?? 0) << 1 && !(second.value & ~(CONTROL.Co | CONTROL.RS))) {
    return [{ title: 'Remove the second address', changes: [{ kind: 'removeByte', event: first.event }] }];
  }
  const alike = all.filter(({ bytes }) => bytes.length > 1 && bytes[0]?.word.value === first.value).map(wordsOf);
  const corrected = (control: number) => [
    { title: `Send it as ${kindOf(control)}: make the control byte ${hex(control)}`, changes: [setTo(first, control)] },
  ];
  // With its top bit set, a byte before text is more likely the place for that text.
  if (second && alike.some((words) => words.some(isText))) return first.value & CONTROL.Co ? [] : corrected(CONTROL.RS);
  if (second && alike.length >= HABIT && alike.every(({ length }) => length === 2))
    return [0, CONTROL.RS].flatMap(corrected);
  return [opened(first, 0), opened(first, CONTROL.RS)];
}

/** For a value that stands where a control byte is due. */
export function controlRepairs(transfer: Transfer, odd: Word, all: readonly Transfer[]): Repair[] {
  const words = wordsOf(transfer);
  const at = words.indexOf(odd);
  if (at === 0) return openingRepairs(transfer, all);
  const [control, rest] = [words[at - 2], words.slice(at)];
  if (!control || (!(control.value & CONTROL.RS) && rest.some(isText))) return [];
  const value = control.value & ~CONTROL.Co;
  return [{ title: `Clear Co: ${hex(value)}`, changes: [setTo(control, value)] }];
}

/** Sets Co in control bytes that others follow, and gives `unframed` instructions a control byte each. */
export const continuationRepair = (controls: readonly Word[], unframed: readonly Word[] = []): Repair => ({
  title: 'Set Co in each control byte but the last',
  changes: [
    ...controls.map((control) => setTo(control, control.value | CONTROL.Co)),
    ...unframed.map((word) => putBefore(word, CONTROL.Co)),
  ],
});

/** For serial bytes that were written for a port that sends the lowest bit first. */
export const reversalRepair = (words: readonly Word[]): Repair => ({
  title: 'Reverse the bits of each byte',
  changes: words.map((word) => setTo(word, reverseBits(word.value, 8))),
});
