import type { Settings } from '../core/board/board';
import { mergeSettings } from '../core/board/defaults';
import type { RuleCode, Severity } from '../core/rules/rule';
import { type Trace, TraceBuilder } from '../core/trace';
import type { Workspace } from './workspace';

/** A stretch of a file, in UTF-16 offsets into its decoded text. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Call {
  readonly name: string;
  readonly span: Span;
}

/** Where an event came from. */
export interface Origin {
  /** Where the user chose the value: an argument, a table entry, a character of a string. Never inside a wrapper. */
  readonly span: Span;
  /**
   * The whole lines' worth of source around `span` that sends it and could be copied to send it again: a statement
   * with its `;`, a table row, a listing's load and call.
   */
  readonly statement: Span;
  /** The number and character literals that flowed into the value, wherever they stand, the user's choice first. */
  readonly literals: readonly Span[];
  /** The uses of macros, constants and variables that the value passed through. */
  readonly names: readonly Span[];
  /** The calls that were under way, outermost first. */
  readonly calls: readonly Call[];
}

/** A finding about the text itself, which only a reader can make. */
export interface ReaderFinding {
  readonly code: RuleCode;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly Fix[];
  /** The text is sound, and the fault is in a picture that it names. */
  readonly isInPicture?: boolean;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** A board setting as a file states it. */
export interface StatedSetting {
  readonly name: string;
  readonly settings: Settings;
  readonly span: Span;
  readonly valueSpan: Span;
}

/** What a file's settings amount to. The later one wins. */
export const settingsIn = (stated: readonly StatedSetting[]): Settings =>
  stated.reduce<Settings>((merged, { settings }) => mergeSettings(merged, settings), {});

/** Silences rules (all, where `codes` is empty) for findings that start inside the span. */
export interface Suppression {
  readonly codes: readonly string[];
  readonly span: Span;
}

/** A function or table that talks to the display, and can be previewed by giving its name as the `entry` setting. */
export interface Entry {
  readonly name: string;
  /** What to give in place of the name, where the init has to run first for anything to show. */
  readonly setting?: string;
  readonly span: Span;
}

export interface ReadRequest {
  readonly file: string;
  readonly workspace: Workspace;
  /** CLI flags and the preview's chosen entry, which beat the file. */
  readonly overrides: Settings;
  /** The editor's settings, which the file beats. */
  readonly defaults: Settings;
  readonly includeFolders: readonly string[];
  /** `NAME` or `NAME=VALUE`. */
  readonly defines: readonly string[];
}

/** All that a reader understood. A file that drives no display has an empty trace. Readers never throw. */
export interface Reading {
  readonly trace: Trace;
  /** Worked out on demand, since most events are never asked about. */
  originOf(event: number): Origin;
  readonly stated: readonly StatedSetting[];
  /** What names, comments and calls suggest: the chip or module, `begin(16, 2)`, the bus and its clock. */
  readonly detected: Settings;
  /** Where a program sets the clock of the display's bus. */
  readonly clock?: Origin;
  readonly findings: readonly ReaderFinding[];
  readonly suppressions: readonly Suppression[];
  /** Where the text first fails to parse, as when a line is half typed. The preview then keeps its picture. */
  readonly malformedAt?: Span | undefined;
  /** The function or table that was read. */
  readonly entry?: Entry;
  /** Every entry in the requested file. On demand, since it runs each candidate. */
  entries(): readonly Entry[];
  /** Every file that was read, the requested one included: a change to one of them outdates the reading. */
  readonly files: readonly string[];
}

export type Language = 'lcd' | 'c' | 'asm';

/** The reading of a file in which nothing was found. */
export function emptyReading(file: string): Reading {
  const span = { file, start: 0, end: 0 };
  return {
    trace: new TraceBuilder().build({ startsAtPowerOn: false, exactTiming: false }),
    originOf: () => ({ span, statement: span, literals: [], names: [], calls: [] }),
    stated: [],
    detected: {},
    findings: [],
    suppressions: [],
    entries: () => [],
    files: [file],
  };
}
