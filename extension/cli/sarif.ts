import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { displayName, version } from '../../package.json';
import { RULES } from '../core/rules';
import type { Severity } from '../core/rules/rule';
import type { ReportedFinding } from './findings';
import type { Place } from './places';

const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

function physicalLocationOf({ file, line, column, endLine, endColumn }: Place) {
  const artifactLocation = isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
  return { artifactLocation, region: { startLine: line, startColumn: column, endLine, endColumn } };
}

const resultOf = (finding: ReportedFinding) => ({
  ruleId: finding.code,
  ruleIndex: RULES.findIndex(({ code }) => code === finding.code),
  level: LEVELS[finding.severity],
  message: { text: finding.message },
  locations: [{ physicalLocation: physicalLocationOf(finding) }],
  relatedLocations: finding.calls.map((call, id) => ({
    id,
    physicalLocation: physicalLocationOf(call),
    message: { text: `Sent through this call of ${call.name}` },
  })),
});

/** A SARIF 2.1.0 log. */
export function sarifOf(findings: readonly ReportedFinding[], failures: readonly string[]) {
  const rules = RULES.map(({ code, summary, explanation, severity }) => ({
    id: code,
    shortDescription: { text: summary },
    help: { text: explanation, markdown: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: { text } })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: displayName, version, rules } },
        invocations: [invocation],
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL('./').href } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  };
}
