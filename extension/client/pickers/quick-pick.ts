import { setTimeout as nextTurn } from 'node:timers/promises';
import { commands, Disposable, type QuickPick, type QuickPickItem, QuickPickItemKind, window } from 'vscode';

/** A line of a pick list. One without a value only tells something. */
export interface Line<Value> extends QuickPickItem {
  readonly value?: Value;
  /** It is what the file has now. */
  readonly isPresent?: boolean;
}

export const heading = (label: string): Line<never> => ({ label, kind: QuickPickItemKind.Separator });

/** Puts a heading above each group, in the order of their first lines. */
export const grouped = <Value>(lines: readonly (Line<Value> & { readonly group: string })[]): Line<Value>[] =>
  [...new Set(lines.map(({ group }) => group))].flatMap((name) => [
    heading(name),
    ...lines.filter(({ group }) => group === name),
  ]);

const shown = <Value>(line: Line<Value>): Line<Value> => ({
  ...line,
  alwaysShow: true,
  ...(line.isPresent && {
    label: `${line.label} $(check)`,
    description: `now${line.description ? ` · ${line.description}` : ''}`,
  }),
});

/** Resolves once the window has what was sent to it. A list's changes go out on the next turn, and all goes in order. */
async function caughtUp(): Promise<void> {
  await nextTurn(0);
  await commands.executeCommand('noop');
}

type LinesFor<Value> = (typed: string) => readonly Line<Value>[];

/** Undefined where the user leaves. */
export type Picker = <Value>(placeholder: string, linesFor: LinesFor<Value>) => Promise<Value | undefined>;

function pickFrom<Value>(list: QuickPick<Line<Value>>, placeholder: string, linesFor: LinesFor<Value>) {
  let updatesOnTheirWay = 0;
  async function update(typed: string): Promise<void> {
    updatesOnTheirWay++;
    list.items = linesFor(typed.trim()).map(shown);
    const present = typed === '' && list.items.find(({ isPresent }) => isPresent);
    if (present) list.activeItems = [present];
    await caughtUp();
    updatesOnTheirWay--;
  }
  return new Promise<Value | undefined>((resolve) => {
    const finish = (value?: Value) => {
      listeners.dispose();
      resolve(value);
    };
    const listeners = Disposable.from(
      list.onDidChangeValue(update),
      list.onDidHide(() => finish()),
      list.onDidAccept(() => {
        // A quick Enter names a line by its place in the list as it was before the typing. It means the best match.
        const best = list.items.find(({ kind }) => kind !== QuickPickItemKind.Separator);
        const isEarly = updatesOnTheirWay > 0 && list.value !== '';
        const value = (isEarly ? best : list.selectedItems[0])?.value;
        if (value !== undefined) finish(value);
      }),
    );
    Object.assign(list, { placeholder, value: '' });
    void update('');
    list.show();
  });
}

/**
 * Asks questions in one pick list. It does its own searching, since VS Code's matches no two words apart and knows no
 * sizes. It stays open between questions, since a key that fell to the walkthrough meanwhile would close the next.
 */
export async function withPickList<Answers>(
  options: { title: string; ignoreFocusOut?: boolean },
  ask: (pick: Picker) => Promise<Answers>,
): Promise<Answers> {
  const list = Object.assign(window.createQuickPick(), options);
  try {
    return await ask((placeholder, linesFor) => pickFrom(list, placeholder, linesFor));
  } finally {
    list.dispose();
  }
}
