import { commands, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { WIRINGS } from '../core/board/wirings';
import type { Catalogue, ParamsOf } from '../server/protocol';
import { accepted, ask } from './connection';
import { showNewDocument } from './new-document';
import { NO_PART, partLines } from './pickers/parts';
import { type Line, type Picker, withPickList } from './pickers/quick-pick';
import { squeezed } from './pickers/search';
import { supplyLines } from './pickers/supply';

/** A question with one answer is not asked. */
async function oneOf<Value>(pick: Picker, question: string, lines: readonly Line<Value>[]): Promise<Value | undefined> {
  if (lines.length === 1) return lines[0]?.value;
  return pick(question, (typed) => {
    const fitting = (text: (line: Line<Value>) => string) =>
      lines.filter((line) => squeezed(text(line)).includes(squeezed(typed)));
    return [...new Set([...fitting(({ label }) => label), ...fitting(({ description = '' }) => description)])];
  });
}

async function askForBoard(pick: Picker, catalogue: Catalogue): Promise<ParamsOf<'lcdLens/newSequence'> | undefined> {
  const match = await pick('Which display? Type what is printed on it, or its size: 1602A, RW1073 20x4', (typed) => {
    const lines = partLines(catalogue, typed);
    return lines.length > 0 ? lines : [NO_PART];
  });
  if (!match) return undefined;
  const { part } = match;
  const sizes = part.sizes.map((value) => ({ label: value, value }));
  const size = match.size ?? (await oneOf(pick, 'How many columns and rows?', sizes));
  const wirings = part.buses.map((value) => ({
    label: WIRINGS[value].title,
    description: WIRINGS[value].summary,
    value,
  }));
  const bus = size && (await oneOf(pick, `How is the ${part.title} wired?`, wirings));
  const vdd = bus && (await pick(`What supplies the ${part.title}?`, (typed) => supplyLines({ part }, typed)));
  return size && bus && vdd ? { part: part.id, vdd: `${vdd}V`, bus, size } : undefined;
}

async function newSequence(client: LanguageClient): Promise<void> {
  const catalogue = await ask(client, 'lcdLens/catalogue', {});
  // The answers may have to be looked up in another window.
  const board = await withPickList({ title: 'New Init Sequence', ignoreFocusOut: true }, (pick) =>
    askForBoard(pick, catalogue),
  );
  const sequence = board && accepted(await ask(client, 'lcdLens/newSequence', board));
  if (!board || !sequence) return;
  const { uri } = await showNewDocument({ name: `${board.part}.lcd`, language: 'lcd', content: sequence.text });
  await commands.executeCommand('lcdLens.openPreview', uri);
}

export function registerNewSequence(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.newInitSequence', () => newSequence(client)));
}
