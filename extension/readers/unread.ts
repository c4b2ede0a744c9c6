import type { RuleCode } from '../core/rules/rule';

/** Whether a finding means that part of the source is missing from the trace. */
export const isUnreadInput = ({ code }: { readonly code: RuleCode }): boolean => code === 'syntax' || code === 'limit';
