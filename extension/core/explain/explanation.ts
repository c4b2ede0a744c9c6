export interface FieldRow {
  /** Such as `10..8`. */
  readonly bits: string;
  readonly name: string;
  readonly value: string;
  readonly meaning: string;
}

/** What a value means, as plain text in parts, so that each medium lays it out in its own way. */
export interface Explanation {
  readonly title: string;
  /** As sent: `0x6C`, or `R04 = 0x0461`. */
  readonly value?: string | undefined;
  /** What it comes to in the end. This goes first, since a hover shows only so many lines. */
  readonly results?: readonly string[] | undefined;
  readonly summary?: string | undefined;
  readonly fields?: readonly FieldRow[] | undefined;
  /** Rows of dots, for a fixed-width font. */
  readonly drawing?: readonly string[] | undefined;
  /** A list, where there are too many values to explain each. */
  readonly items?: readonly string[] | undefined;
  /** The consequences, with their working. */
  readonly notes: readonly string[];
}

/** Keeps text from being read as markup, a link or an icon. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~#$]/g, '\\$&').replace(/\p{Cc}/gu, ' ');

const HEADINGS = ['Bits', 'Field', 'Value', 'Meaning'];
const cellsOf = ({ bits, name, value, meaning }: FieldRow): string[] => [bits, name, value, meaning];

export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => ':--'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function markdownOf({ title, value, summary, fields, drawing, items, notes }: Explanation): string {
  // Hovers give their tables no padding, and trim a literal space of any kind.
  const padded = (cells: readonly string[]) => cells.map((cell) => `${escapeMarkdown(cell)}&ensp;`);
  const rows = fields?.map((field) => padded(cellsOf(field))) ?? [];
  return [
    `**${escapeMarkdown(title)}**${value ? ` \`${value}\`` : ''}`,
    summary && escapeMarkdown(summary),
    rows.length > 0 && markdownTable(padded(HEADINGS), rows),
    drawing && ['```text', ...drawing, '```'].join('\n'),
    items?.map((item) => `- ${escapeMarkdown(item)}`).join('\n'),
    ...notes.map(escapeMarkdown),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The results of all the parts, then any Markdown that introduces them, and then the parts. */
export function toMarkdown(parts: readonly Explanation[], introduction = ''): string {
  const results = [...new Set(parts.flatMap((part) => part.results ?? []))].map(escapeMarkdown).join('\n\n');
  return [results, introduction, ...parts.map(markdownOf)].filter(Boolean).join('\n\n---\n\n');
}

export function toPlainText({
  title,
  value,
  results = [],
  summary,
  fields = [],
  drawing = [],
  items = [],
  notes,
}: Explanation): string {
  const rows = fields.map(cellsOf);
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
  const table = rows.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
  const body = [
    ...(summary ? [summary] : []),
    ...[...table, ...drawing, ...items].map((row) => `  ${row}`),
    ...notes,
    ...results,
  ];
  return [value ? `${value}  ${title}` : title, ...body.map((line) => `  ${line}`.trimEnd())].join('\n');
}
