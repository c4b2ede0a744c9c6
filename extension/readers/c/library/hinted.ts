import { EventKind } from '../../../core/trace';
import type { Call } from '../evaluate/calls';
import { asNumber, knownNumber, unknownOf, type Value } from '../values/value';
import { elementsAt } from './buffers';
import { scaled, wait } from './delays';
import { textOf } from './text';

/** A function that an `lcd-lens:` comment names. Its body is not run. */
export function callHinted(call: Call): Value | undefined {
  const { machine, name, values } = call;
  const hint = machine.hints.functions.get(name);
  if (!hint) return undefined;
  const buffer = values.findIndex((value) => value.kind === 'pointer' && value.place.type.kind === 'integer');
  const at = hint.argument ?? (buffer < 0 ? values.length - 1 : buffer);
  const given = values[at];
  if (hint.role === 'delay') return wait(call, scaled(asNumber(given), hint.microseconds));
  const length = values[at + 1];
  const words =
    given?.kind !== 'pointer'
      ? [asNumber(given)]
      : length
        ? elementsAt(call, given, knownNumber(length), given.place.type)
        : textOf(machine, given);
  for (const word of words) machine.send(call, hint.role === 'data' ? EventKind.Data : EventKind.Command, word);
  machine.send(call, EventKind.Unseen);
  return unknownOf();
}
