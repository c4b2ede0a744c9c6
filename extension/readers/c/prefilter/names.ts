import { COMMON_CALLS, VENDOR_CALLS } from '../platform/calls/known-calls';
import { wordsOf } from '../platform/roles';

/** Digits are rare in text, so the search is several times quicker for looking back from them. */
const PART_NUMBERS =
  /\d(?<=u8x8|u8g2|splc7|sb1602|aqm\d|dip-?20[45]|hd44|ks0[01]|rw10[67]|st[-_ ]?70\d\d|st7[5-9]\d\d|ssd1[3-9]\d\d|sh110\d|ili9\d{3}|pcd8544|uc1[67]\d\d|gc9a01)/;
const DISPLAY_WORDS = /liquidcrystal|mccog|dogm(?!a)|(?:cg|dd)ram|(?:function_?set|entry_?mode)(?![a-z])/;
const BUSES =
  /i2c|smbus|gpio|digitalWrite|shiftOut|\bsbit\b|SSP\d?BUF\b|TWDR|SPDR|TXBUF|(?:write|wr|send)_?(?:cmd|comm?(?:and)?\b)/;
/** Short enough to turn up inside other words, and across the join of two. */
const BUS_STEMS = /spi|twi|iic/;

const NAMES_BUS = new RegExp(`${BUSES.source}|${BUS_STEMS.source}`, 'i');

/** Known calls whose names say nothing of a bus. A pattern with a gap is for an object that is named after its bus. */
const otherCalls = [...VENDOR_CALLS, ...COMMON_CALLS]
  .flatMap(([names]) => (names.includes('(') ? names : names.split('|')))
  .map((name) => name.replace(/^\.\*/, ''))
  .filter((name) => !NAMES_BUS.test(name) && !name.includes('.*'));

/** These mean the same wherever they stand. Calls are spelt one way, which makes the search quicker. */
const CERTAIN = [
  /lcd|Lcd|LCD|(?<![a-z])oled|Oled|(?<![A-Z])OLED|\bWire\b/,
  ...[PART_NUMBERS, DISPLAY_WORDS, BUSES].map(({ source }) => new RegExp(source, 'i')),
  new RegExp(`(?:${otherCalls.join('|')})\\b`),
];

/** These also belong to programs with no display. */
const DOUBTFUL = /disp|lcm|wire(?![a-z])|(?<![\dx])(?:1602|0802|7707|3088)(?!\d)|[a-z_]2004(?!\d)|2004[a-z_]/;
const STEMS = new RegExp(`(${BUS_STEMS.source})|${DOUBTFUL.source}`, 'gi');
const ORDINARY =
  /^(?:spi(?:ll|n|r|k|c|ts?$|d(?!ev|r))|twi(?:ce|n|st|dd|g|l)|disp(?:atch|os|lace|ar|ro|e[lnr]|ut)|ascii)/;

/** What a driver's names say beside "display". */
const DRIVES =
  / \w*(?:init|begin|setup|cmd|command|instruction|write|send|put|print|clear|cursor|contrast)\w* | (?:rs|rw|en?|on|data|port|pin) /;

/** A name is read only so far, which keeps the search linear. */
const REACH = 40;

/** The name or number that an offset lies in. */
function nameAround(text: string, offset: number): string {
  const isInName = (at: number) => Math.abs(at - offset) < REACH && /\w/.test(text.charAt(at));
  let [start, end] = [offset, offset];
  while (isInName(start - 1)) start--;
  while (isInName(end)) end++;
  return text.slice(start, end);
}

/** Whether a word of the name begins or ends with the stem, as in `hspi1` and `twiwrite`, and is no everyday one. */
function hasWordOn(stem: string, name: string): boolean {
  const isOnStem = (word: string) => (word.startsWith(stem) || word.endsWith(stem)) && !ORDINARY.test(word);
  // Splitting a name into words takes the letters from a part number, and spells `lcm` as `lcd`.
  return /\d/.test(stem) || wordsOf(name).split(' ').some(isOnStem) || (stem === 'lcm' && /(?<![a-z])lcm/i.test(name));
}

/**
 * Whether a text names a display or a bus. Any library's header may speak of a display name or the wire, so there such
 * a word counts only in a name that a driver would have.
 */
export function namesSign(text: string, isHeader: boolean): boolean {
  if (CERTAIN.some((pattern) => pattern.test(text))) return true;
  for (const { 0: stem, 1: bus, index } of text.matchAll(STEMS)) {
    const name = nameAround(text, index);
    if (hasWordOn(stem.toLowerCase(), name) && (bus || !isHeader || DRIVES.test(wordsOf(name)))) return true;
  }
  return false;
}
