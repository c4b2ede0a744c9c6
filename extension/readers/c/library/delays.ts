import { EventKind } from '../../../core/trace';
import { cached, RecentCache } from '../cache';
import type { Call } from '../evaluate/calls';
import { DURATION } from '../values/types';
import { asNumber, inPlaceOf, knownNumber, type Num, number, unknownOf, type Value } from '../values/value';
import { memberValue } from './buffers';
import { wordsOf } from './roles';

const SECOND = 1e6;
const MILLISECOND = 1e3;

/** In microseconds, for the names that do not state their unit. */
const UNITS: Readonly<Record<string, number>> = {
  ...{
    delay: MILLISECOND,
    HAL_Delay: MILLISECOND,
    CyDelay: MILLISECOND,
    osDelay: MILLISECOND,
    thread_sleep_for: MILLISECOND,
  },
  ...{ Cy_SysLib_Delay: MILLISECOND, bcm2835_delay: MILLISECOND, sleep_for: MILLISECOND },
  ...{ k_busy_wait: 1, gpioDelay: 1, sleep: SECOND, ssleep: SECOND, wait: SECOND },
};
const SPELT_UNITS: readonly (readonly [RegExp, number])[] = [
  [/(?: (\d+))? (?:x?ms(?:ec)?s?|m s|m sec|milli\w*|m ?(?:delay|sleep|wait)|\w*(?:delay|wait)[nx]?ms) /, MILLISECOND],
  [/(?: (\d+))? (?:x?us(?:ec)?s?|u s|u sec|micro\w*|u ?(?:delay|sleep|wait)|\w*(?:delay|wait)[nx]?us) /, 1],
  [/(?: (\d+))? (?:ns|nano(?!sleep)\w*|ndelay) /, 1e-3],
  [/(?: (\d+))? (?:s|secs?|seconds?) /, SECOND],
];

const delayNames = new RecentCache<boolean>(5000, () => 1);

export const isDelayName = (name: string): boolean =>
  cached(delayNames, name, () => {
    const words = wordsOf(name);
    if (/ (init|set|get|config\w*|mode|enter|start|write|send|cmd|command|data|handler|in|out|on|off) /.test(words))
      return false;
    const isTimed = SPELT_UNITS.some(([pattern]) => pattern.test(words));
    return (
      /delay|^k_busy_wait$|^wait$|^(k_|nano|s|thread_)?sleep(_for)?$/i.test(name) ||
      (isTimed && /wait|sleep|pause|dly/i.test(name))
    );
  });

export const scaled = (amount: Num, microseconds: number): Num =>
  inPlaceOf(
    amount.unknown ? unknownOf() : number(Math.round(Math.max(0, amount.value) * microseconds * 1e3) / 1e3, DURATION),
    amount,
  );

export function wait(call: Call, duration: Num): Value {
  const { machine } = call;
  machine.send(call, machine.library.buffering === undefined ? EventKind.Wait : EventKind.BufferedWait, duration);
  return number(0);
}

function durationOf({ machine, name, values }: Call): Num {
  const [first, second] = values;
  if (name === 'nanosleep') {
    const part = (...names: string[]) => memberValue(machine, first, names) ?? number(0);
    const nanoseconds = asNumber(part('tv_nsec', '1'));
    const total = nanoseconds.value / 1e3 + (knownNumber(part('tv_sec', '0')) ?? Number.NaN) * SECOND;
    return total > 0 ? inPlaceOf(number(total, DURATION), nanoseconds) : unknownOf();
  }
  const amount = values.find((value) => value.kind === 'number' && (value.unknown === 0 || value === values.at(-1)));
  if (amount?.kind === 'number' && amount.type === DURATION) return scaled(amount, 1);
  // Renesas gives the unit as a second argument.
  const words = wordsOf(`${name} ${asNumber(second).symbol}`);
  for (const [pattern, unit] of SPELT_UNITS) {
    const spelt = pattern.exec(words);
    if (spelt && (first || spelt[1])) return scaled(first ? asNumber(amount) : number(1), unit * Number(spelt[1] ?? 1));
  }
  const unit = Object.hasOwn(UNITS, name) ? UNITS[name] : undefined;
  return unit ? scaled(asNumber(amount), unit) : inPlaceOf(unknownOf(), asNumber(amount));
}

/** A delay without a body. Undefined where the call is no delay. */
export function callDelay(call: Call): Value | undefined {
  if (!isDelayName(call.name)) return undefined;
  const duration = durationOf(call);
  const result = wait(call, duration);
  // It waits out the tick under way as well, which for so short a delay can double it.
  if (call.name === 'HAL_Delay' && duration.value <= MILLISECOND) call.machine.send(call, EventKind.Unseen);
  return result;
}

/** A delay with a body becomes one wait: the sum of those inside it, or one of unknown length if it counts or polls. */
export function runDelay(call: Call, run: () => Value): Value {
  const { signals } = call.machine;
  const start = signals.length;
  const result = run();
  let total = 0;
  let isUnseen = false;
  for (const signal of signals.slice(start)) {
    if (signal.kind !== 'bus') total = signal.kind === 'guess' ? total : Number.NaN;
    else if (signal.event === EventKind.Unseen) isUnseen = true;
    else if (signal.event !== EventKind.Wait && signal.event !== EventKind.BufferedWait) return result;
    else total += signal.value.unknown ? Number.NaN : signal.value.value;
  }
  const [amount] = call.values;
  const inner = signals[start];
  signals.length = start;
  const isKnown = total > 0 || (total === 0 && knownNumber(amount) === 0);
  const source = amount ? asNumber(amount) : inner?.kind === 'bus' ? inner.value : unknownOf();
  wait(call, inPlaceOf(isKnown ? number(total, DURATION) : unknownOf(), source));
  if (isUnseen) call.machine.send(call, EventKind.Unseen);
  return result;
}
