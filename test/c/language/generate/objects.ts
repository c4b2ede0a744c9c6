import type { Dice } from './dice';
import { ASSIGNMENTS, type Dialect, Integers, SHOW, VARIABLES } from './integers';

/** Each special member is there or not, so that copies, moves and implicit members stand in for each other. */
function tracedClass(dice: Dice): string {
  const moves = `Item(Item &&o) : id(o.id) { o.id = 0; send(0x30); }
Item &operator=(Item &&o) { id = o.id; send(0x50); return *this; }`;
  return `struct Item { uint8_t id;
Item(uint8_t id) : id(id) { send(0x10); }
Item(const Item &o) : id(o.id + 1) { send(0x20); }
Item &operator=(const Item &o) { id = o.id + 2; send(0x40); return *this; }
${dice.maybe(() => moves)}
~Item() { send(0xD0); send(id); }
Item operator+(int n) const { return Item(id + n); }
};
struct Pair { Item first, second; ${dice.maybe(() => '~Pair() { send(0xE0); }')} };
template <class T> T &&moved(T &object) { return static_cast<T &&>(object); }
static void take(Item item) { send(item.id++); }
static void look(const Item &item) { send(item.id); }`;
}

const templates = (
  dice: Dice,
  type: () => string,
): string => `template <class T, int Scale = ${dice.between(2, 9)}> struct Fixed { T raw;
template <class U, int S> auto operator+(Fixed<U, S> o) const -> Fixed<decltype(T() + U()), Scale> { return {raw + o.raw}; }
Fixed operator*(int k) const { return {T(raw * k)}; }
Fixed operator-() const { return {T(-raw)}; }
Fixed &operator+=(T n) { raw += n; return *this; }
T operator()() const { return raw / Scale; }
};
template <class T> Fixed<T> fixed(T raw) { return {raw}; }
template <class T> struct Rank { static const int value = sizeof(T); };
template <> struct Rank<${dice.word('int8_t uint8_t int16_t uint16_t float')}> { static const int value = 20; };
template <class T, int S> struct Rank<Fixed<T, S>> { static const int value = S + Rank<T>::value; };
template <class T> int rank(T) { return Rank<T>::value; }
static int rank(${type()}) { return 99; }
static int total() { return 0; }
template <class T, class... Rest> T total(T first, Rest... rest) { return first + total(rest...); }
template <class F> void twice(F${dice.maybe(() => ' &')} f) { show(f(1)); show(f(2)); }`;

/** Lifetimes, operators, templates and lambdas. No expression has two operands with effects, whose order would be open. */
export function objectProgram(dice: Dice, dialect: Dialect): string {
  const integers = new Integers(dice, dialect);
  const type = () => integers.type();
  const variable = () => dice.pick(VARIABLES);
  const value = (depth = 1) => integers.expression(variable, depth);
  let names = 0;

  const fixed = (depth: number): string =>
    depth === 0
      ? `fixed(${variable()})`
      : dice.oneOf(
          () => `(${fixed(depth - 1)} + ${fixed(dice.below(depth))})`,
          () => `(${fixed(depth - 1)} * ${dice.below(300)})`,
          () => `(-${fixed(depth - 1)})`,
        );

  function lambda(items: readonly string[]): string {
    const name = `f${names++}`;
    // One object only, since the order of captures is open.
    const item = dice.pick(items);
    const captures = dice.pick(['=', '&', '=, &a', '&, b, c', `a, &b, c, &d, ${dice.maybe(() => '&')}${item}`]);
    const body = `${variable()} ${dice.word(ASSIGNMENTS)} x; ${item}.id++; return ${value()};`;
    return `auto ${name} = [${captures}](${type()} x) mutable -> ${type()} { ${body} };
${variable()}++; show(${name}(${value(0)})); ${dice.maybe(() => `twice(${name});`)}`;
  }

  function block(visible: readonly string[], depth: number, exits: readonly string[]): string {
    const items = [...visible];
    const item = () => dice.pick(items);
    const source = () => dice.pick([item(), `moved(${item()})`, `Item(${dice.below(99)})`, `${item()} + 1 + 2`]);
    const declared = (declaration: (name: string) => string, member = '') => {
      const name = `o${names++}`;
      const text = declaration(name);
      if (!member) items.push(name);
      return member ? `${text} send(${name}${member});` : text;
    };
    const simple = [
      () => declared((name) => `Item ${name} = ${source()};`),
      () => declared((name) => `Item &&${name} = ${item()} + 3;`),
      () =>
        declared((name) => `Pair ${name}{${item()}, ${dice.below(99)}}, copy${name} = moved(${name});`, '.first.id'),
      () => `${item()} = ${source()};`,
      () => `${dice.word('take look')}(${source()});`,
      () => `${variable()} ${dice.word(ASSIGNMENTS)} (${fixed(2)} += ${value(0)})();`,
      () => `send(rank(${dice.flip() ? fixed(2) : value()})); show(total(${dice.some(4, value, ', ')}));`,
      () => lambda(items),
    ];
    const compound = [
      () => `if (${value()}) ${block(items, depth - 1, exits)}`,
      () => `for (int n = 0; n < 2; n++) ${block(items, depth - 1, ['break', 'continue', 'return'])}`,
    ];
    const statements = dice.some(3 + depth, () => dice.oneOf(...simple, ...(depth > 0 ? compound : [])));
    const exit = exits.length > 0 ? dice.maybe(() => `if (${value()}) ${dice.pick(exits)}; look(${source()});`) : '';
    return `{ ${statements} ${exit} }`;
  }

  return `${SHOW}
${tracedClass(dice)}
${templates(dice, type)}
void run(void) { ${integers.variables()} Item item(1);
${block(['item'], 2, [])}
${block(['item'], 1, [])}
show(a); show(b); show(c); show(d);
}`;
}
