import { cached } from '../cache';
import type { Access, Note, TypedBlueprint } from '../lower/notes';
import { allBitsOf, offsetBy } from '../machine/access';
import type { Word } from '../machine/bytecode';
import { textOf } from '../program/code';
import { sizeOf } from '../resolve/layout';
import { ANY, BEYOND, innermost, isSame } from '../resolve/types';
import type { Platform } from './platform';
import type { Register } from './ports';
import { isDevice } from './roles';
import { blueprintOf, keyOf, type Value, valueAt } from './values';

const CELL = 4;
/** What an access to nothing at all costs, in the machine's steps. */
const STEPS_ASTRAY = 150;
/** Past this, an index is an address of its own, as in `XBYTE[0x8000]`. */
const LONGEST_BUFFER = 256;

/** An AVR keeps each port's registers side by side, and drivers reach one from another: `*(&PORTB - 1)`. */
const AVR_REGISTERS = ['PIN', 'DDR', 'PORT'];

function avrNeighbour(name: string, distance: number): string | undefined {
  const [, register = '', letter] = /^(PIN|DDR|PORT)([A-L])$/.exec(name) ?? [];
  const neighbour = letter && AVR_REGISTERS[AVR_REGISTERS.indexOf(register) + distance];
  return neighbour && neighbour + letter;
}

/** A pointer, with all else that decides which register it is. */
interface Reached {
  readonly pointer: Word;
  readonly blueprint: TypedBlueprint | undefined;
  readonly isHardware: boolean;
  readonly register: Register | undefined;
}

/** What the program reaches that is not its own: registers, and the objects of code that cannot be seen. */
export class Outside {
  /** The members of opaque objects, by their owner and then their name. Each is an object of the machine's. */
  private readonly members = new Map<string, Map<string, number>>();
  /** What has been stored through pointers that are not known. */
  private readonly stored = new Map<string, Word>();
  /** The tags of the symbols that are names of hardware. */
  private readonly hardware = new Set<number>();

  /** What each instruction reached last. A name is costly to spell, and a loop reaches one register again and again. */
  private readonly reached = new Map<Note, Reached>();

  constructor(private readonly platform: Platform) {}

  load(pointer: Word, size: number): Word {
    const { platform } = this;
    const { note } = platform;
    const { access, code } = note;
    const inside = size === 0 ? this.beyond(pointer, access) : 0;
    if (inside) return platform.machine.memory.read(pointer.value, inside);
    const register = this.registerAt(pointer, note);
    const isUpdate =
      access?.assigning &&
      (access.node === access.assigning || textOf(code, access.node) === textOf(code, access.assigning));
    const key = register?.key ?? this.keyAt(pointer, access);
    const held = register ? platform.ports.load(register, isUpdate === true) : this.stored.get(key);
    const tag = platform.symbols.tagOf(key);
    if (register) this.hardware.add(tag);
    else platform.machine.steps += STEPS_ASTRAY;
    return held ?? { value: 0, unknown: allBitsOf(size || CELL), origin: 0, tag };
  }

  store(pointer: Word, size: number, word: Word): void {
    const { platform } = this;
    const { machine, note } = platform;
    const { access, node } = note;
    const inside = size === 0 ? this.beyond(pointer, access) : 0;
    const register = inside ? undefined : this.registerAt(pointer, note);
    const blueprint = blueprintOf(platform, pointer.tag);
    if (!inside && !register) machine.steps += STEPS_ASTRAY;
    if (inside) machine.memory.write(pointer.value, inside, word);
    else if (register) {
      const operand =
        access?.operand === undefined ? undefined : valueAt(platform, machine.frame.base + access.operand, ANY);
      const value = {
        type: access?.type ?? ANY,
        value: word.value,
        unknown: word.unknown,
        origin: word.origin,
        tag: word.tag,
      };
      if (!access?.bits && operand && 'operator' in node)
        platform.ports.update(register, String(node.operator), operand, value);
      else platform.ports.store(register, (access?.bits && operand) || value);
    } else if (blueprint && size === 0)
      machine.memory.doubt(machine.memory.startOf(pointer.tag), machine.memory.sizeOf(pointer.tag), 0);
    else if (blueprint)
      platform.overran(
        blueprint,
        pointer.value - machine.memory.startOf(pointer.tag),
        machine.memory.sizeOf(pointer.tag),
      );
    else if (pointer.unknown) this.stored.set(this.keyAt(pointer, access), word);
  }

  isHardware(tag: number): boolean {
    return this.hardware.has(tag);
  }

  /** The address of a member of the opaque object at a pointer. */
  member(object: Word, name: string): Word {
    const { memory } = this.platform.machine;
    const { key, isHardware, isOwn } = this.ownerAt(object, true);
    const members = cached(this.members, key, () => new Map<string, number>());
    const tag = cached(members, name, () => {
      // Vendors spell their registers in capitals.
      const nature = isHardware || (!isOwn && /^[A-Z][A-Z\d_]+$/.test(name)) ? 'foreign' : 'variable';
      const blueprint = {
        name: `${key}.${name}`,
        type: ANY,
        size: nature === 'foreign' ? 0 : CELL,
        isZeroed: false,
        nature,
      };
      return memory.create(blueprint);
    });
    return { value: memory.startOf(tag), unknown: 0, origin: 0, tag };
  }

