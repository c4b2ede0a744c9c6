import { wrap } from '../../bits';
import type { Board } from '../../board/board';
import type { Picture, PictureOptions } from '../../glass/picture';
import { isKnown, UNKNOWN } from '../../unknown';
import { type Chip, type Core, type Effect, UNKNOWN_CELL } from '../chip';
import { encode } from '../encode';
import { type Fields, fieldOf, type Instruction, resetFields, storeFields } from '../instruction';
import { createRam, fillRam, readCell, writeCell } from '../ram';
import { drawPixels } from './picture';
import { OUTSIDE_RAM, RAM_ROWS, usedWordsInRow, WORDS_IN_ROW } from './ram';

export const OTP_BURNS = 2;

/** One axis of the address counter, inside its window. */
interface Axis {
  at: number;
  readonly startKey: string;
  readonly endKey: string;
  readonly directionBit: number;
  readonly range: number;
  /** The window and the direction, as the fields have them. */
  start: number;
  end: number;
  step: number;
}

const UNSET = { start: UNKNOWN, end: UNKNOWN, step: UNKNOWN };

/** The GW7707, TR7707 and IST3088: an index write selects a register, and data writes go to it. */
export class GraphicCore implements Core {
  fields: Fields = {};
  readonly rams = { graphic: createRam(WORDS_IN_ROW * RAM_ROWS) };
  private readonly x: Axis = { at: 0, startKey: 'HSA', endKey: 'HEA', directionBit: 0b01, range: 128, ...UNSET };
  private readonly y: Axis = { at: 0, startKey: 'VSA', endKey: 'VEA', directionBit: 0b10, range: 256, ...UNSET };
  private selected: Instruction | 'unknown' | undefined;
  private isDummyNext = true;
  /** The contrast offsets burnt so far. The last survives a reset. */
  private readonly burnt: number[] = [];
  private isRamUnknown = false;
  /** The fields that the axes and these were last worked out from, which is not done for each pixel. */
  private settled: Fields | undefined;
  private usedWords = 0;
  private order = UNKNOWN;

  constructor(
    private readonly chip: Chip,
    readonly board: Board,
  ) {
    this.reset();
  }

  get counter(): Core['counter'] {
    return { ram: 'graphic', address: this.address };
  }

  reset(): void {
    this.fields = { ...resetFields(this.chip.instructions), CTO: this.burnt.at(-1) ?? 0 };
    this.x.at = 0;
    this.y.at = 0;
    this.select(0, 0);
  }

  registers(): Fields {
    return { ...this.fields, AX: this.x.at, AY: this.y.at };
  }

  picture(options: PictureOptions = {}): Picture {
    return drawPixels(this, options);
  }

  write(isData: boolean, value: number, unknownBits: number, step: number): Effect {
    if (!isData) return this.select(value, unknownBits);
    const instruction = this.selected;
    if (instruction === 'unknown') return this.forgetAll(step);
    if (instruction?.name === 'ram_data') return this.writePixels(instruction, value, unknownBits, step);
    if (!instruction) return { address: UNKNOWN };

    this.fields = storeFields(this.fields, instruction, value, unknownBits);
    if (instruction.name === 'ram_address') {
      this.x.at = fieldOf(this.fields, 'AX');
      this.y.at = fieldOf(this.fields, 'AY');
    }
    const burns = instruction.name === 'otp_program' && this.fields.PGM === 1 && this.fields.CTE === 1;
    if (burns && this.burnt.length < OTP_BURNS) this.burnt.push(fieldOf(this.fields, 'CTO'));
    return { instruction, address: UNKNOWN, isSlow: burns };
  }

  read(isData: boolean): Effect & { value: number } {
    const instruction = this.selected;
    // The bits of the status word are not documented.
    if (!isData || instruction === 'unknown' || !instruction) return { address: UNKNOWN, value: UNKNOWN };
    if (instruction.name !== 'ram_data') {
      const registers = this.registers();
      const isReadable =
        !instruction.isWriteOnly && instruction.fields.every(({ key }) => isKnown(fieldOf(registers, key)));
      return { instruction, address: UNKNOWN, value: isReadable ? encode(instruction, registers) : UNKNOWN };
    }
    if (this.isDummyNext) {
      this.isDummyNext = false;
      return { instruction, address: UNKNOWN, value: UNKNOWN };
    }
    const { address } = this;
    this.advance();
    return { instruction, ram: 'graphic', address, value: readCell(this.rams.graphic, address) };
  }

  private get address(): number {
    const { x, y } = this;
    this.settle();
    return x.at >= this.usedWords || y.at >= RAM_ROWS ? OUTSIDE_RAM : y.at * WORDS_IN_ROW + x.at;
  }

  private select(word: number, unknownBits: number): Effect {
    const instruction =
      unknownBits & 0xff ? undefined : this.chip.instructions.find(({ index }) => index === (word & 0xff));
    this.selected = unknownBits & 0xff ? 'unknown' : instruction;
    this.isDummyNext = true;
    return { instruction, address: UNKNOWN };
  }

  private writePixels(instruction: Instruction, value: number, unknownBits: number, step: number): Effect {
    const { address } = this;
    if (!isKnown(address)) this.forgetRam(step);
    else if (address !== OUTSIDE_RAM) {
      writeCell(this.rams.graphic, address, value, unknownBits, step);
      this.isRamUnknown = false;
    }
    this.advance();
    this.isDummyNext = true;
    return { instruction, ram: 'graphic', address };
  }

  private forgetAll(step: number): Effect {
    if (Object.values(this.fields).some(isKnown)) {
      this.fields = Object.fromEntries(Object.keys(this.fields).map((key) => [key, UNKNOWN]));
    }
    this.x.at = UNKNOWN;
    this.forgetRam(step);
    return { address: UNKNOWN };
  }

  /** Once for a whole run of such writes, since each would fill the RAM. */
  private forgetRam(step: number): void {
    if (!this.isRamUnknown) fillRam(this.rams.graphic, UNKNOWN_CELL, step);
    this.isRamUnknown = true;
  }

  private settle(): void {
    const { fields } = this;
    if (this.settled === fields) return;
    this.settled = fields;
    this.usedWords = usedWordsInRow(fields);
    this.order = fieldOf(fields, 'AM');
    const directions = fieldOf(fields, 'ID');
    for (const axis of [this.x, this.y]) {
      axis.start = fieldOf(fields, axis.startKey);
      axis.end = fieldOf(fields, axis.endKey);
      axis.step = !isKnown(directions) ? UNKNOWN : directions & axis.directionBit ? 1 : -1;
    }
  }

  private advance(): void {
    this.settle();
    const { order, x, y } = this;
    if (order !== 0 && order !== 1) x.at = UNKNOWN;
    else if (move(order === 0 ? x : y)) move(order === 0 ? y : x);
  }
}

/** Returns whether the axis wrapped at the edge of the window. */
function move(axis: Axis): boolean {
  const { start, end, step } = axis;
  const isForwards = step === 1;
  const wraps = axis.at === (isForwards ? end : start);
  if (!isKnown(step + start + end)) axis.at = UNKNOWN;
  else if (wraps) axis.at = isForwards ? start : end;
  else axis.at = axis.at + step >= 0 && axis.at + step < axis.range ? axis.at + step : wrap(axis.at + step, axis.range);
  return wraps;
}
