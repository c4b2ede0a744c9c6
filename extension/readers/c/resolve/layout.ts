import { ALIGNED, NEXT, PACKED } from '../parse/attributes';
import type { Declaration, VariableSyntax } from '../parse/syntax';
import type { Class } from './classes';
import type { DataModel } from './data-model';
import { resolveType, typeNamed } from './resolve-type';
import type { Context } from './scope';
import { ANY, innermost, isAggregate, type Type } from './types';

const OPAQUE_SIZE = 4;

export interface BitField {
  readonly shift: number;
  readonly width: number;
  /** The bytes that hold it. */
  readonly size: number;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
  readonly bits: BitField | undefined;
  readonly syntax: VariableSyntax;
}

export interface BasePart {
  readonly type: Type;
  /** For a virtual base, that of the member which holds the distance to it. */
  readonly offset: number;
  readonly isVirtual: boolean;
}

export interface Layout {
  readonly bases: readonly BasePart[];
  readonly fields: readonly Field[];
  /** Where each virtual base is in a whole object of the class, in the order in which they are made. */
  readonly shared: readonly { readonly type: Type; readonly offset: number }[];
  readonly size: number;
  /** What it takes as another class's base. */
  readonly baseSize: number;
  readonly alignment: number;
  /** It begins with a pointer to its virtual table. */
  readonly isPolymorphic: boolean;
}

export const UNFINISHED: Layout = {
  bases: [],
  fields: [],
  shared: [],
  size: 1,
  baseSize: 0,
  alignment: 1,
  isPolymorphic: false,
};

export function sizeOf(type: Type, model: DataModel): number {
  switch (type.kind) {
    case 'integer':
    case 'float':
      return type.size;
    case 'array':
      return (type.length ?? 0) * sizeOf(type.to, model);
    case 'record':
      return type.of.layout().size;
    case 'opaque':
    case 'auto':
      return OPAQUE_SIZE;
    case 'void':
    case 'function':
      return 1;
    default:
      return model.sizes.pointer;
  }
}

export function alignmentOf(type: Type, model: DataModel): number {
  if (type.kind === 'array') return alignmentOf(type.to, model);
  return type.kind === 'record' ? type.of.layout().alignment : Math.min(sizeOf(type, model), model.sizes.alignment);
}

const alignedUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/** Places a class's parts one after another, as GCC does. It counts in bits, for the bit-fields. */
class Placer {
  alignment = 1;
  private at = 0;
  private end = 0;

  constructor(
    private readonly model: DataModel,
    private readonly isUnion: boolean,
    private readonly packing: number,
  ) {}

  get size(): number {
    return Math.ceil(this.end / 8);
  }

  place(size: number, natural: number, stated = 1): number {
    const alignment = Math.max(stated, Math.min(natural, this.packing));
    const offset = alignedUp(Math.ceil(this.at / 8), alignment);
    this.alignment = Math.max(this.alignment, alignment);
    this.advanceTo(8 * (offset + size));
    return offset;
  }

  placeBits(type: Type, width: number, isNamed: boolean): { offset: number; bits: BitField } {
    const unit = 8 * sizeOf(type, this.model);
    const alignment = Math.min(alignmentOf(type, this.model), this.packing);
    const mayStraddle = 8 * alignment < unit || this.packing === 1 || this.model.sizes.alignment === 1;
    const straddles = (this.at % unit) + width > unit;
    const isMoved = width === 0 || (straddles && !mayStraddle);
    const start = isMoved ? alignedUp(this.at, 8 * alignment) : this.at;
    if (isNamed) this.alignment = Math.max(this.alignment, alignment);
    this.advanceTo(start + width);
    const shift = start % 8;
    return { offset: start >> 3, bits: { shift, width, size: Math.ceil((shift + width) / 8) } };
  }

  private advanceTo(bit: number): void {
    this.end = Math.max(this.end, bit);
    this.at = this.isUnion ? 0 : bit;
  }
}

function packingOf({ syntax }: Class): number {
  const marks = syntax.members.flatMap((member) =>
    member.kind === 'type' && member.name.startsWith(PACKED) ? [Number(member.name.slice(PACKED.length) || 1)] : [],
  );
  return Math.min(Number.POSITIVE_INFINITY, ...marks);
}

