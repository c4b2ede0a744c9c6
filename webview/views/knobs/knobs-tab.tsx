import { fieldOf, meaningOf } from '../../../extension/core/chips/instruction';
import { legalValues } from '../../../extension/core/solve/search';
import { Picker } from '../../controls/picker';
import { knobOf, settledOf } from '../../model/knobs';
import type { ViewProps } from '../props';
import { Contrast } from './contrast';
import { WhatIf } from './what-if';

const PICKED = { bias: 'Bias', boost: 'Boost', gain: 'Gain' } as const;

function KnobPicker({ session, bench, control }: ViewProps & { control: keyof typeof PICKED }) {
  const { chip } = bench.run;
  const [field] = knobOf(chip, control);
  if (!field) return null;
  const present = fieldOf(settledOf(bench, session.state.draft).fields, field.key);
  const options = [...new Set([...legalValues(chip, field.key), present])].map((position) => ({
    value: String(position),
    text: field.spellings?.[position]?.replace('x', '×') ?? meaningOf(field, position).replace(`${control} `, ''),
  }));
  const onPick = (position: string) => {
    session.choose({ step: undefined });
    session.write({ kind: 'fields', fields: { [field.key]: Number(position) } });
  };
  return <Picker label={PICKED[control]} options={options} value={String(present)} onPick={onPick} />;
}

export function KnobsTab(view: ViewProps) {
  const { run, isAtEnd } = view.bench;
  const { power } = settledOf(view.bench, undefined);
  const hasKnobs = run.chip.controls.contrast.length > 0 && !power.isTrimmed;
  return (
    <div class="sections knobs">
      <section>
        <h2>
          {isAtEnd ? 'Settings' : 'Final settings'} {hasKnobs && <span class="quiet">written to the source</span>}
        </h2>
        {hasKnobs ? (
          <>
            <Contrast {...view} />
            <div class="pickers">
              <KnobPicker {...view} control="bias" />
              <KnobPicker {...view} control="boost" />
              <KnobPicker {...view} control="gain" />
            </div>
          </>
        ) : (
          <p class="quiet">
            No instruction sets the contrast of this {run.chip.title}: a trimmer or resistors on the board do. State{' '}
            <code>v0</code> and <code>vlcd</code> to see what a wrong one looks like.
          </p>
        )}
      </section>
      <WhatIf {...view} />
    </div>
  );
}
