import { LANGUAGES } from '../../harness/languages/languages';
import { ON_WINDOWS } from './platform';

/** A language is tested unless its toolchain is missing. CI, which has them all, skips none. */
export function isTested(id) {
  if (id === 'cpp' && ON_WINDOWS) return false;
  return LANGUAGES[id].toolchain().state !== 'missing' || !!process.env.KATA_EVERY_LANGUAGE;
}

export function describeWith(id) {
  return isTested(id) ? describe : describe.skip;
}
