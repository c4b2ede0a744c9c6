import type { Rom } from '../../chips/character/rom';
import { hex } from '../../format';
import type { Run } from '../../run';
import { nextWrite } from '../../run';
import type { Step } from '../../step';
import type { Rule } from '../rule';

const CONTROLS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** What `text` sends for a character that the ROM lacks. */
const STAND_IN = 0x3f;

/** Half-width and full-width katakana are one character to a ROM. */
const isSame = (a: string | undefined, b: string): boolean => a?.normalize('NFKC') === b.normalize('NFKC');

function showsAnother(run: Run, rom: Rom, { character, value }: Step): boolean {
  const text = String.fromCodePoint(character);
  // A value that was computed from an ASCII character, or a glyph put in a character's place, is meant as it is.
  const isComputed = character < 0x80 && value !== character && value !== STAND_IN;
  if (isComputed || (character >= 0x80 && run.chip.traits?.slotOf(value, run.board) !== undefined)) return false;
  if (character < 0x20) return text in CONTROLS;
  return text !== ' ' && rom.codeOf(text) !== value && !isSame(rom.characterAt(value), text);
}

/** The steps that carry one character, which are several where its UTF-8 goes out raw. */
function bytesOf(run: Run, first: Step): Step[] {
  const length = first.character < 0x80 || first.value < 0xc2 ? 1 : first.value < 0xe0 ? 2 : first.value < 0xf0 ? 3 : 4;
  const steps = [first];
  for (let next = nextWrite(run, first); next && steps.length < length; next = nextWrite(run, next)) {
    if (next.character !== first.character || next.value >> 6 !== 0b10) break;
    steps.push(next);
  }
  return steps;
}

export const glyphMissing: Rule = {
  code: 'glyph-missing',
  severity: 'warning',
  summary: 'A character that the ROM lacks or shows as another.',
  explanation: `The ROMs agree with ASCII for letters and digits only, and know nothing of UTF-8: "ü" in a C string goes
out as two bytes and shows as two other glyphs. They have no line breaks either. The fix writes the ROM's own code, where
it has the character.`,
  *check({ run }) {
    const { rom, title } = run.chip;
    let covered = -1;
    for (const step of rom ? run.notable : []) {
      if (!rom || step.index <= covered || step.ram !== 'ddram' || !step.character || step.unknownBits) continue;
      const steps = bytesOf(run, step);
      covered = steps.at(-1)?.index ?? covered;
      if (steps.length === 1 && !showsAnother(run, rom, step)) continue;
      const text = String.fromCodePoint(step.character);
      const shown = steps.map(({ value }) => rom.characterAt(value));
      const seen = text in CONTROLS || shown.includes(undefined) ? 'something else' : `"${shown.join('')}"`;
      const sent = `${steps.length > 1 ? 'the UTF-8 bytes ' : ''}${steps.map(({ value }) => hex(value)).join(' ')}`;
      const code = text in CONTROLS ? undefined : rom.codeOf(text);
      const lacking =
        text in CONTROLS ? 'Set a DDRAM address to move the cursor.' : 'Its ROM lacks it: draw it as a CGRAM glyph.';
      yield {
        event: step.event,
        message: `"${CONTROLS[text] ?? text}" goes out as ${sent}, which the ${title} shows as ${seen}. ${code === undefined ? lacking : `Its ROM has it at ${hex(code)}.`}`,
        repairs: () =>
          code === undefined
            ? []
            : [
                {
                  title: `Write "${text}" as its ROM code ${hex(code)}`,
                  changes: [{ kind: 'character', steps: steps.map(({ index }) => index), code }],
                },
              ],
      };
    }
  },
};
