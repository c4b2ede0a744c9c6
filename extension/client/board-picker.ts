import { commands, type ExtensionContext, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Catalogue, Status } from '../server/protocol';
import { bringIntoView } from './columns';
import { accepted, ask, identify } from './connection';
import { NO_PART, partLines } from './pickers/parts';
import { heading, type Line, withPickList } from './pickers/quick-pick';
import type { Match } from './pickers/search';
import { supplyLines } from './pickers/supply';
import { documentOf, presentSubject } from './subject';

/** No display runs on more, so a larger number is part of a name. */
const LOOKS_LIKE_SUPPLY = /^\+?\d{1,2}([.,]\d*)?\s*(v\d*)?$|mv$/i;

function linesFor(catalogue: Catalogue, status: Status | null, typed: string): Line<Match | number>[] {
  const asksSupply = status && (typed === '' || LOOKS_LIKE_SUPPLY.test(typed));
  const supplies = asksSupply
    ? [heading('supply'), ...supplyLines({ part: status.chip, present: status.vdd, allowsAny: true }, typed)]
    : [];
  const lines = [...supplies, ...partLines(catalogue, typed, status?.module ?? status?.chip)];
  return lines.length > 0 ? lines : [NO_PART];
}

/** Writes the chosen chip, module or supply into the file, where it stays with the code. */
async function changeBoard(client: LanguageClient): Promise<void> {
  const subject = presentSubject();
  if (!subject) return void accepted(null);
  const document = await documentOf(subject);
  // Where no display is recognised, naming the chip is the way to have the file read.
  const status = await ask(client, 'lcdLens/status', identify(document));
  const catalogue = await ask(client, 'lcdLens/catalogue', {});
  const choice = await withPickList({ title: 'Change Chip or Supply' }, (pick) =>
    pick('Pick, or type a supply or a name. It is written into the file', (typed) =>
      linesFor(catalogue, status, typed),
    ),
  );
  if (!choice) return;

  async function state(name: string, value: string | undefined): Promise<void> {
    if (!value) return;
    const answer = accepted(await ask(client, 'lcdLens/stateSetting', { ...identify(document), name, value }));
    const edit = await client.protocol2CodeConverter.asWorkspaceEdit(answer);
    if (!edit || !(await workspace.applyEdit(edit))) return;
    // The setting may stand in a header, or in a file that only the preview has open.
    for (const [uri] of edit.entries()) await bringIntoView(uri.toString());
  }
  if (typeof choice === 'number') return state('vdd', `${choice}V`);
  await state(choice.part.setting, choice.part.id);
  if (choice.part.setting === 'chip') await state('size', choice.size);
}

export function registerBoardPicker(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.changeBoard', () => changeBoard(client)));
}
