import type { Run } from '../../../core/run';
import { lineAround, lineBreakOf } from '../../lines';
import type { TextEdit } from '../../reading';
import type { LcdReading } from '..';
import type { Expression, Extent, GlyphStatement } from '../syntax/tree';

/** The edits to one file, as they are gathered. */
export class Draft {
  /** New values for expressions, gathered because the rounds of a loop must agree on them. */
  readonly values = new Map<Expression, number>();
  /** New dots by row, gathered so that rows which a block leaves out are added in order. */
  readonly glyphRows = new Map<GlyphStatement, Map<number, number>>();
  readonly removedEvents = new Set<number>();
  readonly lineEnd: string;
  private readonly byContent = new Map<string, TextEdit>();

  constructor(
    readonly file: string,
    readonly reading: LcdReading,
    readonly run: Run,
  ) {
    this.lineEnd = lineBreakOf(this.text);
  }

  get text(): string {
    return this.reading.script.text;
  }

  /** In order of position, with those that touch joined. Absent where two overlap. */
  get edits(): TextEdit[] | undefined {
    const joined: TextEdit[] = [];
    for (const edit of [...this.byContent.values()].sort(
      (a, b) => a.span.start - b.span.start || a.span.end - b.span.end,
    )) {
      const last = joined.at(-1);
      if (last && edit.span.start < last.span.end) return undefined;
      if (last?.span.end !== edit.span.start) joined.push(edit);
      else joined[joined.length - 1] = { span: { ...last.span, end: edit.span.end }, text: last.text + edit.text };
    }
    return joined;
  }

  textOf({ start, end }: Extent): string {
    return this.text.slice(start, end);
  }

  /** The rounds of a loop ask for the same edit many times, and it is made once. */
  replace({ start, end }: Extent, text: string): void {
    this.byContent.set(`${start} ${end} ${text}`, { span: { file: this.file, start, end }, text });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  lineStart(offset: number): number {
    return lineAround(this.text, offset).start;
  }

  /** A line end, and the indentation of the line at this offset. */
  breakAt(offset: number): string {
    return this.lineEnd + lineAround(this.text, offset).indent;
  }

  /** Past a comment that follows, so that it stays with its statement. */
  endWithComment({ end }: Extent): number {
    return end + (/^[^\S\r\n]*(?:#|;|\/\/).*/.exec(this.text.slice(end))?.[0].length ?? 0);
  }

  addLinesBefore(statement: Extent, lines: readonly string[]): void {
    this.insert(statement.start, lines.map((line) => line + this.breakAt(statement.start)).join(''));
  }

  addLinesAfter(statement: Extent, lines: readonly string[]): void {
    this.insert(this.endWithComment(statement), lines.map((line) => this.breakAt(statement.start) + line).join(''));
  }
}
