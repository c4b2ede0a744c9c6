import type { BusKind, Size } from '../../core/board/board';
import { MODULES, type Module } from '../../core/board/modules';
import { WIRINGS } from '../../core/board/wirings';
import { CHIPS, chipOf } from '../../core/chips';
import type { Chip } from '../../core/chips/chip';
import { sizesOf } from '../../core/starter';
import { EXPORT_FORMATS } from '../../readers/export';
import type { Catalogue, Part } from '../protocol';

const sizeName = ({ columns, rows }: Size): string => `${columns}x${rows}`;

const busWords = (buses: readonly BusKind[]): string[] =>
  buses.flatMap((bus) => [bus, WIRINGS[bus].title, ...WIRINGS[bus].words]);

const common = (chip: Chip) => ({ chip: chip.title, supplies: chip.usualSupplies, supplyRange: chip.limits.vdd });

export const chipPart = (chip: Chip): Part => ({
  ...common(chip),
  id: chip.id,
  setting: 'chip',
  title: chip.title,
  summary: chip.summary,
  group: `${chip.family} chips`,
  words: busWords(chip.buses),
  sizes: sizesOf(chip).map(sizeName),
  buses: chip.buses,
});

export function modulePart(module: Module): Part {
  const { id, title, size, look, bus, markings = [] } = module;
  const chip = chipOf(module);
  const buses = [...new Set([bus, ...(module.hasOneBus ? [] : chip.buses)])];
  return {
    ...common(chip),
    id,
    setting: 'module',
    title,
    summary: `${size.columns}×${size.rows}, ${look.name}, ${chip.title}`,
    group: `${chip.family} modules`,
    words: [...markings, ...look.name.split(' '), ...busWords(buses)],
    sizes: [sizeName(size)],
    buses,
  };
}

/** What an editor's pick lists offer. */
export const catalogue = (): Catalogue => ({
  modules: MODULES.map(modulePart),
  chips: CHIPS.map(chipPart),
  exportFormats: EXPORT_FORMATS,
});
