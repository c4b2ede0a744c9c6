import { cached } from '../cache';
import type { TypeSyntax } from '../parse/syntax';
import type { Token } from '../preprocess/token';
import type { Routine } from '../program/code';
import type { Place } from '../values/memory';
import type { Type } from '../values/types';
import type { Value } from '../values/value';

/** Types that are made anew each time count as the same by their spelling. */
const keyOfType = (type: Type): unknown =>
  type.layout ? type : `${type.kind} ${type.name} ${type.size} ${type.to?.name}`;

const keyOfValue = (value: Value): unknown =>
  value.kind === 'number' ? value.symbol || value.value : value.kind === 'function' ? value.name : value.place.block;

/** What a template has made for one set of arguments. All that stands outside templates shares the outermost. */
export class Instance {
  /** Globals, statics and enumerators, by the token that declares them. */
  readonly statics = new Map<Token, Place>();
  readonly constants = new Map<Token, Value>();
  readonly definedTypes = new Map<readonly Token[], Map<TypeSyntax, Type>>();
  readonly types = new Map<string, Type>();
  private readonly values = new Map<string, Value>();
  private readonly routines = new Map<Routine, Routine>();
  private readonly inner = new Map<string, Map<unknown, Instance>>();

  constructor(private readonly outer?: Instance) {}

  type(name: string): Type | undefined {
    return this.types.get(name) ?? this.outer?.type(name);
  }

  value(name: string): Value | undefined {
    return this.values.get(name) ?? this.outer?.value(name);
  }

  withType(name: string, type: Type): Instance {
    const instance = this.named(name, keyOfType(type));
    instance.types.set(name, type);
    return instance;
  }

  withValue(name: string, value: Value): Instance {
    const instance = this.named(name, keyOfValue(value));
    instance.values.set(name, value);
    return instance;
  }

  /** The same with `name` standing for what `other` does. */
  withAlias(name: string, other: string): Instance {
    const [type, value] = [this.type(other), this.value(other)];
    return type ? this.withType(name, type) : value ? this.withValue(name, value) : this;
  }

  /** The same instance for the same name and key. */
  named(name: string, key: unknown): Instance {
    const byKey = cached(this.inner, name, () => new Map<unknown, Instance>());
    return cached(byKey, key, () => new Instance(this));
  }

  routine(routine: Routine): Routine {
    return cached(this.routines, routine, () => ({
      syntax: routine.syntax,
      code: { ...routine.code, instance: this },
    }));
  }
}
