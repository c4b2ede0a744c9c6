import type { Call } from '../evaluate/calls';
import type { Value } from '../values/value';

/** Undefined where the arguments show that it is another function of the same name. */
export type Native = (call: Call) => Value | undefined;

/** Each key is a list of names. */
export const tableOf = <Entry>(table: Readonly<Record<string, Entry>>): ReadonlyMap<string, Entry> =>
  new Map(Object.entries(table).flatMap(([names, entry]) => names.split(' ').map((name) => [name, entry] as const)));

export const nativesOf = tableOf<Native>;
