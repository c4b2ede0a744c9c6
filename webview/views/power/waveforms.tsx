import { useRef } from 'preact/hooks';
import type { Fields } from '../../../extension/core/chips/instruction';
import { duration } from '../../../extension/core/format';
import { ladder, type Power } from '../../../extension/core/power';
import { isKnown } from '../../../extension/core/unknown';
import { useSize } from '../../controls/use-size';
import { polarityName, waveformOf } from '../../model/waveform';

const PLOT = { left: 40, right: 28, top: 8, lane: 42, gap: 16, height: 124 };

function Plot({ power, fields, width }: { power: Power; fields: Fields; width: number }) {
  const { com, seg } = waveformOf(power, fields);
  const end = width - PLOT.right;
  const x = (line: number) => PLOT.left + (line / com.length) * (end - PLOT.left);
  return (
    <svg
      role="img"
      aria-label={`COM and SEG over two frames. The polarity ${polarityName(fields)}.`}
      height={PLOT.height}
    >
      {Object.entries({ COM: com, SEG: seg }).map(([name, levels], lane) => {
        const y = (volts: number) => PLOT.top + lane * (PLOT.lane + PLOT.gap) + (1 - volts / power.v0) * PLOT.lane;
        const path = levels
          .map((volts, line) => (volts === levels[line - 1] ? '' : `H${x(line)}V${y(volts)}`))
          .join('');
        return (
          <g key={name}>
            <path class="grid" d={`M${PLOT.left} ${y(0)}H${end}M${PLOT.left} ${y(power.v0)}H${end}`} />
            <text x={0} y={y(power.v0 / 2) + 4}>
              {name}
            </text>
            <text class="axis" x={end + 6} y={y(power.v0) + 4}>
              V0
            </text>
            <text class="axis" x={end + 6} y={y(0) + 4}>
              0
            </text>
            <path class={`trace ${name}`} d={`M${PLOT.left} ${y(levels[0] ?? 0)}${path}H${end}`} />
          </g>
        );
      })}
      <text class="axis" x={x(power.duty)} y={PLOT.height - 1} text-anchor="middle">
        two frames{isKnown(power.frameHz) && ` of ${duration(1e6 / power.frameHz)}`}
      </text>
    </svg>
  );
}

export function Waveforms({ power, fields }: { power: Power; fields: Fields }) {
  const section = useRef<HTMLElement>(null);
  const { width } = useSize(section);
  // Only the shape is drawn, so any V0 serves for a trimmer's.
  const drawn = power.isTrimmed ? { ...power, ...ladder(1, power.bias) } : power;
  return (
    <section ref={section} class="chart">
      <h2>
        Waveform <span class="quiet">{'BC' in fields ? polarityName(fields) : 'drawn inverting each frame'}</span>
      </h2>
      {drawn.v2 > 0 && isKnown(drawn.duty) ? (
        width > 0 && <Plot power={drawn} fields={fields} width={width} />
      ) : (
        <p class="quiet">{drawn.v2 === 0 ? 'Nothing drives the glass' : 'The drive is not known'} at this step.</p>
      )}
    </section>
  );
}
