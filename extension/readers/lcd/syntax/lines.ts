import { findSetting } from '../../../core/board/settings';
import { asTyped } from '../../pasted';
import { type Problem, problemAt, quote } from '../problems';
import { misspelt } from '../suggestions';
import { parseList, parseValue, unexpected } from './expressions';
import { type Assignment, between, type ListKeyword, type Statement, type Token } from './tree';

export const MICROSECONDS: ReadonlyMap<string, number> = new Map([
  ['s', 1e6],
  ['ms', 1e3],
  ['us', 1],
  ['µs', 1],
]);

const LIST_KEYWORDS: readonly ListKeyword[] = [
  'cmd',
  'data',
  'reg',
  'nibble',
  'i2c',
  'spi',
  'at',
  'text',
  'image',
  'reset',
];

const joined = (tokens: readonly Token[]) => tokens.map(({ text }) => text).join('');

/** The tokens of `40ms` as those of `40 ms`. */
function withUnitApart(tokens: readonly Token[]): readonly Token[] {
  const last = tokens.at(-1);
  const digits = last?.kind === 'number' ? /^[\d._]+(?=[a-zµ]+$)/i.exec(last.text)?.[0] : undefined;
  if (!last || digits === undefined) return tokens;
  const split = last.start + digits.length;
  const unit: Token = { kind: 'name', text: last.text.slice(digits.length), start: split, end: last.end };
  return [...tokens.slice(0, -1), { ...last, text: digits, end: split }, unit];
}

function parseWait(head: Token, rest: readonly Token[]): Statement | Problem {
  const tokens = withUnitApart(rest);
  const [first, unit] = [tokens[0], tokens.at(-1)];
  const usage = 'wait takes a time, such as 40ms, or the word ready.';
  if (!first || !unit) return problemAt(head, usage);
  const line = { head, ...between(head, unit) };
  const whole = between(first, unit);
  const written = joined(tokens);
  if (written.toLowerCase() === 'ready') return { kind: 'ready', what: unit, ...line };
  if (/^\d+,\d+\D*$/.test(written)) {
    const message = `The comma in ${quote(written)} could be a decimal point or mark thousands.`;
    return problemAt(whole, message, written.replace(',', '.'), written.replace(',', ''));
  }
  if (unit.kind !== 'name') {
    return problemAt(whole, 'This time needs a unit: s, ms or us.', `${written}ms`, `${written}us`);
  }
  if (first === unit) return misspelt(unit, usage, ['ready']);
  if (!MICROSECONDS.has(unit.text.toLowerCase())) {
    return misspelt(unit, `${quote(unit.text)} is not a unit of time.`, ['ms', 'us', 's'], 'Use s, ms or us.');
  }
  return { kind: 'wait', amount: parseValue(tokens.slice(0, -1), head, usage), unit, ...line };
}

function parseRead(head: Token, [what, ...rest]: readonly Token[]): Statement | Problem {
  const usage = 'read takes status, or data and a count.';
  if (!what) return problemAt(head, usage);
  const isData = what.text.toLowerCase() === 'data';
  if (!isData && what.text.toLowerCase() !== 'status') return misspelt(what, usage, ['status', 'data']);
  const tokens = rest[0]?.text === ',' ? rest.slice(1) : rest;
  if (!isData && tokens[0]) return unexpected(tokens[0]);
  const count = tokens.length > 0 ? parseValue(tokens, what, usage) : undefined;
  return { kind: 'read', head, what, isData, count, ...between(head, rest.at(-1) ?? what) };
}

function parseConst(head: Token, [name, equals, ...rest]: readonly Token[]): Statement | Problem {
  if (name?.kind !== 'name') return problemAt(name ?? head, 'const takes a name: const CONTRAST = 40.');
  if (equals?.text !== '=') return problemAt(name, `An = is missing after ${quote(name.text)}.`, `${name.text} =`);
  const value = parseValue(rest, equals, 'A value is missing after =.');
  return { kind: 'const', head, name, value, ...between(head, rest.at(-1) ?? equals) };
}

/** The number of tokens in the field name that starts here: 1, or 3 for the datasheet's `I/D`. 0 where none does. */
function fieldLength(tokens: readonly Token[], at: number): number {
  if (tokens[at]?.kind !== 'name') return 0;
  if (tokens[at + 1]?.text === '=') return 1;
  return tokens[at + 1]?.text === '/' && tokens[at + 2]?.kind === 'name' && tokens[at + 3]?.text === '=' ? 3 : 0;
}

function parseAssignments(tokens: readonly Token[]): Assignment[] {
  const assignments: Assignment[] = [];
  for (let at = 0, first = tokens[0]; first; first = tokens[at]) {
    if (first.text === ',') {
      at++;
      continue;
    }
    const length = fieldLength(tokens, at);
    const name = tokens.slice(at, at + length);
    const field = length > 1 ? { ...first, ...between(first, name.at(-1) ?? first), text: joined(name) } : name[0];
    const valueStart = field ? at + length + 1 : at;
    for (at = valueStart; at < tokens.length && tokens[at]?.text !== ',' && fieldLength(tokens, at) === 0; ) at++;
    const valueTokens = tokens.slice(valueStart, at);
    const extent = between(first, tokens[at - 1] ?? first);
    const value = parseValue(valueTokens, extent, `A value is missing after ${field?.text}=.`);
    const written = { start: valueTokens[0]?.start ?? extent.end, end: extent.end };
    assignments.push({
      kind: 'assignment',
      field,
      value,
      written,
      spelling: joined(valueTokens),
      start: extent.start,
      end: extent.end,
    });
  }
  return assignments;
}

/** A statement that has no block. */
export function parseLine(text: string, head: Token, rest: readonly Token[]): Statement | Problem {
  if (head.kind === 'number') {
    return problemAt(head, 'Values need a statement before them.', `cmd ${head.text}`, `data ${head.text}`);
  }
  if (head.kind !== 'name') return unexpected(head);
  const word = head.text.toLowerCase();
  const { start, end } = between(head, rest.at(-1) ?? head);
  const kind = LIST_KEYWORDS.find((keyword) => keyword === word);
  if (kind) return { kind, values: parseList(rest), head, start, end };
  if (word === 'wait') return parseWait(head, rest);
  if (word === 'read') return parseRead(head, rest);
  if (word === 'const') return parseConst(head, rest);
  if (!findSetting(word)) return { kind: 'named', assignments: parseAssignments(rest), head, start, end };
  const valueStart = rest[rest[0]?.text === '=' ? 1 : 0]?.start ?? end;
  return {
    kind: 'setting',
    value: { start: valueStart, end, text: asTyped(text.slice(valueStart, end)) },
    head,
    start,
    end,
  };
}
