import type { Board } from '../board/board';
import { possibleBoards } from '../board/defaults';
import type { Chip } from '../chips/chip';
import { storesField } from '../chips/encode';
import type { Instruction } from '../chips/instruction';
import { decimal, hertz, volts } from '../format';
import { bestBias, type GlassState } from '../glass/optics';
import { type Outcome, outcomeOf } from '../outcome';
import { equation, type Power, workingOf } from '../power';
import { exceeds } from '../solve/limits';
import type { Step } from '../step';
import { isKnown } from '../unknown';

/** A figure that some instructions have a hand in. */
interface Topic {
  keys(chip: Chip): readonly string[];
  describe(power: Power, chip: Chip): string | undefined;
}

const voutName = ({ family }: Chip): string => (family === 'graphic' ? 'VOUT2' : 'VOUT');

const V0: Topic = {
  keys: ({ controls }) => [...controls.contrast, ...controls.gain, ...controls.switches, 'CTO'],
  describe({ asked, vout, isRegulatorOn }, chip) {
    const isClipped = isRegulatorOn && vout > 0 && exceeds(asked.v0.value, vout);
    return equation('V0', asked.v0, 'V') + (isClipped ? `, clipped at ${voutName(chip)} to ${volts(vout)}` : '');
  },
};

const TOPICS: readonly Topic[] = [
  V0,
  { keys: ({ controls }) => controls.boost, describe: ({ asked }, chip) => equation(voutName(chip), asked.vout, 'V') },
  {
    keys: ({ controls }) => controls.bias,
    describe: ({ bias, duty }) =>
      isKnown(bias + duty)
        ? `1/${bias} bias, where the best for 1/${duty} duty is 1/${decimal(bestBias(duty), 1)}`
        : undefined,
  },
  {
    keys: () => ['VFR1'],
    describe: ({ v0, v1, v4 }) => (v0 > 0 ? `V1 = ${volts(v1)} and V4 = ${volts(v4)}` : undefined),
  },
  {
    keys: ({ controls }) => [...controls.frame, 'NL', 'NW'],
    describe: ({ asked: { frameHz } }) =>
      isKnown(frameHz.value)
        ? ['Frame rate', workingOf(frameHz), hertz(frameHz.value)].filter(Boolean).join(' = ')
        : undefined,
  },
];

const LOOKS: Partial<Record<GlassState, string>> = {
  good: 'a good picture',
  faint: 'a faint picture',
  blank: 'a blank screen',
  dark: 'too much contrast: off dots turn too',
};

const touches = (topic: Topic, chip: Chip, instruction: Instruction): boolean =>
  topic.keys(chip).some((key) => storesField(instruction, key));

/** Once where every supply gives the same, else once for each. */
function atEachSupply(board: Board, notesAt: (board: Board) => string[]): string[] {
  const each = possibleBoards(board).map((one) => ({ vdd: one.vdd, notes: notesAt(one) }));
  if (new Set(each.map(({ notes }) => notes.join())).size === 1) return each[0]?.notes ?? [];
  return each.flatMap(({ vdd, notes }) => notes.map((note) => `If VDD is ${volts(vdd)}: ${note}`));
}

function lookAt({ run }: Outcome, board: Board): string[] {
  const { glass } = outcomeOf(run, board);
  const look = LOOKS[glass.state];
  const made = glass.isNominalStated ? `glass made for ${volts(glass.nominal.v0)}` : 'usual glass';
  return look ? [`On ${made}, the final settings give ${look}.`] : [];
}

/** The figures that an instruction has a hand in, as the sequence leaves them: V0 and its picture first. */
export function powerResults(outcome: Outcome, step: Step, instruction: Instruction): string[] {
  const { run, board } = outcome;
  const { chip } = run;
  return TOPICS.filter((topic) => touches(topic, chip, instruction)).flatMap((topic) =>
    atEachSupply(board, (one) => {
      const [here, final] = [step.fields, run.core.fields].map((fields) =>
        topic.describe(chip.power(fields, one), chip),
      );
      const figure = final ? [here === final ? final : `${final} in the end`] : [];
      return topic === V0 ? [...figure, ...lookAt(outcome, one)] : figure;
    }),
  );
}

/** The same figures as they stand just after it, where later steps change them. */
export function interimPower({ run, board }: Outcome, step: Step, instruction: Instruction): string[] {
  const { chip } = run;
  return TOPICS.filter((topic) => touches(topic, chip, instruction)).flatMap((topic) =>
    atEachSupply(board, (one) => {
      const [here, final] = [step.fields, run.core.fields].map((fields) =>
        topic.describe(chip.power(fields, one), chip),
      );
      const isIdle = topic === V0 && !chip.power(step.fields, one).isRegulatorOn;
      return here && here !== final ? [`${here} at this point${isIdle ? ', with its circuit still off' : ''}`] : [];
    }),
  );
}
