import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  FileChangeType,
} from 'vscode-languageserver';
import { pathOf } from './documents';
import type { LanguageServer } from './language-server';
import { SOURCE_GLOB, TRUST_GRANTED } from './protocol';

const WATCHED = [SOURCE_GLOB, '**/*.{png,PNG}', '**/compile_commands.json'];

/** Follows what can change an analysis besides typing: settings, folders, trust and files on disk. */
export function watchWorkspace({ connection, configuration, analyses, client }: LanguageServer): void {
  const reconfigure = (settings?: unknown) => {
    configuration.changed(settings);
    analyses.drop();
  };
  connection.onDidChangeConfiguration(({ settings }) => reconfigure(settings));
  connection.onNotification(TRUST_GRANTED, () => {
    configuration.isTrusted = true;
    reconfigure();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) analyses.fileChanged(pathOf(uri), type !== FileChangeType.Changed);
  });
  connection.onInitialized(() => {
    const can = client.capabilities.workspace;
    if (can?.didChangeConfiguration?.dynamicRegistration) {
      void connection.client.register(DidChangeConfigurationNotification.type, { section: 'lcdLens' });
    }
    if (can?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = WATCHED.map((globPattern) => ({ globPattern }));
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
    }
    if (can?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = configuration.workspaceFolders.filter(
          (folder) => !removed.some(({ uri }) => pathOf(uri) === folder),
        );
        configuration.workspaceFolders = [...kept, ...added.map(({ uri }) => pathOf(uri))];
        reconfigure();
      });
    }
  });
}
