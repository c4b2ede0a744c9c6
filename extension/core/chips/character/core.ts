import { wrap } from '../../bits';
import type { Board } from '../../board/board';
import type { Picture, PictureOptions } from '../../glass/picture';
import { isKnown, UNKNOWN } from '../../unknown';
import { type Chip, type Core, type Effect, UNKNOWN_CELL } from '../chip';
import { candidatesFor } from '../encode';
import { type Fields, fieldOf, type Instruction, operandIn, resetFields, storeFields } from '../instruction';
import { createRam, fillRam, readCell, writeCell } from '../ram';
import { nextAddress } from './layout';
import { drawCharacters } from './picture';
import type { Rom } from './rom';
import type { CharacterTraits } from './traits';

export interface CharacterChip extends Chip {
  readonly rom: Rom;
  readonly traits: CharacterTraits;
}

type CharacterRam = 'ddram' | 'cgram' | 'icon';

const SPACE = 0x20;
export const BUSY_FLAG = 0x80;
const RAM_OF_INSTRUCTION: Readonly<Record<string, CharacterRam>> = {
  ddram_address: 'ddram',
  cgram_address: 'cgram',
  icon_address: 'icon',
  segram_address: 'icon',
};

/** The HD44780 and its descendants. Their tables and traits hold all that differs. */
export class CharacterCore implements Core {
  fields: Fields = {};
  readonly rams = { ddram: createRam(128, SPACE), cgram: createRam(64), icon: createRam(16) };
  readonly counter: { ram: CharacterRam; address: number } = { ram: 'ddram', address: 0 };
  /** How many cells each band is shifted to the left. */
  readonly shifts = [0, 0, 0, 0];
  /** The chip fetches the next read when an address is set, a cursor moves or a read ends, but not after a write. */
  private isReadFetched = false;

  constructor(
    readonly chip: CharacterChip,
    readonly board: Board,
  ) {
    this.reset();
  }

  reset(): void {
    this.fields = resetFields(this.chip.instructions);
    this.clear(-1);
  }

  registers(): Fields {
    return { ...this.fields, AC: this.counter.address };
  }

  picture(options: PictureOptions = {}): Picture {
    return drawCharacters(this, options);
  }

  write(isData: boolean, value: number, unknownBits: number, step: number): Effect {
    if (isData) return this.writeData(value, unknownBits, step);
    const candidates = candidatesFor(this.chip, value, unknownBits, this.fields);
    const [instruction] = candidates;
    if (instruction && candidates.length === 1) {
      this.execute(instruction, value, unknownBits, step);
      return { instruction, address: UNKNOWN, isSlow: instruction.isSlow };
    }
    for (const candidate of candidates) this.forget(candidate, value, unknownBits, step);
    return { address: UNKNOWN };
  }

  read(isData: boolean, isBusy: boolean): Effect & { value: number } {
    const { ram, address } = this.counter;
    if (!isData) return { address: UNKNOWN, value: (isBusy ? BUSY_FLAG : 0) + address };
    const value = this.isReadFetched ? readCell(this.rams[ram], address) : UNKNOWN;
    this.moveCounter(this.direction);
    this.isReadFetched = true;
    return { ram, address, value };
  }

  private get direction(): number {
    return fieldOf(this.fields, 'ID') * 2 - 1;
  }

  private execute(instruction: Instruction, word: number, unknownBits: number, step: number): void {
    const operand = (name: string) => operandIn(instruction, name, word, unknownBits);
    this.fields = storeFields(this.fields, instruction, word, unknownBits);
    const pinned = this.chip.traits.pinnedFields?.(this.board);
    if (pinned) this.fields = { ...this.fields, ...pinned };

    const ram = RAM_OF_INSTRUCTION[instruction.name];
    if (ram) this.point(ram, operand('AC'));
    else if (instruction.name === 'clear') this.clear(step);
    else if (instruction.name === 'home') this.home();
    else if (instruction.name === 'shift') this.shift(operand('SC'), operand('RL') * 2 - 1);
  }

  /** The write may have been this instruction: what that would have changed is no longer known. */
  private forget(instruction: Instruction, word: number, unknownBits: number, step: number): void {
    const possible = Object.entries(storeFields(this.fields, instruction, word, unknownBits));
    this.fields = Object.fromEntries(
      possible.map(([key, value]) => [key, value === this.fields[key] ? value : UNKNOWN]),
    );
    if (instruction.name === 'clear') fillRam(this.rams.ddram, UNKNOWN_CELL, step);
    if (instruction.name === 'shift') this.shifts.fill(UNKNOWN);
    if (instruction.name in RAM_OF_INSTRUCTION || instruction.isSlow) this.counter.address = UNKNOWN;
  }

  private writeData(value: number, unknownBits: number, step: number): Effect {
    const { ram, address } = this.counter;
    if (isKnown(address)) writeCell(this.rams[ram], address, value, unknownBits, step);
    else fillRam(this.rams[ram], UNKNOWN_CELL, step);
    this.moveCounter(this.direction);
    const shiftsDisplay = fieldOf(this.fields, 'S');
    if (ram === 'ddram' && shiftsDisplay !== 0) this.shiftDisplay(shiftsDisplay * this.direction);
    this.isReadFetched = false;
    return { ram, address };
  }

  private clear(step: number): void {
    fillRam(this.rams.ddram, SPACE, step);
    if (this.fields.ID !== 1) this.fields = { ...this.fields, ID: 1 };
    this.home();
  }

  private home(): void {
    this.point('ddram', 0);
    this.shifts.fill(0);
    this.isReadFetched = false;
  }

  private point(ram: CharacterRam, address: number): void {
    this.counter.ram = ram;
    this.counter.address = address;
    this.isReadFetched = true;
  }

  private shift(movesDisplay: number, toTheRight: number): void {
    const direction = isKnown(movesDisplay) ? toTheRight : UNKNOWN;
    if (movesDisplay !== 0) this.shiftDisplay(-direction);
    if (movesDisplay === 1) return;
    this.moveCounter(direction);
    this.isReadFetched = true;
  }

  private shiftDisplay(cellsLeft: number): void {
    const bands = this.chip.traits.shiftedBands(this.fields, this.board);
    for (const [band, shift] of this.shifts.entries()) {
      if (!isKnown(bands)) this.shifts[band] = UNKNOWN;
      else if (bands & (1 << band)) this.shifts[band] = shift + cellsLeft;
    }
  }

  private moveCounter(direction: number): void {
    const { ram, address } = this.counter;
    if (ram !== 'ddram') {
      this.counter.address = wrap(address + direction, this.rams[ram].cells.length);
      return;
    }
    const lines = this.chip.traits.layout(this.fields, this.board)?.lines;
    this.counter.address = lines && isKnown(address + direction) ? nextAddress(lines, address, direction) : UNKNOWN;
  }
}
