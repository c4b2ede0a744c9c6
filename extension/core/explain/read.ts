import { BUSY_FLAG } from '../chips/character/core';
import { hex, registerName } from '../format';
import type { Outcome } from '../outcome';
import type { Run } from '../run';
import { knownValue, type Step } from '../step';
import { characterName } from './data';
import type { Explanation } from './explanation';

/** What comes back, in a few words. */
export function readResult(run: Run, step: Step): string {
  const { isData, value, unknownBits, ram, instruction } = step;
  const isGraphic = run.chip.family === 'graphic';
  if (unknownBits) return instruction?.name === 'ram_data' && !ram ? 'dummy word' : 'not known';
  const word = hex(value, run.chip.wordBits);
  if (!isData) return `${word}: ${value & BUSY_FLAG ? 'busy' : 'ready'}, address ${hex(value & ~BUSY_FLAG)}`;
  if (ram === 'ddram') return `${word} ${characterName(run, step)}`;
  return isGraphic && !ram ? `${registerName(instruction?.index ?? 0)} = ${word}` : word;
}

function whyUnknown({ chip }: Run, { isData, ram, instruction }: Step): string {
  if (chip.family === 'character') {
    return 'The first read after a write is stale, unless an address is set in between. Cells of unknown content read as unknown too.';
  }
  if (!isData) return 'The bits of the status word are not documented.';
  if (instruction?.name === 'ram_data' && !ram)
    return 'The first RAM read returns a dummy word. Read again for the data.';
  return instruction?.isWriteOnly ? 'This register cannot be read back.' : 'What was written there is not known.';
}

export function explainRead({ run }: Outcome, step: Step): Explanation {
  return {
    title: step.isData ? 'Read data' : 'Read status',
    value: hex(knownValue(step), run.chip.wordBits),
    summary: `Comes back: ${readResult(run, step)}.`,
    notes: step.unknownBits ? [whyUnknown(run, step)] : [],
  };
}
