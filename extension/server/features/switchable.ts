import type { CancellationToken } from 'vscode-languageserver';
import type { DocumentContext, DocumentParams } from '../context';
import type { LanguageServer } from '../language-server';

/** The request handler of a feature that a setting turns off. */
export function switchable<Params extends DocumentParams, Item>(
  server: LanguageServer,
  setting: 'inlayHints' | 'codeLens',
  feature: (context: DocumentContext, params: Params) => Item[] | undefined,
) {
  const answer = server.answer(feature);
  return async (params: Params, token: CancellationToken): Promise<Item[] | null> =>
    (await server.configuration.settingsOf(params.textDocument.uri))[setting] ? answer(params, token) : [];
}
