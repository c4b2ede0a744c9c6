import type { Command } from 'commander';
import { tuneForEditing } from './engine';
import { sharedOptionsOf, withSharedOptions } from './options';

export function addLsp(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'talk over standard input and output (the default)')
    .option('--node-ipc', "talk over Node's IPC channel, as VS Code does")
    .option('--clientProcessId <pid>', 'stop when this process does')
    .addHelpText('after', '\nAn editor starts this itself.\n\nExample:\n  lcd-lens lsp --stdio --vdd 3.3');
  withSharedOptions(command).action(async () => {
    tuneForEditing();
    // The other commands do without the LSP libraries.
    const { serve } = await import('../server/main');
    serve(sharedOptionsOf(command));
  });
}
