import { operandIn } from '../chips/instruction';
import { outcomeOf } from '../outcome';
import { type Run, runInSlices } from '../run';
import { finished, type Sliced } from '../slices';
import { brokenLimits } from '../solve/limits';
import type { Trace } from '../trace';
import type { Board, Settings, Size } from './board';
import { boardFor, mergeSettings, possibleBoards } from './defaults';
import { recognise } from './recognise';

/** Settles the board from what is stated, what was detected and the bytes, and runs the trace on it. */
export function* resolveInSlices(trace: Trace, stated: Settings, detected: Settings): Sliced<Run | undefined> {
  const named = mergeSettings(detected).chip;
  const chip = stated.chip ?? recognise(trace, named)?.chip ?? named;
  if (chip === undefined) return undefined;

  const settings = mergeSettings(detected, { chip }, stated);
  const provisional = boardFor({ ...settings, chip });
  const guessed = (['chip', 'module', 'target'] as const).filter(
    (name) => stated[name] === undefined && settings[name] !== undefined,
  );
  let run = yield* runInSlices(trace, { ...provisional, assumed: [...guessed, ...provisional.assumed] });
  const size = run.board.assumed.includes('size') ? sizeShownBy(run) : undefined;
  if (size) run = yield* runInSlices(trace, { ...run.board, size });
  return { ...run, board: suitedBoard(run) };
}

export const resolveRun = (trace: Trace, stated: Settings, detected: Settings): Run | undefined =>
  finished(resolveInSlices(trace, stated, detected));

/** The glass that the settings and addresses point to, where it is not the chip's usual one. */
function sizeShownBy({ chip, core, instructions }: Run): Size | undefined {
  const { FX, NW, N, FW } = core.fields;
  if (FX === 1) return { columns: 16, rows: 3 };
  if (chip.tableField === 'RE') return NW === 0 ? { columns: FW === 1 ? 20 : 24, rows: N === 0 ? 1 : 2 } : undefined;
  const goesTo = (address: number) =>
    instructions.some(
      ({ instruction, value }) =>
        instruction.name === 'ddram_address' && operandIn(instruction, 'AC', value) === address,
    );
  // The third and fourth rows follow the first two in RAM, and text may begin at the same column of both.
  const hasFourRows =
    goesTo(0x14) ||
    goesTo(0x54) ||
    Array.from({ length: 20 }).some((_, column) => goesTo(0x14 + column) && goesTo(0x54 + column));
  return chip.id === 'hd44780' && N === 1 && hasFourRows ? { columns: 20, rows: 4 } : undefined;
}

/** Of the supplies that the board may have, the one that the final settings suit best. */
function suitedBoard(run: Run): Board {
  const misfit = (board: Board): number => {
    const { power, glass } = outcomeOf(run, board);
    // Working inits ask for too much V0 and let VOUT clip it, so that limit says nothing of the supply.
    const broken = brokenLimits(run.chip, power, board).filter((limit) => limit !== 'v0');
    return broken.length * 100 + (Math.abs(power.v0 / glass.nominal.v0 - 1) || 0);
  };
  return possibleBoards(run.board).reduce((best, board) => (misfit(board) < misfit(best) ? board : best));
}
