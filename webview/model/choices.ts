import type { ImageOptions } from '../../extension/core/preview/requests';

/** What the user has chosen in the panel. It outlives hiding and a window reload. */
export interface Choices {
  readonly tab: string;
  readonly stateView: string;
  /** Undefined is the first slot that the source fills. */
  readonly glyphSlot?: number | undefined;
  readonly isIdeal: boolean;
  readonly showsPattern: boolean;
  readonly followsCursor: boolean;
  /** Pixels a dot, beyond those that fit. */
  readonly zoom: number;
  /** The last step that has happened. Undefined keeps to the end, however the source grows. */
  readonly step?: number | undefined;
  readonly whatIf: { readonly vdd?: number; readonly temp?: number };
  /** The first steps of the timeline's open folds. */
  readonly openFolds: readonly number[];
  readonly importAs: Partial<ImageOptions>;
  /** Glyphs that are drawn but in no source yet, by file and then by slot. */
  readonly sketches: Readonly<Record<string, Readonly<Record<number, readonly number[]>>>>;
}

/** The choices that make sense for one subject only. */
export const FRESH = {
  step: undefined,
  glyphSlot: undefined,
  whatIf: {},
  zoom: 0,
  showsPattern: false,
  openFolds: [],
  importAs: {},
};
export const DEFAULTS: Choices = {
  ...FRESH,
  tab: 'knobs',
  stateView: 'registers',
  isIdeal: false,
  followsCursor: false,
  sketches: {},
};
