import { type Command, type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { findModule } from '../../../core/board/modules';
import type { Setting } from '../../../core/board/settings';
import { findChip } from '../../../core/chips';
import { hex } from '../../../core/format';
import { timeText } from '../../../readers/lcd/rewrite/lines';
import type { Token } from '../../../readers/lcd/syntax/tree';
import { extensionOf, folderOf, joinPath } from '../../../readers/workspace';
import type { Cursor } from './cursor';
import type { LcdDocument } from './document';

/** Opens the next list at once, as typing would, so that Enter accepts nothing unasked. Editors other than VS Code pass over it. */
export const ASK_AGAIN: Command = {
  title: 'Suggest',
  command: 'editor.action.triggerSuggest',
  arguments: [{ auto: true }],
};

const choice = (label: string, detail = ''): CompletionItem => ({
  label,
  kind: Kind.EnumMember,
  labelDetails: { description: detail },
  detail,
});

export function constantCompletions({ reading }: LcdDocument, { offset }: Cursor): CompletionItem[] {
  return [...reading.constants.values()]
    .filter(({ statement }) => statement.end < offset)
    .map(({ statement, value }) => ({ ...choice(statement.name.text, `${value ?? ''}`), kind: Kind.Constant }));
}

function describeChoice(value: string): string | undefined {
  const module = findModule(value);
  if (!module) return findChip(value)?.summary;
  return `${module.title}: ${findChip(module.chip)?.title}, ${module.size.columns}x${module.size.rows}`;
}

export function settingCompletions({ chip }: LcdDocument, setting: Setting, { before }: Cursor): CompletionItem[] {
  if (before.length > 0) return [];
  if (setting.name === 'vdd') return chip.usualSupplies.map((vdd) => choice(`${vdd.toFixed(1)}V`));
  const values = setting.name === 'bus' ? chip.buses : (setting.values ?? [setting.example]);
  return values.map((value) => choice(value, describeChoice(value)));
}

function waitCompletions({ chip: { timing }, reading }: LcdDocument): CompletionItem[] {
  const times: [number | undefined, string][] = [
    [timing.powerOnUs(reading.board.vdd), 'After power-on or a reset'],
    [timing.slowUs, 'After the slowest instruction'],
    [timing.followerUs, 'After the follower is switched on'],
  ];
  const listed = times.flatMap(([us, when]) => (us ? choice(timeText(Math.ceil(us / 1000) * 1000), when) : []));
  return [...listed, choice('ready', 'Poll the busy flag')];
}

/** The first value of a statement that takes one of a few. */
export function operandCompletions(document: LcdDocument, cursor: Cursor): CompletionItem[] | undefined {
  const last = cursor.before.at(-1);
  // After a wait's amount comes its unit, which no constant may replace.
  if (last) return cursor.head === 'wait' && (last.kind !== 'symbol' || last.text === ')') ? [] : undefined;
  switch (cursor.head) {
    case 'const':
      return [];
    case 'read':
      return [choice('status', 'The busy flag and the address'), choice('data', 'From RAM, at the address counter')];
    case 'wait':
      return [...waitCompletions(document), ...constantCompletions(document, cursor)];
    case 'i2c':
      return [
        ...document.chip.i2cAddresses.map((address) => choice(hex(address), `The ${document.chip.title}`)),
        ...constantCompletions(document, cursor),
      ];
    case 'reg':
      return [
        ...document.chip.instructions.flatMap(({ index, title, name }) =>
          index === undefined ? [] : { ...choice(hex(index), title), filterText: `${hex(index)} ${name}` },
        ),
        ...constantCompletions(document, cursor),
      ];
    default:
      return undefined;
  }
}

/** The PNG files and folders that may follow what is typed between the quotes. */
export function pictureCompletions(
  { context, rangeOf, textOf }: LcdDocument,
  quoted: Token,
  offset: number,
): CompletionItem[] {
  const typed = textOf({ start: quoted.start + 1, end: offset });
  if (typed.includes('"')) return [];
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const range = rangeOf({ start: quoted.start + 1 + folder.length, end: offset });
  return context.analysis.request.workspace
    .list(joinPath(folderOf(context.file), folder))
    .filter(({ name, isFolder }) => (isFolder ? !name.startsWith('.') : extensionOf(name) === 'png'))
    .map(({ name, isFolder }) => ({
      label: name,
      kind: isFolder ? Kind.Folder : Kind.File,
      textEdit: { range, newText: isFolder ? `${name}/` : name },
    }));
}
