import type { Builder } from '../front-end/draft';
import type { Language } from '../language';
import { build } from './build';
import { EXTENSIONS } from './extensions';
import { launchFor } from './launch';
import { outline } from './outline';
import { LITERALS } from './parse';
import { JAVASCRIPT_STUB, TYPESCRIPT_STUB } from './stubs';
import { TERMS } from './terms';
import { TIMING } from './timing';
import { dropTypes } from './translate';

export const TYPESCRIPT: Language & Builder = {
  name: 'TypeScript',
  extensions: EXTENSIONS.typescript,
  fences: ['ts', 'typescript', 'tsx'],
  terms: TERMS,
  stub: TYPESCRIPT_STUB,
  can: { freeze: true, inspect: true },
  largestValue: Number.MAX_SAFE_INTEGER,
  timing: TIMING,
  toolchain: () => ({ state: 'found', version: `Node ${process.version}` }),
  launch: launchFor,
  literals: LITERALS,
  typed: false,
  overloads: false,
  filler: ';',
  outline,
  build,
  translate: ({ language, text }) => (language === 'javascript' ? text : undefined),
};

export const JAVASCRIPT: Language & Builder = {
  ...TYPESCRIPT,
  name: 'JavaScript',
  extensions: EXTENSIONS.javascript,
  fences: ['js', 'javascript', 'jsx'],
  stub: JAVASCRIPT_STUB,
  translate: (source) => (source.language === 'typescript' ? dropTypes(source) : undefined),
};
