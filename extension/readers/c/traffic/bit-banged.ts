import { EventKind } from '../../../core/trace';
import { type Candidate, eventOf, type Item, markAt, type WireEvent } from './events';
import { type Line, Probe, valuesWritten, type Wiring } from './lines';
import { isDirection, linesFor } from './parallel';

const [CLOCK, DATA, SELECT] = [1, 2, 4];
const FEWEST_CLOCKS = 8;

interface SerialPins {
  readonly clock: Line;
  readonly data: Line;
}

export function serialPins({ lines }: Wiring): SerialPins[] {
  const pins = lines.filter(({ writes }) => writes >= FEWEST_CLOCKS);
  const clocks = linesFor(
    pins,
    ({ role, rises }) => role === 'clock' && rises >= FEWEST_CLOCKS,
    ({ rises }) => rises >= 3 * FEWEST_CLOCKS,
  );
  return clocks.slice(0, 2).flatMap((clock) => {
    const others = pins.filter((line) => line !== clock && line.rises > 0);
    return linesFor(
      others,
      ({ role }) => role === 'serial',
      ({ role }) => !role,
    )
      .slice(0, 2)
      .map((data) => ({ clock, data }));
  });
}

/** Gathers bits, most significant first. */
class Shifter {
  count = 0;
  private value = 0;
  private unknown = 0;
  private from = 0;

  constructor(
    private readonly wiring: Wiring,
    private readonly data: Line,
  ) {}

  restart(index: number): void {
    this.count = 0;
    this.from = index;
  }

  /** Gives the byte with its eighth bit. */
  shift(level: number, unknown: number, index: number): Item | undefined {
    this.value = ((this.value << 1) | Number(level !== 0)) & 0xff;
    this.unknown = ((this.unknown << 1) | Number(unknown !== 0)) & 0xff;
    if (++this.count !== 8) return undefined;
    const { wiring, data, from, value } = this;
    return {
      at: wiring.times[index] ?? 0,
      value: value & ~this.unknown,
      unknown: this.unknown,
      source: () => valuesWritten(wiring, [data], from, index),
    };
  }
}

/** An open-drain line is often driven by its direction: low while it is an output. PIC's `TRIS` is 1 for an input. */
const isInverted = (line: Line): boolean => isDirection(line) && !line.port.includes('TRIS');

export function bitBangedI2c(wiring: Wiring, { clock, data }: SerialPins): Candidate {
  const probe = new Probe([clock, data]);
  const inverted = (isInverted(clock) ? CLOCK : 0) | (isInverted(data) ? DATA : 0);
  const shifter = new Shifter(wiring, data);
  const events: WireEvent[] = [];
  let state: 'idle' | 'address' | 'bytes' = 'idle';
  let before = CLOCK | DATA;
  wiring.writes.forEach((write, index) => {
    if (!probe.apply(write)) return;
    const now = ((probe.levels ^ inverted) | ~probe.driven) & (CLOCK | DATA);
    const changed = now ^ before;
    before = now;
    if (changed === DATA && now & CLOCK) {
      if (state === 'bytes') events.push(markAt(EventKind.Stop, wiring.times[index] ?? 0));
      state = now & DATA ? 'idle' : 'address';
      shifter.restart(index + 1);
    } else if (changed & now & CLOCK && state !== 'idle') {
      const byte = shifter.shift(now & DATA, probe.unknown & DATA, index);
      // The ninth clock is the acknowledge.
      if (shifter.count === 9) shifter.restart(index + 1);
      if (!byte) return;
      if (state === 'bytes') events.push(eventOf(EventKind.I2cByte, byte));
      else if (!(byte.value & 1))
        events.push(eventOf(EventKind.I2cStart, { ...byte, value: byte.value >> 1, unknown: byte.unknown >> 1 }));
      state = state === 'address' && byte.value & 1 ? 'idle' : 'bytes';
    }
  });
  return { events, isEvident: false, isBitBanged: true };
}

/** The bytes clocked out on rising edges. A chip select, where there is one, keeps them in step. */
export function bitBangedBytes(wiring: Wiring, { clock, data }: SerialPins): Item[] {
  const select = wiring.lines.find((line) => line.role === 'select' && line.rises > 1 && !isDirection(line));
  const probe = new Probe([clock, data, select]);
  const shifter = new Shifter(wiring, data);
  const bytes: Item[] = [];
  // Setting the clock's idle level makes an edge that is no bit.
  let spare = select ? 0 : edgesOf(wiring, clock) % 8;
  wiring.writes.forEach((write, index) => {
    const before = probe.levels;
    const touched = probe.apply(write);
    const changed = before ^ probe.levels;
    if (touched === SELECT || changed & SELECT) shifter.restart(index);
    if (!(changed & probe.levels & CLOCK) || spare-- > 0) return;
    const byte = shifter.shift(probe.levels & DATA, probe.unknown & DATA, index);
    if (!byte) return;
    bytes.push(byte);
    shifter.restart(index + 1);
  });
  return bytes;
}

function edgesOf({ writes }: Wiring, clock: Line): number {
  const probe = new Probe([clock]);
  return writes.reduce((edges, write) => {
    const before = probe.levels;
    probe.apply(write);
    return edges + Number(probe.levels > before);
  }, 0);
}
