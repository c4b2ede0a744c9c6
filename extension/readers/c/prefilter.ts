import type { ReadRequest } from '../reading';
import type { SourceFile } from '../workspace';
import { cached } from './cache';
import { COMMON_CALLS, VENDOR_CALLS } from './library/known-calls';
import { NAMES_DISPLAY } from './library/roles';
import { Nearby } from './program/nearby';

const BUS =
  /i2c|iic|twi|spi|wire\b|smbus|digitalWrite|shiftOut|gpio|\bsbit\b|SSP\d?BUF|TWDR|SPDR|TXBUF|u8x8|liquidcrystal|splc|sb1602|mccog|(?:write|wr|send)_?(?:cmd|comm?(?:and)?\b)/i;
/** A function set, and soon after it another instruction that inits have; or the 7707's power register. */
const TYPICAL_BYTES =
  /(?:0x0*[23][04589c]|0?b0*1[01]{5})u?\b[\s\S]{0,600}?(?:0x0*[c-f16]|0x[567]\w|0?b0*1[01]{2,3})u?\b|0x0*3\b[^;]{0,40}[\s\S]{0,60}?0x0*70\b|\\x[23][89]\\x/i;
const OWN_HEADER = /#\s*include\s*"([^"\n]+)"/g;
const MOST_HEADERS = 32;

/** Known calls whose names say nothing of a bus. */
const otherCalls = [...VENDOR_CALLS, ...COMMON_CALLS]
  .flatMap(([names]) => (names.includes('(') ? names : names.split('|')))
  .flatMap((name) => (BUS.test(name) ? [] : [name.replace(/^\.\*/, '')]));
/** Everyday text that happens to hold a sign. */
const ORDINARY =
  /(ascii|bitwi[sd]|twi(?:ce|ne|st)|despite|inspir|spill|spin_?lock|disp(?:atch|os|lace)|copyright[\s(c)©\d,-]+)/;
const SIGNS = new RegExp([ORDINARY.source, NAMES_DISPLAY.source, BUS.source, ...otherCalls].join('|'), 'gi');

function namesSign(text: string): boolean {
  for (const [, ordinary] of text.matchAll(SIGNS)) if (!ordinary) return true;
  return false;
}

const verdicts = new WeakMap<SourceFile, boolean>();

const hasSigns = (source: SourceFile | undefined): boolean =>
  source !== undefined && cached(verdicts, source, () => namesSign(source.text) || TYPICAL_BYTES.test(source.text));

/** A program may name its driver's functions alone, and a driver may keep all its bytes in its header. */
function includesSigns({ workspace, file, includeFolders }: ReadRequest, { text }: SourceFile): boolean {
  const nearby = new Nearby(workspace, file, includeFolders);
  return [...text.matchAll(OWN_HEADER)].slice(0, MOST_HEADERS).some(([, name = '']) => {
    const header = nearby.header(name, file);
    if (!header) return false;
    const source = nearby.sourceOf(header);
    return hasSigns(workspace.read(header)) || (source !== undefined && hasSigns(workspace.read(source)));
  });
}

/** False where neither a file nor its own headers name a display or a bus, or hold typical bytes. It needs no parser. */
export function mayBeDisplayCode(request: ReadRequest): boolean {
  const { workspace, file, overrides } = request;
  const source = workspace.read(file);
  if (!source) return false;
  if (overrides.chip || overrides.module || overrides.entry) return true;
  return hasSigns(source) || includesSigns(request, source);
}
