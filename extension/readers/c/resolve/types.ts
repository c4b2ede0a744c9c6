import type { Class } from './classes';
import type { Scope } from './scope';

interface Common {
  /** The same for two types that differ at most in `isConst`. */
  readonly key: string;
  readonly isConst: boolean;
}

export interface Enumeration {
  readonly scope: Scope;
  readonly isScoped: boolean;
  readonly underlying: IntegerType;
}

export enum Rank {
  Bool,
  Char,
  Short,
  Int,
  Long,
  LongLong,
}

export interface IntegerType extends Common {
  readonly kind: 'integer';
  readonly size: number;
  readonly isSigned: boolean;
  readonly rank: Rank;
  readonly enumeration?: Enumeration;
}

export interface FloatType extends Common {
  readonly kind: 'float';
  readonly size: number;
}

export interface PointerType extends Common {
  readonly kind: 'pointer';
  readonly to: Type;
}

export interface ReferenceType extends Common {
  readonly kind: 'reference';
  readonly to: Type;
  readonly isRvalue: boolean;
}

export interface ArrayType extends Common {
  readonly kind: 'array';
  readonly to: Type;
  /** Undefined where the declaration leaves it open, or only the run knows it. */
  readonly length: number | undefined;
  /** Its length is a constant of a missing header, and stands at one that is large enough for most. */
  readonly isAssumed?: boolean;
  /** Where only the run knows its size: the register that has it, in the function that declares it. */
  readonly sizeRegister?: number;
}

export interface RecordType extends Common {
  readonly kind: 'record';
  readonly of: Class;
}

export interface FunctionType extends Common {
  readonly kind: 'function';
  readonly returns: Type;
  readonly parameters: readonly Type[];
  readonly isVariadic: boolean;
}

/** It is held as a member's offset plus one, or as a pointer to a function. */
export interface MemberPointerType extends Common {
  readonly kind: 'member pointer';
  readonly to: Type;
  readonly owner: Type;
}

/** A type that a missing header would give. It holds any integer or pointer, and has whatever members are asked for. */
export interface OpaqueType extends Common {
  readonly kind: 'opaque';
  readonly name: string;
}

export type Type =
  | IntegerType
  | FloatType
  | PointerType
  | ReferenceType
  | ArrayType
  | RecordType
  | FunctionType
  | MemberPointerType
  | OpaqueType
  | (Common & { readonly kind: 'void' | 'null' | 'auto' });

export const VOID: Type = { kind: 'void', key: 'void', isConst: false };
export const NULL: Type = { kind: 'null', key: 'nullptr_t', isConst: false };
/** Stands where a type is still to be deduced. */
export const AUTO: Type = { kind: 'auto', key: 'auto', isConst: false };

export const DECLTYPE_AUTO: Type = { ...AUTO, key: 'decltype(auto)' };

export const opaque = (name: string): OpaqueType => ({ kind: 'opaque', key: `?${name}`, isConst: false, name });
export const ANY = opaque('');
/** What an opaque value points at. Not even its size is known. */
export const BEYOND: OpaqueType = { ...ANY, key: '?*' };

export const integer = (key: string, size: number, isSigned: boolean, rank: Rank): IntegerType => ({
  kind: 'integer',
  key,
  isConst: false,
  size,
  isSigned,
  rank,
});

export const BOOL = integer('bool', 1, false, Rank.Bool);
export const BYTE = integer('unsigned char', 1, false, Rank.Char);

export const fullKeyOf = (type: Type): string => (type.isConst ? `${type.key} const` : type.key);

export const pointerTo = (to: Type): PointerType => ({ kind: 'pointer', key: `${fullKeyOf(to)}*`, isConst: false, to });

/** A reference to a reference collapses. */
export function referenceTo(to: Type, isRvalue = false): ReferenceType {
  if (to.kind === 'reference') return referenceTo(to.to, isRvalue && to.isRvalue);
  return { kind: 'reference', key: fullKeyOf(to) + (isRvalue ? '&&' : '&'), isConst: false, to, isRvalue };
}

/** An array is as constant as its elements. */
export const arrayOf = (to: Type, length: number | undefined): ArrayType => ({
  kind: 'array',
  key: `${to.key}[${length ?? ''}]`,
  isConst: to.isConst,
  to,
  length,
});

const LONGEST_KEY = 1000;

/** The key of a function that takes functions would double in length at each level. A `?` stays, for a missing header. */
function shortened(key: string): string {
  if (key.length <= LONGEST_KEY) return key;
  const hash = (factor: number) =>
    [...key].reduce((sum, character) => Math.imul(sum ^ character.charCodeAt(0), factor), 0);
  return `${key.includes('?') ? '?' : ''}(${hash(0x01000193)} ${hash(0x5bd1e995)})`;
}

export const functionType = (
  returns: Type,
  parameters: readonly Type[],
  isVariadic: boolean,
  isConstMethod = false,
): FunctionType => ({
  kind: 'function',
  key: shortened(
    `${fullKeyOf(returns)}(${parameters.map(({ key }) => key)}${isVariadic ? '...' : ''})${isConstMethod ? 'const' : ''}`,
  ),
  isConst: false,
  returns,
  parameters,
  isVariadic,
});

export const memberPointerTo = (to: Type, owner: Type): MemberPointerType => ({
  kind: 'member pointer',
  key: `${fullKeyOf(to)} ${owner.key}::*`,
  isConst: false,
  to,
  owner,
});

export function withConst<Same extends Type>(type: Same, isConst: boolean): Same {
  if (type.isConst === isConst || type.kind === 'reference' || type.kind === 'function') return type;
  return type.kind === 'array' ? { ...type, isConst, to: withConst(type.to, isConst) } : { ...type, isConst };
}

export const plain = <Same extends Type>(type: Same): Same => withConst(type, false);

export const referred = (type: Type): Type => (type.kind === 'reference' ? type.to : type);

/** As it is when it is passed by value. */
export function decayed(type: Type): Type {
  const own = referred(type);
  return own.kind === 'array' ? pointerTo(own.to) : own.kind === 'function' ? pointerTo(own) : plain(own);
}

/** The elements of an array, through all its dimensions. */
export const innermost = (type: Type): Type => (type.kind === 'array' ? innermost(type.to) : type);

export const isSame = (a: Type, b: Type): boolean => a.key === b.key;

export const isBool = (type: Type): boolean => type.kind === 'integer' && type.rank === Rank.Bool && !type.enumeration;

export const isArithmetic = (type: Type): type is IntegerType | FloatType =>
  type.kind === 'integer' || type.kind === 'float';

export const isAggregate = (type: Type): type is ArrayType | RecordType =>
  type.kind === 'array' || type.kind === 'record';

export const holdsAuto = (type: Type): boolean => type.kind === 'auto' || ('to' in type && holdsAuto(type.to));
