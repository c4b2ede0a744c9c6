import type { BusKind } from '../../core/board/board';
import { type Run, runTrace } from '../../core/run';
import { isWrite } from '../../core/step';
import { EventKind, TraceBuilder } from '../../core/trace';
import { type Action, type Item, isPixels, itemsOf, type Single } from './items';
import { powerOnUs, safeWriteUs, waitNeededAt } from './waits';

const EVENT_KINDS: Readonly<Record<Action, EventKind>> = {
  command: EventKind.Command,
  data: EventKind.Data,
  nibble: EventKind.CommandNibble,
  wait: EventKind.Wait,
  ready: EventKind.WaitReady,
  reset: EventKind.Reset,
  readStatus: EventKind.ReadStatus,
  readData: EventKind.ReadData,
};

/** A write that is rescued may itself keep the chip busy, so one pass is not always enough. */
const MOST_PASSES = 6;

const addedWait = (value: number): Single => ({ action: 'wait', value, comment: 'Added: the chip needs this here.' });

/** A wait before each write that these items would lose and the source does not. */
function withRescues(run: Run, bus: BusKind | undefined, items: readonly Item[]): Item[] {
  const builder = new TraceBuilder();
  for (const item of items) builder.add(isPixels(item) ? EventKind.Data : EVENT_KINDS[item.action], item.value);
  const { steps } = runTrace(builder.build({ startsAtPowerOn: true, exactTiming: true }), { ...run.board, bus });
  const firstLost = new Map(
    steps.flatMap(({ lost, early, event }) => (lost ? [[early?.after, event] as const] : [])).reverse(),
  );
  const lost = new Set(firstLost.values());
  return items.flatMap((item, event) => {
    const step = isPixels(item) ? item.steps[0] : item.step;
    return lost.has(event) && step && !step.lost ? [addedWait(waitNeededAt(run, step)), item] : item;
  });
}

function withPowerOnWait(run: Run, items: readonly Item[]): readonly Item[] {
  const first = run.steps.find(isWrite);
  const isEarly = first !== undefined && first.unknownWaits === 0 && first.timeUs < powerOnUs(run);
  return isEarly && (!run.trace.startsAtPowerOn || first.unseenCalls > 0)
    ? [addedWait(powerOnUs(run)), ...items]
    : items;
}

/**
 * The items for an export that is a whole program. It has no unseen code left to wait for it, so it gets the waits
 * that the source may have left to such code, and loses those that only pace ordinary writes.
 */
export function pacedItemsOf(run: Run, bus: BusKind | undefined): readonly Item[] {
  const onlyPaces = (item: Item) =>
    item.action === 'wait' && item.step?.value !== item.value && item.value <= safeWriteUs(run);
  let items = withPowerOnWait(
    run,
    itemsOf(run).filter((item) => !onlyPaces(item)),
  );
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rescued = withRescues(run, bus, items);
    if (rescued.length === items.length) break;
    items = rescued;
  }
  return items;
}
