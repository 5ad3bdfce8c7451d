import type * as sucrase from 'sucrase';
import { InputError } from '../../../cases/input-error';
import type { Source } from '../language';

/** The same code as JavaScript, with its comments and its layout kept. */
export function dropTypes({ file, text }: Source): string {
  const { transform } = require('sucrase') as typeof sucrase;
  try {
    return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    throw new InputError(
      `Cannot turn ${file} into JavaScript: ${(error as Error).message}. Drop --js.`,
    );
  }
}
