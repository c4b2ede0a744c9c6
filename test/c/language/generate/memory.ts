import { type Dice, times } from './dice';
import { ASSIGNMENTS, type Dialect, Integers, SHOW, VARIABLES } from './integers';

const PLACES = `${VARIABLES.join(' ')} global *p **pp r.x q->y (*q).low r.middle q->high u.word u.bits.top q->next->x`;
const ARRAYS = ['array', 'r.list', 'u.bytes', 'grid[1]', '(*line)', 'rows[0].list', '((uint8_t *)&u)'];
/** The size of a row itself depends on that of a pointer. */
const CONSTANTS = [
  '(int) ((char *) &r.y - (char *) &r)',
  '(int) sizeof u',
  '(int) (sizeof(rows) / sizeof(rows[0]))',
  'THIRD',
];

/** Reads and writes through structures, unions, bit-fields, arrays and pointers. */
export function memoryProgram(dice: Dice, dialect: Dialect): string {
  const integers = new Integers(dice, dialect);
  const type = () => integers.type();
  const width = () => dice.between(1, 8);
  const narrow = () => dice.word('uint8_t int8_t uint16_t int unsigned');
  /** C++ lets nothing narrow between braces. */
  const item = (type: string) => `${dialect.language === 'cpp' ? `(${type}) ` : ''}${integers.literal()}`;
  const items = (type: string, most: number) => dice.some(most, () => item(type), ', ');

  const index = () => (dice.flip() ? `${dice.below(4)}` : `${dice.pick(VARIABLES)} & 3`);
  const place = () =>
    dice.oneOf(
      () => dice.word(PLACES),
      () => dice.word(PLACES),
      () => `${dice.pick(ARRAYS)}[${index()}]`,
      () => `*(array + (${index()}))`,
    );
  const value = () => integers.expression(() => (dice.below(5) ? place() : dice.pick(CONSTANTS)), 2);
  const assignment = () => `${place()} ${dice.word(ASSIGNMENTS)} ${value()};`;

  const simple = () =>
    dice.oneOf(
      assignment,
      assignment,
      () => `show(${value()});`,
      () => `${place()} ${dice.word('<<= >>= /= %=')} ${dice.between(1, 7)};`,
      () => `show(${dice.flip() ? `(${place()})${dice.word('++ --')}` : `${dice.word('++ --')}${place()}`});`,
      () =>
        `${dice.word('p *pp')} = ${dice.flip() ? `&array[${index()}]` : `array + 3 - (${index()})`}; show(p - array);`,
      () => `${dice.word('q q->next')} = ${dice.word('&r rows rows+1 &rows[1] r.next')}; show(q == &r);`,
      () => `line = grid + (${value()} ? 1 : 0); exchange(p, &(*line)[${index()}]);`,
      () => `${dice.word('r *q rows[1]')} = ${dice.word('rows[0] *q changed(r)')};`,
      () => `show(${dice.word('sum mix calls[0] (*calls[1]) calls[a&1]')}(${value()}));`,
    );
  const statement = (depth: number): string => {
    if (depth === 0 || dice.below(3)) return simple();
    const block = () => dice.some(3, () => statement(depth - 1));
    return dice.oneOf(
      () => `if (${value()}) { ${block()} } else { ${block()} }`,
      () => `for (int n = 0; n < ${dice.pick([0, 1, 3, 14])}; n++) { ${block()} }`,
    );
  };

  const designated = dialect.language === 'c';
  return `${SHOW}
enum { FIRST = ${dice.below(300)}, SECOND, THIRD };
typedef ${type()} Cell;
typedef ${type()} Field;
typedef struct Row { Field x; ${narrow()} low : ${width()}, middle : ${width()}; ${narrow()} high : ${width()}; Cell list[4], y; struct Row *next; } Row;
union Word { uint32_t word; uint8_t bytes[4]; struct { unsigned : ${width()}, top : ${width()}; } bits; };
static ${type()} global;
static Row rows[2] = { { ${item('Field')}, 0, 0, 0, ${items('Cell', 5)} }${designated ? `, [1].y = ${item('Cell')}` : ''} };
static int sum(int x) { static ${type()} total = 3; return total += x; }
static int mix(int x) { return (x & 15) ? x ^ mix((x & 15) - 1) * 3 : 1; }
static int (*const calls[])(int) = { sum, &mix };
static Row changed(Row row) { row.low++; row.y = row.x; return row; }
static void exchange(Cell *one, Cell *other) { Cell kept = *one; *one = *other; *other = kept; }
void run(void) { ${integers.variables()}
Cell array[4] = { ${items('Cell', 4)} }, *p = array, **pp = &p, grid[2][4] = { ${items('Cell', 8)} }, (*line)[4] = grid;
Row r = { ${designated ? `.y = ${item('Cell')}, .list = { 1, 2 }` : item('Field')} }, *q = &r;
union Word u = { ${item('uint32_t')} };
r.next = rows; rows[0].next = rows + 1; rows[1].next = &r;
${times(dice.between(3, 10), () => statement(2)).join('\n')}
show(a); show(b); show(c); show(d); show(u.word); show(r.low); show(r.middle); show(r.high); show(*p); show(q->y);
}`;
}
