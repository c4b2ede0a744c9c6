import { useRef } from 'preact/hooks';
import { clamp } from '../../../extension/core/bits';
import { volts } from '../../../extension/core/format';
import { type Glass, response } from '../../../extension/core/glass/optics';
import { isKnown } from '../../../extension/core/unknown';
import { useSize } from '../../controls/use-size';

const PLOT = { left: 40, top: 20, bottom: 106, height: 124 };
const POINTS = 60;
/** How much of the curve is shown on each side of the nominal drive, in multiples of its swing. */
const SURROUND = 1.2;
const LABEL_WIDTH = 100;

function Plot({ glass, isTrimmed, width }: { glass: Glass; isTrimmed: boolean; width: number }) {
  const { nominal, von, voff } = glass;
  const swing = nominal.von - nominal.voff;
  const low = Math.max(0, Math.min(nominal.voff - swing * SURROUND, voff - swing / 2));
  const high = Math.max(nominal.von + swing * SURROUND, von + swing / 2);
  const x = (vrms: number) => PLOT.left + ((vrms - low) / (high - low)) * (width - PLOT.left);
  const y = (turn: number) => PLOT.bottom - turn * (PLOT.bottom - PLOT.top);
  const samples = Array.from({ length: POINTS + 1 }, (_, point) => low + ((high - low) * point) / POINTS);
  const percent = (vrms: number) => `${Math.round(response(glass, vrms) * 100)} %`;
  const label = (name: string, vrms: number) => `${name} ${isTrimmed ? '' : `${volts(vrms)} `}· ${percent(vrms)}`;
  const marks = [
    { vrms: voff, text: label('Voff', voff), textY: PLOT.height - 3 },
    { vrms: von, text: label('Von', von), textY: PLOT.top - 9 },
  ];
  return (
    <svg role="img" aria-label={`Response curve. ${marks.map(({ text }) => text).join(', ')}`} height={PLOT.height}>
      {[0, 0.5, 1].map((turn) => (
        <g key={turn}>
          <path class="grid" d={`M${PLOT.left} ${y(turn)}H${width}`} />
          <text class="axis" x={PLOT.left - 6} y={y(turn) + 4} text-anchor="end">
            {turn * 100} %
          </text>
        </g>
      ))}
      <rect
        class="swing"
        x={x(voff)}
        y={PLOT.top}
        width={Math.max(0, x(von) - x(voff))}
        height={PLOT.bottom - PLOT.top}
      />
      <polyline class="trace" points={samples.map((vrms) => `${x(vrms)},${y(response(glass, vrms))}`).join(' ')} />
      {marks.map(({ vrms, text, textY }) => (
        <g key={textY}>
          <circle cx={x(vrms)} cy={y(response(glass, vrms))} r={3.5} />
          <text x={clamp(x(vrms), PLOT.left + LABEL_WIDTH / 2, width - LABEL_WIDTH / 2)} y={textY} text-anchor="middle">
            {text}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** How far a dot turns against the RMS voltage across it. */
export function ResponseCurve({ glass, isTrimmed }: { glass: Glass; isTrimmed: boolean }) {
  const section = useRef<HTMLElement>(null);
  const { width } = useSize(section);
  const madeFor = glass.isNominalStated ? `made for ${volts(glass.nominal.v0)}` : 'glass assumed';
  return (
    <section ref={section} class="chart">
      <h2>
        Response <span class="quiet">estimated, {madeFor}</span>
      </h2>
      {isKnown(glass.von + glass.nominal.von) && glass.nominal.von > 0 ? (
        width > 0 && <Plot glass={glass} isTrimmed={isTrimmed} width={width} />
      ) : (
        <p class="quiet">The drive is not known at this step.</p>
      )}
    </section>
  );
}
