import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from 'vscode-languageserver';
import { type Role, wordsOf } from '../../../readers/lcd/words';
import type { LcdDocument } from './document';

const STYLES: Readonly<Record<Role, readonly [type: string, ...modifiers: string[]]>> = {
  keyword: ['keyword'],
  setting: ['type'],
  choice: ['enumMember'],
  instruction: ['function'],
  field: ['property'],
  unit: ['number'],
  definition: ['variable', 'readonly', 'declaration'],
  constant: ['variable', 'readonly'],
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(STYLES).map(([type]) => type))],
  tokenModifiers: ['readonly', 'declaration'],
};

/** What the grammar cannot know: which names this chip has, and which words are constants or meanings. */
export function semanticTokens({ reading, context, textOf }: LcdDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const word of wordsOf(reading)) {
    const [type, ...modifiers] = STYLES[word.role];
    // A quantity such as 3.3V keeps the grammar's colour for numbers.
    if (word.role === 'choice' && /^[-\d][^/]*$/.test(textOf(word))) continue;
    const { line, character } = context.lines.positionAt(word.start);
    const mask = modifiers.reduce((bits, modifier) => bits | (1 << LEGEND.tokenModifiers.indexOf(modifier)), 0);
    builder.push(line, character, word.end - word.start, LEGEND.tokenTypes.indexOf(type), mask);
  }
  return { data: builder.build().data };
}
