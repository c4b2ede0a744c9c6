import { cached, RecentCache } from '../cache';
import { wrap } from '../machine/arithmetic';
import { Op } from '../machine/bytecode';
import { characterTag, Tag } from '../machine/tags';
import type { Expression, Node } from '../parse/syntax';
import { type LiteralByte, parseFloating, parseInteger, unitsOf } from '../preprocess/literals';
import { respelt, type Token } from '../preprocess/token';
import { type Code, isPlainC, tokensOf } from '../program/code';
import type { DataModel } from '../resolve/data-model';
import { lookUp } from '../resolve/lookup';
import { bestOf } from '../resolve/overloads';
import { arrayOf, type IntegerType, Rank, withConst } from '../resolve/types';
import { callRoutine } from './calls';
import { convert } from './conversions';
import { Lowering } from './lowering';
import { constant, type Folded, type Operand, type Place, unknown, widthOf } from './operands';
import { addressOf, staticPlace } from './places';

const UNITS: Readonly<Record<string, readonly [Tag, number]>> = {
  s: [Tag.Milliseconds, 1000],
  ms: [Tag.Milliseconds, 1],
  us: [Tag.Microseconds, 1],
  ns: [Tag.Microseconds, 1e-3],
};

const LONGEST_CHARACTER = 20;

const integers = new RecentCache<ReturnType<typeof parseInteger> | null>(10_000, () => 1);

/** An integer has the first type, from the one that its suffix asks for, that can hold it. */
function numberOf(text: string, model: DataModel): Folded {
  const literal = cached(integers, text, () => parseInteger(text) ?? null);
  if (!literal) {
    const { value, suffix } = parseFloating(text) ?? {};
    const type = suffix === 'f' ? model.float : model.double;
    return value === undefined ? unknown() : constant(type, type.size === 4 ? Math.fround(value) : value);
  }
  const { value, suffix, isDecimal } = literal;
  const [tag, scale = 1] = UNITS[suffix] ?? [];
  if (tag) return constant(model.sized(4, true), Math.ceil(Number(value) * scale) | 0, undefined, tag);
  const isUnsigned = suffix.includes('u');
  const number = Number(value);
  let type = model.sized(8, false);
  for (let rank = Rank.LongLong; rank >= Rank.Int + suffix.length - Number(isUnsigned); rank--) {
    const [signed, unsigned] = [model.ranked(rank, true), model.ranked(rank, false)];
    if ((isUnsigned || !isDecimal) && number < 2 ** (8 * unsigned.size)) type = unsigned;
    if (!isUnsigned && (signed.size === 8 ? value < 2n ** 63n : number < 2 ** (8 * signed.size - 1))) type = signed;
  }
  return { ...constant(type, type.size === 8 ? value : number | 0), isZero: number === 0 };
}

/** The type of a literal's characters, by its prefix. */
function elementOf(token: Token | undefined, model: DataModel): IntegerType {
  if (token?.prefix === 'L') return model.int;
  if (token?.prefix === 'u') return model.sized(2, false);
  return token?.prefix === 'U' ? model.sized(4, false) : model.char;
}

const unitsIn = (token: Token, size: number): LiteralByte[] => unitsOf(token, size === 1 ? 8 : size === 2 ? 16 : 32);

function characterOf(l: Lowering, token: Token): Folded {
  const { model } = l;
  if (token.text.length > LONGEST_CHARACTER) return unknown();
  const element = elementOf(token, model);
  const bytes = unitsIn(token, element.size);
  const own = bytes.length > 1 ? model.int : element;
  const bits = bytes.reduce((sum, { value }) => (sum << 8) | value, 0);
  const type = isPlainC(l.context.code.unit) ? model.int : own;
  return constant(type, wrap(bits, widthOf(own)), undefined, characterTag(bytes.at(-1)?.character ?? 0));
}

function literalOf(l: Lowering, token: Token | undefined, part: number): Folded {
  if (token?.run) return numberOf(`${token.run.values[part]}`, l.model);
  if (token?.kind === 'number') return numberOf(token.text, l.model);
  return token?.kind === 'character' ? characterOf(l, token) : unknown();
}

