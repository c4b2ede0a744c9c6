import { CONTROL } from '../../bus/i2c';
import { START_BYTE } from '../../bus/serial';
import type { Transfer } from '../../bus/transfer';
import type { Word } from '../../bus/word';
import { hex } from '../../format';
import type { Fault, Rule } from '../rule';

/** Should be 0. Litter in the lowest two is put up with, unless the byte is evidently a value that lacks its control byte. */
const LOW_BITS = { all: 0x3f, telling: 0x3c };

const withValue = (title: string, { event }: Word, value: number): Pick<Fault, 'repairs'> => ({
  repairs: () => [{ title, changes: [{ kind: 'setEvent', event, value }] }],
});

function framingFault({ bytes }: Transfer): Fault | undefined {
  const odd = bytes.find(
    ({ role, word }, at) =>
      role === 'control' && word.value & (word.character || at === bytes.length - 1 ? LOW_BITS.all : LOW_BITS.telling),
  )?.word;
  if (odd) {
    const message = `${hex(odd.value)} is taken as a control byte, not as an instruction or a character. Start with 0x00 for instructions, or 0x40 for data.`;
    return { event: odd.event, message };
  }
  const at = bytes.findLastIndex(({ role }) => role === 'control');
  const control = bytes[at]?.word;
  if (!control) return undefined;
  const stream = bytes.slice(at + 1).map(({ word }) => word);
  if (control.value & CONTROL.Co && stream.length === 0) {
    return {
      event: control.event,
      message: `The control byte ${hex(control.value)} ends the transfer. The byte that it announces never comes.`,
    };
  }

  // A sender that frames each byte, but with Co=0, has its later control bytes taken as payload.
  const repeats = stream.filter((_, place) => place % 2 === 1);
  const isFramed = (value: number) =>
    repeats.length > 0 &&
    stream.length % 2 === 1 &&
    repeats.every((word) => word.value === value && !word.unknownBits && !word.character);
  const isData = (control.value & CONTROL.RS) !== 0;
  const switchesToData =
    !isData && stream.some((word, place) => word.value === CONTROL.RS && (stream[place + 1]?.character ?? 0) > 0);
  if (!switchesToData && !isFramed(isData ? CONTROL.RS : 0) && !(!isData && isFramed(CONTROL.RS))) return undefined;
  const isHarmless = !isData && !switchesToData && isFramed(0);
  const effect = isHarmless
    ? 'They run as the instruction 0x00, which does nothing.'
    : isData
      ? 'They show as characters.'
      : 'The 0x40 and the text after it run as instructions.';
  return {
    event: control.event,
    severity: isHarmless ? 'info' : 'warning',
    message: `With Co=0 in ${hex(control.value)}, the later control bytes of this transfer are payload. ${effect} Set bit 7 in each control byte but the last.`,
    ...(repeats[0]?.value === CONTROL.RS &&
      withValue(`Set Co: ${hex(control.value | CONTROL.Co)}`, control, control.value | CONTROL.Co)),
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
    };
  }
  if (first.word.value & START_BYTE.RW) return undefined;
  const padded = rest.find(({ word }) => word.value & 0x0f)?.word;
  if (padded) {
    return {
      event: padded.event,
      message: `${hex(padded.value)} does not end in four zeros. Each value goes as two nibbles, lowest bit first, and this one is misread.`,
    };
  }
  const lone = rest.length % 2 === 1 ? rest.at(-1)?.word : undefined;
  return lone && { event: lone.event, message: 'The transfer ends after half a value. The chip drops that half.' };
}

export const controlByte: Rule = {
  code: 'control-byte',
  severity: 'warning',
  summary: 'A misframed I²C or serial transfer.',
  explanation: `On I²C, a control byte comes first: bit 6 is RS, and bit 7 (Co) says that one byte and then another control
byte follow. With Co=0 the rest of the transfer is payload. On the RW1073's serial port, a start byte comes first, and
each value follows as two nibbles, lowest bit first, each padded with four zeros.`,
  hidesOthers: true,
  *check({ run }) {
    for (const transfer of run.transfers) {
      if (transfer.protocol === 'expander') continue;
      const fault = transfer.protocol === 'serial' ? serialFault(transfer) : framingFault(transfer);
      if (fault) yield fault;
    }
  },
};
