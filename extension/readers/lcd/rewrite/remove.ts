import type { Statement } from '../syntax/tree';
import type { Draft } from './draft';

function removeStatement(draft: Draft, statement: Statement): void {
  const start = draft.lineStart(statement.start);
  const end = draft.endWithComment(statement);
  const tail = /^[ \t]*(\r\n|\r|\n|$)/.exec(draft.text.slice(end))?.[0];
  const isAlone = tail !== undefined && draft.text.slice(start, statement.start).trim() === '';
  draft.replace(isAlone ? { start, end: end + tail.length } : statement, '');
}

/** Takes out the values of the removed events, and a statement that has none left. Returns whether it could. */
export function removeEvents(draft: Draft): boolean {
  const { sources } = draft.reading;
  const touched = new Set([...draft.removedEvents].flatMap((event) => sources[event]?.statement ?? []));
  return [...touched].every((statement) => {
    const keepsSome = sources.some(
      (source, event) => source.statement === statement && !draft.removedEvents.has(event),
    );
    if (!keepsSome || (statement.kind === 'named' && draft.run.chip.family === 'graphic')) {
      removeStatement(draft, statement);
      return true;
    }
    if (!('values' in statement)) return false;
    const parts = [...draft.removedEvents]
      .map((event) => sources[event])
      .filter((source) => source?.statement === statement);
    const gone = new Set(parts.map((source) => source?.part));
    const firstKept = statement.values.findIndex((value) => !gone.has(value));
    for (const part of gone) {
      if (!part) return false;
      const index = 'kind' in part ? statement.values.indexOf(part) : -1;
      const [previous, next] = [statement.values[index - 1], statement.values[index + 1]];
      if (index < 0) draft.replace(part, '');
      else if (index < firstKept && next) draft.replace({ start: part.start, end: next.start }, '');
      else draft.replace({ start: previous?.end ?? part.start, end: part.end }, '');
    }
    return true;
  });
}
