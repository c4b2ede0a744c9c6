import { type AnswerOf, OUTDATED, type ParamsOf, type PreviewRequests } from '../../core/preview/requests';
import { fixesFor } from '../../readers/edit';
import type { LanguageServer } from '../language-server';
import { placeOf } from './place';
import { stepAt } from './step-at';
import { Watch } from './watch';
import { grant } from './wishes';

/** The panel names steps and values. Their places in the source, and the edits that change them, are worked out here. */
export function registerPreview(server: LanguageServer): void {
  const watch = new Watch(server);
  const on = <Method extends keyof PreviewRequests>(
    method: Method,
    handler: (params: ParamsOf<Method>) => Promise<AnswerOf<Method>>,
  ) => server.connection.onRequest(method as string, handler);

  on('lcdLens/preview/watch', ({ subject, hasSnapshot = false }) =>
    watch.choose(subject, hasSnapshot).then(() => null),
  );

  on('lcdLens/preview/locate', async ({ revision, target }) => {
    const context = await watch.contextAt(revision);
    return (context && placeOf(context, target)) ?? null;
  });

  on('lcdLens/preview/stepAt', async ({ uri, position }) => {
    const context = await watch.refresh();
    return (context && stepAt(context, uri, position)) ?? null;
  });

  on('lcdLens/preview/fixes', async ({ revision, finding }) => {
    const analysis = (await watch.contextAt(revision))?.analysis;
    const found = analysis?.findings[finding];
    return analysis && found ? fixesFor(analysis, found).map(({ title }) => title) : [];
  });

  on('lcdLens/preview/edit', async ({ revision, wish }) => {
    const context = await watch.contextAt(revision);
    return context ? grant(context, wish, (file) => server.versionOf(file)) : { refusal: OUTDATED };
  });
}
