import type { Blob, Blueprint, Call, Procedure, Static } from '../machine/bytecode';
import type { Expression, LoopSyntax, Node, Statement } from '../parse/syntax';
import type { Code } from '../program/code';
import type { Derivation } from '../resolve/derivation';
import type { BitField } from '../resolve/layout';
import type { Routine } from '../resolve/routines';
import type { Context } from '../resolve/scope';
import type { Type } from '../resolve/types';

// What lowering knows beside the bytecode. The machine reads none of it: it is for the platform, and for origins.

/** A read or write, in case it turns out to be of hardware. */
export interface Access {
  readonly type: Type;
  readonly member: string | undefined;
  readonly bits: BitField | undefined;
  /** The expression that is read or written, and the target of the assignment under way. */
  readonly node: Node;
  readonly assigning: Expression | undefined;
  /** For `|=`, `&=` and `^=`, the register that holds the right side. */
  readonly operand?: number | undefined;
}

export interface Branch {
  /** One operand of the `&&` and `||` in a condition, or a `case`'s value. */
  readonly condition: Expression;
  /** The statement or expression that it steers, which goes its first way where this is `isFor`. */
  readonly cause: Statement | Expression;
  readonly isFor: boolean;
  readonly loop: LoopSyntax | undefined;
  readonly context: Context;
}

/** What a `Trap` or a `Join` asks for. */
export type Request =
  /** d = the address of a member of the opaque object at a. */
  | { readonly kind: 'member'; readonly name: string }
  /** The opaque object at a gets a new value, and so has no members. */
  | { readonly kind: 'renewal' }
  /** A loop that does not count goes round again. Register a counts its passes, and d is the way out. */
  | { readonly kind: 'pass'; readonly loop: LoopSyntax | undefined; readonly context: Context }
  /** A loop that only counts. */
  | { readonly kind: 'idle' }
  /** An index, in register a, that is outside a member of b elements. */
  | { readonly kind: 'overrun'; readonly name: string }
  | { readonly kind: 'throw' }
  /** `doubting` gives code that marks as unknown what the cause may have changed, or those of them that are chosen. */
  | { readonly kind: 'join'; readonly cause: Node; doubting(isChosen: (variable: Expression) => boolean): number };

export interface Note {
  readonly code: Code;
  readonly node: Node;
  /** The register with the condition of the innermost `if` or `?:`, or -1. */
  readonly guard: number;
  from?: Derivation | undefined;
  access?: Access;
  branch?: Branch | undefined;
  request?: Request;
}

export interface Lowered extends Procedure {
  /** Undefined for a static's initialiser and its like. */
  readonly routine: Routine | undefined;
  readonly image: { noteAt(pc: number): Note };
  readonly body: { readonly syntax: Statement; readonly code: Code } | undefined;
}

/** The registers of a call are the place for a result that is an object, the object, the arguments, and `...`. */
export interface CallSite extends Call {
  /** Undefined where nothing declares it. */
  readonly routine: Routine | undefined;
  readonly name: string;
  readonly returns: Type;
  readonly object: Type | undefined;
  readonly parameters: readonly Type[];
  /** The types of what `...` takes. */
  readonly rest: readonly Type[] | undefined;
  /** Code that converts the arguments, for a call through a pointer of another type. */
  readonly adapter?: Lowered | undefined;
}

/** Spelt out, since a spread gives each site a shape of its own, and every call is then several times slower. */
export const callSite = (of: Omit<CallSite, 'procedure' | 'through' | 'target'>): CallSite => ({
  procedure: undefined,
  adjustment: of.adjustment,
  through: undefined,
  target: undefined,
  routine: of.routine,
  name: of.name,
  returns: of.returns,
  object: of.object,
  parameters: of.parameters,
  rest: of.rest,
  adapter: of.adapter,
});

/** Each argument of `...` has a slot of this size, whatever its type. */
export const REST_SLOT = 8;

export interface TypedBlueprint extends Blueprint {
  readonly type: Type;
  /** `foreign` is a name that nothing defines: a register, or a constant of a missing header. */
  readonly nature: 'variable' | 'text' | 'heap' | 'foreign' | 'code';
  readonly routine?: Routine;
}

export type TypedStatic = Static & TypedBlueprint;

export interface SpeltBlob extends Blob {
  readonly code: Code;
  readonly node: Expression;
  /** Which of the node's bytes or numbers its first is. */
  readonly start: number;
}
