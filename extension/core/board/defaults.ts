import { chipOf } from '../chips';
import type { Board, Settings } from './board';
import { findModule } from './modules';

/** The most that any character chip here drives. A larger `size` is one in pixels, meant for another file. */
const MAX_CHARACTER_SIZE = { columns: 80, rows: 4 };

/** Merges layers of settings, weakest first. A module implies its chip, and a stronger chip ousts another's module. */
export function mergeSettings(...layers: readonly Settings[]): Settings {
  return layers.reduce<Settings>((weaker, layer) => {
    const given: Settings = Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined));
    const chip = given.chip ?? findModule(given.module)?.chip ?? weaker.chip;
    const { module, size, busHz, ...rest } = weaker;
    const keepsModule = module !== undefined && chip === weaker.chip;
    return {
      ...rest,
      ...(keepsModule && { module }),
      ...(size && !given.module && { size }),
      ...(busHz && (!given.bus || given.bus === (weaker.bus ?? given.bus)) && { busHz }),
      ...given,
      ...(chip && { chip }),
    };
  }, {});
}

/** The board, with the chip's usual supply and size where the settings give none. */
export function boardFor(settings: Settings & { readonly chip: string }): Board {
  const chip = chipOf(settings);
  const module = findModule(settings.module);
  const fits =
    chip.family === 'graphic' ||
    !settings.size ||
    (settings.size.columns <= MAX_CHARACTER_SIZE.columns && settings.size.rows <= MAX_CHARACTER_SIZE.rows);
  const size = (fits ? settings.size : undefined) ?? module?.size;
  return {
    ...(module?.opr !== undefined && { opr: module.opr }),
    ...settings,
    vdd: settings.vdd ?? chip.usualSupplies[0] ?? chip.limits.vdd[1],
    size: size ?? chip.defaultSize,
    assumed: [...(settings.vdd === undefined ? (['vdd'] as const) : []), ...(size ? [] : (['size'] as const))],
  };
}

/** The board at each supply that it may have: the stated one, or every usual one. */
export function possibleBoards(board: Board): Board[] {
  if (!board.assumed.includes('vdd')) return [board];
  const supplies = chipOf(board).usualSupplies.concat(findModule(board.module)?.vendorSupply ?? []);
  return supplies.map((vdd) => ({ ...board, vdd }));
}
