import { CONTROL } from '../bus/i2c';
import { START_BYTE } from '../bus/serial';
import { hex } from '../format';
import type { Run } from '../run';
import type { Explanation, FieldRow } from './explanation';

const flagRow = (value: number, mask: number, name: string, meanings: readonly [string, string]): FieldRow => {
  const bit = value & mask ? 1 : 0;
  return { bits: String(Math.log2(mask)), name, value: String(bit), meaning: meanings[bit] };
};

const RS_MEANINGS = ['instruction', 'data'] as const;

/** An event that frames a transfer and carries no value: an I²C address, a control byte or a start byte. */
export function explainFraming(run: Run, event: number): Explanation | undefined {
  const transfer = run.transfers.findLast((each) => each.event <= event);
  const { address = -1, meantAddress } = transfer ?? {};
  if (transfer?.event === event && address >= 0) {
    const answer =
      meantAddress === undefined ? 'The display answers here.' : `The display answers at ${hex(meantAddress)}.`;
    const summary = `The 7-bit address. With the write bit, the byte on the wire is ${hex(address << 1)}.`;
    return { title: 'I²C address', value: hex(address), summary, notes: [answer] };
  }
  const byte = transfer?.bytes.find(({ word }) => word.event === event);
  if (!byte || byte.word.unknownBits) return undefined;
  const { value } = byte.word;
  if (byte.role === 'control') {
    const fields = [
      flagRow(value, CONTROL.Co, 'Co', ['the rest of the transfer follows', 'one byte follows, then a control byte']),
      flagRow(value, CONTROL.RS, 'RS', RS_MEANINGS),
    ];
    return { title: 'Control byte', value: hex(value), fields, notes: [] };
  }
  if (byte.role !== 'start') return undefined;
  const fields = [
    flagRow(value, START_BYTE.RW, 'RW', ['write', 'read']),
    flagRow(value, START_BYTE.RS, 'RS', RS_MEANINGS),
  ];
  return {
    title: 'Start byte',
    value: hex(value),
    summary: 'As a port that sends the top bit first has it.',
    fields,
    notes: [],
  };
}
