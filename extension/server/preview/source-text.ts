import type { EditAnswer } from '../../core/preview/requests';
import type { Analysis } from '../../readers/analyse';
import { lineBreakOf } from '../../readers/lines';
import type { TextEdit } from '../../readers/reading';

/** An `EditAnswer` whose edits are still spans. */
export type Grant = { readonly edits: readonly TextEdit[] } | Exclude<EditAnswer, { edits: unknown }>;

/** Adds a paragraph at the end of the file, with the file's own line ends. */
export function appended({ request: { file, workspace } }: Analysis, lines: readonly string[]): { edits: TextEdit[] } {
  const text = workspace.read(file)?.text ?? '';
  const lineEnd = lineBreakOf(text);
  const gap = [1, 2].filter((count) => !text.endsWith(lineEnd.repeat(count))).map(() => '');
  const span = { file, start: text.length, end: text.length };
  return { edits: [{ span, text: [...gap, ...lines, ''].join(lineEnd) }] };
}

/** A C array in a document of its own, since only the user knows where their program should send it. */
export function arrayDocument(comments: readonly string[], declaration: string, rows: readonly string[]): Grant {
  const lines = [
    '#include <stdint.h>',
    '',
    ...comments.map((comment) => `// ${comment}`),
    `static const ${declaration} = {`,
    ...rows.map((row) => `  ${row}`),
    '};',
    '',
  ];
  const name = `${/\w+(?=\[)/.exec(declaration)?.[0]}.h`;
  return { newDocument: { name, language: 'c', content: lines.join('\n') } };
}
