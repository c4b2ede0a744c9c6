import type { Fields } from '../chips/instruction';
import type { Subject, Target } from './snapshot';

export interface ImageOptions {
  readonly isMono: boolean;
  readonly form: 'statement' | 'array';
}

export interface GlyphWish {
  readonly kind: 'glyph';
  readonly slot: number;
  /** Whole CGRAM bytes, from the top. */
  readonly rows: readonly number[];
  /** The dots in a row. */
  readonly width: number;
  /** A slot may be filled more than once: this means the glyph that it held after that step. */
  readonly step?: number | undefined;
}

export interface ShowGlyphWish {
  readonly kind: 'showGlyph';
  readonly slot: number;
  /** Those of a sketch, for a slot that the source does not fill yet. */
  readonly rows?: readonly number[] | undefined;
}

export interface ImageWish extends ImageOptions {
  readonly kind: 'image';
  readonly uri: string;
  readonly base64: string;
}

/** What the user wants of the source, free of its language. */
export type Wish =
  | { readonly kind: 'fields'; readonly fields: Fields }
  | { readonly kind: 'fix'; readonly finding: number; readonly title: string }
  | GlyphWish
  | ShowGlyphWish
  | ImageWish;

interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Place {
  readonly uri: string;
  readonly range: { readonly start: Position; readonly end: Position };
}

export interface GuardedEdit extends Place {
  readonly text: string;
  /** The document's version when it was read, where it was open. */
  readonly version?: number | undefined;
  /** The whole lines that the range touches, as they were read. This guards a file that was not open. */
  readonly lines: string;
}

export interface NewDocument {
  /** The file name to propose. */
  readonly name: string;
  readonly language: string;
  readonly content: string;
}

export type EditAnswer =
  | { readonly edits: readonly GuardedEdit[] }
  /** Text that has no place in the previewed file. */
  | { readonly newDocument: NewDocument }
  | { readonly refusal: string };

export const OUTDATED = 'The source has changed since this picture, so nothing was written.';

/** The requests that the client sends the server, by method. */
export interface PreviewRequests {
  /**
   * Chooses what `SNAPSHOT_NOTIFICATION` reports on, and is answered once the present snapshot has been sent.
   * Unless `hasSnapshot`, it is sent even if it was before.
   */
  'lcdLens/preview/watch'(params: { subject?: Subject | undefined; hasSnapshot?: boolean }): null;
  'lcdLens/preview/locate'(params: { revision: number; target: Target }): Place | null;
  'lcdLens/preview/stepAt'(params: { uri: string; position: Position }): number | null;
  'lcdLens/preview/fixes'(params: { revision: number; finding: number }): readonly string[];
  'lcdLens/preview/edit'(params: { revision: number; wish: Wish }): EditAnswer;
}

export type ParamsOf<Method extends keyof PreviewRequests> = Parameters<PreviewRequests[Method]>[0];
export type AnswerOf<Method extends keyof PreviewRequests> = ReturnType<PreviewRequests[Method]>;

/** Carries a `Snapshot` from the server, after each analysis of the subject. */
export const SNAPSHOT_NOTIFICATION = 'lcdLens/preview/snapshot';
