import { MODULES, type Module } from '../../core/board/modules';
import { CHIPS, chipOf } from '../../core/chips';
import type { Chip } from '../../core/chips/chip';
import { EXPORT_FORMATS } from '../../readers/export';
import type { Catalogue, Part } from '../protocol';

export const chipPart = ({ id, title, summary, usualSupplies }: Chip): Part => ({
  id,
  title,
  summary,
  supplies: usualSupplies,
});

export function modulePart(module: Module): Part {
  const { id, title, size, look } = module;
  const chip = chipOf(module);
  const summary = `${size.columns}×${size.rows}, ${look.name}, ${chip.title}`;
  return { id, title, summary, supplies: chip.usualSupplies };
}

/** What an editor's pick lists offer. */
export const catalogue = (): Catalogue => ({
  modules: MODULES.map(modulePart),
  chips: CHIPS.map(chipPart),
  exportFormats: EXPORT_FORMATS,
});
