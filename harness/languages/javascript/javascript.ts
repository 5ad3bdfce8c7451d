import type { Language } from '../language';
import { EXTENSIONS } from './extensions';
import { launchFor } from './launch';
import { prepare } from './prepare';
import { JAVASCRIPT_STUB, TYPESCRIPT_STUB } from './stubs';
import { survey } from './survey';
import { TERMS } from './terms';
import { TIMING } from './timing';
import { dropTypes } from './translate';

export const TYPESCRIPT: Language = {
  name: 'TypeScript',
  extensions: EXTENSIONS.typescript,
  fences: ['ts', 'typescript', 'tsx'],
  terms: TERMS,
  stub: TYPESCRIPT_STUB,
  can: { freeze: true, trace: true, inspect: true },
  largestValue: Number.MAX_SAFE_INTEGER,
  timing: TIMING,
  toolchain: () => ({ state: 'found', version: `Node ${process.version}` }),
  prepare,
  launch: launchFor,
  survey,
  translate: ({ language, text }) => (language === 'javascript' ? text : undefined),
};

export const JAVASCRIPT: Language = {
  ...TYPESCRIPT,
  name: 'JavaScript',
  extensions: EXTENSIONS.javascript,
  fences: ['js', 'javascript', 'jsx'],
  stub: JAVASCRIPT_STUB,
  translate: (source) => (source.language === 'typescript' ? dropTypes(source) : undefined),
};
