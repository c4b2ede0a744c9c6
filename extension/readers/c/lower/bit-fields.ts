import { Flag, Op } from '../machine/bytecode';
import { FIRST, SECOND } from '../resolve/derivation';
import type { BitField } from '../resolve/layout';
import { plain } from '../resolve/types';
import { operate } from './arithmetic';
import { convert } from './conversions';
import type { Lowering } from './lowering';
import {
  constant,
  inRegister,
  isWide,
  kept,
  type Place,
  type Register,
  registerOf,
  type Value,
  wrapped,
} from './operands';
import { loadWhole, storeWhole } from './places';

const WORD_BYTES = 4;
const PIECE_BITS = 24;

function withImmediate(l: Lowering, op: Op, value: Register, immediate: number): Register {
  const register = l.out.register();
  l.emit(op | Flag.Immediate, register, value.register, immediate, 0, FIRST);
  return inRegister(value.type, register);
}

/** A field that no one word holds, as narrower fields. `at` is where the bits of each belong in the whole. */
function piecesOf(l: Lowering, place: Place, { shift, width }: BitField) {
  return Array.from({ length: Math.ceil(width / PIECE_BITS) }, (_, index) => {
    const at = index * PIECE_BITS;
    const own = Math.min(PIECE_BITS, width - at);
    const bits = { shift, width: own, size: Math.ceil((shift + own) / 8) };
    return {
      at: constant(l.model.int, at),
      bits,
      place: { ...place, type: l.model.sized(4, false), offset: place.offset + at / 8 },
    };
  });
}

function loadPieces(l: Lowering, place: Place, field: BitField, isSigned: boolean): Value {
  const type = l.model.sized(8, isSigned);
  const whole = piecesOf(l, place, field)
    .map((piece) => operate(l, '<<', convert(l, loadBits(l, piece.place, piece.bits), type), piece.at))
    .reduce((sum, piece) => operate(l, '|', sum, piece));
  const spare = constant(l.model.int, 64 - field.width);
  return operate(l, '>>', operate(l, '<<', whole, spare), spare);
}

function loadFromWord(l: Lowering, place: Place, { shift, width, size }: BitField, isSigned: boolean): Value {
  const shifted = withImmediate(l, Op.ShiftRightUnsigned, loadWhole(l, place, l.model.sized(4, false), size), shift);
  const signedWidth = isSigned ? -width : width;
  return wrapped(l, shifted, l.model.sized(4, isSigned), width === 32 ? 0 : signedWidth);
}

export function loadBits(l: Lowering, place: Place, field: BitField): Value {
  const { int } = l.model;
  const { type } = place;
  const isInteger = type.kind === 'integer' && !type.enumeration;
  const isLong = field.size > WORD_BYTES;
  const bits = (isLong ? loadPieces : loadFromWord)(l, place, field, isInteger && type.isSigned);
  // It is promoted as its own few bits allow, whatever type it was declared with.
  const own = isInteger && type.size >= int.size && field.width < 8 * int.size ? int : plain(type);
  return isLong || isWide(own) ? convert(l, bits, own) : { ...bits, type: own };
}

export function storeBits(l: Lowering, place: Place, bits: BitField, value: Value): void {
  const { shift, width, size } = bits;
  if (size > WORD_BYTES) {
    const whole = kept(l, convert(l, value, l.model.sized(8, false)));
    for (const piece of piecesOf(l, place, bits))
      storeBits(l, piece.place, piece.bits, operate(l, '>>', whole, piece.at));
    return;
  }
  const word = l.model.sized(4, false);
  const mask = (2 ** width - 1) << shift;
  const field = registerOf(l, convert(l, value, word));
  const moved = withImmediate(
    l,
    Op.And,
    withImmediate(l, Op.ShiftLeft, kept(l, { ...field, isLvalue: true }), shift),
    mask,
  );
  const others = withImmediate(l, Op.And, loadWhole(l, { ...place, from: FIRST }, word, size), ~mask);
  const merged = l.out.register();
  l.emit(Op.Or, merged, others.register, moved.register, 0, SECOND);
  // A register's bit is a pin of its own, which gets the field's value alone.
  storeWhole(l, place, inRegister(word, merged), size, field.register);
}
