import { findModule } from '../../core/board/modules';
import { parseSetting } from '../../core/board/settings';
import { parseSupply, supplyFault } from '../../core/board/supply';
import { findChip } from '../../core/chips';
import { listed } from '../../core/format';
import { sizesOf, starterSequence } from '../../core/starter';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/newSequence';

export function newSequence({ part, vdd, bus, size: sizeText }: ParamsOf<Method>): AnswerOf<Method> {
  const chip = findChip(findModule(part)?.chip ?? part);
  if (!chip) return { refusal: `"${part}" is not a known module or chip.` };
  const supply = parseSupply(vdd);
  if ('error' in supply) return { refusal: supply.error };
  const fault = supplyFault(chip.title, chip.limits.vdd, supply.value);
  if (fault) return { refusal: fault };
  if (bus && !chip.buses.includes(bus))
    return { refusal: `The ${chip.title} takes ${listed(chip.buses)}, not ${bus}.` };
  const parsed = sizeText === undefined ? undefined : parseSetting('size', sizeText);
  if (parsed && 'error' in parsed) return { refusal: parsed.error };
  const size = parsed?.settings.size;
  if (size && !sizesOf(chip).some(({ columns, rows }) => columns === size.columns && rows === size.rows))
    return { refusal: `There is no init for a glass of ${sizeText} on the ${chip.title}.` };
  return { text: starterSequence(part, supply.value, { ...(bus && { bus }), ...(size && { size }) }) };
}
