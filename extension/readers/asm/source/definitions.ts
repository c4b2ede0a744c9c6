import type { Line } from './lines';
import { MNEMONICS, wordOf, wordsIn } from './mnemonics';
import type { Symbols } from './symbols';

const DEFINERS = wordsIn('EQU SET BIT DATA IDATA XDATA CODE SBIT SFR =');

/** The name and the expression of `X EQU 1`, `.equ X, 1`, `sbit X = P1.0` or `#define X 1`. */
function definitionIn(line: Line): [string, Line] | undefined {
  const [first, second, third] = line;
  if (!first || !second || (MNEMONICS.has(first.text) && !/^(EQU|BIT)$/.test(second.text))) return undefined;
  if (first.text === '#' && second.text === 'DEFINE' && third) return [third.text, line.slice(3)];
  if (DEFINERS.has(wordOf(second))) return [first.text, line.slice(2)];
  if (second.text === ':' && wordOf(third) === 'EQU') return [first.text, line.slice(3)];
  return DEFINERS.has(wordOf(first)) && /^[,=]$/.test(third?.text ?? '') ? [second.text, line.slice(3)] : undefined;
}

/** A condition that cannot be worked out holds, so that its first branch is read. */
function holds(word: string, condition: Line, symbols: Symbols): boolean {
  const isDefined = symbols.definitions.has(condition[0]?.text ?? '');
  if (word === 'IFDEF' || word === 'IFNDEF') return isDefined === (word === 'IFDEF');
  return symbols.evaluate(condition).value !== 0;
}

/** Records the definitions, and returns the other lines, less those that conditional assembly leaves out. */
export function takeDefinitions(lines: readonly Line[], symbols: Symbols): Line[] {
  const open: { isTaken: boolean; isSettled: boolean }[] = [];
  return lines.filter((line) => {
    const at = line[0]?.kind === 'symbol' ? 1 : 0;
    const word = wordOf(line[at]);
    const isActive = open.at(-1)?.isTaken ?? true;
    if (/^IF(N?DEF)?$/.test(word)) open.push({ isTaken: false, isSettled: !isActive });
    else if (word === 'ENDIF') open.pop();
    const branch = /^(IF(N?DEF)?|ELSE(IF)?|ELIF)$/.test(word) ? open.at(-1) : undefined;
    if (branch) {
      branch.isTaken = !branch.isSettled && holds(word, line.slice(at + 1), symbols);
      branch.isSettled ||= branch.isTaken;
    }
    if (branch || word === 'ENDIF' || !isActive) return false;
    const definition = definitionIn(line);
    if (definition) symbols.definitions.set(...definition);
    return !definition;
  });
}
