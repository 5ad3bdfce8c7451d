import fc from 'fast-check';
import { FAMILY_NAMES, generateGraph, SHAPE_NAMES } from '../../cases/generate';

fc.configureGlobal({ seed: 133, numRuns: 200 });

export function legalGraph(least = 0, most = 100) {
  const kind = fc.constantFrom(...FAMILY_NAMES, ...SHAPE_NAMES);
  return fc
    .tuple(kind, fc.integer({ min: least, max: most }), fc.string())
    .map((args) => generateGraph(...args));
}
