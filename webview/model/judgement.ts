import type { Fields } from '../../extension/core/chips/instruction';
import { outcomeOf } from '../../extension/core/outcome';
import type { PanelFinding, Snapshot, Target } from '../../extension/core/preview/snapshot';
import { check } from '../../extension/core/rules';
import type { RuleCode } from '../../extension/core/rules/rule';
import { lastWriterOf, type Run } from '../../extension/core/run';
import { verdictOf } from '../../extension/core/verdict';
import { type Bench, withDraft } from './bench';

export interface ShownFinding extends PanelFinding {
  readonly target: Target;
}

export interface Judgement {
  readonly headline: string;
  readonly cause?: ShownFinding | undefined;
  /** Of the whole sequence, whatever the step. */
  readonly findings: readonly ShownFinding[];
}

const silencedByRun = new WeakMap<Run, ReadonlySet<RuleCode>>();

/** The rules that find a fault which the server does not report: a comment or a setting has silenced them. */
function silenced(run: Run, reported: readonly PanelFinding[]): ReadonlySet<RuleCode> {
  const isSilent = (code: RuleCode) => !reported.some((finding) => finding.code === code);
  const codes =
    silencedByRun.get(run) ??
    new Set(
      check(outcomeOf(run))
        .map(({ code }) => code)
        .filter(isSilent),
    );
  silencedByRun.set(run, codes);
  return codes;
}

/** The run as if each field's last writer had written these values. */
function endingWith(run: Run, values: Fields): Run {
  const writers = Object.entries(values).map(([key, value]) => ({ key, value, from: lastWriterOf(run, [key])?.index }));
  const after = (index: number, fields: Fields): Fields => {
    const written = writers.filter(({ from = 0 }) => index >= from).map(({ key, value }) => [key, value]);
    return { ...fields, ...Object.fromEntries(written) };
  };
  const instructions = run.instructions.map((step) => ({
    ...step,
    before: after(step.index - 1, step.before),
    fields: after(step.index, step.fields),
  }));
  return { ...run, instructions, core: withDraft(run.core, { kind: 'fields', fields: values }) };
}

/** The server has judged the source only, so the rules run here for a trial. */
function trialFindings({ run, board }: Bench, trial: Fields, reported: readonly PanelFinding[]): ShownFinding[] {
  return check(outcomeOf(endingWith(run, trial), board))
    .filter(({ code }) => !silenced(run, reported).has(code))
    .map((finding) => ({ ...finding, place: 'its line', target: { event: finding.event } }));
}

const asReported = (reported: readonly PanelFinding[]): ShownFinding[] =>
  reported.map((found, finding) => ({ ...found, target: { finding } }));

/**
 * What the server reports, with a syntax error first. In `.lcd` the line is surely lost, so the rest would only
 * mislead. In C the reader may be the one at fault, so the rest stays.
 */
export function findingsOf({ findings, syntaxError, language }: Snapshot): ShownFinding[] {
  const all = asReported(findings);
  if (!syntaxError) return all;
  const message = `This does not parse. ${syntaxError.message}`;
  const unlisted = { ...syntaxError, message, code: 'syntax', severity: 'error' } as const;
  return [
    ...('finding' in syntaxError.target ? [] : [unlisted]),
    ...all.filter(({ code }) => code === 'syntax'),
    ...all.filter(({ code }) => code !== 'syntax' && language !== 'lcd'),
  ];
}

export function judge(bench: Bench, latest: Snapshot): Judgement {
  const findings =
    bench.trial && !latest.isBroken ? trialFindings(bench, bench.trial, latest.findings) : findingsOf(latest);
  // Working code passes through poor settings on its way, so a step in the middle has no one to blame.
  const { headline, cause } = verdictOf(bench, bench.isAtEnd ? findings : []);
  return { headline, cause, findings };
}
