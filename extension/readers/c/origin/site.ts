import type { Lowered, Note } from '../lower/notes';
import type { Frame } from '../machine/frame';
import type { Routine } from '../resolve/routines';

/** Where something was done. */
export interface Site {
  readonly frame: Frame;
  readonly note: Note;
}

export const loweredIn = ({ procedure }: Frame): Lowered => procedure as Lowered;

/** Undefined outside any function, as in a global's initialiser. */
export const routineIn = (frame: Frame | undefined): Routine | undefined => frame && loweredIn(frame).routine;

/** The call that made a frame. */
export const callerOf = (frame: Frame): Site | undefined =>
  frame.caller && { frame: frame.caller, note: loweredIn(frame).image.noteAt(frame.call) };
