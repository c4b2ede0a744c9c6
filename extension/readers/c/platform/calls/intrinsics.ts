import type { TypedStatic } from '../../lower/notes';
import { copy, fill, offsetBy } from '../../machine/access';
import { subobjectsOf } from '../../resolve/bases';
import { ANY, arrayOf, BYTE, pointerTo, VOID } from '../../resolve/types';
import { blueprintOf, known, read, unknownNamed, type Value } from '../values';
import { stringAt } from './buffers';
import { type Call, nativesOf } from './call';

/** C's `%f` or `%e` of a number that is not negative, from its exact binary value, with ties to even. */
function digitsOf(value: number, precision: number, isScientific: boolean): string {
  let [numerator, denominator] = [value, 1n];
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n;
  const scaled = (places: number): bigint => {
    const power = 10n ** BigInt(Math.abs(places));
    const [top, bottom] =
      places >= 0 ? [BigInt(numerator) * power, denominator] : [BigInt(numerator), denominator * power];
    const [whole, twice] = [top / bottom, 2n * (top % bottom)];
    return twice > bottom || (twice === bottom && whole % 2n === 1n) ? whole + 1n : whole;
  };
  const pointed = (digits: string) =>
    precision > 0 ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits;
  if (!isScientific)
    return pointed(
      scaled(precision)
        .toString()
        .padStart(precision + 1, '0'),
    );
  let exponent = Number(value.toExponential(20).split('e')[1]);
  if (scaled(precision - exponent).toString().length > precision + 1) exponent++;
  const digits = scaled(precision - exponent)
    .toString()
    .padStart(precision + 1, '0');
  return `${pointed(digits)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

// biome-ignore format: a plain list
const OF_MATH = [
  'abs', 'acos', 'acosh', 'asin', 'asinh', 'atan', 'atan2', 'atanh', 'cbrt', 'ceil', 'cos', 'cosh', 'exp', 'expm1',
  'floor', 'hypot', 'log', 'log10', 'log1p', 'log2', 'max', 'min', 'pow', 'round', 'sin', 'sinh', 'sqrt', 'tan', 'tanh', 'trunc',
] as const;

const MATH = new Map<string, (x: number, y: number) => number>([
  ...OF_MATH.map((name) => [name, Math[name]] as const),
  ['fmod', (x, y) => x % y],
]);

export const ASSUMED_BYTES = 4096;
const MOST_PLACES = 85;

/** A length that is not known reaches as far as it may. */
function doubtRest({ platform }: Call, to: Value, size: Value): void {
  const { memory } = platform.machine;
  if (size.unknown && to.tag > 0)
    memory.doubt(to.value, Math.min(memory.roomAt(to), (size.value | size.unknown) >>> 0), size.tag);
}

/** What the library's headers, and lowering itself, ask of the machine. See library/headers/intrinsics.h. */
export const INTRINSICS = nativesOf({
  __allocate({ platform, site, values: [size] }) {
    const { memory } = platform.machine;
    const element = site.returns.kind === 'pointer' && site.returns.to.kind !== 'void' ? site.returns.to : BYTE;
    const isAssumed = size?.unknown !== 0;
    const type = { ...arrayOf(element, undefined), isAssumed };
    const blueprint = {
      name: 'a block of the heap',
      type,
      size: 0,
      isZeroed: false,
      nature: isAssumed ? 'variable' : 'heap',
    };
    const tag = memory.create(blueprint, Math.max(size?.value ?? 0, isAssumed ? ASSUMED_BYTES : 0));
    if (tag === 0) platform.exhausted('memory');
    return { ...known(memory.startOf(tag)), tag };
  },
  __release({ platform, values: [block] }) {
    if (block && blueprintOf(platform, block.tag)?.name === 'a block of the heap')
      platform.machine.memory.release(block.tag);
    return known(0);
  },
  __room: ({ platform, values: [pointer] }) => known(pointer ? platform.machine.memory.roomAt(pointer) : 0),
  __copy(call) {
    const [to, from, size] = call.values;
    if (!to || !from || !size) return undefined;
    copy(call.platform.machine, to, from, size.value);
    doubtRest(call, to, size);
    return known(0);
  },
  __fill(call) {
    const [to, byte, size] = call.values;
    if (!to || !byte || !size) return undefined;
    fill(call.platform.machine, to, size.value, byte);
    doubtRest(call, to, size);
    return known(0);
  },
  __forget({ platform: { machine }, values: [to, size, cause] }) {
    if (to && size) fill(machine, to, size.value, { value: 0, unknown: 0xff, origin: cause?.origin ?? 0, tag: 0 });
    return known(0);
  },
  __digits({ platform: { machine }, values: [out, number, precision, style] }) {
    if (!out || !number || !Number.isFinite(number.value)) return undefined;
    const text = digitsOf(
      Math.abs(number.value),
      Math.min(precision?.value ?? 0, MOST_PLACES),
      (style?.value ?? 0) % 32 === 5,
    );
    for (const [at, character] of [...`${text}\0`].entries())
      fill(machine, offsetBy(out, at), 1, {
        value: character.charCodeAt(0),
        unknown: 0,
        origin: number.origin,
        tag: 0,
      });
    return known(text.length);
  },
  __decimal: ({ platform, values: [text, length] }) =>
    known(Number.parseFloat(stringAt(platform, text).slice(0, length?.value)) || 0),
  __math({ platform, values: [name, x, y] }) {
    const compute = MATH.get(stringAt(platform, name));
    if (!x || !compute) return unknownNamed(platform, '');
    const own = x.unknown || !y?.unknown ? x : y;
    return { ...own, type: ANY, value: compute(x.value, y?.value ?? 0) };
  },
  __dynamic_cast({ platform, values: [pointer, wanted] }) {
    const wholes = platform.program.compiler.products.tableOwners;
    const wholeOf = (tag: number) => wholes.get(blueprintOf(platform, tag) as TypedStatic);
    if (!pointer || !wanted || pointer.tag <= 0) return pointer;
    const whole = wholeOf(read(platform, pointer, pointerTo(VOID)).tag);
    const part = whole && subobjectsOf(whole.of).find(({ of }) => of === wholeOf(wanted.tag)?.of);
    return whole && part ? { ...pointer, value: pointer.value - whole.offset + part.offset } : known(0);
  },
});
