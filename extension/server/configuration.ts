import { type Connection, type InitializeParams, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { Settings } from '../core/board/board';
import { parseSetting, SETTINGS } from '../core/board/settings';
import { SEVERITIES, type Severity } from '../core/rules/rule';
import { isInside } from '../disk/confined';
import { withLowerDrive } from '../disk/workspace';
import { folderOf, joinPath } from '../readers/workspace';
import { pathOf } from './documents';
import type { InitializationOptions } from './protocol';

const SECTION = 'lcdLens';

/** The flags of `lcd-lens lsp`, which beat the editor's settings. */
export interface Flags {
  readonly overrides: Settings;
  readonly includeFolders: readonly string[];
  readonly defines: readonly string[];
  readonly severities: Readonly<Record<string, Severity | 'off'>>;
}

/** The flags and the `lcdLens` settings, as they apply to one document. */
interface DocumentSettings extends Flags {
  readonly defaults: Settings;
  readonly inlayHints: boolean;
  readonly codeLens: boolean;
}

const recordOf = (value: unknown): Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null ? { ...value } : {};

const stringsOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

function severitiesOf(rules: unknown): DocumentSettings['severities'] {
  const levels = [...SEVERITIES, 'off' as const];
  return Object.fromEntries(
    Object.entries(recordOf(rules)).flatMap(([code, value]) =>
      levels.filter((level) => level === value).map((level) => [code, level]),
    ),
  );
}

/** What the editor says about the workspace: its folders, its trust and its settings. */
export class Configuration {
  workspaceFolders: readonly string[];
  isTrusted: boolean;
  private readonly examples: readonly string[];
  private readonly canAsk: boolean;
  /** For an editor that sends its settings rather than answering for them. */
  private pushed: unknown;
  private readonly byDocument = new Map<string, Promise<DocumentSettings>>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    { capabilities, workspaceFolders, rootUri, initializationOptions }: InitializeParams,
    private readonly flags: Flags,
  ) {
    const options: InitializationOptions = initializationOptions ?? {};
    this.workspaceFolders = (workspaceFolders?.map(({ uri }) => uri) ?? stringsOf(rootUri)).map(pathOf);
    this.examples = stringsOf(options.examplesUri).map(pathOf);
    this.isTrusted = options.isTrusted ?? true;
    this.canAsk = capabilities.workspace?.configuration ?? false;
    this.pushed = options.settings;
  }

  /** Those that may be read without trust. */
  get folders(): readonly string[] {
    return [...this.workspaceFolders, ...this.examples];
  }

  settingsOf(uri: string): Promise<DocumentSettings> {
    const settings = this.byDocument.get(uri) ?? this.fetch(uri);
    this.byDocument.set(uri, settings);
    return settings;
  }

  forget(uri: string): void {
    this.byDocument.delete(uri);
  }

  changed(settings?: unknown): void {
    this.pushed = recordOf(settings)[SECTION] ?? this.pushed;
    this.byDocument.clear();
  }

  private async fetch(uri: string): Promise<DocumentSettings> {
    const asked = this.canAsk
      ? await this.connection.workspace.getConfiguration({ scopeUri: uri, section: SECTION }).catch(() => undefined)
      : undefined;
    const section = { ...recordOf(this.pushed), ...recordOf(asked) };
    const root = this.rootOf(pathOf(uri));
    const resolved = (folder: string) => withLowerDrive(joinPath(root, folder.replace(/^\$\{workspaceFolder\}/, '.')));
    const { flags } = this;
    return {
      overrides: flags.overrides,
      defaults: this.boardOf(section),
      includeFolders: [...flags.includeFolders, ...stringsOf(section.includeFolders).map(resolved)],
      defines: [...stringsOf(section.defines), ...flags.defines],
      severities: { ...severitiesOf(section.rules), ...flags.severities },
      codeLens: section.codeLens !== false,
      inlayHints: section.inlayHints !== false,
    };
  }

  /** The innermost workspace folder that holds the file. */
  private rootOf(path: string): string {
    const holding = this.workspaceFolders
      .filter((folder) => isInside(path, folder))
      .sort((a, b) => b.length - a.length);
    return holding[0] ?? this.workspaceFolders[0] ?? folderOf(path);
  }

  private boardOf(section: Readonly<Record<string, unknown>>): Settings {
    const board: Settings = {};
    for (const { name } of SETTINGS) {
      const text = String(section[name] ?? '').trim();
      if (text === '') continue;
      const parsed = parseSetting(name, text);
      if ('error' in parsed) this.warn(`LCD Lens ignores the setting ${SECTION}.${name}. ${parsed.error}`);
      else Object.assign(board, parsed.settings);
    }
    return board;
  }

  private warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }
}
