import { useMemo } from 'preact/hooks';
import { hex } from '../../../extension/core/format';
import type { Run } from '../../../extension/core/run';
import { knownValue } from '../../../extension/core/step';
import { Icon } from '../../controls/icon';
import type { Row } from '../../model/timeline';
import { describeRow, timeOf } from '../../model/words';

/** In CSS pixels. */
export const ROW_HEIGHT = 22;

interface StepRowProps {
  readonly id: string;
  readonly run: Run;
  readonly row: Row;
  /** Negative before the present row, and positive after it. */
  readonly when: number;
  readonly isOpen: boolean;
  onPick(): void;
  onFold(): void;
}

export function StepRow({ id, run, row, when, isOpen, onPick, onFold }: StepRowProps) {
  const description = useMemo(() => describeRow(run, row), [run, row]);
  const step = run.steps.get(row.first);
  if (!step) return null;
  const hasValue = !row.isFold && step.kind !== 'wait' && step.kind !== 'reset';
  const isMinor = step.kind === 'wait' || (step.kind === 'command' && run.chip.family === 'graphic');
  const onClick = ({ target }: MouseEvent) =>
    target instanceof Element && target.closest('.twistie') ? onFold() : onPick();
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list holds the focus and takes the keys
    <div
      id={id}
      role="treeitem"
      class={`step${isMinor ? ' minor' : ''}${when > 0 ? ' to-come' : ''}`}
      style={{ height: `${ROW_HEIGHT}px` }}
      title={description}
      aria-level={row.parent === undefined ? 1 : 2}
      aria-selected={when === 0}
      aria-expanded={row.isFold ? isOpen : undefined}
      onClick={onClick}
    >
      <span class="time">{timeOf(step)}</span>
      <span class={row.isFold ? 'value twistie' : 'value'} style={{ width: `${run.chip.wordBits / 4 + 2}ch` }}>
        {hasValue && hex(knownValue(step), run.chip.wordBits)}
        {row.isFold && <Icon name={isOpen ? 'down' : 'next'} />}
      </span>
      {step.lost && <span class="lost">lost</span>}
      <span class="description">{description}</span>
    </div>
  );
}
