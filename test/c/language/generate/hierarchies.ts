import { type Dice, times } from './dice';
import type { Dialect } from './integers';

interface Class {
  readonly name: string;
  /** Its field, and a number that tells its traces from the others'. */
  readonly id: number;
  /** Whoever derives from it does so virtually. */
  readonly isShared: boolean;
  readonly bases: readonly Class[];
}

const METHODS = ['draw', 'size', 'next'];

/** With the class itself. */
const ancestorsOf = (one: Class): Class[] => [...new Set([one, ...one.bases.flatMap(ancestorsOf)])];

/** Whether a class with these two bases holds each ancestor once, so that no name or conversion is ambiguous. */
const goTogether = (one: Class, other: Class): boolean =>
  ancestorsOf(one).every(
    (ancestor) => !ancestorsOf(other).includes(ancestor) || (ancestor.isShared && ![one, other].includes(ancestor)),
  );

function hierarchy(dice: Dice, most: number): Class[] {
  const classes: Class[] = [];
  for (let id = 0, count = dice.between(3, most); id < count; id++) {
    const first = id > 0 && dice.below(5) ? dice.pick(classes) : undefined;
    const second = first && dice.pick([...classes.filter((other) => goTogether(first, other)), undefined]);
    classes.push({ name: `K${id}`, id, isShared: dice.flip(), bases: [first ?? [], second ?? []].flat() });
  }
  return classes;
}

function definitionOf(dice: Dice, one: Class): string {
  const { name, id, bases } = one;
  const field = () => `f${dice.pick(ancestorsOf(one)).id}`;
  const trace = (step: number) => `send(${step * 16 + id}); ${dice.maybe(() => `send(${dice.pick(METHODS)}(1));`)}`;
  const initialisers = (argument: () => string) => bases.map((base) => `${base.name}(${argument()}), `).join('');
  // A method calls only those after it, so that the calls end.
  const methods = METHODS.flatMap((method, at) => {
    if (bases.length === 1 && dice.flip()) return [];
    const callees = [...METHODS.slice(at + 1), ...bases.map((base) => `${base.name}::${method}`)];
    const call = callees.length > 0 ? `x += ${dice.pick(callees)}(x + ${id});` : '';
    return `virtual int ${method}(int x) { ${field()} += x; ${call} return x * 3 + ${field()}; }`;
  });
  const heritage = bases.map((base) => `${base.isShared ? 'virtual ' : ''}${base.name}`).join(', ');
  return `struct ${name}${heritage && ` : ${heritage}`} { ${dice.word('uint8_t int16_t int int32_t')} f${id};
${name}(int x = ${dice.below(9)}) : ${initialisers(() => `x + ${dice.below(9)}`)}f${id}(x) { ${trace(1)} }
${dice.maybe(() => `${name}(const ${name} &o) : ${initialisers(() => 'o')}f${id}(o.f${id} + 1) { ${trace(2)} }`)}
${bases.length === 0 || dice.flip() ? `virtual ~${name}() { ${trace(3)} }` : ''}
${methods.join('\n')}
};`;
}

/** Single, multiple and virtual inheritance, with virtual calls from outside, from methods, constructors and destructors. */
export function hierarchyProgram(dice: Dice, { intBits }: Dialect): string {
  // An Uno keeps the virtual tables in its RAM.
  const classes = hierarchy(dice, intBits === 16 ? 4 : 6);
  const scenes = times(dice.between(2, 4), () => {
    const whole = dice.pick(classes.slice(-3));
    const base = dice.pick(ancestorsOf(whole));
    const call = (object: string) => `send(${object}${dice.pick(METHODS)}(${dice.below(9)}));`;
    const use = () =>
      dice.pick([
        call('p->'),
        call(`p->${base.name}::`),
        `send(p->f${dice.pick(ancestorsOf(base)).id}++);`,
        `{ ${base.name} sliced = *p; ${call('sliced.')} }`,
        `{ ${dice.pick(ancestorsOf(base)).name} &r = *p; ${call('r.')} }`,
        `{ auto method = &${base.name}::${dice.pick(METHODS)}; send((p->*method)(2)); }`,
      ]);
    const made = `${whole.name}(${dice.below(9)})`;
    return dice.pick([
      `{ ${whole.name} o(${dice.below(9)}); ${base.name} *p = &o; ${dice.some(4, use)} send(o.f${whole.id}); }`,
      `{ ${base.name} *p = new ${made}; ${dice.some(4, use)} delete p; }`,
      `{ ${whole.name} o[2]; ${base.name} *p = &o[1]; ${dice.some(2, use)} }`,
      call(`${made}.`),
    ]);
  });
  return `${classes.map((one) => definitionOf(dice, one)).join('\n')}\nvoid run(void) {\n${scenes.join('\n')}\n}`;
}
