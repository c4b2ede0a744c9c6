import type { CallSite } from '../../lower/notes';
import { REST_SLOT } from '../../lower/notes';
import { isWide, scalarOf, unknown, widthOf } from '../../lower/operands';
import { fill } from '../../machine/access';
import { converted, wrap } from '../../machine/arithmetic';
import { Part, Scalar } from '../../machine/bytecode';
import { sizeOf } from '../../resolve/layout';
import { isAggregate, pointerTo, type Type } from '../../resolve/types';
import type { Platform } from '../platform';
import { read, type Value, valueAt } from '../values';

/** A call with its arguments worked out. `object` is what a method is called on. */
export interface Call {
  readonly platform: Platform;
  readonly site: CallSite;
  readonly name: string;
  readonly values: readonly Value[];
  readonly object: Value | undefined;
}

/** Undefined where the arguments show that it is another function of the same name. */
export type Native = (call: Call) => Value | undefined;

/** Each key is a list of names. */
export const nativesOf = (table: Readonly<Record<string, Native>>): ReadonlyMap<string, Native> =>
  new Map(Object.entries(table).flatMap(([names, entry]) => names.split(' ').map((name) => [name, entry] as const)));

/** A constant reference to a number is that number. */
function referentAt(platform: Platform, register: number, type: Type): Value {
  const pointer = valueAt(platform, register, pointerTo(type));
  return type.isConst && type.kind === 'integer' && !isAggregate(type) ? read(platform, pointer, type) : pointer;
}

/** Reads a call from its registers. */
export function callAt(platform: Platform, site: CallSite, base: number, name = site.name): Call {
  let register = base + (site.returns.kind === 'record' ? Part.Count : 0);
  const object = site.object && valueAt(platform, register, pointerTo(site.object));
  if (object) register += Part.Count;
  const values: Value[] = [];
  for (const type of site.parameters) {
    values.push(
      type.kind === 'reference' ? referentAt(platform, register, type.to) : valueAt(platform, register, type),
    );
    register += Part.Count;
  }
  if (site.rest) {
    const slots = platform.machine.wordAt(register);
    for (const [at, type] of site.rest.entries()) values.push(read(platform, slots, type, at * REST_SLOT));
  }
  return { platform, site, name, values, object };
}

/** Leaves a call's result where its caller looks for it. */
export function giveResult({ machine, model }: Platform, { returns }: CallSite, base: number, result: Value): void {
  if (returns.kind === 'void') return;
  const { value, origin, tag } = result;
  if (returns.kind === 'record')
    fill(machine, machine.wordAt(base), sizeOf(returns, model), { value: 0, unknown: 0xff, origin: 0, tag });
  else if (isWide(returns)) {
    const scalar = scalarOf(returns);
    machine.setWord(base, { value: 0, unknown: result.unknown ? -1 : 0, origin, tag });
    machine.setNumber(base, scalar, converted(value, Scalar.Double, scalar) ?? 0n);
  } else
    machine.setWord(base, {
      value: wrap(value | 0, widthOf(returns)),
      unknown: result.unknown & unknown(returns).unknown,
      origin,
      tag,
    });
}
