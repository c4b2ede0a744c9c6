import type { BaseLanguageClient } from 'vscode-languageclient';
import type { AnswerOf, ParamsOf, PreviewRequests } from '../../core/preview/requests';

export const ask = <Method extends keyof PreviewRequests>(
  client: BaseLanguageClient,
  method: Method,
  params: ParamsOf<Method>,
): Promise<AnswerOf<Method>> => client.sendRequest(method, params);
