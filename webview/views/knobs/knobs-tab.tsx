import { meaningOf } from '../../../extension/core/chips/instruction';
import { Picker } from '../../controls/picker';
import { fieldsAt, knobOf, positionOf, topOf } from '../../model/knobs';
import type { ViewProps } from '../props';
import { Contrast } from './contrast';
import { WhatIf } from './what-if';

const PICKED = { bias: 'Bias', boost: 'Boost', gain: 'Gain' } as const;

function KnobPicker({ session, bench, control }: ViewProps & { control: keyof typeof PICKED }) {
  const knob = knobOf(bench.run.chip, control);
  const [field] = knob;
  if (!field) return null;
  const present = positionOf(knob, bench.core.fields);
  const allowed = Array.from({ length: topOf(knob) + 1 }, (_, position) => position).filter(
    (position) => !field.isReserved?.(position),
  );
  const options = [...new Set([...allowed, present])].map((position) => ({
    value: String(position),
    text: meaningOf(field, position),
  }));
  const onPick = (position: string) => {
    session.choose({ step: undefined });
    session.write({ kind: 'fields', fields: fieldsAt(knob, Number(position)) });
  };
  return <Picker label={PICKED[control]} options={options} value={String(present)} onPick={onPick} />;
}

export function KnobsTab(view: ViewProps) {
  const { run, power } = view.bench;
  const hasKnobs = run.chip.controls.contrast.length > 0 && !power.isTrimmed;
  return (
    <div class="sections">
      <section>
        <h2>Settings {hasKnobs && <span class="quiet">written to the source</span>}</h2>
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
