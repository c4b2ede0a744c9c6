import { cached, RecentCache } from '../cache';
import { levelNamed, wordsOf } from '../library/roles';
import { binary } from '../values/arithmetic';
import type { Place } from '../values/memory';
import { UNSIGNED } from '../values/types';
import { asNumber, copyOf, isSingleBit, type Num, number, truthOf, unknownOf, type Value } from '../values/value';
import { isOutput, keyOf } from './access';
import type { Machine } from './machine';
import type { Site } from './signal';

/** What a register's name says about it. */
interface Manner {
  /** The port that it writes, which for a set or clear register is another name. */
  readonly port: string;
  readonly isPin: boolean;
  /** Reading it gives what was written. */
  readonly readsBack: boolean;
  readonly effect: 'assigns' | 'sets' | 'clears' | 'toggles' | 'sets and clears';
}

const PIN = /bits\.|^(R|LAT|TRIS)[A-K]\d+$|^P\d_?\d$|_bit$|\.(B|F|BIT|bit|b|no)\d+$/;
const LATCH = /(PORT|LAT|DDR|TRIS)[A-L]?$|^P\d$|(OUT|DIR|ODR|PDOR|OUTDR|DATA|PIN|DR(?<=_DR))\d*$|[a-z]{2}[^.]*$/;
/** Vendors' endings for the registers that all drive one port. What comes before the ending names the port. */
const PORT_ENDINGS: readonly (readonly [Manner['effect'], RegExp])[] = Object.entries({
  'sets and clears': 'BSRR|BSHR|BOP|SCR',
  sets: 'BSRRL|(?<!R?E|OFF?)SET|PSOR|W1TS|w1ts|SODR|POSR|gpio_set',
  clears: 'BSRRH|(?<=GPIO\\w\\.)B(?:RR|CR|C)|CLR|PCOR|W1TC|w1tc|CODR|PORR|gpio_clr',
  toggles: 'PTOR|TGL|INV|gpio_togl',
  assigns: 'P?ODR|PDOR|OUTDR|ODSR|OCTL|(?<=IO\\d?)PIN|gpio_out',
}).map(([effect, endings]) => [effect as Manner['effect'], new RegExp(`^(.*?)[._]?(?:${endings})(\\d?)$`)]);
/** Past this, an index is an address of its own, as in `XBYTE[0x8000]`. */
const LONGEST_BUFFER = 256;

const manners = new RecentCache<Manner>(5000, () => 1);

