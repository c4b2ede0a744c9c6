import type { RuleCode } from '../../core/rules/rule';
import type { ReaderFinding } from '../reading';
import type { Extent } from './syntax/tree';

export interface Problem extends Extent {
  readonly message: string;
  /** `syntax` unless given. */
  readonly code?: RuleCode;
  /** Texts to offer in place of the extent. */
  readonly replacements?: readonly string[];
  readonly isInPicture?: boolean;
}

/** More than this many means that the file is not `.lcd` at all. */
const MOST_PROBLEMS = 500;
const LONGEST_EXCERPT = 40;

export const problemAt = ({ start, end }: Extent, message: string, ...replacements: string[]): Problem => ({
  start,
  end,
  message,
  replacements,
});

export const limitAt = (extent: Extent, message: string): Problem => ({ ...problemAt(extent, message), code: 'limit' });

export const quote = (text: string): string =>
  `"${text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text}"`;

/** Keeps one problem a place, since a loop meets the same one each time round. */
export class Problems {
  /** How often one was met, counting repeats. */
  met = 0;
  private readonly byPlace = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.byPlace.values()];
  }

  get isFull(): boolean {
    return this.byPlace.size >= MOST_PROBLEMS;
  }

  /** Returns nothing, so that a caller can report and give up in one statement. */
  add(problem: Problem): undefined {
    this.met++;
    const place = `${problem.code}${problem.start}`;
    if (!this.byPlace.has(place) && (!this.isFull || problem.code === 'limit')) this.byPlace.set(place, problem);
  }
}

export function toFinding(file: string, problem: Problem): ReaderFinding {
  const { start, end, message, code = 'syntax', replacements = [], isInPicture } = problem;
  const span = { file, start, end };
  const fixes = replacements.map((text) => ({ title: `Change to ${text}`, edits: [{ span, text }] }));
  return {
    code,
    severity: code === 'off-glass' ? 'info' : 'error',
    message,
    span,
    fixes,
    ...(isInPicture && { isInPicture }),
  };
}
