import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { clamp } from '../../../extension/core/bits';
import { plural } from '../../../extension/core/format';
import { Checkbox } from '../../controls/checkbox';
import { useSize } from '../../controls/use-size';
import { foldSteps, type Row, rowOfStep, unfold } from '../../model/timeline';
import { goToStep, revealStep, type ViewProps } from '../props';
import { ROW_HEIGHT, StepRow } from './step-row';

/** Only the rows in view exist, since an open frame has 19,200. */
function StepList(view: ViewProps) {
  const { run, step } = view.bench;
  const { openFolds } = view.session.state.choices;
  const open = useMemo(() => new Set(openFolds), [openFolds]);
  const folded = useMemo(() => foldSteps(run.steps), [run]);
  const rows = useMemo(() => unfold(folded, open), [folded, open]);
  const current = rowOfStep(rows, step);

  const list = useRef<HTMLDivElement>(null);
  const { height } = useSize(list);
  const [scrolled, setScrolled] = useState(0);
  useLayoutEffect(() => {
    if (!list.current) return;
    const top = Math.max(0, current) * ROW_HEIGHT;
    list.current.scrollTop = clamp(list.current.scrollTop, top + ROW_HEIGHT - height, top);
    setScrolled(list.current.scrollTop);
  }, [step, height]);
  const first = Math.floor(scrolled / ROW_HEIGHT);
  const inView = rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 1);

  const setFold = (start: number, isOpen: boolean) =>
    view.session.choose({ openFolds: isOpen ? [...open, start] : openFolds.filter((other) => other !== start) });
  const go = (to: number) => {
    view.session.setPlaying(false);
    goToStep(view, to);
  };
  const isOpen = (row: Row) => row.isFold && open.has(row.first);
  const onKeyDown = (event: KeyboardEvent) => {
    const row = rows[current];
    const page = Math.floor(height / ROW_HEIGHT);
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (move !== undefined) {
      const to = rows[clamp(current + move, 0, rows.length - 1)];
      // The heading of an open fold is no step of its own, so the keys pass over it.
      if (to) go(isOpen(to) ? to.first - Number(move === -1) : to.last);
    } else if (event.key === 'Enter') revealStep(view, row?.first);
    else if (event.key === 'ArrowRight' && row?.isFold) setFold(row.first, true);
    else if (event.key === 'ArrowLeft' && row?.parent !== undefined) setFold(row.parent, false);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={list}
      class="steps"
      role="tree"
      aria-label="Steps"
      tabIndex={0}
      aria-activedescendant={current >= first && current < first + inView.length ? `row-${current}` : undefined}
      onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {inView.map((row, at) => (
          <StepRow
            key={first + at}
            id={`row-${first + at}`}
            run={run}
            row={row}
            when={Math.sign(first + at - current)}
            isOpen={isOpen(row)}
            onFold={() => setFold(row.first, !isOpen(row))}
            onPick={() => go(row.last)}
          />
        ))}
      </div>
    </div>
  );
}

export function TimelineTab(view: ViewProps) {
  const { session, bench } = view;
  const { steps, notable } = bench.run;
  const lost = notable.filter((step) => step.lost).length;
  return (
    <div class="timeline">
      <div class="bar">
        <span class="quiet">
          {plural(steps.length, 'step')}
          {lost > 0 && `, ${lost} lost`}
        </span>
        <Checkbox
          label="Follow the cursor"
          isChecked={session.state.choices.followsCursor}
          onToggle={(followsCursor) => session.choose({ followsCursor })}
        />
      </div>
      {steps.length > 0 && <StepList {...view} />}
    </div>
  );
}
