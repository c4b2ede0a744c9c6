import { analyseText } from '../helpers';

// Chips on the bench: each is brought up with its vendor's own init, and then given a few lines of `.lcd`.

export const MIDAS_3V = `module mccog21605
vdd 3.0V
wait 40ms
cmd 0x38 0x39 0x14 0x74 0x54 0x6F
wait 200ms
cmd 0x38 0x0C 0x01
wait 2ms
`;

export const DIP205 = `module dip205
vdd 3.3V
wait 20ms
cmd 0x34 0x09 0x30 0x0C 0x01
wait 2ms
`;

export const LCD1602 = `module lcd1602
vdd 5V
wait 15ms
cmd 0x38 0x0C 0x01
wait 3ms
`;

export const GW7707 = `chip gw7707
vdd 3.0V
wait 10ms
reg 0x01 0x0000
reg 0x04 0x0461
reg 0x05 0x006A
reg 0x03 0x0070
reg 0x07 0x0001
`;

export const analyseLcd = (text, options) => analyseText('init.lcd', text, options);

/** What a sequence leaves: the state, the figures and the picture. */
export async function bench(text) {
  const analysis = await analyseLcd(text);
  const unread = analysis.findings.find(({ code }) => code === 'syntax');
  if (unread) throw new Error(unread.message);
  const { run, power, glass, board } = analysis.outcome;
  const picture = run.core.picture();
  const dotsOf = (shown, x, y, count) =>
    [...shown.levels.subarray(y * shown.width + x, y * shown.width + x + count)]
      .map((level) => level.toString(16).toUpperCase())
      .join('');
  return {
    analysis,
    run,
    board,
    power,
    glass,
    picture,
    fields: run.core.registers(),
    lines: picture.text?.map((line) => line.trimEnd()),
    dots: (x, y, count) => dotsOf(picture, x, y, count),
    blinkedDots: (x, y, count) => dotsOf(run.core.picture({ blinkPhase: true }), x, y, count),
    reads: run.steps.filter(({ kind }) => kind === 'read').map(({ value, unknownBits }) => (unknownBits ? '?' : value)),
    commands: run.steps.filter(({ kind }) => kind === 'command').map(({ value }) => value),
  };
}
