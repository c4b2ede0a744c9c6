import { listed } from '../../core/format';
import { EXPORT_FORMATS, exportRun } from '../../readers/export';
import { isUnreadInput } from '../../readers/findings';
import type { DocumentContext } from '../context';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/export';

const FORMAT_IDS = EXPORT_FORMATS.map(({ id }) => id);

export function exportDocument({ analysis, rangeOf }: DocumentContext, params: ParamsOf<Method>): AnswerOf<Method> {
  const format = EXPORT_FORMATS.find(({ id }) => id === params.format);
  if (!format) return { refusal: `The formats are ${listed(FORMAT_IDS, 'and')}.` };
  const unread = analysis.findings.find(isUnreadInput);
  if (unread) {
    const line = rangeOf(unread.span).start.line + 1;
    return { refusal: `Line ${line} could not be read, so the export would be incomplete. ${unread.message}` };
  }
  return analysis.outcome ? { text: exportRun(analysis, format.id) } : null;
}
