import { cached } from '../cache';
import {
  BOOL,
  BYTE,
  type FloatType,
  type IntegerType,
  integer,
  NULL,
  plain,
  pointerTo,
  Rank,
  type Type,
  VOID,
} from './types';

/** The sizes of a compiler's types, in bytes. */
export interface Sizes {
  readonly int: number;
  readonly long: number;
  readonly pointer: number;
  readonly double: number;
  /** The most that anything is aligned to. */
  readonly alignment: number;
  readonly isCharSigned: boolean;
  /** In CCS a program's `int` has 8 bits and its `long` 16, and both are unsigned unless they say otherwise. */
  readonly isCcs?: boolean;
}

const FIXED_WIDTH =
  /^_*(u|s|v?u|i|uint|sint|int|uint_fast|int_fast|uint_least|int_least|char)(8|16|24|32|64)([us]|_t)?$/i;
const INTEGER_WORD = /^(un)?signed$|^(char|short|int|long|double)$/;
const RANK_NAMES = ['bool', 'char', 'short', 'int', 'long', 'long long'];

/** The types of the language and of `stdint.h`, with their usual short names, as one compiler has them. */
export class DataModel {
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly size: IntegerType;
  readonly difference: IntegerType;
  readonly float: FloatType = { kind: 'float', key: 'float', isConst: false, size: 4 };
  readonly double: FloatType;
  private readonly integers = new Map<number, IntegerType>([[2 * Rank.Char, BYTE]]);
  private readonly names = new Map<string, Type | null>();

  constructor(readonly sizes: Sizes) {
    this.char = integer('char', 1, sizes.isCharSigned, Rank.Char);
    this.int = this.ranked(Rank.Int, true);
    this.size = this.sized(sizes.pointer, false);
    this.difference = this.sized(sizes.pointer, true);
    this.double = { kind: 'float', key: 'double', isConst: false, size: sizes.double };
    const aliases: [string, Type][] = [
      ['byte BYTE Byte uchar UCHAR u_char prog_uchar', BYTE],
      ['bool _Bool boolean BOOL bit __bit int1', BOOL],
      ['word WORD ushort USHORT', this.sized(2, false)],
      ['uint UINT', this.ranked(Rank.Int, false)],
      ['ulong DWORD', this.sized(4, false)],
      ['size_t uintptr_t', this.size],
      ['ssize_t ptrdiff_t intptr_t', this.difference],
      ['esp_err_t wchar_t', this.int],
      ['intmax_t', this.sized(8, true)],
      ['uintmax_t', this.sized(8, false)],
      ['char char8 prog_char', this.char],
      ['float float32_t float_t', this.float],
      ['float64_t double_t', this.double],
      ['va_list __builtin_va_list', pointerTo(BYTE)],
      ['void', VOID],
      ['nullptr_t', NULL],
    ];
    for (const [names, type] of aliases) for (const name of names.split(' ')) this.names.set(name, type);
  }

  ranked(rank: Rank, isSigned: boolean): IntegerType {
    return cached(this.integers, 2 * rank + Number(isSigned), () => {
      const { int, long } = this.sizes;
      const size = [1, 1, 2, int, long, 2 * long][rank] ?? int;
      return integer(`${isSigned ? 'signed' : 'unsigned'} ${RANK_NAMES[rank]}`, size, isSigned, rank);
    });
  }

  sized(size: number, isSigned: boolean): IntegerType {
    const rank = [Rank.Char, Rank.Int, Rank.Short, Rank.Long, Rank.LongLong].find(
      (each) => this.ranked(each, isSigned).size === size,
    );
    return rank === undefined
      ? integer(`int${size} ${isSigned}`, size, isSigned, Rank.LongLong)
      : this.ranked(rank, isSigned);
  }

  named(name: string, isInLibrary = false): Type | undefined {
    if (this.sizes.isCcs && !isInLibrary && /^((un)?signed ?|int ?|long ?|short ?)+$/.test(name))
      return this.sized(2 ** (name.split('long').length - 1), /\bsigned/.test(name));
    return cached(this.names, name, () => this.spelt(name) ?? null) ?? undefined;
  }

  /** What an operand is made into before any arithmetic. */
  promoted(type: IntegerType): IntegerType {
    const own = type.enumeration?.underlying ?? plain(type);
    if (own.size < this.int.size) return this.int;
    return own.rank < this.int.rank ? this.ranked(this.int.rank, own.isSigned) : own;
  }

  /** The usual arithmetic conversions. */
  common(a: IntegerType | FloatType, b: IntegerType | FloatType): IntegerType | FloatType {
    if (a.kind === 'float' || b.kind === 'float')
      return a.key === 'double' || b.key === 'double' ? this.double : this.float;
    const [left, right] = [this.promoted(a), this.promoted(b)];
    const [high, low] = left.rank >= right.rank ? [left, right] : [right, left];
    return high.isSigned && !low.isSigned && high.size === low.size ? this.sizedLike(high) : high;
  }

  private sizedLike({ rank, size }: IntegerType): IntegerType {
    const unsigned = this.ranked(rank, false);
    return unsigned.size === size ? unsigned : this.sized(size, false);
  }

  private spelt(name: string): Type | undefined {
    const words = name.split(' ');
    const [, prefix, bits, suffix = ''] = FIXED_WIDTH.exec(words.at(-1) ?? '') ?? [];
    if (prefix) {
      // A bare `int8` is CCS's, where it is unsigned.
      const isSigned = !/u|char/i.test(prefix + suffix) && (name !== `int${bits}` || bits === '32');
      return this.sized(bits === '24' ? 4 : Number(bits) / 8, isSigned && words[0] !== 'unsigned');
    }
    if (!words.every((word) => INTEGER_WORD.test(word))) return undefined;
    if (words.includes('double')) return this.double;
    const longs = Math.min(2, words.filter((word) => word === 'long').length);
    const rank = words.includes('char')
      ? Rank.Char
      : longs === 0 && words.includes('short')
        ? Rank.Short
        : Rank.Int + longs;
    return this.ranked(rank, !words.includes('unsigned'));
  }
}
