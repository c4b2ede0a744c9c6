import type { Item } from '../machine/activity';
import type { Byte } from '../machine/byte';
import { tableByte } from '../machine/memory';
import type { Token } from '../source/lines';
import type { Program } from '../source/program';
import { usualKinds } from './likeness';

const DATA_FLAGS = [0x01, 0x40, 0xc0];
const COMMAND_FLAGS = [0x00, 0x80];
const OPENINGS = [0x02, 0x20, 0x22, 0x28, 0x29, 0x30, 0x32, 0x33, 0x34, 0x38, 0x39, 0x3c];
const MOST_COMMANDS = 24;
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

/** Fonts and lamp patterns hold the same small numbers, so a table must be short and open as an init does. */
function isInit(writes: readonly { isData: boolean; byte: Byte }[], isVouchedFor: boolean): boolean {
  const commands = writes.flatMap(({ isData, byte }) => (isData ? [] : { isData, value: byte.value }));
  const opensWell = OPENINGS.includes(commands[0]?.value ?? -1);
  return opensWell && commands.length <= MOST_COMMANDS && usualKinds(commands) >= (isVouchedFor ? 2 : 3);
}

/** The first labelled table that holds an init, as if code that is not in the file sent it. */
export function tableTraffic(program: Program, isVouchedFor: boolean): Item[] | undefined {
  // Compilers fill their output with `.byte`, for any processor.
  if (!isVouchedFor && !program.hasOnly8051Lines) return undefined;
  const tables = new Map<Token | undefined, Byte[]>();
  for (const [address, { label }] of program.tables) {
    if (!tables.has(label)) tables.set(label, []);
    tables.get(label)?.push(tableByte(program, address));
  }
  const writes = [...tables.values()].map(writesIn).find((table) => isInit(table, isVouchedFor));
  return writes?.flatMap(({ isData, byte }): Item[] => {
    const place = byte.choice && { span: byte.choice.span, calls: [] };
    return place
      ? [
          { kind: 'write', isData, byte, ...place },
          { kind: 'unseen', ...place },
        ]
      : [];
  });
}
