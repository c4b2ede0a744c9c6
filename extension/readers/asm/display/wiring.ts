import { isKnown, UNKNOWN } from '../../../core/unknown';
import type { Activity, Pause, Pins } from '../machine/activity';
import { isRegisterSelect } from '../machine/routines';
import type { Program } from '../source/program';
import { PORTS } from '../source/registers';
import { likeness, usualKinds, type Write } from './likeness';
import { type DataPins, isHigh, maskOfPins, mayPollBusy, valueOn, type Wiring } from './strobes';

/** The pins as E fell, and the polls that the program made while E was high or before the next strobe. */
interface Strobe {
  readonly pins: Pins;
  readonly polls: Pause[];
}

const PINS = Array.from({ length: 32 }, (_, pin) => pin);
const DATA_CHOICES = PORTS.flatMap((_, port): DataPins[] => [
  { port, shift: 0, width: 8 },
  ...[4, 0, 1, 2, 3].map((shift) => ({ port, shift, width: 4 as const })),
]);
/** Enough to hold an init and some text. */
const STROBES_JUDGED = 160;
const NAME_WEIGHT = 5;

function strobesOf(activity: readonly Activity[], enable: number): Strobe[] {
  const strobes: Strobe[] = [];
  let pins: Pins | undefined;
  let polls: Pause[] = [];
  for (const item of activity) {
    if (item.kind === 'poll') (pins && isHigh(pins, enable) ? polls : strobes.at(-1)?.polls)?.push(item);
    if (item.kind !== 'pins') continue;
    if (pins && isHigh(pins, enable) && !isHigh(item, enable)) {
      if (strobes.push({ pins, polls }) === STROBES_JUDGED) break;
      polls = [];
    }
    pins = item;
  }
  return strobes;
}

/** The ways that the strobes may make bytes. Nibbles may pair from the first or the second, after a wake-up. */
function readingsOf(strobes: readonly Strobe[], { data, registerSelect }: Wiring): Write[][] {
  const writes = strobes.map(({ pins }) => {
    const { value, unknown } = valueOn(pins, data);
    return { isData: isHigh(pins, registerSelect), value: unknown ? UNKNOWN : value };
  });
  if (data.width === 8) return [writes];
  return [0, 1].map((first) =>
    writes.flatMap(({ isData, value }, index) =>
      index % 2 === first ? { isData, value: value * 16 + (writes[index + 1]?.value ?? UNKNOWN) } : [],
    ),
  );
}

/** The pins that the listing gives a fitting name. */
function pinsNamed({ symbols }: Program, fits: (name: string) => boolean): number[] {
  return [...symbols.definitions].flatMap(([name, expression]) => {
    const bit = fits(name) ? symbols.evaluate(expression).value : UNKNOWN;
    return isKnown(bit) && PORTS.includes(bit & 0xf8) ? 8 * PORTS.indexOf(bit & 0xf8) + (bit & 7) : [];
  });
}

/** R/W is high only while the busy flag is read, and the program polls it each time. */
function findReadWrite(
  strobes: readonly Strobe[],
  data: DataPins,
  free: readonly number[],
  named: readonly number[],
): number | undefined {
  const polled = strobes.filter(({ polls }) => polls.some((poll) => mayPollBusy(poll, data)));
  const isSometimesLow = (pin: number) => strobes.some(({ pins }) => !isHigh(pins, pin));
  return (
    free.find((pin) => named.includes(pin) && isSometimesLow(pin)) ??
    free.find((pin) => {
      const high = strobes.filter(({ pins }) => isHigh(pins, pin));
      const firstPolled = polled.find(({ pins }) => (pins.written >> pin) & 1);
      const polledHigh = polled.filter(({ pins }) => isHigh(pins, pin)).length;
      return firstPolled && isHigh(firstPolled.pins, pin) && isSometimesLow(pin) && 3 * polledHigh > high.length;
    })
  );
}

/** Works out which pins are E, RS, R/W and data, as the choice under which the strobes look most like an init. */
export function findWiring(program: Program, activity: readonly Activity[]): Wiring | undefined {
  const named = {
    enable: pinsNamed(program, (name) => /(^|_|LCD)(E|EN|ENA|ENABLE)($|_)/.test(name)),
    registerSelect: pinsNamed(program, isRegisterSelect),
    readWrite: pinsNamed(program, (name) => /(^|_|LCD)R_?W($|_)/.test(name)),
  };
  let best: { wiring: Wiring; score: number } | undefined;
  for (const enable of PINS) {
    const all = strobesOf(activity, enable);
    if (all.length < 2) continue;
    const written = all.at(-1)?.pins.written ?? 0;
    for (const data of DATA_CHOICES) {
      const mask = maskOfPins(data);
      if ((written & mask) === 0 || (mask >> enable) & 1) continue;
      const free = PINS.filter((pin) => pin !== enable && ((written & ~mask) >> pin) & 1);
      const readWrite = findReadWrite(all, data, free, named.readWrite);
      const strobes = all.filter(({ pins }) => !isHigh(pins, readWrite));
      const varying = free.filter((pin) => strobes.some(({ pins }) => isHigh(pins, pin)));
      for (const registerSelect of [undefined, ...varying]) {
        const wiring = { enable, data, registerSelect, readWrite };
        const names =
          Number(named.enable.includes(enable)) + Number(named.registerSelect.includes(registerSelect ?? -1));
        for (const writes of readingsOf(strobes, wiring)) {
          const score = likeness(writes) + NAME_WEIGHT * names;
          if (score > (best?.score ?? 0) && usualKinds(writes) >= 2) best = { wiring, score };
        }
      }
    }
  }
  return best?.wiring;
}
