import { BYTE } from '../../resolve/types';
import type { Platform } from '../platform';
import type { Operand } from '../signal';
import { asNumber, isPointer, knownNumber, pointeeOf, read, type Value } from '../values';
import { elementsAt, membersAt } from './buffers';

/** Vendors each spell the members of their transfer structs differently, but from the same few words. */
const MEMBERS = {
  incoming: /rx|read|recei/i,
  register: /^(sub_?add?r(ess)?|reg(ister)?(_?addr(ess)?)?)$/i,
  address: /^(?!.*(size|len|ten_?bit|mode)).*(add?r|^chip$|^slave$)/i,
  length: /^(?!sub).*(len(gth)?|size|sz|count|cnt\w*|bytes)$/i,
};

export const isIncoming = (member: string): boolean => MEMBERS.incoming.test(member);

/** A struct that describes a transfer, as the arguments that it stands for: an address, a register and the bytes. */
export function describedTransfer(platform: Platform, value: Value): Operand[] | undefined {
  const isStruct = isPointer(value)
    ? /^(opaque|record)$/.test(pointeeOf(platform, value).kind)
    : value.type.kind === 'opaque' && value.unknown !== 0;
  if (!isStruct) return undefined;
  const members = membersAt(platform, value).filter(([name]) => !isIncoming(name));
  const roleOf = (name: string) => Object.entries(MEMBERS).find(([, pattern]) => pattern.test(name))?.[0];
  const withRole = (role?: string) => members.flatMap(([name, held]) => (roleOf(name) === role ? [held] : []));
  const lengths = withRole('length');
  const buffers = withRole().filter((held) => isPointer(held) && pointeeOf(platform, held).kind === 'integer');
  if (buffers.length === 0 || lengths.length === 0) return undefined;
  const numberIn = (held: Value) => asNumber(platform, isPointer(held) ? read(platform, held, BYTE) : held);
  const bytes = buffers.flatMap((buffer, at) => elementsAt(platform, buffer, knownNumber(lengths[at])));
  return [...withRole('address').slice(0, 1).map(numberIn), ...withRole('register').map(numberIn), bytes];
}
