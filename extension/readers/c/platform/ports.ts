import { isSingleBit } from '../../../core/bits';
import { cached, RecentCache } from '../cache';
import type { Word } from '../machine/bytecode';
import type { Num } from '../origin/num';
import type { Expression } from '../parse/syntax';
import type { Type } from '../resolve/types';
import type { Platform } from './platform';
import { levelNamed, wordsOf } from './roles';
import type { Bits } from './signal';
import { isPointer, numberOf, truthOf, type Value } from './values';

export interface Register {
  /** That of its place, and that of the register which the place is a part of. */
  readonly key: string;
  readonly name: string;
  readonly type: Type;
  /** That of a bit-field. */
  readonly width: number | undefined;
  /** It is an object that stands for a pin or a port. */
  readonly isPin: boolean;
}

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

const mannerFor = (name: string): Manner => manners.get(name) ?? manners.set(name, mannerOf(name));

interface Latch {
  value: number;
  unknown: number;
  /** A pointer that was stored in it, as in `stdout = &stream`. */
  pointer: Word | undefined;
}

/** The program's outputs: ports, pins and any other register. They start low, as they do after a reset. */
export class Ports {
  private readonly latches = new Map<string, Latch>();

  private readonly pins = new Map<string, Map<string | number, string>>();

  constructor(private readonly platform: Platform) {}

  /** Undefined where it is not known. A read that is part of writing the same register finds what was written. */
  load({ name, isPin }: Register, isUpdate: boolean): Word | undefined {
    const { port, readsBack } = mannerFor(name);
    const latch = this.latches.get(port);
    if (latch?.pointer) return latch.pointer;
    if (!isUpdate && !(latch && readsBack && !isPin)) return undefined;
    return { value: latch?.value ?? 0, unknown: latch?.unknown ?? 0, origin: 0, tag: 0 };
  }

  held(name: string): Word | undefined {
    const latch = this.latches.get(name);
    return latch && (latch.pointer ?? { value: latch.value, unknown: latch.unknown, origin: 0, tag: 0 });
  }

  /** The same string each time, which is far quicker to look up than one that has just been joined. */
  pinOf(port: string, pin: string | number): string {
    const pins = this.pins.get(port) ?? cached(this.pins, port, () => new Map());
    return pins.get(pin) ?? cached(pins, pin, () => `${port}:${pin}`);
  }

  levelAt(port: string, mask: number): boolean {
    return ((this.latches.get(port)?.value ?? 0) & mask) !== 0;
  }

  write(name: string, bits: Bits, value: Num, selector?: Num): void {
    const { mask, levels, unknown } = bits;
    const latch = this.latchOf(name);
    latch.value = (latch.value & ~mask) | (levels & mask);
    latch.unknown = (latch.unknown & ~mask) | (unknown & mask);
    latch.pointer = undefined;
    this.platform.noteWrite(name, bits, value, selector);
  }

  /** Takes a write as made on a path that had to be picked. */
  doubt(at: number): void {
    const { signals } = this.platform;
    const mask = signals.maskAt(at);
    const latch = this.latchOf(signals.shapeAt(at).name);
    latch.value &= ~mask;
    latch.unknown |= mask;
    signals.setBits(at, { mask, levels: 0, unknown: mask });
  }

  /** Drives the bits of `mask` in a port to one level, or the pin that an unknown mask is the name of. */
  drive(port: string, mask: Num | undefined, level: boolean | undefined, value: Num, symbol = mask?.symbol): void {
    const isNamed = mask !== undefined && mask.unknown !== 0;
    const name = isNamed ? this.pinOf(port, symbol?.startsWith('~') ? symbol.slice(1) : `${symbol}`) : port;
    const bits = !mask || isNamed ? 1 : mask.value;
    this.write(name, { mask: bits, levels: level ? bits : 0, unknown: level === undefined ? bits : 0 }, value, mask);
  }

  store({ name, type, width, isPin: isObject }: Register, word: Value): void {
    const { port, isPin, effect } = mannerFor(name);
    if (isPointer(word)) {
      this.latchOf(port).pointer = word;
      return;
    }
    const stored = numberOf(this.platform, word);
    const { value, unknown, symbol } = stored;
    if (isObject && type.kind === 'opaque' && !/^(Bus|Port)/.test(type.name))
      this.drive(name, undefined, truthOf(stored), stored);
    else if (isPin || width === 1) this.drive(name, undefined, this.levelOf(stored), stored);
    else if (effect === 'assigns' || isObject) {
      const cut =
        width || (type.kind === 'integer' && type.size < 4)
          ? 2 ** (width ?? 8 * (type.kind === 'integer' ? type.size : 4)) - 1
          : -1;
      this.write(port, { mask: -1, levels: value & cut, unknown: unknown & cut }, stored);
    } else if (effect === 'toggles') {
      if (this.isName(stored)) this.drive(port, stored, !this.levelAt(`${port}:${symbol}`, 1), stored);
      else this.write(port, { mask: value | unknown, levels: ~this.latchOf(port).value, unknown }, stored, stored);
    } else if (symbol && (this.isName(stored) || symbol.endsWith('<<16)'))) {
      const [, shifted] = /^\((.*)<<16\)$/.exec(symbol) ?? [];
      this.drive(port, stored, effect !== 'clears' && !shifted, stored, shifted);
    } else {
      const any = value | unknown;
      const [set, clear] = effect === 'sets' ? [any, 0] : effect === 'clears' ? [0, any] : [any & 0xffff, any >>> 16];
      const lost = effect === 'sets and clears' ? unknown | (unknown >>> 16) : unknown;
      this.write(port, { mask: set | clear, levels: set & ~lost, unknown: lost & (set | clear) }, stored, stored);
    }
  }

  /** `|=`, `&=` and `^=` touch only some bits. */
  update(register: Register, operator: string, given: Value, result: Value): void {
    const { port, isPin, effect } = mannerFor(register.name);
    const operand = numberOf(this.platform, given);
    if (isPin || register.isPin) this.store(register, result);
    else if (effect !== 'assigns') this.store(register, given);
    else if (this.isName(operand) && operator !== '^') this.drive(port, operand, operator === '|', operand);
    else {
      const touched = (operator === '&' ? ~operand.value : operand.value) | operand.unknown;
      // `&= 0xFE` on a port of eight bits clears one of them.
      const isNarrow = operator === '&' && !isSingleBit(touched);
      const mask =
        isNarrow && operand.value >>> 8 === 0
          ? touched & 0xff
          : isNarrow && operand.value >>> 16 === 0
            ? touched & 0xffff
            : touched;
      this.write(port, { mask, levels: result.value & ~result.unknown, unknown: result.unknown }, operand, operand);
    }
  }

  /** Nothing is known of it but its name, as of `1 << LCD_RS` where a missing header has `LCD_RS`. */
  private isName({ unknown, value, symbol }: Num): boolean {
    return (
      symbol !== '' && value === 0 && (unknown === -1 || (unknown === 0xffff && this.platform.model.int.size === 2))
    );
  }

  /** `byte & 0x10` stands for its one bit, and anything else for its lowest, as a bit-field takes it. */
  private levelOf(stored: Num): boolean | undefined {
    const { node } = this.platform.note;
    const source = 'value' in node ? (node.value as Expression) : undefined;
    if (source?.kind === 'binary' && source.operator === '&') return truthOf(stored);
    return stored.unknown & 1 ? levelNamed(stored.symbol) : (stored.value & 1) === 1;
  }

  private latchOf(port: string): Latch {
    return this.latches.get(port) ?? cached(this.latches, port, () => ({ value: 0, unknown: 0, pointer: undefined }));
  }
}
