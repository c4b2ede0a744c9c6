import type { CancellationToken } from 'vscode-languageserver';
import type { Server } from './context';
import type { AnswerOf, ParamsOf, Requests } from './protocol';

/** Registers one of the requests of `protocol.ts`, with its types checked. */
export function onRequest<Method extends keyof Requests>(
  { connection }: Server,
  method: Method,
  handler: (params: ParamsOf<Method>, token: CancellationToken) => AnswerOf<Method> | Promise<AnswerOf<Method>>,
): void {
  connection.onRequest(method, handler);
}
