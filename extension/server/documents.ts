import { TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { DiskWorkspace, workspacePath } from '../disk/workspace';
import { languageOf } from '../readers/analyse';
import { editorSource } from '../readers/decode';
import type { Language } from '../readers/reading';
import { type FolderEntry, fileNameOf, folderOf, type SourceFile, type Workspace } from '../readers/workspace';

const LANGUAGE_IDS: readonly (readonly [RegExp, Language])[] = [
  [/^lcd$/, 'lcd'],
  [/^(c|cpp|arduino|ino)$/, 'c'],
  [/asm|a51|8051/i, 'asm'],
];

/** A document that is not a file, such as an untitled one, gets a path in a folder that no disk has. */
export function pathOf(uri: string): string {
  const { scheme, authority, path, fsPath } = URI.parse(uri);
  return scheme === 'file' ? workspacePath(fsPath) : `/${scheme}:${authority}/${path.replace(/^\//, '')}`;
}

export const languageOfDocument = ({ uri, languageId }: TextDocument): Language | undefined =>
  LANGUAGE_IDS.find(([pattern]) => pattern.test(languageId))?.[1] ?? languageOf(pathOf(uri));

interface OpenFile {
  readonly document: TextDocument;
  source?: SourceFile;
}

/** The disk, overlaid with what the editor holds. */
export class Documents implements Workspace {
  readonly synced = new TextDocuments(TextDocument);
  /** Whether the editor understands an edit that names the version which it was made for. */
  takesVersionedEdits = false;
  private readonly disk = new DiskWorkspace();
  private readonly open = new Map<string, OpenFile>();

  constructor() {
    this.synced.onDidChangeContent(({ document }) => this.open.set(pathOf(document.uri), { document }));
    this.synced.onDidClose(({ document }) => this.open.delete(pathOf(document.uri)));
  }

  at(path: string): TextDocument | undefined {
    return this.open.get(path)?.document;
  }

  /** Spelt as the editor spells it, where it has the file open. */
  uriOf(path: string): string {
    return this.at(path)?.uri ?? URI.file(path).toString();
  }

  read(path: string): SourceFile | undefined {
    const file = this.open.get(path);
    if (!file) return this.disk.read(path);
    file.source ??= editorSource(file.document.getText(), this.disk.read(path)?.encoding ?? 'utf8');
    return file.source;
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.disk.readBytes(path);
  }

  list(folder: string): readonly FolderEntry[] {
    const saved = this.disk.list(folder);
    const unsaved = [...this.open.keys()]
      .filter((path) => folderOf(path) === folder)
      .map((path) => ({ name: fileNameOf(path), isFolder: false }))
      .filter(({ name }) => !saved.some((entry) => entry.name === name));
    return unsaved.length > 0 ? [...saved, ...unsaved] : saved;
  }
}
