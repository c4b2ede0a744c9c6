import { withDegrees } from '../../core/explain/text';
import { hex, hexDigits } from '../../core/format';
import type { Run } from '../../core/run';
import { namedStatement } from '../lcd/fields';
import { aligned, paragraphs, type Row } from '../lcd/layout';
import { timeText } from '../lcd/rewrite/lines';
import { busOf, settingsOf } from './board';
import { type Item, isPixels, type Pixels, pixelLines, type Single } from './items';
import { pacedItemsOf } from './pacing';

const BARE = { ready: 'wait ready', reset: 'reset', readStatus: 'read status', readData: 'read data' };

function pixelRows(item: Pixels): Row[] {
  const { action, steps, value, comment } = item;
  if (action === 'fill') return [{ code: `repeat ${steps.length} { data ${hex(value, 16)} }`, comment }];
  return pixelLines(item).map((line) => ({ code: `data ${line.words}`, comment: line.comment }));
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
function characterOf({ chip: { rom } }: Run, item: Item | undefined): string | undefined {
  if (item?.action !== 'data' || item.step?.ram !== 'ddram' || item.step.unknownBits !== 0) return undefined;
  const character = item.value >= 0x20 ? rom?.characterAt(item.value) : undefined;
  const isPlain = character !== undefined && /^[ \p{L}\p{N}\p{P}\p{S}]$/u.test(character);
  return isPlain && rom?.codeOf(character) === item.value ? character : undefined;
}

/** The statement for the items that start here, and how many of them it takes. */
function statementAt(run: Run, items: readonly Item[], at: number, item: Item): [Row[], number] {
  if (isPixels(item)) return [pixelRows(item), 1];
  let text = '';
  let end = at;
  for (let next = characterOf(run, item); next; next = characterOf(run, items[++end])) text += next;
  if (end > at) {
    const codes = items.slice(at, end).map(({ value }) => hexDigits(value));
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

export function toLcd(run: Run, credit: string): string[] {
  const items = pacedItemsOf(run, busOf(run));
  const rows: Row[][] = [];
  for (let at = 0, item = items[0]; item; item = items[at]) {
    const [statement, taken] = statementAt(run, items, at, item);
    rows.push(statement);
    at += taken;
  }
  return paragraphs(
    [`# ${credit}`, ...settingsOf(run)],
    aligned(rows.flat(), (comment) => `# ${comment}`),
  );
}
