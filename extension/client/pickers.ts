import { type QuickPickItem, QuickPickItemKind, window } from 'vscode';
import { volts } from '../core/format';
import type { Part } from '../server/protocol';

/** A line of a pick list that stands for a board setting. The user types a value that it lacks. */
export interface Choice extends QuickPickItem {
  readonly name?: 'module' | 'chip' | 'vdd';
  readonly value?: string;
  readonly part?: Part;
}

const heading = (label: string): Choice => ({ label, kind: QuickPickItemKind.Separator });

export const partChoices = (name: 'module' | 'chip', parts: readonly Part[]): Choice[] => [
  heading(`${name}s`),
  ...parts.map((part) => ({ label: part.title, description: part.summary, name, value: part.id, part })),
];

export const supplyChoices = ({ supplies }: Part): Choice[] => [
  heading('supply'),
  ...supplies.map((vdd): Choice => ({ label: volts(vdd), name: 'vdd', value: `${vdd}V` })),
  { label: 'Another supply…', name: 'vdd' },
];

export async function pick(title: string, placeHolder: string, choices: Choice[]) {
  const choice = await window.showQuickPick(choices, { title, placeHolder, matchOnDescription: true });
  if (!choice?.name) return undefined;
  const value = choice.value ?? (await window.showInputBox({ title, prompt: 'The supply, such as 2.8V' }));
  return value ? { name: choice.name, value, part: choice.part } : undefined;
}
