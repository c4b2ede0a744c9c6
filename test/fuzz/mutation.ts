import fc from 'fast-check';
import { expect } from 'vitest';

/** Changes to a text, which insert one of `pieces`, or a word or a line of one of `texts`. */
export function mutationsOf(texts, pieces, most) {
  const partedAt = (separator) => [...new Set(texts.flatMap((text) => text.split(separator)))];
  const insertions = [pieces, partedAt(/\s+/), partedAt(/(?=\n)/)];
  const mutation = fc.record({
    at: fc.nat(20_000),
    length: fc.oneof(fc.nat(3), fc.nat(60)),
    isAtLineEnd: fc.boolean(),
    text: fc.oneof(fc.constant(''), ...insertions.map((options) => fc.constantFrom(...options))),
  });
  return fc.array(mutation, { minLength: 1, maxLength: most });
}

export function mutate(text, { at, length, isAtLineEnd, text: inserted }) {
  const start = isAtLineEnd ? Math.max(0, text.indexOf('\n', at % (text.length + 1))) : at % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + (isAtLineEnd ? 0 : length));
}

export const originsOf = ({ reading }) =>
  Array.from({ length: Math.min(reading.trace.length, 200) }, (_, event) => reading.originOf(event));

/** Every range of an analysis, and each of `more`, lies inside a file of the workspace. */
export function expectRangesInside(analysis, more = []) {
  const { reading, findings, request } = analysis;
  const spans = [
    ...findings.flatMap(({ span, fixes = [] }) => [
      span,
      ...fixes.flatMap(({ edits }) => edits.map((edit) => edit.span)),
    ]),
    ...originsOf(analysis).flatMap(({ span, statement, literals, names, calls }) => [
      span,
      statement,
      ...literals,
      ...names,
      ...calls.map((call) => call.span),
    ]),
    ...reading.stated.flatMap(({ span, valueSpan }) => [span, valueSpan]),
    ...more,
  ];
  const isInside = ({ file = request.file, start, end }) =>
    start >= 0 && start <= end && end <= request.workspace.read(file)?.text.length;
  expect(spans.filter((span) => !isInside(span))).toEqual([]);
}
