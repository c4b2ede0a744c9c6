import type { Settings } from '../../core/board/board';
import { findModule } from '../../core/board/modules';
import { parseSetting } from '../../core/board/settings';
import type { Analysis } from '../../readers/analyse';
import { rewrite } from '../../readers/edit';
import { lineAround } from '../../readers/lines';
import type { StatedSetting, TextEdit } from '../../readers/reading';
import type { DocumentContext } from '../context';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/stateSetting';

/** What is left of a line that held nothing but settings. */
const EMPTY_LINE = /^\s*(?:(?:\/\/+|[#;*])\s*lcd-lens\s*:|\/\*+\s*lcd-lens\s*:\s*\*\/)?\s*$/i;

/** A module has one chip and one size, so stating either of the two ousts what disagrees with it. */
function isOusted({ name, settings }: StatedSetting, wanted: Settings): boolean {
  if (name === 'module') return wanted.chip !== undefined && findModule(settings.module)?.chip !== wanted.chip;
  const module = findModule(wanted.module);
  if (!module) return false;
  if (name === 'size') return settings.size?.columns !== module.size.columns || settings.size.rows !== module.size.rows;
  return name === 'chip' && settings.chip !== module.chip;
}

/** Takes settings out of their lists with their commas, and with their line where nothing else is on it. */
function removals({ request: { workspace } }: Analysis, ousted: readonly StatedSetting[]): TextEdit[] {
  const textOf = (file: string) => workspace.read(file)?.text ?? '';
  const runs: { file: string; start: number; end: number }[] = [];
  for (const { span } of ousted) {
    const last = runs.at(-1);
    if (last?.file === span.file && /^ *, *$/.test(textOf(span.file).slice(last.end, span.start))) last.end = span.end;
    else runs.push({ ...span });
  }
  return runs.map(({ file, start, end }) => {
    const line = lineAround(textOf(file), start);
    const [before, after] = [textOf(file).slice(line.start, start), textOf(file).slice(end, line.end)];
    if (EMPTY_LINE.test(before + after)) return { span: { file, start: line.start, end: line.next }, text: '' };
    const [leading, trailing] = [/\s*,\s*$/.exec(before)?.[0], /^\s*,?\s*/.exec(after)?.[0] ?? ''];
    return {
      span: leading ? { file, start: start - leading.length, end } : { file, start, end: end + trailing.length },
      text: '',
    };
  });
}

/** The edit that writes a board setting into the file, in place of those that it contradicts. */
export function stateSetting({ analysis, workspaceEdit }: DocumentContext, params: ParamsOf<Method>): AnswerOf<Method> {
  const [name, value] = [params.name, params.value.trim()];
  const parsed = parseSetting(name, value);
  if ('error' in parsed) return { refusal: parsed.error };
  const { stated } = analysis.reading;
  const ousted = stated.filter((setting) => isOusted(setting, parsed.settings));
  const [first, ...others] = ousted;
  const present = stated.findLast((setting) => setting.name === name);
  if (present) return workspaceEdit([{ span: present.valueSpan, text: value }, ...removals(analysis, ousted)]);
  if (first) return workspaceEdit([{ span: first.span, text: `${name} ${value}` }, ...removals(analysis, others)]);
  const edits = rewrite(analysis, [{ kind: 'setting', name, text: value }]);
  return edits ? workspaceEdit(edits) : { refusal: `"${name} ${value}" could not be written into this file.` };
}
