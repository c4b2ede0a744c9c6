import type { Position, Range } from 'vscode-languageserver';
import type { Run } from '../../core/run';
import type { Step } from '../../core/step';
import type { DocumentContext } from '../context';
import { pathOf } from '../documents';

/** Only one word in so many of a bitmap is traced to its source, since a frame has 19,200. */
const PIXEL_STRIDE = 16;
/** The stride grows to keep to about so many. */
const MOST_TRACED = 25_000;

const isTraced = ({ steps }: Run, { ram, index }: Step): boolean =>
  ram !== 'graphic' ||
  index % Math.max(PIXEL_STRIDE, Math.ceil(steps.length / MOST_TRACED)) === 0 ||
  (steps.endOfBurst(index) === index && steps.get(index + 1)?.ram !== 'graphic');

const isAfter = (one: Position, other: Position): boolean =>
  (one.line - other.line || one.character - other.character) > 0;

/** How well a range stands for the cursor: by holding it, by sharing its line, or else by ending close above it. */
function closeness({ start, end }: Range, cursor: Position, isValue: boolean): number {
  if (start.line > cursor.line) return Number.NEGATIVE_INFINITY;
  if (end.line < cursor.line) return end.line - cursor.line;
  if (!isValue) return 0;
  return isAfter(start, cursor) || isAfter(cursor, end) ? 1 : 2;
}

/** The last step that the source at the cursor sends, or else the nearest source above it. -1 is before all steps. */
export function stepAt({ analysis, rangeOf }: DocumentContext, uri: string, cursor: Position): number | undefined {
  const { reading, outcome } = analysis;
  const file = pathOf(uri);
  if (!outcome || !reading.files.includes(file)) return undefined;
  let best = { step: -1, closeness: Number.MIN_SAFE_INTEGER };
  for (const step of outcome.run.steps) {
    if (!isTraced(outcome.run, step)) continue;
    const { span, statement, calls } = reading.originOf(step.event);
    for (const place of [span, statement, ...calls.map((call) => call.span)]) {
      if (place.file !== file) continue;
      const score = closeness(rangeOf(place), cursor, place === span);
      if (score >= best.closeness) best = { step: step.index, closeness: score };
    }
  }
  return best.step;
}
