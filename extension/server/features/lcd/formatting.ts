import type { DocumentFormattingParams, TextEdit } from 'vscode-languageserver';
import { formatScript } from '../../../readers/lcd/format';
import type { LcdDocument } from './document';

export function formatting({ reading, rangeOf }: LcdDocument, { options }: DocumentFormattingParams): TextEdit[] {
  const { script, findings } = reading;
  const faults = findings.flatMap(({ code, span }) => (code === 'syntax' ? span : []));
  const newText = formatScript(script, options.insertSpaces ? ' '.repeat(options.tabSize) : '\t', faults);
  return newText === script.text ? [] : [{ range: rangeOf({ start: 0, end: script.text.length }), newText }];
}
