import { findModule } from '../../core/board/modules';
import { parseSetting } from '../../core/board/settings';
import type { Change } from '../../core/repair';
import { rewrite } from '../../readers/edit';
import type { DocumentContext } from '../context';
import type { AnswerOf, ParamsOf } from '../protocol';

type Method = 'lcdLens/stateSetting';

/** The edit that writes a board setting into the file, in place of the one that it states. */
export function stateSetting({ analysis, workspaceEdit }: DocumentContext, params: ParamsOf<Method>): AnswerOf<Method> {
  const [name, value] = [params.name, params.value.trim()];
  const parsed = parseSetting(name, value);
  if ('error' in parsed) return { refusal: parsed.error };
  const stated = (wanted: string) => analysis.reading.stated.findLast((setting) => setting.name === wanted);
  const [statedChip, statedModule] = [stated('chip'), stated('module')];
  const changes: Change[] = [{ kind: 'setting', name, text: value }];

  // A module has one chip, so the two settings must go on agreeing.
  const { module: moduleId, chip } = { ...statedChip?.settings, ...statedModule?.settings, ...parsed.settings };
  const module = findModule(moduleId);
  if (module && chip && module.chip !== chip) {
    if (name === 'module') changes.push({ kind: 'setting', name: 'chip', text: module.chip });
    if (name === 'chip' && statedModule) {
      if (!statedChip) return workspaceEdit([{ span: statedModule.span, text: `chip ${value}` }]);
      return {
        refusal: `This file also states the module ${module.id}, whose chip is ${module.chip}. Remove that first.`,
      };
    }
  }
  const edits = rewrite(analysis, changes);
  return edits ? workspaceEdit(edits) : { refusal: `"${name} ${value}" could not be written into this file.` };
}
