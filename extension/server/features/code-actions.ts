import { type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import type { LocatedFinding } from '../../readers/analyse';
import { fixesFor, silencingFixes } from '../../readers/edit';
import type { Fix } from '../../readers/reading';
import type { DocumentContext } from '../context';
import { lcdRefactorings } from './lcd';

/** Each fix is tried before it is offered, and a selection may hold any number of findings. */
const FINDINGS_SOLVED = 12;

function quickFixes(context: DocumentContext, params: CodeActionParams): CodeAction[] {
  const { analysis, file, lines } = context;
  const [from, to] = [lines.offsetAt(params.range.start), lines.offsetAt(params.range.end)];
  const findings = analysis.findings
    .filter(({ span }) => span.file === file && span.start <= to && span.end >= from)
    .slice(0, FINDINGS_SOLVED);
  const actionOf = ({ code, span }: LocatedFinding, { title, edits }: Fix, isPreferred: boolean): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred,
    diagnostics: params.context.diagnostics.filter(
      (each) => each.code === code && lines.offsetAt(each.range.start) === span.start,
    ),
    edit: context.workspaceEdit(edits),
  });
  const actions = [
    ...findings.flatMap((finding) =>
      fixesFor(analysis, finding).map((fix, rank) => actionOf(finding, fix, rank === 0)),
    ),
    ...findings.flatMap((finding) => silencingFixes(analysis, finding).map((fix) => actionOf(finding, fix, false))),
  ];
  // Findings with one cause have one fix.
  const editOf = ({ edit }: CodeAction) => JSON.stringify(edit);
  return actions.filter((action, at) => actions.findIndex((other) => editOf(other) === editOf(action)) === at);
}

export function codeActions(context: DocumentContext, params: CodeActionParams): CodeAction[] {
  const { only } = params.context;
  const isWanted = (kind: string) => !only || only.some((wanted) => kind.startsWith(wanted));
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? quickFixes(context, params) : []),
    ...(lcdRefactorings(context, params) ?? []).filter(({ kind = '' }) => isWanted(kind)),
  ];
}
