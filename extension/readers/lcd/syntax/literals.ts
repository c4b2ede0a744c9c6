import { asTyped } from '../../pasted';
import { numberIn } from '../../spelling';
import { type Problem, problemAt, quote } from '../problems';
import type { Expression, Invalid, Letter, Token } from './tree';

export const invalid = (problem: Problem): Invalid => ({ kind: 'invalid', ...problem });

export function numberLiteral(token: Token): Expression {
  const { text, start, end } = token;
  const value = numberIn(text);
  if (value !== undefined) return { kind: 'number', value, start, end };
  const guess = [`0x${text}`, text.replace(/o/gi, '0')].find((spelling) => numberIn(spelling) !== undefined);
  return invalid(
    guess === undefined
      ? problemAt(token, `${quote(text)} is not a number. Write 0x3F, 3Fh, 0b0011_1111, 63 or 'A'.`)
      : problemAt(token, `${quote(text)} is not a number. Did you mean ${guess}?`, guess),
  );
}

const LETTER = /\\x[\da-fA-F]{1,2}|\\[0-7]{1,3}|\\u[\da-fA-F]{4}|\\.?|.\p{Mn}{0,4}/gsu;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" };

function lettersIn(text: string, start: number): Letter[] | undefined {
  const letter = (value: number, isCode: boolean): Letter => ({ value, isCode, start, end: start + text.length });
  const characters = (plain: string) => [...plain].map((character) => letter(character.codePointAt(0) ?? 0, false));
  if (text.length === 1 && text !== '\\') return [letter(text === '\u00a0' ? 0x20 : text.charCodeAt(0), false)];
  if (text[0] !== '\\') return characters(text.normalize('NFC'));
  if (/^\\[xu]./.test(text)) return [letter(Number.parseInt(text.slice(2), 16), text[1] === 'x')];
  if (/^\\[0-7]/.test(text)) return [letter(Number.parseInt(text.slice(1), 8), true)];
  const escaped = ESCAPED[asTyped(text.slice(1))];
  return escaped === undefined ? undefined : characters(escaped);
}

export function quotedLiteral(token: Token): Expression {
  const { text, start, end } = token;
  const mark = asTyped(text.charAt(0));
  const unclosed = () => invalid(problemAt(token, `The closing ${mark} is missing.`, text.trimEnd() + mark));
  if (text.length < 2 || asTyped(text.slice(-1)) !== mark) return unclosed();
  const letters: Letter[] = [];
  for (const { 0: piece, index } of text.slice(1, -1).matchAll(LETTER)) {
    const at = start + 1 + index;
    const found = lettersIn(piece, at);
    if (piece === '\\') return unclosed();
    if (!found) {
      const message = `${piece} is not an escape. Write \\\\ for a backslash, \\xDF for a ROM code, and / in a path.`;
      return invalid(problemAt({ start: at, end: at + piece.length }, message, `\\${piece}`));
    }
    letters.push(...found);
  }
  if (token.kind === 'string') return { kind: 'string', letters, start, end };
  const [only] = letters;
  if (only && letters.length === 1)
    return { kind: only.isCode ? 'number' : 'character', value: only.value, start, end };
  const message = 'Single quotes hold one character. Text takes double quotes.';
  return invalid(problemAt(token, message, `"${text.slice(1, -1)}"`));
}