function mannerOf(name: string): Manner {
  const plain = name.replace(/#-?\d+/g, '').replace(/\.(reg|val|BYTE)$/, '');
  const [effect = 'assigns', ending] = PORT_ENDINGS.find(([, pattern]) => pattern.test(plain)) ?? [];
  const [, port, digit = ''] = ending?.exec(plain) ?? [];
  const isPin = PIN.test(plain) || / db? \d\d? $/.test(wordsOf(plain));
  return {
    port: port ? port + digit : name.replace(/\.(reg|val|BYTE)$/, ''),
    isPin,
    readsBack: !isPin && LATCH.test(plain) && !/^PIN[A-L]$/.test(plain),
    effect: port ? effect : 'assigns',
  };
}

/** An AVR keeps each port's registers side by side, and drivers reach one from another: `*(&PORTB - 1)`. */
const AVR_REGISTERS = ['PIN', 'DDR', 'PORT'];

function avrNeighbour({ block, offset, type }: Place): string | undefined {
  const [, register = '', letter] = /^(PIN|DDR|PORT)([A-L])$/.exec(block.name) ?? [];
  const neighbour = letter && AVR_REGISTERS[AVR_REGISTERS.indexOf(register) + offset / type.size];
  return neighbour && neighbour + letter;
}

function nameOf(place: Place): string {
  const neighbour = place.offset !== 0 && !place.member && avrNeighbour(place);
  if (neighbour) return neighbour;
  const isElement =
    !place.member && place.block.nature === 'hardware' && place.offset > 0 && place.offset < LONGEST_BUFFER;
  return isElement && !place.block.name.startsWith('@') ? place.block.name : keyOf(place);
}

const latchOf = (machine: Machine, port: string) => machine.foreign(`=${port}`, 'unknown');

/** Outputs start low, as they do after a reset. */
const latched = (machine: Machine, port: string): Num =>
  asNumber(latchOf(machine, port).cells[0] ?? number(0, UNSIGNED));

/** `isUpdate` is for a read that is part of writing the same register, which always finds what was written. */
export function loadRegister(machine: Machine, place: Place, isUpdate = false): Value {
  const name = nameOf(place);
  const { port, readsBack } = cached(manners, name, () => mannerOf(name));
  const held = latchOf(machine, port).cells[0];
  if (held && held.kind !== 'number') return held;
  if (isUpdate || (held && readsBack && !isOutput(place.type))) return copyOf(latched(machine, port));
  return unknownOf(place.type, keyOf(place));
}

/** `byte & 0x10` stands for its one bit, and anything else for its lowest, as a bit-field takes it. */
function levelOf(value: Num): boolean | undefined {
  if (value.node?.kind === 'binary' && value.node.operator === '&') return truthOf(value);
  return value.unknown & 1 ? levelNamed(value.symbol) : (value.value & 1) === 1;
}

/** Drives the bits of `mask` in a port to one level, or the pin that an unknown mask is the name of. */
export function drive(
  machine: Machine,
  site: Site,
  port: string,
  mask: Num | undefined,
  level: boolean | undefined,
  value: Num,
): void {
  const isNamed = mask !== undefined && mask.unknown !== 0;
  const name = isNamed ? `${port}:${mask.symbol.replace(/^~/, '')}` : port;
  const bits = !mask || isNamed ? 1 : mask.value;
  writePort(machine, site, name, bits, level ? bits : 0, level === undefined ? bits : 0, value, mask);
}

export function writePort(
  machine: Machine,
  { frame, node }: Site,
  name: string,
  mask: number,
  levels: number,
  unknown: number,
  value: Num,
  selector?: Num,
): void {
  const before = latched(machine, name);
  const after = number(
    ((before.value & ~mask) | (levels & mask)) >>> 0,
    UNSIGNED,
    (before.unknown & ~mask) | (unknown & mask),
  );
  machine.memory.set(latchOf(machine, name), 0, after);
  const { guard } = machine;
  machine.emit({
    kind: 'write',
    frame,
    node,
    name,
    mask,
    levels,
    unknown,
    value,
    selector,
    guard,
    isWhole: mask === -1,
  });
}

export function levelAt(machine: Machine, name: string, mask: number): boolean {
  return (latched(machine, name).value & mask) !== 0;
}

export function storeRegister(machine: Machine, place: Place, stored: Value, site: Site): void {
  const name = nameOf(place);
  const { port, isPin, effect } = cached(manners, name, () => mannerOf(name));
  if (stored.kind !== 'number') {
    machine.memory.set(latchOf(machine, port), 0, stored);
    return;
  }
  const { type, bits } = place;
  const isObject = isOutput(type);
  if (isObject && !/^(Bus|Port)/.test(type.name)) drive(machine, site, name, undefined, truthOf(stored), stored);
  else if (isPin || bits?.width === 1) drive(machine, site, name, undefined, levelOf(stored), stored);
  else if (effect === 'assigns' || isObject) {
    const cut = type.kind === 'integer' && type.size < 4 ? 2 ** (bits?.width ?? type.size * 8) - 1 : -1;
    writePort(machine, site, port, -1, stored.value & cut, stored.unknown & cut, stored);
  } else if (effect === 'toggles') {
    const isNamed = stored.symbol !== '' && stored.unknown === -1;
    if (isNamed) drive(machine, site, port, stored, !levelAt(machine, `${port}:${stored.symbol}`, 1), stored);
    else
      writePort(
        machine,
        site,
        port,
        stored.value | stored.unknown,
        ~latched(machine, port).value,
        stored.unknown,
        stored,
        stored,
      );
  } else if (stored.symbol && stored.unknown === -1) {
    const [, shifted] = /^\((.*)<<16\)$/.exec(stored.symbol) ?? [];
    const mask = shifted ? { ...stored, symbol: shifted } : stored;
    drive(machine, site, port, mask, effect !== 'clears' && !shifted, stored);
  } else {
    const any = stored.value | stored.unknown;
    const [set, clear] = effect === 'sets' ? [any, 0] : effect === 'clears' ? [0, any] : [any & 0xffff, any >>> 16];
    const unknown = effect === 'sets and clears' ? stored.unknown | (stored.unknown >>> 16) : stored.unknown;
    writePort(machine, site, port, set | clear, set & ~unknown, unknown & (set | clear), stored, stored);
  }
}

/** `|=`, `&=` and `^=` touch only some bits. Returns false where this is no such write. */
export function updateRegister(machine: Machine, place: Place, operator: string, operand: Num, site: Site): boolean {
  const name = nameOf(place);
  const { port, isPin, effect } = cached(manners, name, () => mannerOf(name));
  if (isPin || isOutput(place.type) || place.bits || !'|&^'.includes(operator)) return false;
  if (effect !== 'assigns') storeRegister(machine, place, operand, site);
  else if (operand.unknown === -1 && operand.symbol && operator !== '^')
    drive(machine, site, port, operand, operator === '|', operand);
  else {
    const after = binary(operator, latched(machine, port), operand);
    const touched = (operator === '&' ? ~operand.value : operand.value) | operand.unknown;
    // `&= 0xFE` on a port of eight bits clears one of them.
    const mask = operator === '&' && operand.value >>> 8 === 0 && !isSingleBit(touched) ? touched & 0xff : touched;
    writePort(machine, site, port, mask, after.value, after.unknown, operand, operand);
  }
  return true;
}
