/** What a quantity comes to with an input at some value. Undefined where that changes anything else. */
type Measure = (input: number) => number | undefined;

const WIDENINGS = [4, 16];
const REFINEMENTS = 5;
const WIDEST_PLATEAU = 4;

/** Where several inputs give one result, as under `(boost - 4) / 2`, the one that divides evenly is meant. */
function edgeOf(input: number, direction: number, gives: (input: number) => boolean): number {
  for (let step = 1; step <= WIDEST_PLATEAU; step++)
    if (!gives(input + step * direction)) return input + (step - 1) * direction;
  return input;
}

/**
 * The input that makes a quantity what is wanted, through whatever arithmetic lies between them. Each measurement
 * reads the program again, so this starts from the likeliest guess, and goes on by the secant method.
 */
export function seek(start: number, from: number, want: number, measure: Measure): number | undefined {
  const results = new Map<number, number | undefined>([[start, from]]);
  const at: Measure = (input) => {
    if (!results.has(input)) results.set(input, input < 0 ? undefined : measure(input));
    return results.get(input);
  };
  const moves = (input: number) => (at(input) ?? from) !== from;
  const change = want - from;
  const near = [start + change, start - change, start + Math.sign(change)];
  let input = near.find(moves);
  if (input === undefined && near.some((each) => at(each) === from))
    input = WIDENINGS.flatMap((scale) => [start + change * scale, start - change * scale]).find(moves);

  for (let round = 0; round < REFINEMENTS && input !== undefined; round++) {
    const result = at(input);
    if (result === undefined || result === from) return undefined;
    const slope = (result - from) / (input - start);
    if (result === want) return input === want ? input : edgeOf(input, -Math.sign(slope), (each) => at(each) === want);
    const step: number = (want - result) / slope;
    input += Math.round(step) || Math.sign(step);
  }
  return undefined;
}
