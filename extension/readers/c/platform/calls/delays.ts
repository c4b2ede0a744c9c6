import { EventKind } from '../../../../core/trace';
import { cached, RecentCache } from '../../cache';
import { Tag } from '../../machine/tags';
import { type Num, UNKNOWN_NUMBER } from '../../origin/num';
import { isWait } from '../log';
import type { Platform } from '../platform';
import { wordsOf } from '../roles';
import { asNumber, isPointer, known, knownNumber, type Value } from '../values';
import { memberValue } from './buffers';
import type { Call } from './call';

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
  amount.unknown ? amount.with(0, -1) : amount.with(Math.round(Math.max(0, amount.value) * microseconds * 1e3) / 1e3);

export function wait(platform: Platform, duration: Num): Value {
  platform.send(platform.peripherals.buffering === undefined ? EventKind.Wait : EventKind.BufferedWait, duration);
  return known(0);
}

function durationOf({ platform, name, values }: Call): Num {
  const [first, second] = values;
  if (name === 'nanosleep') {
    const part = (...names: string[]) => memberValue(platform, first, names) ?? known(0);
    const nanoseconds = asNumber(platform, part('tv_nsec', '1'));
    const total = nanoseconds.value / 1e3 + (knownNumber(part('tv_sec', '0')) ?? Number.NaN) * SECOND;
    return total > 0 ? nanoseconds.with(total) : UNKNOWN_NUMBER;
  }
  const given = values.find((value) => !isPointer(value) && (value.unknown === 0 || value === values.at(-1)));
  const amount = asNumber(platform, given);
  if (amount.tag === Tag.Milliseconds || amount.tag === Tag.Microseconds)
    return scaled(amount, amount.tag === Tag.Milliseconds ? MILLISECOND : 1);
  // Renesas gives the unit as a second argument.
  const words = wordsOf(`${name} ${asNumber(platform, second).symbol}`);
  for (const [pattern, unit] of SPELT_UNITS) {
    const spelt = pattern.exec(words);
    if (spelt && (first || spelt[1])) return scaled(first ? amount : amount.with(1), unit * Number(spelt[1] ?? 1));
  }
  const unit = Object.hasOwn(UNITS, name) ? UNITS[name] : undefined;
  return unit ? scaled(amount, unit) : amount.with(0, -1);
}

/** A delay without a body. Undefined where the call is no delay. */
export function callDelay(call: Call): Value | undefined {
  if (!isDelayName(call.name)) return undefined;
  const duration = durationOf(call);
  const result = wait(call.platform, duration);
  // It waits out the tick under way as well, which for so short a delay can double it.
  if (call.name === 'HAL_Delay' && duration.value <= MILLISECOND) call.platform.send(EventKind.Unseen);
  return result;
}

/**
 * A delay with a body has been run. Where it did nothing but wait, its waits become one, which its own argument is the
 * origin of. One that only sets a timer up and polls it, or shows nothing at all, waits for an unknown time.
 */
export function collapseDelay({ platform, values: [amount] }: Call, start: number): void {
  const { signals } = platform;
  const inside = signals.actsFrom(start);
  const waits = inside
    .filter((at) => isWait(signals.shapeAt(at).event))
    .map((at) => signals.numbers.at(signals.slotAt(at)));
  const said = inside.map((at) => signals.shapeAt(at)).filter(({ kind }) => kind === 'bus');
  const marks = said.filter(({ event }) => event === EventKind.Unseen);
  const acts = inside.length - waits.length - marks.length;
  const source = amount ? asNumber(platform, amount) : (waits[0] ?? UNKNOWN_NUMBER);
  if (acts > 0) {
    if (said.length === 0) wait(platform, source.with(0, -1));
    return;
  }
  const total = waits.reduce((sum, { value, unknown }) => sum + (unknown ? Number.NaN : value), 0);
  signals.truncate(start);
  platform.time -= total || 0;
  wait(platform, total > 0 || (total === 0 && knownNumber(amount) === 0) ? source.with(total) : source.with(0, -1));
  if (marks.length > 0) platform.send(EventKind.Unseen);
}
