import type { VariableSyntax } from '../parse/syntax';
import type { Stack } from '../resolve/budget';
import type { Class } from '../resolve/classes';
import type { Routine } from '../resolve/routines';
import type { Constant, Context } from '../resolve/scope';
import type { Type } from '../resolve/types';
import { LoweredImage } from './image';
import type { Lowered, TypedStatic } from './notes';

export interface Storage {
  readonly made: TypedStatic;
  readonly folded: () => Constant | null;
}

/**
 * What has been lowered so far. The library and the programs that use it share one, so that the library is not lowered
 * again for each edit. All of it is kept by the identity of a declaration or a class, which no two programs share.
 */
export class Products implements Stack {
  readonly image = new LoweredImage();
  readonly procedures = new Map<Routine, Lowered>();
  readonly returnTypes = new Map<Routine, Type>();
  readonly storages = new Map<VariableSyntax, Map<Context, Storage>>();
  readonly foreigners = new Map<string, TypedStatic>();
  /** What a pointer to a function points at, and likewise for virtual methods and virtual tables. */
  readonly functions = new Map<Routine, TypedStatic>();
  readonly tables = new Map<string, TypedStatic>();
  /** The class and the part of it that each virtual table is for. */
  readonly tableOwners = new Map<TypedStatic, { readonly of: Class; readonly offset: number }>();
  /** The constructors and destructors for a base's part, and the constructors that a class inherits, with their own. */
  readonly forBases = new Map<Routine, Map<Class, Routine>>();
  readonly wholes = new Map<Routine, Class>();
  readonly inheritances = new Map<Routine, Routine>();
  /** An operator that is not named here has no overload to look for. */
  readonly operators = new Set<string>();
  depth = 0;
  isCut = false;
}
