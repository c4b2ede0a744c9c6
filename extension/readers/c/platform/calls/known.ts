import { cached, RecentCache } from '../../cache';
import { isPointer, keyOf, known, unknownNamed, type Value } from '../values';
import { BUS_ACTIONS, type Given, writeBuffered } from './buses';
import type { Call } from './call';
import { callDelay, isDelayName } from './delays';
import { COMMON_CALLS, type KnownCall, VENDOR_CALLS } from './known-calls';
import { PIN_ACTIONS } from './pins';
import { SYSTEM_CALLS } from './system';

const ACTIONS = { ...BUS_ACTIONS, ...PIN_ACTIONS, nothing: () => undefined };

/** Which role each of so many arguments has, and which of them have to be buffers or numbers. */
interface Layout {
  readonly roles: readonly string[];
  readonly buffers: readonly number[];
  readonly numbers: readonly number[];
}

const compile = (calls: readonly KnownCall[]) =>
  calls.map(([name, action, parameters, returns]) => ({
    pattern: new RegExp(`^(?:${name})$`),
    roles: parameters.split(' ').filter(Boolean),
    /** By the count of arguments. */
    layouts: new Map<number, Layout | null>(),
    act: ACTIONS[action],
    returns,
  }));

const vendorCalls = compile(VENDOR_CALLS);
const allCalls = [...vendorCalls, ...compile(COMMON_CALLS)];
const matches = new RecentCache<typeof allCalls>(5000, () => 1);

/** What each call's result is called. A string that has just been joined is slow to look up. */
const results = new RecentCache<string>(5000, () => 1);

const rowsFor = (name: string) =>
  matches.get(name) ??
  matches.set(
    name,
    allCalls.filter(({ pattern }) => pattern.test(name)),
  );

export const overridesBody = (name: string): boolean =>
  name === 'HAL_Delay' || name === 'u8x8_cad_SendSequence' || rowsFor(name).some((row) => vendorCalls.includes(row));

/** `Class.method` or `object.method`, for a method. */
export function fullNameOf({ platform, name, object, site }: Call): string {
  const type = site.object;
  const owner = type?.kind === 'record' ? type.of.name : type?.kind === 'opaque' ? type.name : '';
  return object ? `${owner || keyOf(platform, object).replace(/#\d+/g, '')}.${name}` : name;
}

function layoutOf(declared: readonly string[], count: number): Layout | null {
  const gap = declared.indexOf('...');
  const spare = count - declared.length + Number(gap >= 0);
  if (gap < 0 ? spare !== 0 : spare < 0) return null;
  const roles = gap < 0 ? declared : declared.toSpliced(gap, 1, ...new Array<string>(spare).fill(''));
  const placesOf = (pattern: RegExp) => roles.flatMap((role, at) => (pattern.test(role) ? at : []));
  return { roles, buffers: placesOf(/^(bytes|words)$/), numbers: placesOf(/^(address8?|byte|length|level|hz)$/) };
}

/** Arguments that do not fit show that it is another function of the same name. */
function fits({ buffers, numbers }: Layout, values: readonly Value[]): boolean {
  for (const at of numbers) if (isPointer(values[at])) return false;
  for (const at of buffers) {
    const value = values[at];
    if (value && !isPointer(value) && (value.value & ~value.unknown) !== 0) return false;
  }
  return true;
}

function valueIn({ roles }: Layout, values: readonly Value[], role: string): Value | undefined {
  for (let at = 0; at < roles.length; at++) if (roles[at] === role) return values[at];
  return undefined;
}

/** Whether a call of a plain function with this name can be a known one at all. */
export const mayBeKnown = (name: string): boolean =>
  SYSTEM_CALLS.has(name) || rowsFor(name).length > 0 || isDelayName(name);

/** Undefined where the call is not a known one. */
export function callKnown(call: Call): Value | undefined {
  const { platform, name, object, values } = call;
  const special = object ? writeBuffered(call) : SYSTEM_CALLS.get(name)?.(call);
  if (special) return special;
  for (const { roles, layouts, act, returns } of rowsFor(fullNameOf(call))) {
    const layout = layouts.get(values.length) ?? cached(layouts, values.length, () => layoutOf(roles, values.length));
    if (!layout || !fits(layout, values)) continue;
    const given: Given = { roles: layout.roles, get: (role) => valueIn(layout, values, role) };
    const result = act(call, given);
    return (
      (returns === 'length' ? given.get('length') : returns === undefined ? result : known(returns)) ??
      unknownNamed(platform, results.get(name) ?? results.set(name, `${name}()`))
    );
  }
  return callDelay(call);
}
