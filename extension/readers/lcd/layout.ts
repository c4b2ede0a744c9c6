/** A line of code, and what it means. */
export interface Row {
  readonly code: string;
  readonly comment?: string;
}

/** One long line does not push the comments of all the others to the right. */
const WIDEST_ALIGNED = 48;

/** The rows with their comments in one column. */
export function aligned(rows: readonly Row[], toComment: (text: string) => string, indent = ''): string[] {
  const widths = rows.map(({ code, comment }) => (comment && code.length <= WIDEST_ALIGNED ? code.length : 0));
  const width = widths.reduce((widest, own) => Math.max(widest, own), 0);
  return rows.map(({ code, comment }) => indent + (comment ? `${code.padEnd(width)}  ${toComment(comment)}` : code));
}

/** Paragraphs with a blank line between them. */
export const paragraphs = (...parts: readonly (readonly string[])[]): string[] =>
  parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : ['', ...part]));

export const indented = (rows: readonly Row[]): Row[] => rows.map((row) => ({ ...row, code: `  ${row.code}` }));
