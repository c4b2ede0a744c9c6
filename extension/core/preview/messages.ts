import type { ImageOptions, Target, Wish } from './requests';
import type { Snapshot, Subject } from './snapshot';

/** What the panel is attached to. The webview stores it, so that it comes back after a window reload. */
export interface Attachment {
  readonly subject: Subject;
  readonly fileName: string;
  readonly isPinned: boolean;
}

/** From the extension to the webview. */
export type ToPanel =
  | { readonly type: 'attached'; readonly attachment: Attachment | undefined }
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot }
  | { readonly type: 'cursor'; readonly step: number }
  | { readonly type: 'fixes'; readonly revision: number; readonly finding: number; readonly titles: readonly string[] }
  /** Answers each `edit`, after the snapshot that it led to. */
  | { readonly type: 'edited' }
  | { readonly type: 'notice'; readonly text: string };

/** From the webview to the extension. */
export type FromPanel =
  | { readonly type: 'ready' }
  | { readonly type: 'pin'; readonly isPinned: boolean }
  | { readonly type: 'wholeFile' }
  | { readonly type: 'followCursor'; readonly isOn: boolean }
  | { readonly type: 'reveal'; readonly revision: number; readonly target: Target }
  | { readonly type: 'listFixes'; readonly revision: number; readonly finding: number }
  | { readonly type: 'edit'; readonly revision: number; readonly wish: Wish }
  | { readonly type: 'undo' | 'redo' }
  | { readonly type: 'importImage'; readonly options: ImageOptions }
  | { readonly type: 'savePng'; readonly base64: string }
  | { readonly type: 'newSequence' };
