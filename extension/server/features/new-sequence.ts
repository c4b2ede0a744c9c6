import { findModule } from '../../core/board/modules';
import { parseQuantity } from '../../core/board/quantity';
import { findChip } from '../../core/chips';
import { starterSequence } from '../../core/starter';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/newSequence';

export function newSequence({ part, vdd }: ParamsOf<Method>): AnswerOf<Method> {
  const chip = findChip(findModule(part)?.chip ?? part);
  if (!chip) return { refusal: `"${part}" is not a known module or chip.` };
  const supply = parseQuantity(vdd.trim(), 'volts');
  if ('error' in supply) return { refusal: supply.error };
  const [lowest, highest] = chip.limits.vdd;
  if (supply.value < lowest || supply.value > highest) {
    return { refusal: `The ${chip.title} runs on ${lowest} V to ${highest} V, so no init works at ${supply.value} V.` };
  }
  return { text: starterSequence(part, supply.value) };
}
