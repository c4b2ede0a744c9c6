import { cached, RecentCache } from '../../cache';
import { isPointer, keyOf, known, unknownNamed, type Value } from '../values';
import { BUS_ACTIONS, type Given, writeBuffered } from './buses';
import type { Call } from './call';
import { callDelay } from './delays';
import { COMMON_CALLS, type KnownCall, VENDOR_CALLS } from './known-calls';
import { PIN_ACTIONS } from './pins';
import { SYSTEM_CALLS } from './system';

const ACTIONS = { ...BUS_ACTIONS, ...PIN_ACTIONS, nothing: () => undefined };

const compile = (calls: readonly KnownCall[]) =>
  calls.map(([name, action, parameters, returns]) => ({
    pattern: new RegExp(`^(?:${name})$`),
    roles: parameters.split(' ').filter(Boolean),
    action,
    returns,
  }));

const vendorCalls = compile(VENDOR_CALLS);
const allCalls = [...vendorCalls, ...compile(COMMON_CALLS)];
const matches = new RecentCache<typeof allCalls>(5000, () => 1);

const rowsFor = (name: string) => cached(matches, name, () => allCalls.filter(({ pattern }) => pattern.test(name)));

export const overridesBody = (name: string): boolean =>
  name === 'HAL_Delay' || name === 'u8x8_cad_SendSequence' || rowsFor(name).some((row) => vendorCalls.includes(row));

/** `Class.method` or `object.method`, for a method. */
export function fullNameOf({ platform, name, object, site }: Call): string {
  const type = site.object;
  const owner = type?.kind === 'record' ? type.of.name : type?.kind === 'opaque' ? type.name : '';
  return object ? `${owner || keyOf(platform, object).replace(/#\d+/g, '')}.${name}` : name;
}

/** Undefined where the arguments do not fit, which shows that it is another function of the same name. */
function match(roles: readonly string[], values: readonly Value[]): Given | undefined {
  const gap = roles.indexOf('...');
  const spare = values.length - roles.length + Number(gap >= 0);
  if (gap < 0 ? spare !== 0 : spare < 0) return undefined;
  const given: [string, Value][] = [];
  for (const [at, role] of roles.entries()) {
    const value = values[gap >= 0 && at > gap ? at + spare - 1 : at];
    if (at === gap || !value) continue;
    const isBuffer = role === 'bytes' || role === 'words';
    if (
      isBuffer
        ? !isPointer(value) && (value.value & ~value.unknown) !== 0
        : /^(address8?|byte|length|level|hz)$/.test(role) && isPointer(value)
    ) {
      return undefined;
    }
    given.push([role, value]);
  }
  return { all: given, get: (wanted) => given.find(([role]) => role === wanted)?.[1] };
}

/** Undefined where the call is not a known one. */
export function callKnown(call: Call): Value | undefined {
  const { platform, name, object, values } = call;
  const special = object ? writeBuffered(call) : SYSTEM_CALLS.get(name)?.(call);
  if (special) return special;
  for (const { roles, action, returns } of rowsFor(fullNameOf(call))) {
    const given = match(roles, values);
    if (!given) continue;
    const result = ACTIONS[action](call, given);
    return (
      (returns === 'length' ? given.get('length') : returns === undefined ? result : known(returns)) ??
      unknownNamed(platform, `${name}()`)
    );
  }
  return callDelay(call);
}
