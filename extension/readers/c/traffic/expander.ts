import { EventKind } from '../../../core/trace';
import { groupBy } from '../cache';
import type { Signal, Write } from '../evaluate/signal';
import { number } from '../values/value';
import { type Candidate, type Item, sourcesOf, type WireEvent } from './events';
import { wiringOf } from './lines';
import { parallelBuses } from './parallel';

const FEWEST_STATES = 8;
const STATES_JUDGED = 40;
const ZERO = number(0);

/** Some bit goes up and down again and again while the others hold. */
function pulses(items: readonly Item[]): boolean {
  const falls = new Map<number, number>();
  const judged = items.slice(0, STATES_JUDGED);
  judged.forEach(({ value }, at) => {
    const fallen = ((judged[at - 1]?.value ?? 0) ^ value) & 0xff;
    if (fallen && !(fallen & value)) falls.set(fallen, (falls.get(fallen) ?? 0) + 1);
  });
  return Math.max(0, ...falls.values()) * 8 > judged.length;
}

/** Bytes that are the states of an expander's or a shift register's pins, in any wiring. */
export function* expanderBuses(
  signals: readonly Signal[],
  items: readonly Item[],
  isI2c: boolean,
): Generator<Candidate> {
  if (items.length < FEWEST_STATES || !pulses(items)) return;
  const writes = items.flatMap((item, index): Write[] => {
    const { frame, node } = signals[item.at] ?? {};
    if (!frame || !node) return [];
    const value = (typeof item.source !== 'function' || index < 2000 ? sourcesOf(item).at(-1) : undefined) ?? ZERO;
    const [levels, unknown] = [item.value & 0xff, item.unknown & 0xff];
    return [
      {
        kind: 'write',
        frame,
        node,
        name: 'expander',
        mask: -1,
        levels,
        unknown,
        value,
        selector: undefined,
        guard: undefined,
        isWhole: true,
      },
    ];
  });
  for (const candidate of parallelBuses(wiringOf({ writes, times: items.map(({ at }) => at) }))) {
    if (candidate.bus === 'parallel4') yield { ...candidate, bus: isI2c ? 'pcf8574' : undefined, hidesTime: !isI2c };
  }
}

/** The same for each address of an I²C bus. An MCP23008 or its like is given a register before each state. */
export function* i2cExpanders(signals: readonly Signal[], events: readonly WireEvent[]): Generator<Candidate> {
  const transfers: { address: number; bytes: Item[] }[] = [];
  for (const event of events) {
    if (event.kind === EventKind.I2cStart) transfers.push({ address: event.unknown ? -1 : event.value, bytes: [] });
    else if (event.kind === EventKind.I2cByte) transfers.at(-1)?.bytes.push(event);
  }
  for (const own of groupBy(transfers, ({ address }) => address).values()) {
    yield* expanderBuses(
      signals,
      own.flatMap(({ bytes }) => bytes),
      true,
    );
    const registers = groupBy(
      own.filter(({ bytes }) => bytes.length > 1),
      ({ bytes }) => bytes[0]?.value,
    );
    for (const writes of registers.values())
      yield* expanderBuses(
        signals,
        writes.flatMap(({ bytes }) => bytes.slice(1)),
        true,
      );
  }
}
