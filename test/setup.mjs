import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

// A worker that only computes never hears the runner's replies, and after a minute of that Vitest fails the run.
afterEach(() => setImmediate());
