import type { Chip } from '../../core/chips/chip';

export interface Keyword {
  readonly name: string;
  /** One that ends in `…` repeats. */
  readonly parameters: readonly string[];
  readonly summary: string;
  /** Absent where it serves every chip. */
  readonly family?: Chip['family'];
}

/** The statements of the language, apart from board settings and the chips' own instructions. */
export const KEYWORDS: readonly Keyword[] = [
  { name: 'cmd', parameters: ['VALUE…'], summary: 'Writes each value with RS=0.' },
  { name: 'data', parameters: ['VALUE…'], summary: 'Writes each value with RS=1.' },
  {
    name: 'reg',
    parameters: ['INDEX', 'VALUE…'],
    summary: 'Selects a register, then writes each value to it.',
    family: 'graphic',
  },
  {
    name: 'nibble',
    parameters: ['VALUE…'],
    summary: 'Strobes each value once on DB7..4, with RS=0.',
    family: 'character',
  },
  {
    name: 'i2c',
    parameters: ['ADDRESS', 'BYTE…'],
    summary: 'One I²C transfer to a 7-bit address, control bytes included.',
    family: 'character',
  },
  {
    name: 'spi',
    parameters: ['BYTE…'],
    summary: 'One serial transfer as an MSB-first port sends it, start byte included.',
    family: 'character',
  },
  { name: 'read', parameters: ['status|data', '[COUNT]'], summary: 'Reads the status, or data from RAM.' },
  { name: 'wait', parameters: ['TIME|ready'], summary: 'Waits for a time such as 40ms, or polls the busy flag.' },
  { name: 'reset', parameters: [], summary: 'Pulses the reset pin.' },
  { name: 'at', parameters: ['ROW', 'COLUMN'], summary: 'Goes to a cell, counting from 0.', family: 'character' },
  { name: 'text', parameters: ['"TEXT"…'], summary: "Writes text through the chip's ROM.", family: 'character' },
  {
    name: 'glyph',
    parameters: ['SLOT', '{ "ROW"… }'],
    summary: 'Writes a CGRAM glyph drawn as rows such as ".#.#.", then returns to DDRAM.',
    family: 'character',
  },
  {
    name: 'image',
    parameters: ['"FILE"', '[X]', '[Y]'],
    summary: 'Writes a PNG in the present display mode, with its top left corner at a pixel.',
    family: 'graphic',
  },
  { name: 'const', parameters: ['NAME', '= VALUE'], summary: 'Names a value for the lines below.' },
  { name: 'repeat', parameters: ['COUNT', '{ … }'], summary: 'Runs a block several times.' },
];

const BY_NAME = new Map(KEYWORDS.map((keyword) => [keyword.name, keyword]));

export const findKeyword = (name: string): Keyword | undefined => BY_NAME.get(name.toLowerCase());

export const suits = ({ family }: Keyword, chip: Chip): boolean => family === undefined || family === chip.family;

export const usageOf = ({ name, parameters }: Keyword): string => [name, ...parameters].join(' ');
