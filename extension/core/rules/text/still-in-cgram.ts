import { SET_DDRAM_ADDRESS } from '../../chips/character/instructions';
import { hex } from '../../format';
import { coreAt, type Run } from '../../run';
import { command, tableSwitch } from '../../solve/changes';
import type { Step } from '../../step';
import { consecutive } from '../blame';
import type { Rule } from '../rule';

const BARE_LETTERS_IN_TEXT = 2;

/** A glyph row has five or six bits, so letters stand out, unless the top bits are in use to make dots blink. */
const isText = ({ core }: Run, { character, value, fields }: Step): boolean =>
  character >= 0x20 ||
  (core.fields.BE !== 1 && (fields.FW === 1 ? /[a-z]/i : /[a-z\d]/i).test(String.fromCharCode(value)));

/** Goes back to where the text had got to. */
function returnToText(run: Run, first: Step) {
  const lastInText = run.notable.findLast(({ index }) => index < first.index && isInText(run, index));
  const address = lastInText ? coreAt(run, lastInText.index).counter.address || 0 : 0;
  const table = first.fields.RE === 1 ? tableSwitch(run.chip, first.fields, 0) : [];
  const items = [...table, command(SET_DDRAM_ADDRESS | address)];
  return {
    title: `Return to DDRAM first (${hex(SET_DDRAM_ADDRESS | address)})`,
    changes: [{ kind: 'insert', where: 'before', step: first.index, items } as const],
  };
}

function isInText({ steps }: Run, index: number): boolean {
  const step = steps.get(index);
  return step?.ram === 'ddram' || /^(ddram_address|clear|home)$/.test(step?.instruction?.name ?? '');
}

export const stillInCgram: Rule = {
  code: 'still-in-cgram',
  severity: 'warning',
  summary: 'Text is written while the address counter points at CGRAM.',
  explanation: `Data goes to the RAM that was addressed last. After a glyph or the icons, text does not appear, and it
overwrites the next glyphs. The fix sets a DDRAM address first.`,
  *check({ run }) {
    const strays = run.notable.filter(
      (step) => step.kind === 'data' && (step.ram === 'cgram' || step.ram === 'icon') && isText(run, step),
    );
    for (const group of consecutive(run, strays)) {
      const [first] = group;
      if (group.length < BARE_LETTERS_IN_TEXT && !group.some(({ character }) => character)) continue;
      const [ram, victim] =
        first.ram === 'cgram' ? ['CGRAM', `glyph ${first.address >> 3}`] : ['icon RAM', 'the icons'];
      yield {
        event: first.event,
        message: `This text is written while the address counter still points at ${ram}. It does not appear, and it overwrites ${victim}. Set a DDRAM address first, such as 0x80.`,
        repairs: () => [returnToText(run, first)],
      };
    }
  },
};
