import { keyOf, load } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import type { Machine } from '../evaluate/machine';
import type { Operand } from '../evaluate/signal';
import type { Place } from '../values/memory';
import { asNumber, knownNumber, type Value } from '../values/value';
import { elementsAt } from './buffers';

/** Vendors each spell the members of their transfer structs differently, but from the same few words. */
const MEMBERS = {
  incoming: /rx|read|recei/i,
  register: /^(sub_?add?r(ess)?|reg(ister)?(_?addr(ess)?)?)$/i,
  address: /^(?!.*(size|len|ten_?bit|mode)).*(add?r|^chip$|^slave$)/i,
  length: /^(?!sub).*(len(gth)?|size|sz|count|cnt\w*|bytes)$/i,
};

function membersAt(machine: Machine, place: Place): [string, Value][] {
  const { block, offset, type } = place;
  const fields = type.layout?.fields;
  if (!fields) return machine.membersOf(keyOf(place));
  return fields.map((field) => [field.name, load(machine, { block, offset: offset + field.offset, type: field.type })]);
}

/** A struct that describes a transfer, as the arguments that it stands for: an address, a register and the bytes. */
export function describedTransfer(call: Call, value: Value): Operand[] | undefined {
  if (value.kind !== 'pointer' && value.kind !== 'compound') return undefined;
  if (value.place.type.kind !== 'opaque' && value.place.type.kind !== 'record') return undefined;
  const members = membersAt(call.machine, value.place).filter(([name]) => !MEMBERS.incoming.test(name));
  const roleOf = (name: string) => Object.entries(MEMBERS).find(([, pattern]) => pattern.test(name))?.[0];
  const withRole = (role?: string) => members.flatMap(([name, held]) => (roleOf(name) === role ? [held] : []));
  const lengths = withRole('length');
  const buffers = withRole().filter((held) => held.kind === 'pointer' && held.place.type.kind === 'integer');
  if (buffers.length === 0 || lengths.length === 0) return undefined;
  const numberIn = (held: Value) => asNumber(held.kind === 'pointer' ? load(call.machine, held.place) : held);
  const bytes = buffers.flatMap((buffer, at) => elementsAt(call, buffer, knownNumber(lengths[at])));
  return [...withRole('address').slice(0, 1).map(numberIn), ...withRole('register').map(numberIn), bytes];
}
