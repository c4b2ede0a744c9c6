import type { ServerCapabilities } from 'vscode-languageserver';
import type { LanguageServer } from '../language-server';
import { registerPreview } from '../preview';
import { onRequest } from '../requests';
import { catalogue } from './catalogue';
import { codeActions } from './code-actions';
import { codeLenses } from './code-lens';
import { registerDiagnostics } from './diagnostics';
import { exportDocument } from './export';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { registerLcd } from './lcd';
import { newSequence } from './new-sequence';
import { registerRefresh } from './refresh';
import { stateSetting } from './state-setting';
import { status } from './status';
import { switchable } from './switchable';

const CAPABILITIES: ServerCapabilities = {
  hoverProvider: true,
  inlayHintProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix', 'refactor.rewrite'] },
  codeLensProvider: {},
};

/** Returns the capabilities to announce. */
export function registerFeatures(server: LanguageServer): ServerCapabilities {
  const { connection } = server;
  registerDiagnostics(server);
  registerRefresh(server);
  registerPreview(server);
  connection.onHover(server.answer(hover));
  connection.languages.inlayHint.on(switchable(server, 'inlayHints', inlayHints));
  connection.onCodeAction(codeActions(server));
  connection.onCodeLens(switchable(server, 'codeLens', codeLenses));
  onRequest(server, 'lcdLens/catalogue', catalogue);
  onRequest(server, 'lcdLens/status', server.answer(status));
  onRequest(server, 'lcdLens/stateSetting', server.answer(stateSetting));
  onRequest(server, 'lcdLens/export', exportDocument(server));
  onRequest(server, 'lcdLens/newSequence', newSequence);
  return { ...CAPABILITIES, ...registerLcd(server) };
}
