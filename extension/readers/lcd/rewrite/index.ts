import type { Change } from '../../../core/repair';
import type { Run } from '../../../core/run';
import type { Reading, ReadRequest, TextEdit } from '../../reading';
import { isLcdReading } from '..';
import { Draft } from './draft';
import { redrawGlyphs } from './glyphs';
import { insertAt, insertByte } from './insert';
import { removeEvents } from './remove';
import { setEvent, setStep, writeValues } from './set';

function stateSetting(draft: Draft, name: string, text: string): void {
  const { stated, script } = draft.reading;
  const present = stated.findLast((setting) => setting.name === name);
  const lastSetting = script.statements.findLast(({ kind }) => kind === 'setting');
  const [first] = script.statements;
  const line = `${name} ${text}`;
  if (present) draft.replace(present.valueSpan, text);
  else if (lastSetting && name !== 'chip' && name !== 'module') draft.addLinesAfter(lastSetting, [line]);
  else if (first) draft.addLinesBefore(first, [line]);
  else draft.insert(0, line + draft.lineEnd);
}

function apply(draft: Draft, change: Change): boolean {
  // These are for programs. Here a wait that is inserted splits its statement by itself, and the clock is a setting.
  if (change.kind === 'interrupt' || change.kind === 'clock') return false;
  if (change.kind === 'setEvent') return setEvent(draft, change.event, change.value);
  if (change.kind === 'insertByte') return insertByte(draft, change.event, change.value);
  if (change.kind === 'removeByte') {
    draft.removedEvents.add(change.event);
    return true;
  }
  if (change.kind === 'setting') {
    stateSetting(draft, change.name, change.text);
    return true;
  }
  const step = draft.run.steps.get(change.kind === 'character' ? (change.steps[0] ?? -1) : change.step);
  if (!step) return false;
  if (change.kind === 'character') return setEvent(draft, step.event, change.code);
  if (change.kind === 'set') return setStep(draft, step, change.value);
  if (change.kind === 'insert') return insertAt(draft, step, change);
  for (let event = step.event; event <= step.lastEvent; event++) draft.removedEvents.add(event);
  return true;
}

/** The edits that make a `.lcd` file send what the changes ask. Absent where its text cannot say so. */
export function rewriteLcd(
  { request, reading, run }: { request: ReadRequest; reading: Reading; run: Run },
  changes: readonly Change[],
): TextEdit[] | undefined {
  if (!isLcdReading(reading)) return undefined;
  const draft = new Draft(request.file, reading, run);
  if (!changes.every((change) => apply(draft, change)) || !removeEvents(draft)) return undefined;
  redrawGlyphs(draft);
  writeValues(draft);
  return draft.edits;
}
