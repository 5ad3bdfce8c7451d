import type { Timing } from '../language';

export const TIMING: Timing = {
  name: 'JavaScript and TypeScript',
  warmUpSeconds: 0.01,
  baselines: {
    structuredClone: 'const cloneGraph = (node) => structuredClone(node);',
    'lodash.cloneDeep': 'const cloneGraph = (node) => _.cloneDeep(node);',
  },
};
