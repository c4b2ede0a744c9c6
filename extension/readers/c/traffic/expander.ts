import { isSingleBit } from '../../../core/bits';
import { groupBy } from '../cache';
import { ZERO } from '../origin/num';
import type { Signal, Write } from '../platform/signal';
import { byDevice, bytesOf, type Transfer } from './devices';
import { type Candidate, type Item, reversed, sourcesOf } from './events';
import { wiringOf } from './lines';
import { parallelBuses } from './parallel';

const FEWEST_STATES = 8;
const STATES_JUDGED = 40;
/** Past these, the names in a state say nothing new. */
const STATES_NAMED = 2000;

/** A byte that sets all the pins of one of an expander's ports. */
interface PinState {
  readonly port: string;
  readonly item: Item;
}

/** Some bit goes up and down again and again while the others hold. */
function pulses(items: readonly Item[]): boolean {
  const falls = new Map<number, number>();
  const judged = items.slice(0, STATES_JUDGED);
  judged.forEach(({ value }, at) => {
    const fallen = ((judged[at - 1]?.value ?? 0) ^ value) & 0xff;
    if (isSingleBit(fallen) && !(fallen & value)) falls.set(fallen, (falls.get(fallen) ?? 0) + 1);
  });
  return items.length >= FEWEST_STATES && Math.max(0, ...falls.values()) * 8 > judged.length;
}

function writeOf(signals: readonly Signal[], { port, item }: PinState, index: number): Write[] {
  const { frame, note } = signals[item.at] ?? {};
  if (!frame || !note) return [];
  const value =
    (typeof item.source !== 'function' || index < STATES_NAMED ? sourcesOf(item).at(-1) : undefined) ?? ZERO;
  const bits = { mask: -1, levels: item.value & 0xff, unknown: item.unknown & 0xff, isWhole: true };
  return [{ kind: 'write', frame, note, name: port, ...bits, value, selector: undefined, guard: undefined }];
}

/** The buses that an expander's pins may be, in any wiring. */
function busesOn(signals: readonly Signal[], states: readonly PinState[]): Candidate[] {
  const writes = states.flatMap((state, index) => writeOf(signals, state, index));
  const wiring = wiringOf({ writes, times: states.map(({ item }) => item.at) });
  return [...parallelBuses(wiring, true)].flatMap(({ candidates }) => candidates());
}

/** Eight pins leave room for a 4-bit bus alone. */
function onOnePort(signals: readonly Signal[], items: readonly Item[]): Candidate[] {
  const states = pulses(items) ? items.map((item) => ({ port: 'expander', item })) : [];
  return busesOn(signals, states).filter(({ bus }) => bus === 'parallel4');
}

/** The bytes may have gone out lowest bit first, and their bits have the names that they had before that. */
export const shiftRegisters = (signals: readonly Signal[], items: readonly Item[]): Candidate[] =>
  (pulses(items) ? [items, items.map(reversed)] : [])
    .flatMap((states) => onOnePort(signals, states))
    .map((candidate) => ({ ...candidate, bus: undefined, hidesTime: true }));

/** An MCP23008 or its like is given a register before each state, and may have two ports. */
function behindRegisters(signals: readonly Signal[], transfers: readonly Item[][]): Candidate[] {
  const states = transfers.flatMap(([register, ...items]) =>
    items.map((item, at) => ({ port: `register ${register?.value}${items.length === 2 ? ` + ${at}` : ''}`, item })),
  );
  const ports = [...groupBy(states, ({ port }) => port).values()];
  const strobes = ports.some((own) => pulses(own.map(({ item }) => item)));
  const used = states.filter(({ port }) => ports.some((own) => own[0]?.port === port && own.length > 2));
  return strobes ? busesOn(signals, used) : [];
}

/** For each address of an I²C bus, the display that may be behind an expander there. */
export function* i2cExpanders(signals: readonly Signal[], transfers: readonly Transfer[]): Generator<Candidate> {
  for (const own of byDevice(transfers)) {
    const bytes = own.map(bytesOf);
    for (const candidate of [...onOnePort(signals, bytes.flat()), ...behindRegisters(signals, bytes)])
      yield candidate.bus === 'parallel4' ? { ...candidate, bus: 'pcf8574' } : { ...candidate, hidesTime: true };
  }
}
