/** A function set, and soon after it another instruction that inits have; or the 7707's power register. */
const TYPICAL =
  /(?:0x0*[23][04589c]|0?b0*1[01]{5})u?\b[\s\S]{0,600}?(?:0x0*[c-f16]|0x[567]\w|0?b0*1[01]{2,3})u?\b|0x0*3\b[^;]{0,40}[\s\S]{0,60}?0x0*70\b|\\x[23][89]\\x/i;

const LITERAL = /\b(?:0x([\da-f]+)|0?b([01]+))|\\x([\da-f]{2})/gi;
const FUNCTION_SETS = [0x28, 0x29, 0x30, 0x34, 0x38, 0x39, 0x3c];
const DISPLAY_ON = [0x0c, 0x0e, 0x0f];
/** Enough literals for an init whose every command comes with an address and a control byte. */
const INIT_LENGTH = 24;
const RISING_LENGTH = 3;

/** In order. One that is spelt wider than a display's word counts as no byte. */
const literalsIn = (text: string): number[] =>
  Array.from(text.matchAll(LITERAL), ([, hex, binary, escaped]) => {
    const digits = hex ?? escaped ?? '';
    return binary ? Number.parseInt(binary, 2) : digits.length > 4 ? -1 : Number.parseInt(digits, 16);
  });

/** Headers are full of lists of flags and codes. Those rise, where an init begins with its highest byte or jumps about. */
function startsInit(literals: readonly number[], at: number, value: number): boolean {
  if (value === 0x03) return literals[at + 1] === 0x70 || literals[at + 2] === 0x70;
  if (!FUNCTION_SETS.includes(value)) return false;
  const risesFrom = (start: number) =>
    start >= 0 &&
    literals.slice(start, start + RISING_LENGTH).every((each, step) => each < (literals[start + step + 1] ?? -1));
  if (risesFrom(at - RISING_LENGTH) || risesFrom(at)) return false;
  return literals
    .slice(at + 1, at + INIT_LENGTH)
    .some((next, step) => DISPLAY_ON.includes(next) && !risesFrom(at + 1 + step - RISING_LENGTH));
}

/** Whether a text holds the bytes of an init. A source file gets the benefit of more doubt. */
export const holdsTypicalBytes = (text: string, isHeader: boolean): boolean =>
  isHeader ? literalsIn(text).some((value, at, literals) => startsInit(literals, at, value)) : TYPICAL.test(text);
