import { type CancellationToken, type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import type { Sliced } from '../../core/slices';
import type { LocatedFinding } from '../../readers/analyse';
import { fixesFor, fixesInSlices, silencingFixes } from '../../readers/edit';
import { isUnreadInput } from '../../readers/findings';
import type { Fix } from '../../readers/reading';
import type { DocumentContext } from '../context';
import type { LanguageServer } from '../language-server';
import { type InitializationOptions, SILENCE_IN_WORKSPACE } from '../protocol';
import { unlessCancelled } from '../turns';
import { lcdRefactorings } from './lcd';

/** Each fix is tried before it is offered, and a selection may hold any number of findings. */
const FINDINGS_SOLVED = 12;

/** A finding in the document, and the analysis that made it. */
interface Found {
  readonly context: DocumentContext;
  readonly finding: LocatedFinding;
}

/** Each fault once. Of the analyses that share it, the one that knows most about the board can mend it best. */
function findingsAt(contexts: readonly DocumentContext[], { range }: CodeActionParams): Found[] {
  const doubtsOf = ({ analysis }: DocumentContext) => analysis.outcome?.board.assumed.length ?? 0;
  const all = contexts
    .toSorted((a, b) => doubtsOf(a) - doubtsOf(b))
    .flatMap((context) => {
      const [from, to] = [context.lines.offsetAt(range.start), context.lines.offsetAt(range.end)];
      return context.analysis.findings
        .filter(({ span }) => span.file === context.file && span.start <= to && span.end >= from)
        .map((finding) => ({ context, finding }));
    });
  return distinct(all, ({ finding }) => `${finding.code} ${finding.span.start}`).slice(0, FINDINGS_SOLVED);
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map(keyOf);
  return items.filter((item, at) => keys.indexOf(keyOf(item)) === at);
}

function* solveAll(findings: readonly Found[]): Sliced<true> {
  for (const { context, finding } of findings) yield* fixesInSlices(context.analysis, finding);
  return true;
}

function quickFixes(findings: readonly Found[], params: CodeActionParams, canSetWorkspace: boolean): CodeAction[] {
  const actionOf = ({ context, finding: { code, span } }: Found, title: string): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred: false,
    diagnostics: params.context.diagnostics.filter(
      (each) => each.code === code && context.lines.offsetAt(each.range.start) === span.start,
    ),
  });
  const editing = (found: Found, { title, edits }: Fix): CodeAction => ({
    ...actionOf(found, title),
    edit: found.context.workspaceEdit(edits),
  });
  const repairs = (found: Found) =>
    fixesFor(found.context.analysis, found.finding).map((fix, rank) => ({
      ...editing(found, fix),
      isPreferred: rank === 0,
    }));
  const silencers = (found: Found) => {
    const { context, finding } = found;
    const comments = silencingFixes(context.analysis, finding).map((fix) => editing(found, fix));
    if (!canSetWorkspace || isUnreadInput(finding)) return comments;
    const title = `Silence ${finding.code} for the workspace`;
    const command = { title, command: SILENCE_IN_WORKSPACE, arguments: [finding.code, context.uri] };
    return [...comments, { ...actionOf(found, title), command }];
  };
  // Findings with one cause have one fix.
  const actions: CodeAction[] = [...findings.flatMap(repairs), ...findings.flatMap(silencers)];
  return distinct(actions, ({ edit, command }) => JSON.stringify(edit ?? command));
}

/** A document shows the findings of every open file that reads it, so it offers the fixes of them all. */
export function codeActions(server: LanguageServer) {
  const options: InitializationOptions = server.client.initializationOptions ?? {};
  return async (params: CodeActionParams, token: CancellationToken): Promise<CodeAction[] | null> => {
    const { uri } = params.textDocument;
    const own = await unlessCancelled(token, () => server.analyses.own(uri));
    if (!own) return null;
    const contexts = [own, ...(await server.analyses.borrowed(uri))];
    const isWanted = (kind: string) => params.context.only?.some((wanted) => kind.startsWith(wanted)) ?? true;
    const canSetWorkspace = options.silencesInWorkspace === true && server.configuration.folders.length > 0;
    const found = isWanted(CodeActionKind.QuickFix) ? findingsAt(contexts, params) : [];
    const { version } = own;
    const goesOn = () => !token.isCancellationRequested && server.documents.synced.get(uri)?.version === version;
    const isSolved = await server.turns.share(solveAll(found), goesOn).catch((error) => server.logFault(uri, error));
    if (!isSolved) return null;
    const actions = server.guarded(uri, () => [
      ...quickFixes(found, params, canSetWorkspace),
      ...(lcdRefactorings(own, params) ?? []).filter(({ kind = '' }) => isWanted(kind)),
    ]);
    return actions ?? null;
  };
}
