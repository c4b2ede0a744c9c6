import { join } from 'node:path';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Severity } from '../../core/rules/rule';
import type { LocatedFinding } from '../../readers/analyse';
import type { DocumentContext } from '../context';
import type { LanguageServer } from '../language-server';

const LSP_SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** The manual ships beside the folder of the bundle. */
const RULES_PAGE = URI.file(join(__dirname, '../docs/rules.md')).toString();

function diagnosticOf(context: DocumentContext, { code, severity, message, span, calls }: LocatedFinding): Diagnostic {
  const chain = calls.map(({ name, span }) => ({
    location: context.locationOf(span),
    message: `Sent through this call of ${name}`,
  }));
  return {
    range: context.rangeOf(span),
    severity: LSP_SEVERITIES[severity],
    code,
    codeDescription: { href: `${RULES_PAGE}#${code}` },
    source: 'LCD Lens',
    message,
    ...(chain.length > 0 && { relatedInformation: chain }),
  };
}

type ByFile = ReadonlyMap<string, readonly Diagnostic[]>;

function diagnosticsByFile(context: DocumentContext): ByFile {
  const byFile = new Map<string, Diagnostic[]>([[context.file, []]]);
  for (const finding of context.analysis.findings) {
    const diagnostics = byFile.get(finding.span.file) ?? [];
    diagnostics.push(diagnosticOf(context, finding));
    byFile.set(finding.span.file, diagnostics);
  }
  return byFile;
}

const placeOf = ({ code, range: { start } }: Diagnostic): string => `${code} ${start.line} ${start.character}`;

/** What several documents found in one file, with each fault once. */
function merged(lists: readonly (readonly Diagnostic[])[]): Diagnostic[] {
  return lists.reduce<Diagnostic[]>((kept, list) => {
    const taken = new Set(kept.map(placeOf));
    return kept.concat(list.filter((diagnostic) => !taken.has(placeOf(diagnostic))));
  }, []);
}

/** A finding goes to the file that chose the value, so one file may hold findings from several open documents. */
export function registerDiagnostics(server: LanguageServer): void {
  const { connection, documents } = server;
  const found = new Map<string, ByFile>();
  const waiting = new Set<string>();

  const publish = (file: string) => {
    const uri = documents.uriOf(file);
    const owners = [uri, ...[...found.keys()].filter((owner) => owner !== uri).sort()];
    const readers = owners.filter((owner) => found.get(owner)?.has(file));
    // Findings from an analysis that is about to be redone would be stale, so the file waits for that one.
    if (readers.some((owner) => server.isOutdated(owner))) return;
    waiting.delete(file);
    const diagnostics = merged(readers.map((owner) => found.get(owner)?.get(file) ?? []));
    void connection.sendDiagnostics({ uri, version: server.versionOf(file), diagnostics });
  };

  const update = (owner: string, byFile?: ByFile) => {
    for (const file of [...(found.get(owner)?.keys() ?? []), ...(byFile?.keys() ?? [])]) waiting.add(file);
    if (byFile) found.set(owner, byFile);
    else found.delete(owner);
    for (const file of waiting) publish(file);
  };

  server.onAnalysed((context) => update(context.uri, diagnosticsByFile(context)));
  server.onFailed((uri) => update(uri));
  server.onClosed((uri) => update(uri));
}
