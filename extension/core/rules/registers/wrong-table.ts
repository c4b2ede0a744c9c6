import { fieldOf } from '../../chips/instruction';
import { hex, listed } from '../../format';
import type { Change } from '../../repair';
import type { Run } from '../../run';
import { nextWrite } from '../../run';
import { tableSwitch } from '../../solve/changes';
import type { Step } from '../../step';
import { consecutive } from '../blame';
import type { Rule } from '../rule';
import { meantInstruction } from './intent';

const EFFECTS: Readonly<Record<string, string>> = {
  cgram_address: 'The glyph is never defined, and its rows land elsewhere.',
  ddram_address: 'The cursor does not move.',
  shift: 'Nothing moves, and another setting changes instead.',
  display: 'The display is not switched.',
  home: 'The cursor does not return.',
  entry_mode: 'The entry mode stays, and the picture may be mirrored.',
  extended_function: 'The line mode and the cell width stay as they were.',
};

const NO_POWER = 'The power settings never arrive, so the glass stays blank.';

/** Selects the table for these steps, and the old one again if what follows relies on it. */
function switchAround(run: Run, group: readonly [Step, ...Step[]], table: number, strays: readonly Step[]): Change[] {
  const [first] = group;
  const last = group.at(-1) ?? first;
  const present = fieldOf(first.before, run.chip.tableField ?? '');
  const reliant = run.instructions.find(
    (step) =>
      step.index > last.index &&
      !strays.includes(step) &&
      (step.instruction.name === 'function_set' || step.instruction.table !== undefined),
  );
  const restores = reliant ? reliant.instruction.name !== 'function_set' : present === 0;
  // Data that follows an address belongs to it.
  let end = last;
  for (let next = nextWrite(run, end); next?.isData; next = nextWrite(run, end)) end = next;
  const select = (where: 'before' | 'after', step: Step, wanted: number): Change => ({
    kind: 'insert',
    where,
    step: step.index,
    items: tableSwitch(run.chip, first.before, wanted),
  });
  return [select('before', first, table), ...(restores ? [select('after', end, present)] : [])];
}

export const wrongTable: Rule = {
  code: 'wrong-table',
  severity: 'warning',
  summary: 'An instruction was evidently meant for the other IS or RE table.',
  explanation: `One byte means different things in the two tables that Function Set chooses between. Without 0x39, an
ST7032's power bytes land as CGRAM addresses and the screen stays blank. Without a return to 0x38, glyph rows land in
icon RAM and shifts change the bias. The fix adds the Function Set.`,
  hidesOthers: true,
  *check({ run, board }) {
    const key = run.chip.tableField;
    if (!key) return;
    const strays = run.notable.filter((step) => meantInstruction(run, step));
    const isPinned = run.chip.traits?.pinnedFields?.(board)?.[key] !== undefined;
    for (const group of consecutive(run, strays)) {
      const [first] = group;
      const meant = meantInstruction(run, first);
      const table = meant?.table ?? 0;
      const bytes = group.slice(0, 4).map(({ value }) => hex(value));
      const titles = new Set(group.flatMap(({ instruction }) => instruction?.title ?? []));
      const taken = titles.size > 0 ? `taken as ${listed([...titles], 'and')}` : 'ignored';
      const [selector] = tableSwitch(run.chip, first.before, table);
      const byte = selector?.kind === 'command' ? hex(selector.value) : '';
      const cause = `${bytes.join(' ')} ${group.length > 1 ? 'are' : 'is'} sent with ${key}=${first.before[key]}, and so ${taken}.`;
      const isPower = run.chip.power(run.core.fields, board).v0 === 0;
      const effect = EFFECTS[meant?.name ?? ''] ?? (isPower ? NO_POWER : `${meant?.title} never runs.`);
      const remedy = isPinned
        ? 'With EXT high, the chip has no other table.'
        : `Send ${byte} first, for ${key}=${table}.`;
      yield {
        event: first.event,
        message: `${cause} ${effect} ${remedy}`,
        repairs: () => [
          { title: `Select ${key}=${table} first (${byte})`, changes: switchAround(run, group, table, strays) },
        ],
      };
    }
  },
};
