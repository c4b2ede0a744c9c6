import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { listed, plural } from '../core/format';
import { SEVERITIES } from '../core/rules/rule';
import { statOf } from '../disk/file-cache';
import { languageOf } from '../readers/analyse';
import { analyseFile } from './analyse-file';
import { byPlace, findingLine, findingsOf, type ReportedFinding } from './findings';
import { type SharedOptions, sharedOptionsOf, withSharedOptions } from './options';
import { MISUSE, printJson, printLines, UsageError, withFile } from './output';
import { sarifOf } from './sarif';

interface Report {
  readonly files: number;
  readonly displayFiles: number;
  readonly findings: readonly ReportedFinding[];
  /** Why each file that could not be checked was not. */
  readonly failures: readonly string[];
}

const isSkipped = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

/** Links to folders are not followed, since they can form a loop. */
function childrenOf(folder: string): string[] {
  const isFile = (path: string) => statOf(path)?.isFile();
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isSkipped(entry.name))
    .filter((entry) => entry.isDirectory() || (languageOf(entry.name) && isFile(join(folder, entry.name))))
    .map((entry) => join(folder, entry.name))
    .sort();
}

async function checkPaths(paths: readonly string[], options: SharedOptions): Promise<Report> {
  const counts = { files: 0, displayFiles: 0 };
  const failures: string[] = [];
  // A driver is read through its header and its callers too, and each fault should be told once.
  const findings = new Map<string, ReportedFinding>();

  async function visit(path: string): Promise<void> {
    const children = withFile('read', path, () => (statSync(path).isDirectory() ? childrenOf(path) : undefined));
    if (children) return visitAll(children);
    const analysis = await analyseFile(path, options);
    counts.files++;
    if (analysis.outcome) counts.displayFiles++;
    const keyed = findingsOf(analysis).map((found) => [keyOf(found), found] as const);
    for (const [key, found] of keyed.filter(([key]) => !findings.has(key))) findings.set(key, found);
  }

  async function visitAll(all: readonly string[]): Promise<void> {
    for (const path of all) {
      await visit(path).catch((error: Error) => {
        failures.push(error instanceof UsageError ? error.message : `failed on ${path}: ${error.stack}`);
      });
    }
  }

  await visitAll(paths);
  return { ...counts, findings: [...findings.values()].sort(byPlace), failures };
}

const keyOf = ({ code, file, line, column }: ReportedFinding): string => `${code} ${line} ${column} ${file}`;

function summaryOf({ files, displayFiles, findings }: Report): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? [plural(count, severity === 'info' ? 'note' : severity)] : [];
  });
  return `${listed(counts, 'and') || 'No findings'} in ${plural(files, 'file')} (${displayFiles} with display code).`;
}

const PRINTERS = {
  text: (report: Report) => printLines([...report.findings.map(findingLine), summaryOf(report)]),
  json: (report: Report) => printJson({ version: 1, ...report }),
  sarif: (report: Report) => printJson(sarifOf(report.findings, report.failures)),
};

const EXIT_CODES = `
Exit code: 0, or 1 on an error (with --strict, or a warning), or 2 on misuse or an unreadable file.

Example:
  lcd-lens check src --vdd 3.3 --format sarif > lcd-lens.sarif`;

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('lint files, or all the sources in folders')
    .argument('<paths...>', 'files or folders; hidden folders and node_modules are skipped')
    .addOption(new Option('--format <format>', 'how to report').choices(Object.keys(PRINTERS)).default('text'))
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', EXIT_CODES);
  withSharedOptions(command).action(async (paths, flags: { format: keyof typeof PRINTERS; strict?: true }) => {
    const report = await checkPaths(paths, sharedOptionsOf(command));
    for (const failure of report.failures) console.error(`error: ${failure}`);
    PRINTERS[flags.format](report);
    const fails = ({ severity }: ReportedFinding) => severity === 'error' || (flags.strict && severity === 'warning');
    process.exitCode = report.failures.length > 0 ? MISUSE : Number(report.findings.some(fails));
  });
}
