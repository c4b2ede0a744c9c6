import { defineInstruction, type InstructionSpec } from '../instruction';
import { type CharacterChip, CharacterCore } from './core';

export interface CharacterChipSpec extends Omit<CharacterChip, 'family' | 'wordBits' | 'instructions' | 'createCore'> {
  readonly instructions: readonly InstructionSpec[];
}

export function defineCharacterChip(spec: CharacterChipSpec): CharacterChip {
  const chip: CharacterChip = {
    ...spec,
    family: 'character',
    wordBits: 8,
    instructions: spec.instructions.map(defineInstruction),
    createCore: (board) => new CharacterCore(chip, board),
  };
  return chip;
}
