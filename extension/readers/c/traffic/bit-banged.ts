import { EventKind } from '../../../core/trace';
import type { Candidate } from './events';
import type { Flow } from './flow';
import type { Line, Wiring } from './lines';
import { isDirection, linesFor } from './parallel';
import { Probe } from './probe';
import type { Survey } from './survey';

const [CLOCK, DATA, SELECT] = [1, 2, 4];
const FEWEST_CLOCKS = 8;
/** Setting the clock's idle level makes an edge that is no bit, and a program may do so more than once. */
const SPARE_EDGES = [0, 1, 2];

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
  value = 0;
  unknown = 0;
  /** The place of the byte's first write. */
  from = 0;

  restart(place: number): void {
    this.count = 0;
    this.from = place;
  }

  /** Returns whether that was a byte's eighth bit. */
  shift({ levels, unknown }: Pick<Probe, 'levels' | 'unknown'>): boolean {
    this.unknown = ((this.unknown << 1) | (unknown & DATA ? 1 : 0)) & 0xff;
    this.value = ((this.value << 1) | (levels & DATA ? 1 : 0)) & 0xff & ~this.unknown;
    return ++this.count === 8;
  }
}

/** An open-drain line is often driven by its direction: low while it is an output. PIC's `TRIS` is 1 for an input. */
const isInverted = (line: Line): boolean => isDirection(line) && !line.port.includes('TRIS');

export function bitBangedI2c(wiring: Wiring, { clock, data }: SerialPins): Candidate {
  const inverted = (isInverted(clock) ? CLOCK : 0) | (isInverted(data) ? DATA : 0);
  const dataProbe = new Probe([data]);
  const flow: Flow = (sink) => {
    const probe = new Probe([clock, data]);
    const shifter = new Shifter();
    let state: 'idle' | 'address' | 'bytes' = 'idle';
    let before = CLOCK | DATA;
    const follower = wiring.follow((place, at, port, mask, levels, lost) => {
      if (!probe.apply(port, mask, levels, lost)) return;
      const now = ((probe.levels ^ inverted) | ~probe.driven) & (CLOCK | DATA);
      const changed = now ^ before;
      before = now;
      if (changed === DATA && now & CLOCK) {
        if (state === 'bytes') sink(EventKind.Stop, at, 0, 0, 0);
        state = now & DATA ? 'idle' : 'address';
        shifter.restart(place + 1);
      } else if (changed & now & CLOCK && state !== 'idle') {
        const isWhole = shifter.shift({ levels: now, unknown: probe.unknown });
        // The ninth clock is the acknowledge.
        if (shifter.count === 9) shifter.restart(place + 1);
        if (!isWhole) return;
        const { value, unknown, from } = shifter;
        const source = follower.between(dataProbe, from, place);
        if (state === 'bytes') sink(EventKind.I2cByte, at, value, unknown, source);
        else if (!(value & 1)) sink(EventKind.I2cStart, at, value >> 1, unknown >> 1, source);
        state = state === 'address' && value & 1 ? 'idle' : 'bytes';
      }
    });
    return follower;
  };
  return { flow, isEvident: false, isBitBanged: true };
}

/** The bytes clocked out on rising edges. A chip select, where there is one, keeps them in step. */
export function bitBangedBytes({ wiring, isWhole }: Survey, { clock, data }: SerialPins): Flow[] {
  const select = wiring.lines.find((line) => line.role === 'select' && line.rises > 1 && !isDirection(line));
  const dataProbe = new Probe([data]);
  // Only the count of all the edges tells how many are spare.
  const spares = select ? [0] : isWhole ? [edgesOf(wiring, clock) % 8] : SPARE_EDGES;
  return spares.map((spareEdges) => (sink) => {
    const probe = new Probe([clock, data, select]);
    const shifter = new Shifter();
    let spare = spareEdges;
    const follower = wiring.follow((place, at, port, mask, levels, unknown) => {
      const before = probe.levels;
      const touched = probe.apply(port, mask, levels, unknown);
      const changed = before ^ probe.levels;
      if (touched === SELECT || changed & SELECT) shifter.restart(place);
      if (!(changed & probe.levels & CLOCK) || spare-- > 0 || !shifter.shift(probe)) return;
      sink(EventKind.SerialByte, at, shifter.value, shifter.unknown, follower.between(dataProbe, shifter.from, place));
      shifter.restart(place + 1);
    });
    return follower;
  });
}

function edgesOf({ samples }: Wiring, clock: Line): number {
  const probe = new Probe([clock]);
  return samples.reduce((edges, { name, mask, levels, unknown }) => {
    const before = probe.levels;
    probe.apply(name, mask, levels, unknown);
    return edges + Number(probe.levels > before);
  }, 0);
}
