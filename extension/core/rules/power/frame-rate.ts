import { hertz } from '../../format';
import { combinations } from '../../solve/search';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

const FLICKER_HZ = 50;
const COMFORTABLE_HZ = 75;

export const frameRate: Rule = {
  code: 'frame-rate',
  severity: 'warning',
  summary: 'The frame rate is under 50 Hz.',
  explanation: `The picture flickers, most of all in greys and under mains lighting. The fix picks the oscillator and
divider that come closest to 75 Hz.`,
  *check({ run, board, power }) {
    if (power.displayOn !== 1 || !(power.frameHz < FLICKER_HZ)) return;
    const { chip, core } = run;
    const [best] = combinations(chip, chip.controls.frame)
      .map((values) => ({ values, rate: chip.power({ ...core.fields, ...values }, board).frameHz }))
      .filter(({ rate }) => rate >= FLICKER_HZ)
      .sort((a, b) => Math.abs(a.rate - COMFORTABLE_HZ) - Math.abs(b.rate - COMFORTABLE_HZ));
    const fields = Object.entries(best?.values ?? {}).map(([key, value]) => `${key}=${value}`);
    const advice = best ? ` ${fields.join(' ')} gives ${hertz(best.rate)}.` : '';
    yield {
      event: blame(run, chip.controls.frame),
      ...(!best && { setting: 'fosc' }),
      message: `The frame rate is ${hertz(power.frameHz)}. Under ${FLICKER_HZ} Hz the picture flickers.${advice}`,
      repairs: () => (best ? fieldRepair(run, `Raise the frame rate to ${hertz(best.rate)}`, best.values) : []),
    };
  },
};
