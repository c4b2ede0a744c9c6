import { CONTROL } from '../../core/bus/i2c';
import type { Change } from '../../core/repair';
import { stepOfEvent } from '../../core/run';
import { EventKind } from '../../core/trace';
import type { TextEdit } from '../reading';
import { placeBeside } from './placement';
import { statementsFor } from './statements';
import { textOf } from './text';
import type { Program } from './trial';

/** The program's own calls that end the transfer under way at an event, and that open it again. */
function framingAt(program: Program, event: number): { closing: string[]; opening: string[] } | undefined {
  const { transfers, trace } = program.run;
  const transfer = transfers.findLast((each) => each.event < event);
  const stop = trace.kinds.indexOf(EventKind.Stop, event);
  if (!transfer || stop < 0) return undefined;
  const control = transfer.bytes.findLast(({ role, word }) => role === 'control' && word.event < event)?.word;
  const openers = [transfer.event, ...(control && !(control.value & CONTROL.Co) ? [control.event] : [])];

  const here = program.originOf({ event }).statement;
  // A call in a wrapper may use names that only the wrapper has.
  const depth = program.originOf({ event }).calls.length;
  const copies = (events: readonly number[], side: number) =>
    events.map((each) => {
      const { calls } = program.originOf({ event: each });
      const call = calls.length === depth ? calls.at(-1)?.span : undefined;
      const isOnSide = call?.file === here.file && Math.sign(call.start - here.start) === side;
      return isOnSide ? `${textOf(program.request, call)};` : '';
    });
  const [closing, opening] = [copies([stop], 1), copies(openers, -1)];
  return [...closing, ...opening].every(Boolean) ? { closing, opening } : undefined;
}

export function interruptEdits(
  program: Program,
  { event, microseconds }: Extract<Change, { kind: 'interrupt' }>,
): (TextEdit | undefined)[] {
  const framing = framingAt(program, event);
  if (!framing) return [undefined];
  const { closing, opening } = framing;
  const beside = (where: 'before' | 'after', statements: readonly string[]) =>
    placeBeside(program.request, program.originOf({ event }).statement, where, statements);
  if (microseconds === undefined) return [beside('before', closing), beside('after', opening)];
  const step = stepOfEvent(program.run, event);
  const wait = step && statementsFor(program, step, [{ kind: 'wait', microseconds }]);
  return [wait && beside('after', [...closing, ...wait, ...opening])];
}
