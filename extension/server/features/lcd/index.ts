import {
  RegistrationRequest,
  type ServerCapabilities,
  type TextDocumentClientCapabilities,
} from 'vscode-languageserver';
import type { LanguageServer } from '../../language-server';
import { completion } from './completion';
import { definition, references } from './definition';
import { forLcd } from './document';
import { folding } from './folding';
import { formatting } from './formatting';
import { hover } from './hover';
import { outline } from './outline';
import { refactorings } from './refactorings';
import { prepareRename, rename } from './rename';
import { LEGEND, semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';

export const lcdHover = forLcd(hover);
export const lcdRefactorings = forLcd(refactorings);

type Provider = readonly [keyof TextDocumentClientCapabilities & string, keyof ServerCapabilities, object];

/** Each under its name in the client's capabilities, which is also its method, and in the server's. */
const PROVIDERS = [
  ['completion', 'completionProvider', { triggerCharacters: ['=', '"'] }],
  ['signatureHelp', 'signatureHelpProvider', { triggerCharacters: [' '], retriggerCharacters: ['=', ','] }],
  ['documentSymbol', 'documentSymbolProvider', {}],
  ['foldingRange', 'foldingRangeProvider', {}],
  ['definition', 'definitionProvider', {}],
  ['references', 'referencesProvider', {}],
  ['rename', 'renameProvider', { prepareProvider: true }],
  ['semanticTokens', 'semanticTokensProvider', { legend: LEGEND, full: true }],
  ['formatting', 'documentFormattingProvider', {}],
] as const satisfies readonly Provider[];

/**
 * Returns the capabilities to announce. Where the editor allows, these features are registered later and for `.lcd`
 * alone instead, so that a C file is not offered a second formatter or outline.
 */
export function registerLcd(server: LanguageServer): ServerCapabilities {
  const { connection, client } = server;
  connection.onCompletion(server.answer(forLcd(completion)));
  connection.onSignatureHelp(server.answer(forLcd(signatureHelp)));
  connection.onDocumentSymbol(server.answer(forLcd(outline)));
  connection.onFoldingRanges(server.answer(forLcd(folding)));
  connection.onDefinition(server.answer(forLcd(definition)));
  connection.onReferences(server.answer(forLcd(references)));
  connection.onPrepareRename(server.answer(forLcd(prepareRename)));
  connection.onRequest('textDocument/rename', server.answer(forLcd(rename)));
  connection.onRequest('textDocument/semanticTokens/full', server.answer(forLcd(semanticTokens)));
  connection.onDocumentFormatting(server.answer(forLcd(formatting)));

  const isDynamic = ([name]: (typeof PROVIDERS)[number]) =>
    client.capabilities.textDocument?.[name]?.dynamicRegistration;
  const registrations = PROVIDERS.filter(isDynamic).map(([name, , options]) => ({
    id: `lcd-${name}`,
    method: `textDocument/${name}`,
    registerOptions: { ...options, documentSelector: [{ language: 'lcd' }] },
  }));
  server.onAnalysed(({ analysis }) => {
    if (analysis.request.language !== 'lcd' || registrations.length === 0) return;
    void connection.sendRequest(RegistrationRequest.type, { registrations: registrations.splice(0) });
  });
  return Object.fromEntries(
    PROVIDERS.filter((provider) => !isDynamic(provider)).map(([, name, options]) => [name, options]),
  );
}
