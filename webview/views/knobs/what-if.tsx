import { decimal, volts } from '../../../extension/core/format';
import { Slider } from '../../controls/slider';
import type { Choices } from '../../model/choices';
import type { ViewProps } from '../props';

const ROOM_TEMPERATURE = 25;
/** The supply goes this far past the chip's range, in volts, to show what happens there. */
const OVERSHOOT = 0.3;

export function WhatIf({ session, bench: { run, board, core, power } }: ViewProps) {
  const { vdd, temp = ROOM_TEMPERATURE } = board;
  const [lowest, highest] = run.chip.limits.vdd;
  const stated = { vdd: run.board.vdd, temp: run.board.temp ?? ROOM_TEMPERATURE };
  const tryValue = (name: keyof Choices['whatIf']) => (value: number) => {
    const { [name]: _, ...others } = session.state.choices.whatIf;
    session.choose({ whatIf: value === stated[name] ? others : { ...others, [name]: value } });
  };
  const warmer = run.chip.power(core.fields, { ...board, temp: temp + 10 });
  return (
    <section>
      <h2>
        What if <span class="quiet">changes no source</span>
      </h2>
      <Slider
        label="Supply"
        min={Number(decimal(Math.min(lowest - OVERSHOOT, stated.vdd), 1))}
        max={Math.max(highest + OVERSHOOT, stated.vdd)}
        step={0.05}
        value={vdd}
        text={volts(vdd)}
        onDrag={tryValue('vdd')}
      />
      <Slider
        label="Temperature"
        min={Math.min(-30, stated.temp)}
        max={Math.max(80, stated.temp)}
        value={temp}
        text={`${decimal(temp)} °C${Object.is(warmer.v0, power.v0) ? ' · no effect on V0' : ''}`}
        onDrag={tryValue('temp')}
      />
    </section>
  );
}
