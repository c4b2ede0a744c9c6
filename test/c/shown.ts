import { runJsonOf } from '../../extension/cli/run-json';
import { analyseText } from '../helpers';

const hex = (value) => value?.toString(16).toUpperCase().padStart(2, '0') ?? '??';

/** What an analysis sends and shows, in the form of the tests' expectations. */
export function shownBy(analysis) {
  const { board, steps, glass, findings } = JSON.parse(JSON.stringify(runJsonOf(analysis)));
  const valuesOf = (kind) => steps.filter((step) => step.kind === kind).map(({ value }) => hex(value));
  return {
    chip: board.chip,
    commands: valuesOf('command').join(' '),
    data: valuesOf('data').join(' '),
    rows: glass?.text?.map((row) => row.trimEnd()) ?? [],
    codes: findings.map(({ code }) => code),
    errors: findings.filter(({ severity }) => severity === 'error').map(({ code }) => code),
  };
}

export const read = async (text, options, name = 'lcd.c') => shownBy(await analyseText(name, text, options));

/** The vendor's init for an AQM0802 at 3.3 V. */
export const INIT = '38 39 14 70 56 6C 38 0C 01';
export const INIT_BYTES = INIT.split(' ').map((byte) => `0x${byte}`);
