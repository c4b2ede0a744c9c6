import { findModule } from '../../core/board/modules';
import { verdictOf } from '../../core/verdict';
import type { DocumentContext } from '../context';
import type { Status } from '../protocol';
import { chipPart, modulePart } from './catalogue';

export function status({ analysis: { outcome, findings } }: DocumentContext): Status | undefined {
  if (!outcome) return undefined;
  const { board, run } = outcome;
  const module = findModule(board.module);
  return {
    chip: chipPart(run.chip),
    module: module && modulePart(module),
    vdd: board.vdd,
    assumed: board.assumed,
    headline: verdictOf(outcome, findings).headline,
  };
}
