import { writeFileSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { encode } from 'fast-png';
import { renderGlass } from '../core/glass/paint';
import { languageOf } from '../readers/analyse';
import { analyseFile, requireOutcome } from './analyse-file';
import { warnOfErrors } from './findings';
import { sharedOptionsOf, withSharedOptions } from './options';
import { withFile } from './output';

const MAX_SCALE = 16;

function parseScale(text: string): number {
  const scale = Number(text);
  if (Number.isInteger(scale) && scale >= 1 && scale <= MAX_SCALE) return scale;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_SCALE}.`);
}

/** A slip of the shell's completion must not overwrite a source. */
function parseOutput(path: string): string {
  if (languageOf(path)) throw new InvalidArgumentError('That is the name of a source. Give one that ends in .png.');
  return path;
}

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('draw the glass as the preview does, to a PNG')
    .argument('<file>', 'the source to read')
    .requiredOption('-o, --output <png>', 'the file to write', parseOutput)
    .option('--scale <pixels>', 'the size of a dot', parseScale)
    .addHelpText('after', '\nExample:\n  lcd-lens render init.lcd -o glass.png --vdd 2.8');
  withSharedOptions(command).action(async (path, { output, scale }) => {
    const analysis = await analyseFile(path, sharedOptionsOf(command));
    const png = encode(renderGlass(requireOutcome(analysis, path), scale));
    warnOfErrors(analysis);
    withFile('write', output, () => writeFileSync(output, png));
  });
}