/** `part` is for a run of numbers. */
export function lowerLiteral(l: Lowering, node: Expression, part = 0): Folded {
  const { code } = l.context;
  const made = literalOf(l, code.tokens[node.first], part);
  return { ...made, from: { node, code, part, value: Number(made.value) } };
}

const decoded = new WeakMap<Token, readonly (LiteralByte & { readonly token: Token })[]>();

/** The bytes of adjacent string literals. */
export function bytesOfString(code: Code, node: Node): readonly (LiteralByte & { readonly token: Token })[] {
  const quoted = tokensOf(code, node).filter(({ kind }) => kind !== 'punctuator');
  // A name among them, such as `__DATE__`, is a text that is not known.
  const own = (token: Token) =>
    token.kind === 'name'
      ? [{ value: Number.NaN, character: 0, start: 0, end: token.text.length }]
      : unitsIn(token, token.prefix === 'u' ? 2 : token.prefix === 'U' || token.prefix === 'L' ? 4 : 1);
  const bytes = (token: Token) => cached(decoded, token, () => own(token).map((byte) => ({ ...byte, token })));
  return quoted.length === 1 && quoted[0] ? bytes(quoted[0]) : quoted.flatMap(bytes);
}

/** Writes a string's characters, without its closing zero, in elements of some size. */
export function writeString(l: Lowering, place: Place, node: Expression, most: number, unit: number): void {
  const { code } = l.context;
  const bytes = bytesOfString(code, node).slice(0, most);
  if (bytes.length === 0) return;
  const [values, tags] = [bytes.map(({ value }) => value), bytes.map(({ character }) => characterTag(character))];
  l.emit(Op.Data, addressOf(l, place).register, l.compiler.image.addBlob({ values, tags, unit, code, node, start: 0 }));
}

export function lowerString(l: Lowering, node: Expression): Place {
  const { compiler, context } = l;
  const length = bytesOfString(context.code, node).length + 1;
  const element = elementOf(context.code.tokens[node.first], l.model);
  const [type, size] = [arrayOf(withConst(element, true), length), length * element.size];
  const initialiser = compiler.lazily(() => {
    const own = new Lowering(compiler, context);
    writeString(own, staticPlace(own, text), node, length, element.size);
    return own.finish();
  });
  const text = compiler.image.addStatic({ name: 'a string', type, size, isZeroed: true, nature: 'text', initialiser });
  return staticPlace(l, text);
}

/** A text that no token spells, such as a function's name. */
export function madeString(l: Lowering, text: string, { first }: Node): Place {
  const { context } = l;
  const token = context.code.tokens[first];
  const tokens = token ? [respelt(token, 'string', `"${text}"`)] : [];
  return l.within({ ...context, code: { ...context.code, tokens } }, () =>
    lowerString(l, { kind: 'string', first: 0, last: 0 }),
  );
}

/** `5_ms` or `"#.#"_row`, where the program has an operator for that suffix. */
export function callLiteralOperator(l: Lowering, node: Expression, into?: Place): Operand | undefined {
  const { context, model } = l;
  const token = l.compiler.operators.size > 0 ? context.code.tokens[node.last] : undefined;
  const [, digits = '', suffix] =
    (token?.kind === 'number' || token?.kind === 'name' ? /^([^_]*)(_\w+)$/.exec(token.text) : undefined) ?? [];
  const found = suffix ? lookUp(context, { name: `operator""${suffix}`, qualifiers: [] }) : [];
  if (found.length === 0) return undefined;
  const text = digits ? undefined : lowerString(l, { ...node, last: node.last - 1 });
  const number = numberOf(digits, model);
  const given = text
    ? [text, constant(model.size, l.sizeOf(text.type) - 1)]
    : [convert(l, number, number.type.kind === 'float' ? model.double : model.ranked(Rank.LongLong, false))];
  const routine = bestOf(
    found.filter((each) => each.kind === 'routine'),
    given,
    context,
  );
  return routine && callRoutine(l, routine, given, { into });
}
