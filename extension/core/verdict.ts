import { storeFields } from './chips/instruction';
import { instructionOf } from './explain/instruction';
import { volts } from './format';
import type { GlassState } from './glass/optics';
import type { Outcome } from './outcome';
import type { Finding, RuleCode } from './rules/rule';
import { isKnown } from './unknown';

type Judged = Pick<Finding, 'code' | 'severity' | 'message'> & { readonly isInPicture?: boolean };

/** Whether a finding is about text that cannot be read. A picture that cannot be read shares its code. */
export const isSyntaxError = ({ code, isInPicture }: Judged): boolean => code === 'syntax' && !isInPicture;

export interface Verdict<Cause extends Judged = Finding> {
  readonly state: GlassState;
  /** One sentence. */
  readonly headline: string;
  readonly cause?: Cause | undefined;
}

/** Faults that keep the instructions from arriving, or from meaning what they should. */
const UPSTREAM: readonly RuleCode[] = ['i2c-address', 'nibble-sync', 'control-byte', 'wrong-table'];
const WEAK: readonly RuleCode[] = [...UPSTREAM, 'line-mode', 'contrast-low', 'v0-above-vout', 'bias-mismatch'];

/** For each state, the rules that can explain it, the first cause first. */
const CAUSES: Readonly<Record<GlassState, readonly RuleCode[]>> = {
  off: [...UPSTREAM, 'power-combination', 'power-circuit-off', 'display-off'],
  blank: WEAK,
  faint: WEAK,
  dark: [...UPSTREAM, 'line-mode', 'contrast-high', 'bias-mismatch'],
  unknown: ['duty-unset', 'reserved-value', 'unknown-value'],
  good: [],
};

const LABELS: Readonly<Record<GlassState, string>> = {
  off: 'Nothing shows',
  blank: 'The glass is blank',
  faint: 'The picture is faint',
  dark: 'Every dot is driven',
  unknown: 'The picture is not known',
  good: 'The contrast is good',
};

/** Every message opens with its cause. Away from its line, "this" would point at nothing. */
const causeIn = ({ message }: Judged): string =>
  (/^.*?\.(?= [A-Z0-9"]|$)/.exec(message)?.[0] ?? message)
    .replace(/^This (?=write|delay|word)/, 'a ')
    .replace(/^This (?=text)/, '')
    .replace(/^[A-Z](?=[a-z]* [a-z\d]|he )/, (first) => first.toLowerCase());

function labelOf({ glass: { state }, power: { v0, isTrimmed } }: Outcome): string {
  // Nothing in the code says how a trimmer is turned.
  if (isTrimmed && state === 'good') return 'The display is on';
  return isKnown(v0) && state !== 'off' ? `${LABELS[state]} at V0 = ${volts(v0)}` : LABELS[state];
}

/** Whether a lost write would have changed the power settings, or switched the display on. */
function losesSetting({ run }: Outcome): boolean {
  const keys = ['D', ...Object.values(run.chip.controls).flat()];
  return run.notable.some((step) => {
    const instruction = step.lost ? instructionOf(run, step) : undefined;
    const stored = instruction && storeFields(run.core.fields, instruction, step.value);
    return stored !== undefined && keys.some((key) => stored[key] !== run.core.fields[key]);
  });
}

export function verdictOf<Cause extends Judged>(outcome: Outcome, findings: readonly Cause[]): Verdict<Cause> {
  const { state } = outcome.glass;
  // What is not read is not sent, so any other finding may only follow from this.
  const unread = findings.find(isSyntaxError);
  if (unread) return { state, headline: `Syntax error: ${causeIn(unread)}`, cause: unread };
  const withCode = (code: RuleCode) => findings.find((finding) => finding.code === code);
  const codes = state !== 'good' && losesSetting(outcome) ? (['busy', ...CAUSES[state]] as const) : CAUSES[state];
  const cause = codes.map(withCode).find(Boolean);
  if (cause) return { state, headline: `${LABELS[state]}: ${causeIn(cause)}`, cause };
  if (outcome.run.trace.length === 0) return { state, headline: 'Nothing is sent yet.' };

  const label = labelOf(outcome);
  const withSeverity = (severity: string) => findings.find((finding) => finding.severity === severity);
  const fault = withSeverity('error') ?? withSeverity('warning');
  const aside = outcome.power.isTrimmed && state === 'good' ? ', and the board sets its contrast' : '';
  if (!fault) return { state, headline: `${label}${aside}.` };
  return { state, headline: `${label}, ${state === 'good' ? 'but' : 'and'} ${causeIn(fault)}`, cause: fault };
}
