import { Flag, Op } from '../machine/bytecode';
import { pathToBase } from '../resolve/bases';
import { FIRST } from '../resolve/derivation';
import type { BasePart, Field } from '../resolve/layout';
import { BEYOND, isAggregate, isSame, plain, pointerTo, type Type, withConst } from '../resolve/types';
import { loadBits, storeBits } from './bit-fields';
import { convert } from './conversions';
import type { Lowering } from './lowering';
import type { Access, TypedBlueprint, TypedStatic } from './notes';
import {
  constant,
  inRegister,
  isWide,
  type Operand,
  type Place,
  placeAt,
  type Register,
  registerOf,
  scalarOf,
  unknown,
  type Value,
} from './operands';

// Making, reading and writing things in memory.

export function staticPlace(l: Lowering, { index, type }: TypedStatic): Place {
  const base = l.out.register();
  l.emit(Op.Static, base, index);
  return placeAt(type, base);
}

/** An object of the frame. The function that is given back emits its address, wherever that is wanted. */
export function frameObject(l: Lowering, type: Type, name: string, more?: Partial<TypedBlueprint>) {
  const slot = l.out.objects++;
  const blueprint = { name, type, size: l.sizeOf(type), isZeroed: false, nature: 'variable', ...more } as const;
  const index = l.compiler.image.blueprints.push(blueprint) - 1;
  const place = (): Place => {
    const base = l.out.register();
    l.emit(Op.Local, base, slot, index);
    return placeAt(type, base);
  };
  return Object.assign(place, { resize: (size: Register) => l.emit(Op.Resize, 0, slot, index, size.register) });
}

/** An object without a name. One in a static's initialiser lives as long as the program, in case that points at it. */
export function unnamedObject(l: Lowering, type: Type): () => Place {
  if (!l.isStatic) return frameObject(l, type, '');
  const made = l.compiler.image.addStatic({
    name: '',
    type,
    size: l.sizeOf(type),
    isZeroed: false,
    nature: 'variable',
  });
  return () => staticPlace(l, made);
}

/** A pointer plus a number of elements of some size. */
export function indexed(l: Lowering, base: number, index: Value, stride: number): number {
  const isImmediate = index.kind === 'constant' && index.unknown === 0;
  const b = isImmediate ? Number(index.value) : registerOf(l, index).register;
  const register = l.out.register();
  l.emit(Op.Index | (isImmediate ? Flag.Immediate : 0), register, base, b, stride);
  return register;
}

export function addressOf(l: Lowering, { type, base, offset }: Place): Register {
  const register = offset === 0 ? base : indexed(l, base, constant(l.model.int, offset), 1);
  // The base may be a variable's register, or be used again.
  return { ...inRegister(pointerTo(type), register), isLvalue: offset === 0 };
}

export const pointedAt = (l: Lowering, pointer: Value, type: Type): Place =>
  placeAt(type, registerOf(l, pointer).register);

/** The place of any operand. A value that has none is put in a temporary. */
export function placeOf(l: Lowering, operand: Operand): Place {
  if (operand.kind === 'place') return operand;
  if (operand.kind === 'constant' && operand.place) return placeOf(l, operand.place());
  if (operand.kind === 'register' && operand.variable) l.addressed.add(operand.variable);
  const value = convert(l, operand, operand.kind === 'functions' ? pointerTo(operand.type) : operand.type);
  const place = unnamedObject(l, value.type)();
  store(l, place, value);
  return { ...place, isLvalue: false };
}

const accessOf = (l: Lowering, { type, member, bits, node }: Place, operand?: number): Access => ({
  type,
  member,
  bits,
  node: node ?? l.node,
  assigning: l.assigning,
  operand,
});

/** 0 where only the platform can tell what a read or a write does. */
function sizeToAccess(l: Lowering, type: Type): number {
  return type.kind === 'opaque' && (isSame(type, BEYOND) || l.compiler.sources.isDevice(type)) ? 0 : l.sizeOf(type);
}

export function loadWhole(l: Lowering, place: Place, type: Type, size: number): Register {
  const register = l.out.register();
  const isNear = size === 2 && type.kind !== 'integer';
  const x = isWide(type) ? scalarOf(type) : type.kind === 'integer' && type.isSigned && size < 4 ? -size : size;
  const op = isWide(type) ? Op.LoadWide : Op.Load | (isNear ? Flag.Near : 0);
  l.emit(op, register, place.base, place.offset, x, place.from).access = accessOf(l, place);
  return inRegister(type, register);
}

export function load(l: Lowering, place: Place): Value {
  const { type, bits } = place;
  if (isAggregate(type) || type.kind === 'void') return unknown();
  return bits ? loadBits(l, place, bits) : loadWhole(l, place, plain(type), sizeToAccess(l, type));
}

export function storeWhole(l: Lowering, place: Place, value: Value, size: number, operand?: number): void {
  const { register, from, type } = registerOf(l, value);
  const [op, x] = isWide(type) ? [Op.StoreWide, scalarOf(type)] : [Op.Store, size];
  l.emit(op, register, place.base, place.offset, x, from).access = accessOf(l, place, operand);
}

/** The value has the place's type already. `operand` is the register with the right side of `|=` and its like. */
export function store(l: Lowering, place: Place, value: Value, operand?: number): void {
  if (place.bits) storeBits(l, place, place.bits, value);
  else storeWhole(l, place, value, sizeToAccess(l, place.type), operand);
}

/** What a reference that is kept in memory refers to. Any other place is itself. */
export const followed = (l: Lowering, place: Place): Place =>
  place.type.kind === 'reference'
    ? pointedAt(l, load(l, { ...place, type: pointerTo(place.type.to) }), place.type.to)
    : place;

/** A member that is a reference is what it refers to. */
export function fieldPlace(l: Lowering, object: Place, field: Field, follows = true): Place {
  const { name, type, offset, bits } = field;
  const own = object.type.isConst ? withConst(type, true) : type;
  const place = {
    ...placeAt(own, object.base, object.offset + offset),
    isLvalue: object.isLvalue,
    bits,
    member: name || object.member,
    partOf: object.temporary ?? object.partOf,
  };
  return follows ? followed(l, place) : place;
}

function intoBase(l: Lowering, object: Place, { type, offset, isVirtual }: BasePart): Place {
  const part = {
    ...object,
    type: withConst(type, object.type.isConst),
    offset: object.offset + offset,
    temporary: undefined,
    partOf: object.temporary ?? object.partOf,
  };
  if (!isVirtual) return part;
  const distance = load(l, { ...part, type: l.model.difference, from: FIRST });
  return { ...part, base: indexed(l, object.base, distance, 1), offset: object.offset };
}

export const alongBases = (l: Lowering, object: Place, path: readonly BasePart[]): Place =>
  path.reduce((place, base) => intoBase(l, place, base), object);

/** An object's part that is of a base class. Where it has none, the object is taken as one. */
export function basePlace(l: Lowering, object: Place, base: Type): Place {
  const path = object.type.kind === 'record' ? pathToBase(object.type.of, (type) => isSame(type, base)) : undefined;
  return path ? alongBases(l, object, path) : { ...object, type: base };
}
