import type { Board } from '../board/board';
import type { RuleCode, Severity } from '../rules/rule';
import type { PackedTrace } from './packed-trace';

/** What is previewed: a file, and in C perhaps one of its functions or tables. */
export interface Subject {
  readonly uri: string;
  readonly entry?: string | undefined;
}

export const isSameSubject = (one: Subject | undefined, other: Subject | undefined): boolean =>
  one?.uri === other?.uri && one?.entry === other?.entry;

/** A place in the source, named by what it did. `finding` indexes `Snapshot.findings`. C that does not parse has none. */
export type Target = { readonly event: number } | { readonly finding: number } | { readonly isMalformed: true };

export interface PanelFinding {
  readonly code: RuleCode;
  readonly severity: Severity;
  readonly message: string;
  /** `line 12`, or `lcd.h:12` in another file. */
  readonly place: string;
  readonly isInPicture?: boolean;
}

export interface SyntaxFault extends Pick<PanelFinding, 'message' | 'place'> {
  readonly target: Target;
}

/** One analysis, as the panel needs it. Source positions stay in the server. */
export interface Snapshot {
  readonly subject: Subject;
  /** Names this analysis in requests. One that names an older analysis is refused. */
  readonly revision: number;
  /** Absent after a failure. */
  readonly language?: 'lcd' | 'c' | 'asm' | undefined;
  /** The URIs of all files that were read. */
  readonly files: readonly string[];
  readonly findings: readonly PanelFinding[];
  /** Absent where there is no display code. Its digest changes when the board or the trace does. */
  readonly display?: { readonly board: Board; readonly trace: PackedTrace; readonly digest: string } | undefined;
  /** The source is half typed, so the panel should keep the picture that it has. */
  readonly isBroken: boolean;
  /** The first place where it cannot be read. */
  readonly syntaxError?: SyntaxFault | undefined;
  /** Why the file could not be analysed. */
  readonly failure?: string | undefined;
}
