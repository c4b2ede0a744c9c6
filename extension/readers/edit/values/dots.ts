// A row of a glyph has dots and no fields.
import type { TextEdit } from '../../reading';
import { isInside, isSameSpan, replacement } from '../text';
import { changed, isMachinery } from './literal';
import type { Task } from './task';

/** In characters: the length of a glyph's source. */
const NEARBY = 300;

/** Flips one dot of a row that is written dot by dot: `ROW(1, 0, 0, 0, 1)` or `ROW(X, _, _, _, X)`. */
export function* dotEdits({ program, goal, literals, names }: Task): Iterable<TextEdit[]> {
  const { sources } = program;
  const { statement } = program.originOf(goal);
  const dots = [...literals.map(({ token }) => token), ...names].filter(
    (token) =>
      isInside(token, statement) && (sources.numberAt(token) ?? 2) <= 1 && /^[,)]$/.test(sources.neighbourOf(token, 1)),
  );
  if (dots.length < 2) return;
  for (const dot of dots) {
    const flipped = 1 - (sources.numberAt(dot) ?? 0);
    // The other mark is among those of the glyph's own rows.
    const nearby =
      dot.kind === 'name' ? sources.tokensIn({ ...dot, start: dot.start - NEARBY, end: dot.end + NEARBY }) : [];
    const mark = nearby.find(
      (token) =>
        token.kind === 'name' && /^[(,]$/.test(sources.neighbourOf(token, -1)) && sources.numberAt(token) === flipped,
    );
    yield [replacement(dot, mark?.text ?? String(flipped))];
  }
}

/** Flips the dots in the row's own literal, which may be inverted on its way. */
export function* rowEdits({ program, goal, have, literals }: Task): Iterable<TextEdit[]> {
  const { span } = program.originOf(goal);
  const isRow = (literal: (typeof literals)[number]) =>
    literal.value === have || (isSameSpan(literal.token, span) && literal.value > 1);
  yield* literals
    .filter((literal) => !literal.owner?.isConstant && !isMachinery(program.sources, literal) && isRow(literal))
    .map((literal) => [changed(literal, literal.value ^ have ^ goal.want)]);
}
