export const FAILURE_KINDS = [
  'load-error',
  'threw',
  'stack-overflow',
  'timeout',
  'out-of-memory',
  'crashed',
  'not-a-node',
  'shared-node',
  'shared-list',
  'duplicate-node',
  'wrong-start',
  'wrong-value',
  'wrong-neighbors',
  'input-changed',
  'state-leak',
] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];
