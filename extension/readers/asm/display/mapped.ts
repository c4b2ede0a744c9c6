import { countBits } from '../../../core/bits';
import { type Activity, type Item, isPause } from '../machine/activity';
import { usualKinds } from './likeness';

/** A display on the external bus: instructions go to one address, and data to one that differs in the RS line. */
export function mappedTraffic(activity: readonly Activity[]): Item[] {
  const byAddress = new Map<number, { isData: boolean; value: number }[]>();
  for (const item of activity) {
    if (item.kind !== 'external' || item.byte.unknown) continue;
    if (!byAddress.has(item.address)) byAddress.set(item.address, []);
    byAddress.get(item.address)?.push({ isData: false, value: item.byte.value });
  }
  const [command] = [...byAddress].find(([, writes]) => usualKinds(writes) >= 2) ?? [];
  if (command === undefined) return [];
  const data = [...byAddress.keys()].find((address) => countBits(address ^ command) === 1);
  return activity.flatMap((item): Item | [] => {
    if (item.kind !== 'external') return isPause(item) ? item : [];
    const { address, byte, span, calls } = item;
    return address === command || address === data
      ? { kind: 'write', isData: address === data, byte, span, calls }
      : [];
  });
}
