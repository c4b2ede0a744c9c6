import { decimal } from '../../../extension/core/format';
import { v0Text } from '../../../extension/core/power';
import { contrastLevel } from '../../../extension/core/solve/search';
import { Slider } from '../../controls/slider';
import { fieldsAt, knobOf, settledOf, topOf, type Zone, zonesOf } from '../../model/knobs';
import type { ViewProps } from '../props';

const COLOURS: Partial<Record<Zone, string>> = { good: 'var(--good)', 'over-limit': 'var(--error)' };

/** Marks where the picture is good, and where V0 is past the chip's limit. */
function trackOf(zones: readonly Zone[]): string {
  const stops = zones.flatMap((zone, position) => {
    if (zone === zones[position + 1]) return [];
    return `${COLOURS[zone] ?? 'var(--track-colour)'} 0 ${((position + 1) / zones.length) * 100}%`;
  });
  return `linear-gradient(to right, ${stops.join(', ')})`;
}

function spanOf(zones: readonly Zone[], zone: Zone): string | undefined {
  return zones.includes(zone) ? `${zones.indexOf(zone)} to ${zones.lastIndexOf(zone)}` : undefined;
}

export function Contrast({ session, bench }: ViewProps) {
  const { fields, power } = settledOf(bench, session.state.draft);
  const knob = knobOf(bench.run.chip, 'contrast');
  const position = contrastLevel(bench.run.chip, fields);
  const onDrag = (to: number) => {
    // The source holds the final value, so that is the one to watch.
    if (!bench.isAtEnd) session.choose({ step: undefined });
    session.tryOut({ kind: 'fields', fields: fieldsAt(knob, to) });
  };
  const zones = zonesOf(knob, bench, fields);
  const [good, over] = [spanOf(zones, 'good'), spanOf(zones, 'over-limit')];
  return (
    <div>
      <Slider
        label="Contrast"
        min={0}
        max={topOf(knob)}
        value={position || 0}
        text={`${decimal(position)} · ${v0Text(power)}`}
        track={trackOf(zones)}
        onDrag={onDrag}
        onRelease={() => session.release()}
      />
      <p class="legend zones">
        {good ? <span class="good">good: {good}</span> : 'no position is good'}
        {over && <span class="over">over the limit: {over}</span>}
      </p>
    </div>
  );
}
