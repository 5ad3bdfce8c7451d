import { TYPESCRIPT } from '../javascript/javascript';
import type { Language } from '../language';

export const JAVA: Language = {
  ...TYPESCRIPT,
  name: 'Java',
  extensions: ['.java'],
  fences: ['java'],
  survey: undefined,
  toolchain: () => ({ state: 'missing', reason: 'Java cannot be judged yet' }),
};