/** The alignment that a member asks for, if it is a mark of this name. */
function alignmentIn(mark: Declaration, name: string, context: Context): number {
  const node = mark.kind === 'type' && mark.name === name && mark.type.kind === 'array' ? mark.type.length : undefined;
  if (!node) return 1;
  const type = node.kind === 'name' ? typeNamed({ ...node, kind: 'named' }, context) : undefined;
  if (type) return alignmentOf(type, context.world.model);
  const stated = context.world.constantOf(node, context);
  return stated && !stated.unknown ? Math.max(1, Number(stated.value)) : 1;
}

function placeFields({ syntax: { members }, context }: Class, placer: Placer): Field[] {
  const { model } = context.world;
  let marks: Declaration[] = [];
  return members.flatMap((syntax): Field[] => {
    if (syntax.kind === 'type') marks.push(syntax);
    if (syntax.kind !== 'variable') return [];
    const own = marks;
    marks = [];
    if (syntax.isStatic) return [];
    const { name } = syntax;
    const stated = resolveType(syntax.type, context);
    // A class that holds itself is no valid program.
    const type = layoutOf(innermost(stated)) === UNFINISHED ? ANY : stated;
    const width =
      syntax.bits && !isAggregate(type) && type.kind !== 'float' && context.world.constantOf(syntax.bits, context);
    if (width && !width.unknown && width.value >= 0 && width.value <= 64) {
      const placed = placer.placeBits(type, Math.trunc(Number(width.value)), name !== '');
      return name === '' ? [] : [{ name, type, syntax, ...placed }];
    }
    const isPacked = own.some((mark) => mark.kind === 'type' && mark.name === NEXT + PACKED);
    const alignment = own.reduce((most, mark) => Math.max(most, alignmentIn(mark, NEXT + ALIGNED, context)), 1);
    const offset = placer.place(sizeOf(type, model), isPacked ? 1 : alignmentOf(type, model), alignment);
    return [{ name, type, syntax, bits: undefined, offset }];
  });
}

const declaresVirtual = ({ syntax }: Class): boolean =>
  syntax.members.some((member) => member.kind === 'function' && member.isVirtual);

const layoutOf = (type: Type): Layout | undefined => (type.kind === 'record' ? type.of.layout() : undefined);

export function layOut(of: Class): Layout {
  const { syntax, context } = of;
  const { model } = context.world;
  of.members();
  const placer = new Placer(model, syntax.isUnion, packingOf(of));
  const placeBase = (type: Type) => placer.place(layoutOf(type)?.baseSize ?? OPAQUE_SIZE, alignmentOf(type, model));
  const placePointer = () => placer.place(model.sizes.pointer, Math.min(model.sizes.pointer, model.sizes.alignment));

  // The first base with a virtual table comes first, and shares that pointer.
  const primary = of.bases().find(({ type, isVirtual }) => !isVirtual && layoutOf(type)?.isPolymorphic);
  const isPolymorphic = declaresVirtual(of) || of.bases().some(({ type }) => layoutOf(type)?.isPolymorphic);
  if (primary) placeBase(primary.type);
  else if (isPolymorphic) placePointer();
  const bases = of.bases().map((base) => ({
    ...base,
    offset: base === primary ? 0 : base.isVirtual ? placePointer() : placeBase(base.type),
  }));

  const fields = placeFields(of, placer);
  const baseSize = placer.size;
  const virtual = bases.flatMap(({ type, isVirtual }) => [
    ...(layoutOf(type)?.shared.map((each) => each.type) ?? []),
    ...(isVirtual ? [type] : []),
  ]);
  const shared = [...new Map(virtual.map((type) => [type.key, type])).values()].map((type) => ({
    type,
    offset: placeBase(type),
  }));
  const alignment = syntax.members.reduce(
    (most, mark) => Math.max(most, alignmentIn(mark, ALIGNED, context)),
    placer.alignment,
  );
  const size = Math.max(1, alignedUp(placer.size, alignment));
  // A plain struct keeps its padding, where a class lets what derives from it use that.
  const isPlain =
    baseSize > 0 && !isPolymorphic && bases.length === 0 && !syntax.members.some(({ kind }) => kind === 'function');
  return { bases, fields, shared, size, baseSize: isPlain ? size : baseSize, alignment, isPolymorphic };
}

/** A member, or one of an unnamed member, at its offset in the class. */
export function fieldOf(of: Class, name: string): Field | undefined {
  const { fields } = of.layout();
  for (const field of fields) if (field.name === name) return field;
  for (const { name: own, type, offset } of fields) {
    const inner = own === '' && type.kind === 'record' ? fieldOf(type.of, name) : undefined;
    if (inner) return { ...inner, offset: offset + inner.offset };
  }
  return undefined;
}
