import { parseSupply, supplyFault } from '../../core/board/supply';
import { volts } from '../../core/format';
import type { Part } from '../../server/protocol';
import type { Line } from './quick-pick';

interface SupplyQuestion {
  readonly part: Part;
  readonly present?: number | undefined;
  /** A real board may have a supply that its chip does not take. A new init may not. */
  readonly allowsAny?: boolean;
}

const OTHER: Line<never> = { label: '$(edit) Another supply', description: 'Type it above, such as 2.8V or 3V3' };

/** The usual supplies, or else the one that is typed, or what is wrong with that. */
export function supplyLines({ part, present, allowsAny }: SupplyQuestion, typed: string): Line<number>[] {
  const lineOf = (vdd: number): Line<number> => ({ label: volts(vdd), value: vdd, isPresent: vdd === present });
  if (typed === '') return [...[...new Set(part.supplies.concat(present ?? []))].map(lineOf), OTHER];
  const parsed = parseSupply(typed);
  if ('error' in parsed) return [{ label: `$(error) ${parsed.error}` }];
  const fault = supplyFault(part.chip, part.supplyRange, parsed.value);
  return [fault && !allowsAny ? { label: `$(error) ${fault}` } : { ...lineOf(parsed.value), description: fault }];
}
