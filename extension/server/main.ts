import { createConnection, type InitializeResult, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { displayName, version } from '../../package.json';
import { Documents } from './documents';
import { FEATURE_CAPABILITIES, registerFeatures } from './features';
import { LanguageServer } from './language-server';
import { watchWorkspace } from './watch';

// The transport comes from the command line: --stdio or --node-ipc.
const connection = createConnection();
const documents = new Documents();

process.on('unhandledRejection', (reason) => {
  connection.console.error(`LCD Lens failed: ${reason instanceof Error ? reason.stack : reason}`);
});

connection.onInitialize((params): InitializeResult => {
  const server = new LanguageServer(connection, documents, params);
  watchWorkspace(server);
  registerFeatures(server);
  return {
    serverInfo: { name: displayName, version },
    capabilities: {
      textDocumentSync: TextDocumentSyncKind.Incremental,
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      ...FEATURE_CAPABILITIES,
    },
  };
});

documents.synced.listen(connection);
connection.listen();
