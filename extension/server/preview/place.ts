import type { Place, Target } from '../../core/preview/requests';
import type { DocumentContext } from '../context';

export function placeOf(
  { analysis: { findings, reading }, locationOf }: DocumentContext,
  target: Target,
): Place | undefined {
  if ('event' in target) return locationOf(reading.originOf(target.event).span);
  const finding = findings[target.finding];
  return finding && locationOf(finding.span);
}
