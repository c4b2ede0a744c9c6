import { useEffect, useErrorBoundary } from 'preact/hooks';
import type { Session } from '../model/session';
import { EmptyState, Message } from './empty-state';
import { Instrument } from './instrument';

export function Panel({ session }: { session: Session }) {
  const { shown, isConnected } = session.state;
  const [fault, recover] = useErrorBoundary((error) => console.error(error));
  // A fault in drawing one analysis lasts only until the next.
  useEffect(() => fault && recover(), [shown]);
  if (fault) return <Message title="This could not be drawn">{String(fault)}. The next edit tries again.</Message>;
  if (shown?.display) return <Instrument session={session} snapshot={shown} display={shown.display} />;
  return isConnected ? <EmptyState session={session} /> : null;
}
