import { type Command, Option } from 'commander';
import { EXPORT_FORMATS, exportRun } from '../readers/export';
import { isUnreadInput } from '../readers/findings';
import { analyseFile, requireOutcome } from './analyse-file';
import { warnOfErrors } from './findings';
import { sharedOptionsOf, withSharedOptions } from './options';
import { UsageError } from './output';

export function addExport(program: Command): void {
  const formats = EXPORT_FORMATS.map(({ id }) => id);
  const command = program
    .command('export')
    .description('convert to C, an Arduino sketch or .lcd, on standard output')
    .argument('<file>', 'the source to read')
    .addOption(new Option('--to <format>', 'what to write').choices(formats).makeOptionMandatory())
    .addHelpText('after', '\nExample:\n  lcd-lens export init.lcd --to c-table > lcd_init.c');
  withSharedOptions(command).action(async (path, { to }) => {
    const analysis = await analyseFile(path, sharedOptionsOf(command));
    requireOutcome(analysis, path);
    warnOfErrors(analysis);
    if (analysis.findings.some(isUnreadInput))
      throw new UsageError('the export would be incomplete, so none was made.');
    process.stdout.write(exportRun(analysis, to));
  });
}
