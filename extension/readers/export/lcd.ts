import { withDegrees } from '../../core/explain/text';
import { hex, hexDigits } from '../../core/format';
import type { Run } from '../../core/run';
import { namedStatement } from '../lcd/fields';
import { aligned, indented, paragraphs, type Row } from '../lcd/layout';
import { timeText } from '../lcd/rewrite/lines';
import { busOf, settingsOf } from './board';
import { type Exported, isPixels, pixelLines, type Single } from './items';
import { isLoop, itemsIn, type Loop, type Part, withLoops } from './loops';
import { pacedItemsOf } from './pacing';

const BARE = { ready: 'wait ready', reset: 'reset', readStatus: 'read status', readData: 'read data' };

function loopRows(run: Run, { times, body, comment }: Loop): Row[] {
  const rows = rowsFor(run, body);
  const [only, more] = rows;
  if (only && !more && !only.code.startsWith('repeat'))
    return [{ code: `repeat ${times} { ${only.code} }`, comment: [only.comment, comment].filter(Boolean).join('. ') }];
  return [{ code: `repeat ${times} {`, comment }, ...indented(rows), { code: '}' }];
}

function nameFor({ chip }: Run, { step }: Single): string | undefined {
  const isWhole = step?.instruction !== undefined && step.unknownBits === 0 && step.ram !== 'graphic';
  return isWhole ? namedStatement(chip, step.instruction, step.value, step.before) : undefined;
}

function rowFor(run: Run, item: Single): Row {
  const { action, value, comment } = item;
  const { family, wordBits } = run.chip;
  if (action === 'wait') return { code: `wait ${timeText(value)}`, comment };
  if (action === 'nibble') return { code: `nibble ${hex(value, 4)}`, comment };
  if (action === 'data') return { code: `data ${hex(value, wordBits)}`, comment };
  if (action !== 'command') return { code: BARE[action], comment };
  const named = family === 'character' && nameFor(run, item);
  return named ? { code: named, comment: `${hex(value)} ${comment}` } : { code: `cmd ${hex(value)}`, comment };
}

/** The character that `text` would turn into this very write. */
function characterOf({ chip: { rom } }: Run, item: Part | undefined): string | undefined {
  if (item?.action !== 'data' || item.step?.ram !== 'ddram' || item.step.unknownBits !== 0) return undefined;
  const character = item.value >= 0x20 ? rom?.characterAt(item.value) : undefined;
  const isPlain = character !== undefined && /^[ \p{L}\p{N}\p{P}\p{S}]$/u.test(character);
  return isPlain && rom?.codeOf(character) === item.value ? character : undefined;
}

/** The statement for the items that start here, and how many of them it takes. */
function statementAt(run: Run, items: readonly Part[], at: number, item: Part): [Row[], number] {
  if (isLoop(item)) return [loopRows(run, item), 1];
  if (isPixels(item)) return [pixelLines(item).map(({ words, comment }) => ({ code: `data ${words}`, comment })), 1];
  let text = '';
  let end = at;
  for (let next = characterOf(run, item); next; next = characterOf(run, items[++end])) text += next;
  if (end > at) {
    const codes = itemsIn(items.slice(at, end)).map(({ value }) => hexDigits(value));
    return [[{ code: `text "${withDegrees(text).replace(/["\\]/g, '\\$&')}"`, comment: codes.join(' ') }], end - at];
  }
  const data = items[at + 1];
  if (run.chip.family === 'graphic' && item.action === 'command' && data?.action === 'data') {
    const raw = `${hex(item.value)} ${hex(data.value, 16)}`;
    const named = item.value === data.step?.instruction?.index && nameFor(run, data);
    return [[{ code: named || `reg ${raw}`, comment: named ? `${raw} ${data.comment}` : data.comment }], 2];
  }
  return [[rowFor(run, item)], 1];
}

function rowsFor(run: Run, parts: readonly Part[]): Row[] {
  const rows: Row[][] = [];
  for (let at = 0, part = parts[0]; part; part = parts[at]) {
    const [statement, taken] = statementAt(run, parts, at, part);
    rows.push(statement);
    at += taken;
  }
  return rows.flat();
}

export function toLcd({ run, credit }: Exported): string[] {
  const rows = rowsFor(run, withLoops(pacedItemsOf(run, busOf(run))));
  return paragraphs(
    [`# ${credit}`, ...settingsOf(run)],
    aligned(rows, (comment) => `# ${comment}`),
  );
}
