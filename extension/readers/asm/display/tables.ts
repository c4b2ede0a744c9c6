import type { Pause, Transfer } from '../machine/activity';
import type { Byte } from '../machine/byte';
import { tableByte } from '../machine/memory';
import type { Program } from '../source/program';

const DATA_FLAGS = [0x01, 0x40, 0xc0];
const COMMAND_FLAGS = [0x00, 0x80];
const END_MARKS = [0x00, 0xff];

/** A table is a list of commands and quoted text, or of pairs that start with an RS flag or a control byte. */
function writesIn(bytes: readonly Byte[]): { isData: boolean; byte: Byte }[] {
  const listed = END_MARKS.includes(bytes.at(-1)?.value ?? -1) ? bytes.slice(0, -1) : bytes;
  const flags = listed.filter((_, index) => index % 2 === 0).map(({ value }) => value);
  if (flags.length < 2 || !flags.every((flag) => DATA_FLAGS.includes(flag) || COMMAND_FLAGS.includes(flag))) {
    return listed.map((byte) => ({ isData: byte.character !== undefined, byte }));
  }
  return flags.flatMap((flag, index) => {
    const byte = bytes[2 * index + 1];
    return byte ? { isData: DATA_FLAGS.includes(flag), byte } : [];
  });
}

/** Each labelled `DB` table, as if code that is not in the file sent it. */
export function tableTraffic(program: Program): (Transfer | Pause)[][] {
  const tables = new Map<unknown, Byte[]>();
  for (const [address, { label }] of program.tables) {
    const bytes = tables.get(label) ?? [];
    bytes.push(tableByte(program, address));
    tables.set(label, bytes);
  }
  return [...tables.values()].map((bytes) =>
    writesIn(bytes).flatMap(({ isData, byte }): (Transfer | Pause)[] => {
      const place = byte.choice && { span: byte.choice.span, calls: [] };
      return place
        ? [
            { kind: 'write', isData, byte, ...place },
            { kind: 'unseen', ...place },
          ]
        : [];
    }),
  );
}
