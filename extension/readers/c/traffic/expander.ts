import { isSingleBit } from '../../../core/bits';
import { EventKind } from '../../../core/trace';
import { groupBy } from '../cache';
import { ZERO } from '../origin/num';
import type { SignalLog } from '../platform/log';
import type { Write } from '../platform/signal';
import { type Candidate, characterOf, type Item, isGathered, reversedByte, type Source, sourcesOf } from './events';
import { type Decoder, decoder, type Flow, staged } from './flow';
import { wiringOf } from './lines';
import { parallelBuses } from './parallel';
import type { Survey } from './survey';
import type { Writes } from './writes';

const FEWEST_STATES = 8;
const STATES_JUDGED = 40;
/** Past these, the names in a state say nothing new. */
const STATES_NAMED = 2000;
const ONLY_PORT = 'expander';

/** A byte that sets all the pins of one of an expander's ports. */
interface PinState extends Item {
  readonly port: string;
}

/** As a flow, but of states. */
type States = (sink: (state: PinState) => void) => Decoder;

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

function firstOf({ log, end }: Survey, states: States): PinState[] {
  const found: PinState[] = [];
  const own = states((state) => found.length < end + STATES_NAMED && found.push(state));
  for (let at = 0; at < end; at++) own.take(at, log.shapeAt(at));
  own.end();
  return found;
}

const stateOf = (log: SignalLog, source: Source) => sourcesOf(log, source).at(-1) ?? ZERO;

function writeOf(log: SignalLog, { port, at, value: levels, unknown, source }: PinState, index: number): Write {
  const value = !isGathered(source) || index < STATES_NAMED ? stateOf(log, source) : ZERO;
  const bits = { mask: -1, levels: levels & 0xff, unknown: unknown & 0xff, isWhole: true };
  return { kind: 'write', ...log.siteAt(at), name: port, ...bits, value, selector: undefined, guard: undefined };
}

function writesOf(log: SignalLog, states: States, samples: readonly PinState[]): Writes {
  return {
    samples: samples.map((state, index) => writeOf(log, state, index)),
    follow(sink) {
      const [ports, sources]: [string[], Source[]] = [[], []];
      const own = states(({ port, at, value, unknown, source }) => {
        ports.push(port);
        sink(sources.push(source) - 1, at, port, -1, value & 0xff, unknown & 0xff);
      });
      return {
        ...own,
        between(probe, from, to) {
          const touching = () =>
            sources.slice(from, to + 1).filter((_, at) => probe.touches(ports[from + at] ?? '', -1));
          return {
            values: () => touching().map((source) => stateOf(log, source)),
            character: () => touching().reduce<number>((found, source) => found || characterOf(log, source), 0),
          };
        },
      };
    },
  };
}

/** The buses that an expander's pins may be, in any wiring. */
function busesOn(survey: Survey, states: States): Candidate[] {
  const wiring = wiringOf(writesOf(survey.log, states, firstOf(survey, states)));
  return [...parallelBuses(wiring, true)].flatMap(({ candidates }) => candidates());
}

/** Eight pins leave room for a 4-bit bus alone. */
function onOnePort(survey: Survey, bytes: Flow): Candidate[] {
  if (!pulses(survey.eventsOf(bytes, STATES_JUDGED))) return [];
  const states: States = (sink) =>
    bytes((_, at, value, unknown, source) => sink({ port: ONLY_PORT, at, value, unknown, source }));
  return busesOn(survey, states).filter(({ bus }) => bus === 'parallel4');
}

/** The bytes may have gone out lowest bit first, and their bits have the names that they had before that. */
export function shiftRegisters(survey: Survey, bytes: Flow): Candidate[] {
  const reversed = staged(
    bytes,
    (sink) => (kind, at, value, unknown, source) => sink(kind, at, reversedByte(value), reversedByte(unknown), source),
  );
  return (pulses(survey.eventsOf(bytes, STATES_JUDGED)) ? [bytes, reversed] : [])
    .flatMap((states) => onOnePort(survey, states))
    .map((candidate) => ({ ...candidate, bus: undefined, hidesTime: true }));
}

/** The first byte of each transfer says which register the others are for. */
const registerStates =
  (transfers: Flow): States =>
  (sink) => {
    let bytes: Item[] = [];
    const flush = () => {
      const [register, ...items] = bytes;
      for (const [index, { at, value, unknown, source }] of items.entries()) {
        const port = `register ${register?.value}${items.length === 2 ? ` + ${index}` : ''}`;
        sink({ port, at, value, unknown, source });
      }
      bytes = [];
    };
    const own = transfers((kind, at, value, unknown, source) => {
      if (kind === EventKind.I2cStart) flush();
      else if (kind === EventKind.I2cByte) bytes.push({ at, value, unknown, source });
    });
    return decoder(own.take, () => {
      own.end();
      flush();
    });
  };

/** An MCP23008 or its like is given a register before each state, and may have two ports. */
function behindRegisters(survey: Survey, transfers: Flow): Candidate[] {
  const states = registerStates(transfers);
  const ports = groupBy(firstOf(survey, states), ({ port }) => port);
  const used: States = (sink) => states((state) => (ports.get(state.port)?.length ?? 0) > 2 && sink(state));
  return [...ports.values()].some(pulses) ? busesOn(survey, used) : [];
}

/** The display that may be behind an expander, from the transfers to one address. */
export function i2cExpanders(survey: Survey, transfers: Flow): Candidate[] {
  const bytes = staged(transfers, (sink) => (kind, at, value, unknown, source) => {
    if (kind === EventKind.I2cByte) sink(kind, at, value, unknown, source);
  });
  return [...onOnePort(survey, bytes), ...behindRegisters(survey, transfers)].map((candidate) =>
    candidate.bus === 'parallel4' ? { ...candidate, bus: 'pcf8574' } : { ...candidate, hidesTime: true },
  );
}
