import { analyseText, textAt } from '../helpers';

const hex = (value) => value.toString(16).toUpperCase().padStart(2, '0');

function wordFor({ kind, value, unknownBits, polls }) {
  if (kind === 'wait') return polls ? 'ready' : Number.isNaN(value) ? 'wait' : `${value}us`;
  if (kind === 'read' || kind === 'reset') return kind;
  return `${kind === 'data' ? 'd' : ''}${unknownBits ? '??' : hex(value)}`;
}

/** The steps in short: `38` is a command, `d41` data, `40us` a wait, and `wait` one of unknown length. */
export const stepsIn = ({ outcome }) => (outcome?.run.steps ?? []).map(wordFor).join(' ');

export const writesIn = ({ outcome }) =>
  (outcome?.run.steps ?? [])
    .filter(({ kind }) => kind === 'command' || kind === 'data')
    .map(wordFor)
    .join(' ');

export const onChip = (chip, text, options = {}) => analyseText('a.lcd', `chip ${chip}\n${text}`, options);

/** Each syntax error, with the text that it underlines and the texts that it offers instead. */
export const errorsIn = (analysis) =>
  analysis.findings
    .filter(({ code }) => code === 'syntax' || code === 'limit')
    .map(({ code, message, span, fixes = [] }) => ({
      code,
      message,
      at: textAt(analysis, span),
      offers: fixes.map(({ edits }) => edits[0].text),
    }));
