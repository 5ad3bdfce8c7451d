import { TYPESCRIPT } from '../javascript/javascript';
import type { Language } from '../language';

export const PYTHON: Language = {
  ...TYPESCRIPT,
  name: 'Python',
  extensions: ['.py'],
  fences: ['python'],
  survey: undefined,
  toolchain: () => ({ state: 'missing', reason: 'Python cannot be judged yet' }),
};
