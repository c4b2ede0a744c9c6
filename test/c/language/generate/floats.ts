import type { Dice } from './dice';

const CONSTANTS = '0.1 .5 3.3 1e-3 2.5e2 1023. 0.333333333 9.81 0x1.8p1 0x.Ap-2';
const REALS = 'x y z';
const WHOLES = 'int8_t uint8_t int16_t uint16_t int32_t uint32_t int64_t uint64_t';

/** A value is shown to its last bit. Variables stay so small that no expression over them overflows a float. */
const HELPERS = `static void show(double value) { uint8_t bytes[sizeof value]; memcpy(bytes, &value, sizeof value); for (unsigned i = 0; i < sizeof value; i++) send(bytes[i]); }
static double tame(double value) { while (value > 1000 || value < -1000) value /= 7; return value > -1e-3 && value < 1e-3 ? 0.75 : value; }
static float half(float value) { return value / 2; }`;

/** The four operations, comparisons and conversions, which IEEE 754 defines to the bit. */
export function floatProgram(dice: Dice): string {
  const literal = () => dice.word(CONSTANTS) + dice.maybe(() => 'f');
  const leaf = () => (dice.below(3) ? dice.word(REALS) : literal());
  const real = (depth = 3): string => {
    if (depth === 0) return leaf();
    const inner = () => real(dice.below(depth));
    return dice.oneOf(
      () => `(${inner()} ${dice.word('+ - *')} ${inner()})`,
      () => `(${inner()} ${dice.word('+ - *')} ${dice.word('small 3 7u 10LL')})`,
      () => `(${inner()} / ${leaf()})`,
      () => `-(${inner()})`,
      () => `(${dice.word('float double')}) ${inner()}`,
      () => `half(${inner()})`,
      () =>
        `(${inner()} ${dice.word('< <= == != >')} ${inner()} ? ${inner()} : ${dice.oneOf(inner, () => 'small')} + ${leaf()})`,
    );
  };
  const assignment = () => {
    const name = dice.word(REALS);
    return `${name} ${dice.word('= += -= *=')} ${real(2)}; ${name} = tame(${name});`;
  };
  const statement = () =>
    dice.oneOf(
      assignment,
      () => `show(${real()});`,
      () => `send(${dice.maybe(() => '!')}${real(1)} ${dice.word('&& || < >=')} ${real()});`,
      () => `small = tame(${real()}); small ${dice.word('+= -= *= /=')} ${dice.word('0.3 1.5f 2.75')}; show(small);`,
      () => `wide = (int64_t) (tame(${real()}) * ${dice.word('1 1e3 1e9 1e15')}); show((float) wide); send(wide >> 8);`,
      () => `wide = wide * 0x9E3779B97F4A7C15 + 1; show((${dice.word('float double')}) (${dice.word(WHOLES)}) wide);`,
      () => `for (float t = 0; t < 1; t += ${dice.word('0.1 0.1f 0.3')}) { ${assignment()} } show(${leaf()});`,
    );
  const variables = REALS.split(' ').map((name) => `${dice.word('float double')} ${name} = ${literal()};`);
  return `${HELPERS}
void run(void) { ${variables.join(' ')} int16_t small = ${dice.between(-99, 99)}; uint64_t wide = ${dice.below(999)};
${dice.some(10, statement)}
show(x); show(y); show(z);
}`;
}
