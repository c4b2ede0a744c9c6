import { CodeLensRefreshRequest, InlayHintRefreshRequest } from 'vscode-languageserver';
import type { LanguageServer } from '../language-server';

/** An editor asks for lenses and hints again after an edit by itself, but not when a header or a setting changes. */
export function registerRefresh(server: LanguageServer): void {
  const can = server.client.capabilities.workspace;
  const versions = new Map<string, number>();
  server.onClosed((uri) => versions.delete(uri));
  server.onAnalysed(({ uri, version }) => {
    const isSameText = versions.get(uri) === version;
    versions.set(uri, version);
    if (!isSameText) return;
    if (can?.codeLens?.refreshSupport) void server.connection.sendRequest(CodeLensRefreshRequest.type);
    if (can?.inlayHint?.refreshSupport) void server.connection.sendRequest(InlayHintRefreshRequest.type);
  });
}
