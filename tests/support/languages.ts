import { LANGUAGES } from '../../harness/languages/languages';

/** `describe`, unless the language's toolchain is missing. CI, which has them all, skips none. */
export function describeWith(id) {
  const missing = LANGUAGES[id].toolchain().state === 'missing';
  return missing && !process.env.KATA_EVERY_LANGUAGE ? describe.skip : describe;
}
