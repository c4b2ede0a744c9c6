import { decimal } from '../../../extension/core/format';
import { type Figure, formulaOf, workingOf } from '../../../extension/core/power';
import { isKnown } from '../../../extension/core/unknown';
import { Prose } from '../../controls/prose';
import type { ViewProps } from '../props';
import { Ladder } from './ladder';
import { ResponseCurve } from './response-curve';
import { Waveforms } from './waveforms';

function Working({ name, figure, unit, note }: { name: string; figure: Figure; unit: string; note?: string | false }) {
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {figure.formula && (
          <span class="formula quiet">
            <Prose text={formulaOf(figure)} />
          </span>
        )}
        {figure.formula && <Prose text={`${workingOf(figure)} `} />}
        <b class="quantity">
          {figure.formula && '= '}
          {isKnown(figure.value) ? `${decimal(figure.value)} ${unit}` : 'not known'}
        </b>
        {note && (
          <span class="quiet">
            , <Prose text={note} />
          </span>
        )}
      </dd>
    </>
  );
}

export function PowerTab({ bench }: ViewProps) {
  const { power } = bench;
  const { asked, v0, vout, bias, duty } = power;
  const v0Note = v0 === 0 ? 'but its circuit is off' : v0 < asked.v0.value && `but VOUT clips it at ${decimal(v0)} V`;
  return (
    <div class="sections">
      <Ladder {...bench} />
      <section>
        <h2>Working</h2>
        <dl class="working">
          {!power.isTrimmed && <Working name="V0" figure={asked.v0} unit="V" note={v0Note} />}
          {isKnown(asked.vout.value) && (
            <Working
              name="VOUT"
              figure={asked.vout}
              unit="V"
              note={vout !== asked.vout.value && 'but the booster is off'}
            />
          )}
          <Working name="Frame rate" figure={asked.frameHz} unit="Hz" />
          <dt>Drive</dt>
          <dd>
            <Prose text={`1/${decimal(bias)} bias, 1/${decimal(duty)} duty`} />
          </dd>
        </dl>
      </section>
      <ResponseCurve glass={bench.glass} isTrimmed={power.isTrimmed} />
      <Waveforms power={power} fields={bench.core.fields} />
    </div>
  );
}
