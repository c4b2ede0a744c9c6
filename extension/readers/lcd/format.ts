import { findSetting } from '../../core/board/settings';
import { lineBreakOf } from '../lines';
import { aligned, type Row } from './layout';
import { allStatements, type Extent, type Script, type Token } from './syntax/tree';

/** The space between two tokens. Where the language has no habit, the writer's choice of a space or none stays. */
function gapBetween(left: Token, right: Token, head: string): string {
  if (left.text === '=' || right.text === '=') return head === 'const' || findSetting(head) ? ' ' : '';
  if (right.text === ',' || right.text === ')' || left.text === '(') return '';
  return left.end < right.start || [left.text, right.text].some((text) => /^[,{}]$/.test(text)) ? ' ' : '';
}

function respaced(tokens: readonly Token[], heads: ReadonlySet<Token>): string {
  let head = '';
  return tokens
    .map((token, index) => {
      const left = tokens[index - 1];
      const gap = !left ? '' : heads.has(left) && token.text !== ',' ? ' ' : gapBetween(left, token, head);
      if (!heads.has(token)) return gap + token.text;
      head = token.text.toLowerCase();
      return gap + head;
    })
    .join('');
}

function linesOf(script: Script, indent: string, faults: readonly Extent[]): Row[] {
  const heads = new Set(allStatements(script.statements).map(({ head }) => head));
  const groups: Token[][] = [[]];
  for (const token of [...script.tokens, ...script.comments].sort((a, b) => a.start - b.start)) {
    if (token.kind === 'newline') groups.push([]);
    else groups.at(-1)?.push(token);
  }
  let depth = 0;
  return groups.map((group) => {
    const comment = group.at(-1)?.kind === 'comment' ? (group.pop()?.text.trimEnd() ?? '') : '';
    const [first, last] = [group[0], group.at(-1)];
    const margin = indent.repeat(Math.max(0, depth - Number(first?.text === '}')));
    for (const { text } of group) depth = Math.max(0, depth + Number(text === '{') - Number(text === '}'));
    if (!first || !last) return { code: comment && margin + comment };
    // Respacing `3,3V` would hide what is wrong with it.
    const isFaulty = faults.some(({ start }) => start >= first.start && start <= last.end);
    return { code: margin + (isFaulty ? script.text.slice(first.start, last.end) : respaced(group, heads)), comment };
  });
}

/** The file tidied. Every comment stays, and so does the spacing of a line that holds one of the faults. */
export function formatScript(script: Script, indent: string, faults: readonly Extent[]): string {
  if (script.problems.some(({ code }) => code === 'limit')) return script.text;
  const paragraphs: Row[][] = [[]];
  for (const line of linesOf(script, indent, faults)) {
    if (line.code === '') paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  const lineEnd = lineBreakOf(script.text);
  return paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .map((paragraph) => aligned(paragraph, (comment) => comment).join(lineEnd) + lineEnd)
    .join(lineEnd);
}
