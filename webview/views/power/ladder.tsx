import { decimal } from '../../../extension/core/format';
import type { Outcome } from '../../../extension/core/outcome';
import { ladder } from '../../../extension/core/power';
import { exceeds } from '../../../extension/core/solve/limits';
import { isKnown } from '../../../extension/core/unknown';

const RAILS = ['vout', 'v0', 'v1', 'v2', 'v3', 'v4'] as const;
const HEADROOM = 1.04;

export function Ladder({ run, power }: Outcome) {
  const limits: Partial<Record<(typeof RAILS)[number], number>> = run.chip.limits;
  // A trimmer's V0 is not known, but the shares of it are.
  const levels = power.isTrimmed ? { vout: Number.NaN, ...ladder(100, power.bias) } : power;
  const rails = RAILS.filter((rail) => rail !== 'vout' || isKnown(levels.vout));
  const limitOf = (rail: (typeof RAILS)[number]) => (power.isTrimmed ? undefined : limits[rail]);
  const top = Math.max(1, ...rails.flatMap((rail) => [levels[rail] || 0, limitOf(rail) ?? 0])) * HEADROOM;
  const share = (volts: number) => `${(Math.max(0, volts || 0) / top) * 100}%`;
  const reading = (level: number) => (power.isTrimmed ? `${level.toFixed(0)} %` : `${level.toFixed(2)} V`);
  return (
    <section>
      <h2>Ladder {power.isTrimmed && <span class="quiet">as shares of the trimmer’s V0</span>}</h2>
      <table class="ladder">
        <tbody>
          {rails.map((rail) => {
            const [level, limit] = [levels[rail], limitOf(rail)];
            const isOver = exceeds(level, limit);
            return (
              <tr key={rail} class={isOver ? 'over' : rail}>
                <th scope="row">{rail.toUpperCase()}</th>
                <td class="reading">{isKnown(level) ? reading(level) : '?'}</td>
                <td class="gauge">
                  <span class="level" style={{ width: share(level) }} />
                  {limit !== undefined && <span class="limit" style={{ left: share(limit) }} />}
                </td>
                <td class="quiet">{limit !== undefined && `${isOver ? 'over' : 'max'} ${decimal(limit)} V`}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
