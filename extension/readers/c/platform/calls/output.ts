import { cached } from '../../cache';
import { callRoutine } from '../../lower/calls';
import type { Lowered } from '../../lower/notes';
import { constant, inRegister, type Operand } from '../../lower/operands';
import { addressOf, placeOf } from '../../lower/places';
import { routineOf } from '../../program/definitions';
import type { Routine } from '../../resolve/routines';
import { ANY } from '../../resolve/types';
import { blueprintOf, read } from '../values';
import type { Call } from './call';

/** The functions through which small C libraries let `printf` write. */
const SINKS = ['putch', '__io_putchar', 'fputc', 'putchar', '_write'];

const adapters = new WeakMap<Routine, Lowered>();
const routines = new WeakMap<object, Routine>();

/** A stream of avr-libc or CCS is the function that takes each character. Other libraries call one of a fixed name. */
function sinkOf({ platform, values: [stream] }: Call): Routine | undefined {
  const isStandard = !stream?.tag || platform.symbols.textOf(stream.tag) === 'stdout';
  const given = isStandard ? platform.ports.held('stdout') : stream;
  const held = given && platform.machine.memory.roomAt(given) > 0 ? read(platform, given, ANY) : given;
  const own = held && blueprintOf(platform, held.tag)?.routine;
  if (own || !isStandard) return own;
  const all = platform.functionsSoFar();
  const found = SINKS.flatMap(
    (name) => all.find(({ syntax, owners }) => syntax.name === name && owners.length === 0) ?? [],
  )[0];
  return found && cached(routines, found, () => routineOf(found));
}

/** What the library's `__put(stream, character)` comes to. Undefined where the output goes to no code of the program's. */
export function outputOf(call: Call): Lowered | undefined {
  const { program, machine, model } = call.platform;
  const sink = sinkOf(call);
  if (!sink) return undefined;
  const adapter = cached(adapters, sink, () =>
    program.compiler.procedureFor(program.outside(), (l) => {
      const [stream, character] = [inRegister(ANY, l.out.register()), inRegister(model.char, l.out.register())];
      const one = constant(model.int, 1);
      const given: Operand[] =
        sink.name === '_write' ? [one, addressOf(l, placeOf(l, character)), one] : [character, stream];
      callRoutine(l, sink, given.slice(0, sink.parameters.length));
    }),
  );
  machine.watched[adapter.index] = 0;
  return adapter;
}
