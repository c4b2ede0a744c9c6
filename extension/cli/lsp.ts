import type { Command } from 'commander';
import { sharedOptionsOf, withSharedOptions } from './options';

export function addLsp(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'talk over standard input and output (the default)')
    .option('--clientProcessId <pid>', 'stop when this process does')
    .addHelpText('after', '\nAn editor starts this itself.\n\nExample:\n  lcd-lens lsp --stdio --vdd 3.3');
  withSharedOptions(command).action(async ({ stdio }) => {
    // The LSP library reads its transport from the command line.
    if (!stdio) process.argv.push('--stdio');
    const { serve } = await import('../server/main');
    serve(sharedOptionsOf(command));
  });
}
