import { clamp } from '../../extension/core/bits';
import type { Board } from '../../extension/core/board/board';
import { GLYPH_ROWS } from '../../extension/core/chips/character/rom';
import type { Core } from '../../extension/core/chips/chip';
import type { Fields } from '../../extension/core/chips/instruction';
import { type Outcome, outcomeOf } from '../../extension/core/outcome';
import type { Wish } from '../../extension/core/preview/requests';
import type { Run } from '../../extension/core/run';
import type { Choices } from './choices';

/** The run at one step, on the board as the user has set it. Everything in the panel shows this. */
export interface Bench extends Outcome {
  /** The last step that has happened: -1 before the first. */
  readonly step: number;
  readonly isAtEnd: boolean;
  readonly core: Core;
  /** Present where a what-if slider or a knob makes this differ from the source: the fields that the knob sets. */
  readonly trial?: Fields | undefined;
}

export const stepIn = ({ steps }: Run, chosen: number | undefined): number =>
  clamp(chosen ?? steps.length, -1, steps.length - 1);

/** The core as it would be with a change that is not in the source yet. The core itself is shared, and stays as it is. */
export function withDraft(core: Core, draft: Wish | undefined): Core {
  const overlay = (parts: Partial<Core>): Core => Object.assign(Object.create(core), parts);
  if (draft?.kind === 'fields') return overlay({ fields: { ...core.fields, ...draft.fields } });
  if (draft?.kind !== 'glyph' || !core.rams.cgram) return core;
  const cells = core.rams.cgram.cells.slice();
  cells.set(draft.rows, draft.slot * GLYPH_ROWS);
  return overlay({ rams: { ...core.rams, cgram: { ...core.rams.cgram, cells } } });
}

function withWhatIf(board: Board, whatIf: Choices['whatIf']): Board {
  const assumed = board.assumed.filter((name) => name !== 'vdd' || whatIf.vdd === undefined);
  return { ...board, ...whatIf, assumed };
}

export function benchOf(run: Run, step: number, core: Core, whatIf: Choices['whatIf'], draft?: Wish): Bench {
  const drafted = withDraft(core, draft);
  return {
    ...outcomeOf(run, withWhatIf(run.board, whatIf), drafted.fields),
    step,
    isAtEnd: step === run.steps.length - 1,
    core: drafted,
    trial: draft?.kind === 'fields' ? draft.fields : Object.keys(whatIf).length > 0 ? {} : undefined,
  };
}
