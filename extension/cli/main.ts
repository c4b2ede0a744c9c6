import { Command, CommanderError } from 'commander';
import { description, name, version } from '../../package.json';
import { addCheck } from './check';
import { tuneEngine } from './engine';
import { addExplain } from './explain';
import { addExport } from './export';
import { addLsp } from './lsp';
import { MISUSE, UsageError } from './output';
import { addRender } from './render';
import { addRun } from './run';

const EXAMPLES = `
Examples:
  lcd-lens check src                         lint every display driver in a folder
  lcd-lens run lcd.c --vdd 3.3               see what a driver sends, and what the glass shows
  lcd-lens explain --chip st7032 0x39 0x6C   decode values from a datasheet or a logic analyser

Files are .lcd, C, C++, Arduino or 8051 assembly. "lcd-lens COMMAND --help" lists a command's options.`;

tuneEngine();

const program = new Command(name)
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('after', EXAMPLES);

for (const add of [addCheck, addRun, addRender, addExplain, addExport, addLsp]) add(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  // Commander has printed its own message, or the help that was asked for.
  if (!(error instanceof CommanderError))
    console.error(error instanceof UsageError ? `error: ${error.message}` : error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : MISUSE;
});
