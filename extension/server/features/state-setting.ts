import { findModule } from '../../core/board/modules';
import { parseSetting } from '../../core/board/settings';
import type { Change } from '../../core/repair';
import { rewrite } from '../../readers/edit';
import type { DocumentContext } from '../context';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/stateSetting';

/** The edit that writes a board setting into the file, in place of the one that it states. */
export function stateSetting({ analysis, workspaceEdit }: DocumentContext, params: ParamsOf<Method>): AnswerOf<Method> {
  const { name, value } = params;
  const parsed = parseSetting(name, value);
  if ('error' in parsed) return { refusal: parsed.error };
  const stated = (wanted: 'chip' | 'module') =>
    analysis.reading.stated.findLast((setting) => setting.name === wanted)?.settings[wanted];
  const changes: Change[] = [{ kind: 'setting', name, text: value.trim() }];

  // A module has one chip, so the two settings must go on agreeing.
  const module = findModule(parsed.settings.module ?? stated('module'));
  const chip = parsed.settings.chip ?? stated('chip');
  if (module && chip && module.chip !== chip) {
    if (name === 'module') changes.push({ kind: 'setting', name: 'chip', text: module.chip });
    if (name === 'chip') {
      return {
        refusal: `This file states the module ${module.id}, whose chip is ${module.chip}. Choose a module instead.`,
      };
    }
  }
  const edits = rewrite(analysis, changes);
  return edits ? workspaceEdit(edits) : { refusal: `"${name} ${value}" could not be written into this file.` };
}
