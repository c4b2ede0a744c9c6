import { CONTROL } from '../../bus/i2c';
import { START_BYTE } from '../../bus/serial';
import type { Transfer } from '../../bus/transfer';
import { hex } from '../../format';
import type { Repair } from '../../repair';
import type { Fault, Rule } from '../rule';
import { continuationRepair, controlRepairs, reversalRepair } from './reframing';

/** Should be 0. Litter in the lowest two is put up with, unless the byte is evidently a value that lacks its control byte. */
const LOW_BITS = { all: 0x3f, telling: 0x3c };
/** Each fault's repairs look at every transfer, so gathering more would hold up the editor. */
const MOST_ALIKE = 1000;

function framingFault(transfer: Transfer, all: readonly Transfer[]): Fault | undefined {
  const { bytes } = transfer;
  const odd = bytes.find(
    ({ role, word }, at) =>
      role === 'control' && word.value & (word.character || at === bytes.length - 1 ? LOW_BITS.all : LOW_BITS.telling),
  )?.word;
  if (odd) {
    const message = `${hex(odd.value)} is taken as a control byte, not as an instruction or a character. Start with 0x00 for instructions, or 0x40 for data.`;
    return { event: odd.event, message, repairs: () => controlRepairs(transfer, odd, all) };
  }
  const at = bytes.findLastIndex(({ role }) => role === 'control');
  const control = bytes[at]?.word;
  if (!control) return undefined;
  const stream = bytes.slice(at + 1).map(({ word }) => word);
  if (control.value & CONTROL.Co && stream.length === 0) {
    return {
      event: control.event,
      message: `The control byte ${hex(control.value)} ends the transfer. The byte that it announces never comes.`,
      repairs: () => (at === 0 ? controlRepairs(transfer, control, all) : []),
    };
  }

  // A sender that frames each byte, but with Co=0, has its later control bytes taken as payload.
  const repeats = stream.filter((_, place) => place % 2 === 1);
  const isFramed = (value: number) =>
    repeats.length > 0 &&
    stream.length % 2 === 1 &&
    repeats.every((word) => word.value === value && !word.unknownBits && !word.character);
  const isData = (control.value & CONTROL.RS) !== 0;
  const dataAt = isData
    ? -1
    : stream.findIndex(({ value }, place) => value === CONTROL.RS && stream[place + 1]?.character);
  const isEachFramed = isFramed(CONTROL.RS) || (!isData && isFramed(0));
  if (dataAt < 0 && !isEachFramed) return undefined;
  const isHarmless = dataAt < 0 && isFramed(0);
  const effect = isHarmless
    ? 'They run as the instruction 0x00, which does nothing.'
    : isData
      ? 'They show as characters.'
      : 'The 0x40 and the text after it run as instructions.';
  return {
    event: control.event,
    severity: isHarmless ? 'info' : 'warning',
    message: `With Co=0 in ${hex(control.value)}, the later control bytes of this transfer are payload. ${effect} Set bit 7 in each control byte but the last.`,
    repairs: () => {
      if (isEachFramed) return [continuationRepair([control, ...repeats.slice(0, -1)])];
      return dataAt > 0 ? [continuationRepair([control], stream.slice(1, dataAt))] : [];
    },
  };
}

function serialFault({ bytes }: Transfer): Fault | undefined {
  const [first, ...rest] = bytes;
  if (!first || first.word.unknownBits) return undefined;
  if (first.role === 'stray') {
    const isReversed = (first.word.value & 0x9f) === 0x1f;
    const advice = isReversed
      ? 'It would be one if the port sent the lowest bit first.'
      : 'Send 0xF8 for an instruction, or 0xFA for data.';
    return {
      event: first.word.event,
      message: `${hex(first.word.value)} is not a start byte, so the chip ignores this transfer. ${advice}`,
      repairs: () => (isReversed ? [reversalRepair(bytes.map(({ word }) => word))] : []),
    };
  }
  if (first.word.value & START_BYTE.RW) return undefined;
  const nibbles = rest.map(({ word }) => word);
  const unpadded = nibbles.find(({ value }) => value & 0x0f);
  if (unpadded) {
    const isReversed = nibbles.length % 2 === 0 && nibbles.every(({ value }) => value <= 0x0f);
    return {
      event: unpadded.event,
      message: `${hex(unpadded.value)} does not end in four zeros. Each value goes as two nibbles, lowest bit first, and this one is misread.`,
      repairs: () => (isReversed ? [reversalRepair(nibbles)] : []),
    };
  }
  const lone = nibbles.length % 2 === 1 ? nibbles.at(-1) : undefined;
  // A zero after the value only pads it, to give the chip time.
  if (!lone || (lone.value === 0 && nibbles.length > 1)) return undefined;
  return { event: lone.event, message: 'The transfer ends after half a value. The chip drops that half.' };
}

/** A wrapper or a constant frames many transfers, and can only be changed for all of them at once. */
function forAllAlike(repair: Repair, faults: readonly Fault[]): Repair[] {
  if (faults.length > MOST_ALIKE || repair.changes.some(({ kind }) => kind !== 'setEvent')) return [repair];
  const alike = faults.flatMap((fault) => fault.repairs?.() ?? []).filter(({ title }) => title === repair.title);
  return [{ ...repair, changes: alike.flatMap(({ changes }) => changes) }, repair];
}

export const controlByte: Rule = {
  code: 'control-byte',
  severity: 'warning',
  summary: 'A misframed I²C or serial transfer.',
  explanation: `On I²C, a control byte comes first: bit 6 is RS, and bit 7 (Co) says that one byte and then another control
byte follow. With Co=0 the rest of the transfer is payload. On the RW1073's serial port, a start byte comes first, and
each value follows as two nibbles, lowest bit first, each padded with four zeros.`,
  hidesOthers: true,
  check({ run: { transfers } }) {
    const faults = transfers.flatMap((transfer) => {
      if (transfer.protocol === 'expander') return [];
      return (transfer.protocol === 'serial' ? serialFault(transfer) : framingFault(transfer, transfers)) ?? [];
    });
    return faults.map((fault) => ({
      ...fault,
      repairs: () => (fault.repairs?.() ?? []).flatMap((repair) => forAllAlike(repair, faults)),
    }));
  },
};
