import fc from 'fast-check';

// Random C programs whose behaviour is defined, given that signed arithmetic wraps.

const TYPES = [
  ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`]),
  ...['char', 'signed char', 'short', 'unsigned short int', 'int', 'unsigned', 'long long', '_Bool'],
];
const EDGES = '0 1 127 128 255 0x7fff 0x8000 65535 0x7fffffff 0x80000000 2147483648 0xffffffff 0x1ffffffff 017 0b101';
const OPERATORS = '+ - * & | ^ < > <= >= == != && ||'.split(' ');

const oneOf = (...options) => fc.oneof(...options);
const word = (list) => fc.constantFrom(...list);
/** A tagged template whose holes are arbitraries. */
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const several = (item, most, separator) =>
  fc.array(item, { minLength: 1, maxLength: most }).map((items) => items.join(separator));
const exactly = (item, count) => fc.array(item, { minLength: count, maxLength: count }).map((all) => all.join(', '));

const type = word(TYPES);
const literal = oneOf(
  fc.nat(300).map(String),
  text`${word(EDGES.split(' '))}${word(['', '', 'u', 'LL', 'ULL'])}`,
  fc.bigInt(0n, 2n ** 64n - 1n).map((value) => `0x${value.toString(16)}`),
  word(["'A'", "'\\n'", "'\\xe9'"]),
);

function expressionOver(leaf, maxDepth) {
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression');
    return {
      expression: fc.oneof(
        { maxDepth, depthSize: 'max' },
        leaf,
        text`(${inner} ${word(OPERATORS)} ${inner})`,
        text`${inner} ${word(OPERATORS)} ${inner}`,
        text`((${inner}) ${word(['<<', '>>'])} ((${inner}) & 31))`,
        text`((${inner}) ${word(['/', '%'])} (${word(['1 +', '-2 -'])} ((${inner}) & 63)))`,
        text`${word(['-', '~', '!', '+'])}(${inner})`,
        text`(${type}) ${inner}`,
        text`(${inner} ? ${inner} : ${inner})`,
      ),
    };
  });
  return expression;
}

const VARIABLES = ['a', 'b', 'c', 'd'];
const variables = fc
  .tuple(...VARIABLES.map((name) => text`${type} ${fc.constant(name)} = ${word(['', '-'])}${literal};`))
  .map((lines) => lines.join(' '));

const SHOW = 'static void show(uint64_t value) { for (int i = 0; i < 64; i += 8) send(value >> i); }';

export const expressionProgram = text`${fc.constant(SHOW)}
void run(void) { ${variables}
${several(text`show(${expressionOver(oneOf(literal, word(VARIABLES)), 4)});`, 8, '\n')}
}`;

const index = oneOf(fc.nat(3).map(String), text`${word(VARIABLES)} & 3`);
const place = oneOf(
  word([...VARIABLES, 'global', '*p', 'r.x', 'q->y', '(*q).low', 'r.middle', 'q->high', 'u.word', 'u.bits.top']),
  text`${word(['array', 'r.list', 'u.bytes', 'grid[1]', 'rows[0].list', '((uint8_t *)&u)'])}[${index}]`,
  text`*(array + (${index}))`,
);
const value = expressionOver(
  oneOf(literal, place, place, word(['(int) sizeof r', '(int) (sizeof(rows) / sizeof(rows[0]))', 'THIRD'])),
  2,
);
const assignment = text`${place} ${word(['=', '+=', '-=', '*=', '&=', '|=', '^='])} ${value};`;
const shown = text`show(${value});`;

/** Gives each loop's counter and each label a name of its own. */
function numbered(body) {
  const open = [];
  let count = 0;
  return body.replace(/[«»§]/g, (mark) => {
    if (mark === '«') open.push(++count);
    if (mark === '»') open.pop();
    return mark === '§' ? `n${open.at(-1)}` : '';
  });
}

const { statement } = fc.letrec((tie) => {
  const some = several(tie('statement'), 3, '\n');
  const passes = oneOf(fc.nat(3), fc.constant(14));
  const body = text`${shown} ${oneOf(fc.constant(''), text`if (${value}) ${word(['break', 'continue'])};`)} ${some}`;
  return {
    statement: fc.oneof(
      { maxDepth: 2, depthSize: 'max' },
      oneOf(
        assignment,
        assignment,
        shown,
        text`${place} ${word(['<<=', '>>=', '/=', '%='])} ${fc.integer({ min: 1, max: 7 })};`,
        text`show(${oneOf(text`(${place})${word(['++', '--'])}`, text`${word(['++', '--'])}${place}`)});`,
        text`p = ${oneOf(text`&array[${index}]`, text`array + 3 - (${index})`)}; show(p - array);`,
        text`q = ${word(['&r', 'rows', 'rows + 1', '&rows[1]'])};`,
        text`${word(['r', '*q', 'rows[1]'])} = ${word(['rows[0]', '*q', 'changed(r)'])};`,
        text`show(${word(['sum', 'mix', 'calls[0]', '(*calls[1])', 'calls[a & 1]'])}(${value}));`,
      ),
      text`if (${value}) { ${some} } else { ${some} }`,
      text`«for (int § = 0; § < ${passes}; §++) { ${body} }»`,
      text`«{ int § = ${passes}; while (§--) { ${body} } }»`,
      text`«{ int § = 0; do { ${body} } while (++§ < ${passes}); }»`,
      text`«{ int § = 0, more = 1; while (more) { if (++§ > ${passes}) more = 0; ${body} } }»`,
      text`«{ int § = 0; for (;;) { int done = §++ > ${passes}; if (done) break; ${body} } }»`,
      text`«{ int § = 0; §: ${shown} if (++§ < ${passes}) goto §; }»`,
      text`«{ if (${value}) goto §; ${some} §: ; }»`,
      text`switch ((${value}) & 3) { case 0: ${some} ${word(['', 'break;'])} default: ${shown} break; case 2: ${some} }`,
    ),
  };
});

const width = fc.integer({ min: 1, max: 8 });
const narrow = word(['uint8_t', 'int8_t', 'uint16_t', 'int', 'unsigned']);

export const statementProgram = text`${fc.constant(SHOW)}
enum { FIRST = ${fc.nat(300)}, SECOND, THIRD };
typedef struct { ${type} x; ${narrow} low : ${width}, middle : ${width}; ${narrow} high : ${width}; ${type} list[4], y; } Row;
union Word { uint32_t word; uint8_t bytes[4]; struct { unsigned : ${width}, top : ${width}; } bits; };
static ${type} global;
static Row rows[2] = { { ${several(literal, 7, ', ')} }, [1].y = ${literal} };
static int sum(int x) { static ${type} total = 3; return total += x; }
static int mix(int x) { return (x & 15) ? x ^ mix((x & 15) - 1) * 3 : 1; }
static int (*const calls[])(int) = { sum, &mix };
static Row changed(Row row) { row.low++; row.y = row.x; return row; }
void run(void) { ${variables}
${type} array[4] = { ${several(literal, 4, ', ')} }, *p = array, grid[2][4] = { ${exactly(literal, 6)} };
Row r = { .y = ${literal}, .list = { 1, 2 } }, *q = &r;
union Word u = { ${literal} };
${several(statement, 8, '\n').map(numbered)}
show(a); show(b); show(c); show(d); show(u.word); show(r.low); show(r.middle); show(r.high); show(*p);
}`;

/** What the programs declare outside functions. */
export const GLOBAL_NAMES = 'run show FIRST SECOND THIRD Row Word global rows sum mix calls changed'.split(' ');
