import type { Builder } from '../front-end/draft';
import type { Language } from '../language';
import { build } from './build';
import { LITERALS, outline, siblings } from './outline';
import { STUB, TERMS } from './terms';
import { findGo } from './toolchain';

export const GO: Language & Builder = {
  name: 'Go',
  extensions: ['.go'],
  fences: ['go', 'golang'],
  terms: TERMS,
  stub: STUB,
  can: { freeze: false, inspect: false },
  largestValue: process.arch.includes('64') ? Number.MAX_SAFE_INTEGER : 2 ** 31 - 1,
  // Nothing is compiled as it runs, but a heap is slow until its pages have been used once.
  timing: { name: 'Go', warmUpSeconds: 0.02, baselines: {} },
  toolchain: findGo,
  literals: LITERALS,
  typed: true,
  overloads: false,
  filler: '',
  outline,
  siblings,
  build,
};
