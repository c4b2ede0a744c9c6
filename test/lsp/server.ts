import { expect, onTestFinished } from 'vitest';
import { startServer } from './harness.mjs';

/** A server for the running test. It stops with the test, which fails if the server logged a fault. */
export async function serverFor(options = {}) {
  const session = await startServer(options);
  onTestFinished(async () => {
    await session.stop();
    expect(session.faults).toEqual([]);
  });
  return session;
}
