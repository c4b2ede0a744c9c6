import { listed } from '../../core/format';
import { EXPORT_FORMATS, exportRun } from '../../readers/export';
import { isUnreadInput } from '../../readers/findings';
import { fileNameOf } from '../../readers/workspace';
import type { DocumentContext } from '../context';
import type { LanguageServer } from '../language-server';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/export';

const FORMAT_IDS = EXPORT_FORMATS.map(({ id }) => id);

/** After the source, and the entry where one was chosen. It never takes the source's own name. */
function nameFor(file: string, entry: string | undefined, extension: string): string {
  const source = fileNameOf(file);
  const stem = [source.replace(/\.[^.]*$/, ''), ...(entry?.match(/[A-Za-z_]\w*(?=\(|$)/g)?.slice(-1) ?? [])].join('-');
  return `${stem}${`${stem}.${extension}` === source ? '-export' : ''}.${extension}`;
}

function exported({ analysis, file, rangeOf }: DocumentContext, params: ParamsOf<Method>): AnswerOf<Method> {
  const format = EXPORT_FORMATS.find(({ id }) => id === params.format);
  if (!format) return { refusal: `The formats are ${listed(FORMAT_IDS, 'and')}.` };
  const unread = analysis.findings.find(isUnreadInput);
  if (unread) {
    const line = rangeOf(unread.span).start.line + 1;
    return { refusal: `Line ${line} could not be read, so the export would be incomplete. ${unread.message}` };
  }
  if (!analysis.outcome) return null;
  return { text: exportRun(analysis, format.id), name: nameFor(file, params.entry, format.extension) };
}

/** Exports the function or table that is asked for, as the preview shows it. */
export const exportDocument = (server: LanguageServer) => async (params: ParamsOf<Method>) => {
  const {
    textDocument: { uri },
    entry,
  } = params;
  const context = await server.contextOf(uri, entry === undefined ? {} : { entry });
  return (context && server.guarded(uri, () => exported(context, params))) ?? null;
};
