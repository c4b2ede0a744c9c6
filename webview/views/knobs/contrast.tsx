import { decimal } from '../../../extension/core/format';
import { Slider } from '../../controls/slider';
import { fieldsAt, knobOf, positionOf, topOf, type Zone, zonesOf } from '../../model/knobs';
import { v0Text } from '../../model/words';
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

export function Contrast({ session, bench }: ViewProps) {
  const { fields } = bench.core;
  const knob = knobOf(bench.run.chip, 'contrast');
  const position = positionOf(knob, fields);
  const onDrag = (to: number) => {
    // The source holds the final value, so that is the one to watch.
    if (!bench.isAtEnd) session.choose({ step: undefined });
    session.tryOut({ kind: 'fields', fields: fieldsAt(knob, to) });
  };
  return (
    <Slider
      label="Contrast"
      min={0}
      max={topOf(knob)}
      value={position || 0}
      text={`${decimal(position)} · ${v0Text(bench.power)}`}
      track={trackOf(zonesOf(knob, bench, fields))}
      onDrag={onDrag}
      onRelease={() => session.release()}
    />
  );
}
