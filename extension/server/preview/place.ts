import type { Place } from '../../core/preview/requests';
import type { Target } from '../../core/preview/snapshot';
import type { DocumentContext } from '../context';

export function placeOf(
  { analysis: { findings, reading }, locationOf }: DocumentContext,
  target: Target,
): Place | undefined {
  if ('event' in target) return locationOf(reading.originOf(target.event).span);
  const span = 'finding' in target ? findings[target.finding]?.span : reading.malformedAt;
  return span && locationOf(span);
}
