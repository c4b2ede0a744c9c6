import { type InitializeResult, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { displayName, version } from '../../package.json';
import type { Flags } from './configuration';
import { Documents } from './documents';
import { registerFeatures } from './features';
import { LanguageServer } from './language-server';
import { connect } from './transport';
import { watchWorkspace } from './watch';

export function serve(flags: Flags): void {
  const connection = connect();
  const documents = new Documents();

  process.on('unhandledRejection', (reason) => {
    connection.console.error(`LCD Lens failed: ${reason instanceof Error ? reason.stack : reason}`);
  });

  connection.onInitialize((params): InitializeResult => {
    const server = new LanguageServer(connection, documents, params, flags);
    watchWorkspace(server);
    return {
      serverInfo: { name: displayName, version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...registerFeatures(server),
      },
    };
  });

  documents.synced.listen(connection);
  connection.listen();
}
