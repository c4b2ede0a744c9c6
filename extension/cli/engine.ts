import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults trade memory for a throughput that this program does not need. Optimising the grammar's huge functions
 * costs 30 MB and a second, though most edits parse nothing. And the heap would grow fourfold between collections.
 */
export function tuneEngine(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--heap-growing-percent=40');
}

/** An edit runs a great deal of code once each, which V8 would go on interpreting for hundreds of keystrokes. */
export function tuneForEditing(): void {
  setFlagsFromString('--always-sparkplug');
  setFlagsFromString('--no-lazy-feedback-allocation');
}
