import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, composed } from '../../extension/readers/edit/text';

const cuts = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.stringMatching(/^[a-z]{0,3}$/)), { maxLength: 5 });

/** Edits that do not overlap, from the gap before each, its length and its text. */
function editsFor(text, drawn) {
  let end = 0;
  return drawn.flatMap(([gap, length, written]) => {
    const start = end + gap;
    end = start + length;
    return end <= text.length ? { span: { file: 'a', start, end }, text: written } : [];
  });
}

test('two rounds of edits, composed, give what they give in turn', () => {
  const text = 'ABCDEFGHIJKLMNOP';
  fc.assert(
    fc.property(cuts, cuts, (one, two) => {
      const first = editsFor(text, one);
      const between = applyEdits(text, first);
      const second = editsFor(between, two);
      expect(applyEdits(text, composed(composed([], first), second))).toBe(applyEdits(between, second));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
