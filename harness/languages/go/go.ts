import { TYPESCRIPT } from '../javascript/javascript';
import type { Language } from '../language';

export const GO: Language = {
  ...TYPESCRIPT,
  name: 'Go',
  extensions: ['.go'],
  fences: ['go'],
  survey: undefined,
  toolchain: () => ({ state: 'missing', reason: 'Go cannot be judged yet' }),
};
