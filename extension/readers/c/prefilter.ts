import type { ReadRequest } from '../reading';
import type { SourceFile } from '../workspace';
import { cached } from './cache';
import { COMMON_CALLS, VENDOR_CALLS } from './library/known-calls';
import { NAMES_DISPLAY } from './library/roles';

const BUS =
  /i2c|iic|twi|spi|wire\b|smbus|digitalWrite|shiftOut|gpio|\bsbit\b|SSP\d?BUF|TWDR|SPDR|TXBUF|u8x8|liquidcrystal|splc|sb1602|mccog/i;
/** A function set, and soon after it another instruction that inits have; or the 7707's power register. */
const TYPICAL_BYTES =
  /(?:0x0*[23][04589c]|0b0*1[01]{5})u?\b[\s\S]{0,600}?(?:0x0*[c-f16]|0x[567]\w|0b0*1[01]{2,3})u?\b|0x0*3\b[^;]{0,40}[\s\S]{0,60}?0x0*70\b/i;

/** Known calls whose names say nothing of a bus. */
const otherCalls = [...VENDOR_CALLS, ...COMMON_CALLS].flatMap(([name]) =>
  BUS.test(name) ? [] : [name.replace(/^\.\*/, '')],
);
const SIGNS = new RegExp([NAMES_DISPLAY.source, BUS.source, ...otherCalls].join('|'), 'i');

const verdicts = new WeakMap<SourceFile, boolean>();

/** False for a file that names no display and no bus and holds no typical bytes, which then needs no parser. */
export function mayBeDisplayCode({ workspace, file, overrides }: ReadRequest): boolean {
  const source = workspace.read(file);
  if (!source) return false;
  if (overrides.chip || overrides.module || overrides.entry) return true;
  return cached(verdicts, source, () => SIGNS.test(source.text) || TYPICAL_BYTES.test(source.text));
}