  /** The members that the program has given values, of the opaque object at a pointer. */
  membersOf(object: Word): [name: string, value: Value][] {
    const { memory } = this.platform.machine;
    return [...(this.members.get(this.ownerAt(object, false).key) ?? [])].flatMap(([name, tag]): [string, Value][] => {
      const isRegister = memory.sizeOf(tag) === 0;
      const word = isRegister
        ? this.platform.ports.held(memory.blueprints[tag]?.name ?? '')
        : memory.read(memory.startOf(tag), CELL);
      return word && (word.origin !== 0 || word.tag !== 0 || word.unknown === 0)
        ? [[name, { ...word, type: ANY }]]
        : [];
    });
  }

  /** Forgets the members of an opaque object. With `tag`, they keep their values as stand-ins. */
  renew(object: Word, tag?: number): void {
    const { memory } = this.platform.machine;
    if (tag === undefined && memory.roomAt(object) >= CELL) memory.fill(object.value, CELL, 0, 0);
    const { key } = this.ownerAt(object, true);
    for (const cell of tag === undefined ? [] : (this.members.get(key)?.values() ?? []))
      if ((memory.tags[memory.startOf(cell)] ?? 0) <= 0)
        memory.doubt(memory.startOf(cell), memory.sizeOf(cell), tag ?? 0);
  }

  /** An opaque object holds a symbol that its members are filed under, so that a copy of it has them too. */
  private ownerAt(object: Word, mayBeNew: boolean): { key: string; isHardware: boolean; isOwn: boolean } {
    const { platform } = this;
    const { memory } = platform.machine;
    const blueprint = blueprintOf(platform, object.tag);
    const key = keyOf(platform, object);
    if (memory.roomAt(object) < CELL) {
      const isHardware = blueprint
        ? blueprint.nature === 'foreign'
        : object.unknown === 0 || this.hardware.has(object.tag);
      return { key, isHardware, isOwn: false };
    }
    const content = memory.read(object.value, CELL);
    const symbol = content.unknown ? platform.symbols.textOf(content.tag) : '';
    const isNamed = symbol.includes('#') || this.hardware.has(content.tag);
    if (isNamed) return { key: symbol, isHardware: this.hardware.has(content.tag), isOwn: symbol.includes('#') };
    if (mayBeNew && (content.unknown !== 0 || content.value === 0)) {
      memory.fill(object.value, CELL, 0, 0xff, 0, platform.symbols.tagOf(key));
      for (const cell of this.members.get(key)?.values() ?? [])
        memory.fill(memory.startOf(cell), memory.sizeOf(cell), 0, 0xff);
    }
    return { key, isHardware: false, isOwn: true };
  }

  /** The size of what an opaque pointer points at, where its object leaves no doubt of that. */
  private beyond(pointer: Word, access: Access | undefined): number {
    const type = blueprintOf(this.platform, pointer.tag)?.type;
    const element = type && innermost(type);
    const size = element && access && isSame(access.type, BEYOND) ? sizeOf(element, this.platform.model) : 0;
    const isSure = size === 1 || (size <= CELL && type === element && element?.kind !== 'record');
    return isSure && this.platform.machine.memory.roomAt(pointer) >= size ? size : 0;
  }

  private keyAt(pointer: Word, access: Access | undefined): string {
    if (!access?.member || pointer.tag !== 0 || pointer.unknown) return keyOf(this.platform, pointer, access?.member);
    // The registers of one peripheral are named after its own address.
    const { image, pc } = this.platform.machine;
    return keyOf(this.platform, offsetBy(pointer, -(image.code[pc + 3] ?? 0)), access.member);
  }

  private registerAt(pointer: Word, note: Note): Register | undefined {
    const { value, unknown, tag } = pointer;
    const blueprint = blueprintOf(this.platform, tag);
    const isHardware = tag < 0 && this.hardware.has(tag);
    const last = this.reached.get(note);
    const isAgain = last?.pointer.value === value && last.pointer.unknown === unknown && last.pointer.tag === tag;
    if (isAgain && last.blueprint === blueprint && last.isHardware === isHardware) return last.register;
    const register = this.findRegister(pointer, note.access);
    this.reached.set(note, { pointer: { value, unknown, origin: 0, tag }, blueprint, isHardware, register });
    return register;
  }

  /** A name that nothing defines and a fixed address are registers, and so is a number behind an unknown pointer. */
  private findRegister(pointer: Word, access: Access | undefined): Register | undefined {
    const { platform } = this;
    const blueprint = blueprintOf(platform, pointer.tag);
    const type = access?.type ?? ANY;
    const isPin = type.kind === 'opaque' && isDevice(type);
    const isUnknown = pointer.tag <= 0 && pointer.unknown !== 0;
    const isBehindUnknown =
      isUnknown && access && (this.hardware.has(pointer.tag) || (type.kind === 'integer' && !access.member));
    const isFixed = pointer.tag <= 0 && !isUnknown && pointer.value >>> 0 > (access?.member ? LONGEST_BUFFER : 0);
    if (!isPin && blueprint?.nature !== 'foreign' && !isBehindUnknown && !isFixed) return undefined;
    const key = this.keyAt(pointer, access);
    const [, whole = key, offset = '0'] = (!isPin && !access?.member && /^(.*)#(-?\d+)$/.exec(key)) || [];
    const neighbour =
      offset === '0'
        ? undefined
        : avrNeighbour(whole, Number(offset) / (isSame(type, BEYOND) ? 1 : sizeOf(type, platform.model)));
    const isElement = Number(offset) > 0 && Number(offset) < LONGEST_BUFFER;
    return { key, name: neighbour ?? (isElement ? whole : key), type, width: access?.bits?.width, isPin };
  }
}
