import { type Dice, times } from './dice';

interface Surroundings {
  readonly depth: number;
  readonly inLoop: boolean;
  /** The labels that the innermost switch has not used yet. */
  readonly cases?: string[];
}

/** Where a goto goes is settled once all labels stand. */
const SOME_LABEL = 'SOME_LABEL';

/**
 * Labels and cases stand at any depth, so that jumps go into and out of loops and blocks. It ends, since each goto
 * burns fuel and each counter moves one way from wherever a jump finds it.
 */
export function jumpProgram(dice: Dice): string {
  let labels = 0;
  let counters = 0;
  const condition = () => `${dice.maybe(() => '!')}(roll() & ${dice.word('1 3')})`;

  function loop(around: Surroundings): string {
    const n = `n${counters++}`;
    const passes = dice.below(4);
    const body = block({ ...around, inLoop: true });
    return dice.pick([
      `for (${n} = 0; ${n} < ${passes}; ${n}++) ${body}`,
      `${n} = ${passes}; while (${n}-- > 0) ${body}`,
      `${n} = 0; do ${body} while (++${n} < ${passes});`,
      `${n} = 0; for (;;) { if (${n}++ > ${passes}) break; ${body} }`,
    ]);
  }

  function choice(around: Surroundings): string {
    const cases = dice.shuffled(['default', ...times(4, (at) => `case ${at}`)]);
    return `switch (roll() % 5) { ${cases.pop()}: ${block({ ...around, cases })} ${block({ ...around, cases })} }`;
  }

  function statement(around: Surroundings): string {
    const { depth, inLoop, cases } = around;
    const inner = { ...around, depth: depth - 1 };
    const exits = [...(inLoop ? ['continue'] : []), ...(inLoop || cases ? ['break'] : [])];
    const label = dice.below(4) ? '' : `label${labels++}: `;
    const entry = cases?.length && dice.below(3) === 0 ? `${cases.pop()}: ` : '';
    const simple = [
      () => `send(${dice.below(256)});`,
      () => `if (${condition()} && fuel) { fuel--; goto ${SOME_LABEL}; }`,
      () => (exits.length > 0 ? `if (${condition()}) ${dice.pick(exits)};` : 'send(fuel);'),
    ];
    const compound = [
      () => loop(inner),
      () => choice(inner),
      () => `if (${condition()}) ${block(inner)} else ${block(inner)}`,
    ];
    return label + entry + dice.oneOf(...simple, ...(depth > 0 ? compound : []));
  }

  const block = (around: Surroundings): string =>
    `{ send(${dice.below(256)});\n${dice.some(3, () => statement(around))} }`;

  const body = times(3, () => block({ depth: 3, inLoop: false })).join('\n');
  return `static uint16_t state = ${dice.below(30000)};
static unsigned roll(void) { state = state * 25173u + 13849u; return state >> 9; }
void run(void) { int fuel = ${dice.pick([5, 20, 60])}${times(counters, (at) => `, n${at} = 0`).join('')};
${body.replaceAll(SOME_LABEL, () => `label${dice.below(labels + 1)}`)}
label${labels}: send(fuel); send(state);
}`;
}
