import { UNKNOWN } from '../unknown';
import { type Ram, UNKNOWN_CELL } from './chip';

export const createRam = (size: number, content = 0): Ram => ({
  cells: new Int32Array(size).fill(content),
  writers: new Int32Array(size).fill(-1),
});

export function fillRam(ram: Ram, content: number, step: number): void {
  ram.cells.fill(content);
  ram.writers.fill(step);
}

export function writeCell(ram: Ram, address: number, value: number, unknownBits: number, step: number): void {
  ram.cells[address] = unknownBits === 0 ? value : UNKNOWN_CELL;
  ram.writers[address] = step;
}

export function readCell(ram: Ram, address: number): number {
  const cell = ram.cells[address] ?? UNKNOWN_CELL;
  return cell === UNKNOWN_CELL ? UNKNOWN : cell;
}
