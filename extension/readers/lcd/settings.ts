import { findSetting, parseSetting } from '../../core/board/settings';
import type { StatedSetting } from '../reading';
import { type Problem, type Problems, problemAt } from './problems';
import { nearest } from './suggestions';
import { allStatements, type Script, type SettingStatement } from './syntax/tree';

function refusal({ head, value }: SettingStatement, message: string): Problem {
  if (value.text === '') return problemAt(head, message);
  const guess = /^\d+,\d/.test(value.text)
    ? value.text.replace(',', '.')
    : nearest(value.text, findSetting(head.text.toLowerCase())?.values ?? []);
  return guess === undefined ? problemAt(value, message) : problemAt(value, message, guess);
}

/** The board settings among the statements. They hold for the whole file, wherever they stand. */
export function statedSettings(script: Script, file: string, problems: Problems): StatedSetting[] {
  return allStatements(script.statements).flatMap((statement) => {
    if (statement.kind !== 'setting' || problems.isFull) return [];
    const { head, value, start, end } = statement;
    const name = head.text.toLowerCase();
    const parsed = parseSetting(name, value.text);
    if (name === 'entry') problems.add(problemAt(head, 'entry is for C files. Did you mean entry_mode?', 'entry_mode'));
    else if ('error' in parsed) problems.add(refusal(statement, parsed.error));
    else {
      const valueSpan = { file, start: value.start, end: value.end };
      return { name, settings: parsed.settings, span: { file, start, end }, valueSpan };
    }
    return [];
  });
}
