import { type ExtensionContext, type TextDocument, window, workspace } from 'vscode';
import { LanguageClient, RevealOutputChannelOn, TransportKind } from 'vscode-languageclient/node';
import {
  type AnswerOf,
  type InitializationOptions,
  type ParamsOf,
  type Refusal,
  type Requests,
  TRUST_GRANTED,
} from '../server/protocol';
import { copiesFolder } from './examples';
import { linkToRulePage } from './rule-pages';
import { DOCUMENT_SELECTOR, isReadable } from './selector';

/** The server starts with the first document or request that needs it. */
export function createClient(context: ExtensionContext): LanguageClient {
  const run = { module: context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ['--inspect=6009'] } };
  const client = new LanguageClient(
    'lcdLens',
    'LCD Lens',
    { run, debug },
    {
      documentSelector: DOCUMENT_SELECTOR,
      initializationOptions: (): InitializationOptions => ({
        isTrusted: workspace.isTrusted,
        silencesInWorkspace: true,
        examplesUri: copiesFolder(context).toString(),
      }),
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: { handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToRulePage)) },
    },
  );
  const opening = workspace.onDidOpenTextDocument(startFor);
  function startFor(document: TextDocument): void {
    if (!isReadable(document)) return;
    opening.dispose();
    void client.start();
  }
  workspace.textDocuments.forEach(startFor);
  context.subscriptions.push(
    opening,
    workspace.onDidGrantWorkspaceTrust(() => client.sendNotification(TRUST_GRANTED)),
  );
  return client;
}

export const ask = <Method extends keyof Requests>(
  client: LanguageClient,
  method: Method,
  params: ParamsOf<Method>,
): Promise<AnswerOf<Method>> => client.sendRequest(method, params);

export const identify = (document: TextDocument) => ({ textDocument: { uri: document.uri.toString() } });

/** The answer, or undefined once the user has been told why there is none. */
export function accepted<Answer extends object>(answer: Answer | Refusal | null): Answer | undefined {
  if (answer && !('refusal' in answer)) return answer;
  void window.showWarningMessage(answer?.refusal ?? 'Open a file with display code first.');
  return undefined;
}
