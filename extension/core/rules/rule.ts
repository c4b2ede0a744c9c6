import type { Outcome } from '../outcome';
import type { Repair } from '../repair';

export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export type RuleCode =
  | 'vdd-out-of-range'
  | 'v0-over-limit'
  | 'vout-over-limit'
  | 'booster-supply'
  | 'v0-above-vout'
  | 'power-circuit-off'
  | 'power-combination'
  | 'contrast-low'
  | 'contrast-high'
  | 'contrast-overflow'
  | 'bias-mismatch'
  | 'frame-rate'
  | 'duty-unset'
  | 'reserved-value'
  | 'reserved-bits'
  | 'unknown-register'
  | 'test-register'
  | 'otp-program'
  | 'power-on-wait'
  | 'follower-wait'
  | 'busy'
  | 'bus-too-fast'
  | 'buffered-delay'
  | 'wrong-table'
  | 'i2c-address'
  | 'control-byte'
  | 'nibble-sync'
  | 'read-unsupported'
  | 'address-range'
  | 'off-glass'
  | 'still-in-cgram'
  | 'glyph-missing'
  | 'glyph-slot'
  | 'line-mode'
  | 'shift-disabled'
  | 'display-off'
  | 'chip-assumed'
  | 'out-of-bounds'
  | 'syntax'
  | 'limit'
  | 'unknown-value';

/** One place where a rule is broken. */
export interface Fault {
  /** The event whose value is to blame. */
  readonly event: number;
  /** A board setting to underline instead, where the file states it. */
  readonly setting?: string;
  /** What the user will see, and the numbers. */
  readonly message: string;
  /** Only where it differs from the rule's own. */
  readonly severity?: Severity;
  /** Best first. On demand, since some are searches. */
  readonly repairs?: () => readonly Repair[];
}

export interface Rule {
  readonly code: RuleCode;
  readonly severity: Severity;
  /** One line, for lists. */
  readonly summary: string;
  /** Markdown for the rule's page: the symptom, the cause and the repair. */
  readonly explanation: string;
  /** Where the supply is not stated, such a rule speaks only if it does so at every usual supply. */
  readonly dependsOnSupply?: true;
  /** It keeps instructions from taking effect, so its fix may bring to light faults that were there already. */
  readonly hidesOthers?: true;
  /** Absent where only a reader can find the fault. */
  check?(outcome: Outcome): Iterable<Fault>;
}

export interface Finding extends Fault {
  readonly code: RuleCode;
  readonly severity: Severity;
  /** In a `limit` finding, the rule that has more findings than are given. */
  readonly cutRule?: RuleCode;
}
