import { folderOf, joinPath, type Workspace } from '../../workspace';
import { type Bitmap, decodePng, type Refusal } from '../png';

/** The pictures that one file names, each read once. */
export class Images {
  private readonly byPath = new Map<string, Bitmap | Refusal>();

  constructor(
    private readonly workspace: Workspace,
    private readonly file: string,
  ) {}

  /** Missing ones too, since creating one outdates the reading. */
  get paths(): string[] {
    return [...this.byPath.keys()];
  }

  load(name: string): Bitmap | Refusal {
    const path = joinPath(folderOf(this.file), name);
    const image = this.byPath.get(path) ?? this.read(path);
    this.byPath.set(path, image);
    return image;
  }

  private read(path: string): Bitmap | Refusal {
    const bytes = this.workspace.readBytes(path);
    return bytes ? decodePng(bytes) : { reason: 'cannot be read: it is missing, too large, or outside the workspace' };
  }
}
