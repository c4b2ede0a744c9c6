import { outcomeOf } from '../../extension/core/outcome';
import type { Target } from '../../extension/core/preview/requests';
import type { PanelFinding } from '../../extension/core/preview/snapshot';
import { check } from '../../extension/core/rules';
import type { RuleCode } from '../../extension/core/rules/rule';
import type { Run } from '../../extension/core/run';
import { verdictOf } from '../../extension/core/verdict';
import type { Bench } from './bench';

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

/** The server has judged the source only, so the rules run here for a trial. */
function trialFindings(bench: Bench, reported: readonly PanelFinding[]): ShownFinding[] {
  const run = bench.isAtEnd ? { ...bench.run, core: bench.core } : bench.run;
  return check(outcomeOf(run, bench.board))
    .filter(({ code }) => !silenced(bench.run, reported).has(code))
    .map(({ code, severity, message, event }) => ({
      code,
      severity,
      message,
      event,
      place: 'source',
      target: { event },
    }));
}

export function judge(bench: Bench, reported: readonly PanelFinding[]): Judgement {
  const findings = bench.isTrial
    ? trialFindings(bench, reported)
    : reported.map((found, finding) => ({ ...found, target: { finding } }));
  // Working code passes through poor settings on its way, so a step in the middle has no one to blame.
  const { headline, cause } = verdictOf(bench, bench.isAtEnd ? findings : []);
  return { headline, cause, findings };
}
