import type { Directive } from '../directives';
import type { ReaderFinding } from '../reading';

export const HINT_NAMES = ['command', 'data', 'delay', 'table'];
const COLUMNS = ['command', 'data', 'rs', 'value', 'ms', 'us', 'skip'] as const;
export type Column = (typeof COLUMNS)[number];

interface FunctionHint {
  readonly role: 'command' | 'data' | 'delay';
  /** Counted from 0. Without one, it is the last that is a number or a buffer. */
  readonly argument: number | undefined;
  readonly microseconds: number;
}

/** What the user says of their own functions and tables, in `lcd-lens:` comments. */
export interface Hints {
  readonly functions: Map<string, FunctionHint>;
  readonly tables: Map<string, readonly Column[]>;
  readonly findings: ReaderFinding[];
}

const UNITS: Readonly<Record<string, number>> = { s: 1e6, ms: 1e3, us: 1, µs: 1 };
const USAGE: Readonly<Record<string, string>> = {
  command:
    'Write "command FUNCTION", and after it which argument is the byte, counted from 1, if that is not the last.',
  data: 'Write "data FUNCTION", and after it which argument is the byte, counted from 1, if that is not the last.',
  delay: 'Write "delay FUNCTION UNIT", where the unit is s, ms or us.',
  table: `Write "table NAME COLUMN…", where each column is one of ${COLUMNS.join(', ')}.`,
};

const isColumn = (word: string): word is Column => COLUMNS.some((column) => column === word);

/** Returns false where the item is malformed. */
function take(hints: Hints, role: string, item: string): boolean {
  const [name = '', ...more] = item.trim().split(/\s+/);
  const words = more.map((word) => word.toLowerCase());
  const [detail] = words;
  if (!/^[a-z_]\w*$/i.test(name)) return false;
  if (role === 'table') {
    if (words.length === 0 || !words.every(isColumn)) return false;
    hints.tables.set(name, words);
  } else if (role === 'delay') {
    const microseconds = UNITS[detail ?? 'ms'];
    if (typeof microseconds !== 'number' || words.length > 1) return false;
    hints.functions.set(name, { role, argument: undefined, microseconds });
  } else if (role === 'command' || role === 'data') {
    if (!/^[1-9]?$/.test(words.join(' '))) return false;
    hints.functions.set(name, { role, argument: detail ? Number(detail) - 1 : undefined, microseconds: 0 });
  }
  return true;
}

export function readHints(directives: readonly Directive[]): Hints {
  const hints: Hints = { functions: new Map(), tables: new Map(), findings: [] };
  for (const { name, value, span } of directives) {
    if (!take(hints, name, value))
      hints.findings.push({ code: 'syntax', severity: 'error', message: USAGE[name] ?? '', span });
  }
  return hints;
}
