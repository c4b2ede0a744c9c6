import type { ImageOptions, Wish } from './requests';
import type { Snapshot, Subject, Target } from './snapshot';

/** What the panel is attached to. The webview stores it, so that it comes back after a window reload. */
export interface Attachment {
  readonly subject: Subject;
  readonly fileName: string;
  readonly isPinned: boolean;
}

/** A file that the panel has edited. */
export interface ChangedFile {
  readonly uri: string;
  readonly fileName: string;
  /** Of its last edit, from 0. */
  readonly line: number;
  readonly isSaved: boolean;
}

/** From the extension to the webview. */
export type ToPanel =
  | { readonly type: 'attached'; readonly attachment: Attachment | undefined }
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot }
  | { readonly type: 'cursor'; readonly step: number }
  | { readonly type: 'fixes'; readonly revision: number; readonly finding: number; readonly titles: readonly string[] }
  /** Answers each `edit`, after the snapshot that it led to. */
  | { readonly type: 'edited' }
  | { readonly type: 'changed'; readonly files: readonly ChangedFile[] }
  | { readonly type: 'play' }
  | { readonly type: 'notice'; readonly text: string };

/** From the webview to the extension. */
export type FromPanel =
  | { readonly type: 'ready' }
  | { readonly type: 'focus'; readonly hasFocus: boolean }
  | { readonly type: 'pin'; readonly isPinned: boolean }
  | { readonly type: 'wholeFile' }
  | { readonly type: 'followCursor'; readonly isOn: boolean }
  | { readonly type: 'reveal'; readonly revision: number; readonly target: Target }
  /** The user went to the step that this event sent, or to before the first. */
  | { readonly type: 'markStep'; readonly revision: number; readonly event: number | undefined }
  | { readonly type: 'listFixes'; readonly revision: number; readonly finding: number }
  | { readonly type: 'edit'; readonly revision: number; readonly wish: Wish }
  | { readonly type: 'showChange'; readonly uri: string; readonly line: number }
  | { readonly type: 'save'; readonly uri: string }
  | { readonly type: 'importImage'; readonly options: ImageOptions }
  | { readonly type: 'savePng'; readonly base64: string }
  | { readonly type: 'command'; readonly name: 'newInitSequence' | 'openExample' | 'changeBoard' };
