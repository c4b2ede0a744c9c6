import type { VariableSyntax } from '../parse/syntax';
import type { Code } from '../program/code';

/** `opaque` is a type from a missing header. It holds any value as it is, and has whatever members are asked for. */
type TypeKind = 'integer' | 'bool' | 'float' | 'pointer' | 'reference' | 'array' | 'record' | 'opaque';

export interface BitField {
  readonly shift: number;
  readonly width: number;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
  readonly bits: BitField | undefined;
  /** Undefined for a base class, which comes first and has no name. */
  readonly syntax: VariableSyntax | undefined;
}

export interface Layout {
  readonly isUnion: boolean;
  readonly code: Code;
  readonly fields: Field[];
  alignment: number;
}

export interface Type {
  readonly kind: TypeKind;
  readonly name: string;
  /** In bytes. That of a record grows while its members are being laid out. */
  size: number;
  readonly isSigned: boolean;
  /** What it points or refers to, or is an array of. */
  readonly to: Type | undefined;
  readonly layout: Layout | undefined;
  /** The integer type of an enum. */
  readonly underlying: Type | undefined;
}

export const POINTER_SIZE = 4;

const make = (kind: TypeKind, name: string, size: number, isSigned = false, to?: Type, layout?: Layout): Type => ({
  kind,
  name,
  size,
  isSigned,
  to,
  layout,
  underlying: undefined,
});

const integerTypes = new Map(
  [1, 2, 4, 8].flatMap((size) => [
    [size, make('integer', `uint${size * 8}_t`, size)],
    [-size, make('integer', `int${size * 8}_t`, size, true)],
  ]),
);

export const opaque = (name: string): Type => make('opaque', name, POINTER_SIZE);
export const ANY = opaque('');
export const integer = (size: number, isSigned: boolean): Type => integerTypes.get(isSigned ? -size : size) ?? ANY;

export const BYTE = integer(1, false);
export const INT = integer(4, true);
export const UNSIGNED = integer(4, false);
/** Unsigned, as on ARM and PIC. It is a type of its own, since `print` shows it as a character. */
export const CHAR = make('integer', 'char', 1);
export const BOOL = make('bool', 'bool', 1);
export const FLOAT = make('float', 'float', 4, true);
export const DOUBLE = make('float', 'double', 8, true);
/** A time in microseconds, such as `5ms` or `pdMS_TO_TICKS(5)`. */
export const DURATION = make('float', 'duration', 8, true);

export const pointerTo = (to: Type): Type => make('pointer', '', POINTER_SIZE, false, to);
export const referenceTo = (to: Type): Type => make('reference', '', POINTER_SIZE, false, to);
/** Only `std::array` and its like have a name. */
export const arrayOf = (element: Type, length: number, name = ''): Type =>
  make('array', name, element.size * length, false, element);
export const enumOf = (name: string, underlying: Type): Type => ({ ...underlying, name, underlying });
export const recordOf = (name: string, layout: Layout): Type => make('record', name, 0, false, undefined, layout);

export const lengthOf = ({ size, to }: Type): number => (to?.size ? size / to.size : 0);

export const isAggregate = ({ kind }: Type): boolean => kind === 'array' || kind === 'record';

export const isArithmetic = ({ kind }: Type): boolean => kind === 'integer' || kind === 'bool' || kind === 'float';

export const isString = ({ kind, name }: Type): boolean =>
  kind === 'opaque' && (name === 'String' || name === 'string' || name === 'string_view');

export const basesOf = ({ layout }: Type): Field[] => layout?.fields.filter(({ syntax }) => !syntax) ?? [];

/** A class and its bases, nearest first. */
export const lineageOf = (type: Type): Type[] => [type, ...basesOf(type).flatMap((base) => lineageOf(base.type))];

/** A member, with those of base classes and unnamed members, at its offset in the whole. */
export function fieldOf({ layout }: Type, name: string): Field | undefined {
  if (!layout) return undefined;
  for (const field of layout.fields) if (field.name === name) return field;
  for (const field of layout.fields) {
    const inner = field.name === '' ? fieldOf(field.type, name) : undefined;
    if (inner) return { ...inner, offset: field.offset + inner.offset };
  }
  return undefined;
}

const FIXED_WIDTH =
  /^_*(u|s|v?u|i|uint|sint|int|uint_fast|int_fast|uint_least|int_least|char)(8|16|24|32|64)([us]|_t)?$/i;
const ALIASES: Readonly<Record<string, Type>> = {
  ...Object.fromEntries(['byte', 'BYTE', 'Byte', 'uchar', 'UCHAR', 'u_char', 'prog_uchar'].map((name) => [name, BYTE])),
  ...Object.fromEntries(['bool', '_Bool', 'boolean', 'BOOL', 'bit', '__bit', 'int1'].map((name) => [name, BOOL])),
  ...Object.fromEntries(['word', 'WORD', 'ushort', 'USHORT'].map((name) => [name, integer(2, false)])),
  ...Object.fromEntries(['size_t', 'uint', 'UINT', 'ulong', 'DWORD', 'uintptr_t'].map((name) => [name, UNSIGNED])),
  ...Object.fromEntries(['ssize_t', 'ptrdiff_t', 'intptr_t', 'esp_err_t'].map((name) => [name, INT])),
  ...{ char: CHAR, char8: CHAR, prog_char: CHAR, __FlashStringHelper: CHAR, float: FLOAT, void: BYTE },
};

/** The types of the language, of `stdint.h`, and their usual short names. */
export function builtInType(name: string, intSize = 4): Type | undefined {
  if (Object.hasOwn(ALIASES, name)) return ALIASES[name];
  const words = name.split(' ');
  const [, prefix, bits, suffix = ''] = FIXED_WIDTH.exec(words.at(-1) ?? '') ?? [];
  if (prefix) {
    // A bare `int8` is CCS's, where it is unsigned.
    const isSigned = !/u/i.test(prefix + suffix) && (name !== `int${bits}` || bits === '32');
    return integer(bits === '24' ? 4 : Number(bits) / 8, isSigned && words[0] !== 'unsigned');
  }
  if (!words.every((word) => /^(un)?signed$|^(char|short|int|long|double)$/.test(word))) return undefined;
  if (words.includes('double')) return DOUBLE;
  const longs = words.filter((word) => word === 'long').length;
  // In CCS, `long` has 16 bits, and every integer is unsigned unless it says otherwise.
  const longSize = (intSize === 1 ? 2 : 4) * Math.min(longs, 2);
  const size = words.includes('char') ? 1 : longSize || (words.includes('short') ? 2 : intSize);
  return integer(size, intSize === 1 ? words.includes('signed') : !words.includes('unsigned'));
}
