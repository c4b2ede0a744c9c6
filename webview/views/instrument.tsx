import { useMemo } from 'preact/hooks';
import { unpackTrace } from '../../extension/core/preview/packed-trace';
import type { Snapshot } from '../../extension/core/preview/snapshot';
import { coreAt, runTrace } from '../../extension/core/run';
import { type Tab, Tabs } from '../controls/tabs';
import { useSteadyHeight } from '../controls/use-steady-height';
import { benchOf, stepIn } from '../model/bench';
import { judge } from '../model/judgement';
import type { Session } from '../model/session';
import { ChangedFiles } from './changed-files';
import { DrawTab } from './draw/draw-tab';
import { FindingList } from './findings';
import { Stage } from './glass/stage';
import { KnobsTab } from './knobs/knobs-tab';
import { Notices } from './notices';
import { PowerTab } from './power/power-tab';
import { StateTab } from './state/state-tab';
import { TimelineTab } from './timeline/timeline-tab';
import { Transport } from './timeline/transport';
import { Verdict } from './verdict';

interface InstrumentProps {
  readonly session: Session;
  readonly snapshot: Snapshot;
  readonly display: NonNullable<Snapshot['display']>;
}

/** Runs the chip here, so that scrubbing and knobs need no round trip. */
export function Instrument({ session, snapshot, display }: InstrumentProps) {
  const { choices, draft, latest = snapshot } = session.state;
  const run = useMemo(() => runTrace(unpackTrace(display.trace), display.board), [display.digest]);
  const step = stepIn(run, choices.step);
  const core = useMemo(() => coreAt(run, step), [run, step]);
  const bench = useMemo(
    () => benchOf(run, step, core, choices.whatIf, draft),
    [run, step, core, choices.whatIf, draft],
  );
  const judgement = useMemo(() => judge(bench, latest), [bench, latest]);
  const status = useSteadyHeight();
  const view = { session, bench };
  const { findings } = judgement;
  const tabs: Tab[] = [
    { id: 'knobs', title: 'Knobs', content: () => <KnobsTab {...view} /> },
    { id: 'timeline', title: 'Timeline', content: () => <TimelineTab {...view} /> },
    { id: 'power', title: 'Power', content: () => <PowerTab {...view} /> },
    { id: 'state', title: 'State', content: () => <StateTab {...view} /> },
    { id: 'draw', title: 'Draw', content: () => <DrawTab {...view} /> },
    {
      id: 'findings',
      title: 'Findings',
      count: findings.length,
      content: () => <FindingList session={session} findings={findings} />,
    },
  ];
  return (
    <div class="instrument" onPointerDown={status.onPointerDown}>
      <Stage {...view} />
      <div ref={status.ref} class="status">
        <Verdict {...view} judgement={judgement} />
        <Notices session={session} />
      </div>
      <Tabs tabs={tabs} openId={choices.tab} onOpen={(tab) => session.choose({ tab })} />
      <footer class="foot">
        <ChangedFiles session={session} />
        <Transport {...view} />
      </footer>
    </div>
  );
}
