import { EventKind } from '../../../../core/trace';
import { asNumber, isPointer, knownNumber, pointeeOf, unknownNamed, type Value } from '../values';
import { elementsAt, textAt } from './buffers';
import type { Call } from './call';
import { scaled, wait } from './delays';

/** A function that an `lcd-lens:` comment names. Its body is not run. */
export function callHinted({ platform, name, values }: Call): Value | undefined {
  const hint = platform.options.hints.functions.get(name);
  if (!hint) return undefined;
  const buffer = values.findIndex((value) => isPointer(value) && pointeeOf(platform, value).kind === 'integer');
  const at = hint.argument ?? (buffer < 0 ? values.length - 1 : buffer);
  const given = values[at];
  if (hint.role === 'delay') return wait(platform, scaled(asNumber(platform, given), hint.microseconds));
  const length = values[at + 1];
  const words = !isPointer(given)
    ? [asNumber(platform, given)]
    : length
      ? elementsAt(platform, given, knownNumber(length), pointeeOf(platform, given))
      : textAt(platform, given);
  for (const word of words) platform.send(hint.role === 'data' ? EventKind.Data : EventKind.Command, word);
  platform.send(EventKind.Unseen);
  return unknownNamed(platform, `${name}()`);
}
