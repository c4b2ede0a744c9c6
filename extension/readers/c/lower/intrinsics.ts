import { Op } from '../machine/bytecode';
import { asType } from '../parse/expressions';
import { type Name, namedType } from '../parse/syntax';
import { derivesFrom } from '../resolve/classes';
import { resolveType } from '../resolve/resolve-type';
import { ANY, BOOL, BYTE, pointerTo, type Type } from '../resolve/types';
import { asValue, convert } from './conversions';
import type { Lowering } from './lowering';
import { constant, doubted, inRegister, type Operand, registerOf, unknown } from './operands';

/** As type_traits.h numbers them. */
function kindOf(type: Type): number {
  if (type.kind === 'integer') return type.enumeration ? 1 : 0;
  if (type.kind === 'record') return 2;
  return type.kind === 'function' ? 3 : 0;
}

/** What the library's headers are written with, and which no function could be. */
export function intrinsic(
  l: Lowering,
  { name, given = [] }: Name,
  [first, second]: readonly Operand[],
): Operand | undefined {
  const { int } = l.model;
  const [type = int, other = int] = given.map((node) => resolveType(asType(node) ?? namedType('int'), l.context));
  switch (name) {
    case '__kind_of':
      return constant(int, kindOf(type));
    case '__underlying_of':
      return constant((type.kind === 'integer' && type.enumeration?.underlying) || int, 0);
    case '__is_base':
      return constant(BOOL, Number(derivesFrom(other, type)));
    case '__rest':
      return l.rest === undefined ? unknown() : { ...inRegister(pointerTo(BYTE), l.rest), isLvalue: true };
    case '__doubt':
      return first && second && doubted(l, asValue(l, first), convert(l, second, ANY));
    case '__builtin_constant_p':
      return first && constant(int, Number(asValue(l, first).kind === 'constant'));
    case '__is_known': {
      const own = first && registerOf(l, asValue(l, first));
      return own && inRegister(BOOL, l.emit(Op.IsKnown, l.out.register(), own.register).d);
    }
    default:
      return undefined;
  }
}
