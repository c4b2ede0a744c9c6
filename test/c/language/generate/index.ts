import { Dice, times } from './dice';
import { floatProgram } from './floats';
import { hierarchyProgram } from './hierarchies';
import { type Dialect, integerProgram } from './integers';
import { jumpProgram } from './jumps';
import { loopProgram, MISLEADING_NAMES } from './loops';
import { memoryProgram } from './memory';
import { objectProgram } from './objects';

// Random programs whose behaviour is defined, given that signed arithmetic wraps. Their C++ is C++11, as an Uno's is.

type Generator = (dice: Dice, dialect: Dialect) => string;

/** These can be written in either language. */
export const C_KINDS = {
  integers: integerProgram,
  floats: floatProgram,
  memory: memoryProgram,
  jumps: jumpProgram,
  loops: loopProgram,
};

export const CPP_KINDS = { ...C_KINDS, hierarchies: hierarchyProgram, objects: objectProgram };

/** All that the C programs declare outside functions. */
export const GLOBAL_NAMES = [
  ...'run show tame half FIRST SECOND THIRD Cell Field Row Word global rows sum mix calls changed exchange'.split(' '),
  ...'state roll done left ticks hash cells report'.split(' '),
  ...MISLEADING_NAMES,
];

export const programsOf = (generator: Generator, dialect: Dialect, { seed, numRuns }): string[] =>
  times(numRuns, (at) => generator(new Dice(seed * 1_000_003 + at), dialect));
