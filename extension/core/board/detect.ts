import { CHIPS } from '../chips';
import type { Settings } from './board';
import { MODULES } from './modules';

/** Other spellings, and part numbers of compatible chips and of modules that have no entry of their own. */
const CHIP_ALIASES: Readonly<Record<string, string>> = {
  st7032: 'splc792|sb1602|sb0802|wo1602|mccog[12]|c0216c[iu]?z',
  st7036: 'dog-?_?m(?!\\d)|dog-?_?m(081|16[23])|c0220biz',
  ks0073: 'dip-?204',
  hd44780: 'ks0066|st7066|splc780|aip31068|liquidcrystal',
};

const MODULE_ALIASES: Readonly<Record<string, string>> = { 'nhd-c0216ciz': 'c0216ciz' };

/** A separator may come between the letters and the digits, and no further digit may follow. */
const patternFor = (id: string, alias?: string): RegExp =>
  new RegExp(`${id.replace(/^([a-z]+)(\d+)$/, '$1[-_ ]?$2(?!\\d)')}${alias ? `|${alias}` : ''}`, 'gi');

const CHIP_PATTERNS = CHIPS.map(({ id }) => ({ id, pattern: patternFor(id, CHIP_ALIASES[id]) }));
const MODULE_PATTERNS = MODULES.map((module) => ({
  module,
  pattern: patternFor(module.id, MODULE_ALIASES[module.id]),
}));

/** The chip and module that prose, identifiers or a file name speak of. */
export function namedIn(text: string): Settings {
  const mentions = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const modules = MODULE_PATTERNS.filter(({ pattern }) => mentions(pattern) > 0).map(({ module }) => module);
  const named = CHIP_PATTERNS.map(({ id, pattern }) => ({
    id,
    count: mentions(pattern) + modules.filter(({ chip }) => chip === id).length,
  })).filter(({ count }) => count > 0);
  // Drivers for its descendants mention the HD44780 too.
  const [best] = named.sort((a, b) => Number(a.id === 'hd44780') - Number(b.id === 'hd44780') || b.count - a.count);
  if (!best) return {};
  const [module, another] = modules.filter(({ chip }) => chip === best.id);
  return module && !another ? { chip: best.id, module: module.id } : { chip: best.id };
}
