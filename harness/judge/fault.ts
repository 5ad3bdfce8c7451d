import type { FailureKind } from '../runner/kinds';
import type { Terms } from '../runner/terms';

/** What is wrong with one call, and what usually mends it. */
export interface Fault {
  kind: FailureKind;
  message: string;
  hint: string;
}

/** Puts the language's own advice in place of the general one, where it has any. */
export function advised(fault: Fault, { hints }: Terms): Fault {
  const own = hints.find(
    ({ kind, when }) => kind === fault.kind && (when?.test(fault.message) ?? true),
  );
  return own ? { ...fault, hint: own.hint } : fault;
}
