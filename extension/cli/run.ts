import type { Command } from 'commander';
import { analyseFile, noDisplayCode } from './analyse-file';
import { findingLine, findingsOf } from './findings';
import { sharedOptionsOf, withSharedOptions } from './options';
import { printJson, printLines } from './output';
import { runJsonOf } from './run-json';
import { runTextOf } from './run-text';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('show the decoded steps, the power figures and the glass')
    .argument('<file>', 'the source to read; it is interpreted, never compiled or executed')
    .option('--json', 'print everything as JSON')
    .addHelpText('after', '\nThe exit code is 0 whatever it finds.\n\nExample:\n  lcd-lens run lcd.c --entry lcd_init');
  withSharedOptions(command).action(async (path, { json }) => {
    const analysis = await analyseFile(path, sharedOptionsOf(command));
    if (json) return printJson(runJsonOf(analysis));
    const shown = analysis.outcome ? runTextOf(analysis, analysis.outcome) : [noDisplayCode(path)];
    const findings = findingsOf(analysis).map(findingLine);
    printLines(findings.length > 0 ? [...shown, '', ...findings] : shown);
  });
}
