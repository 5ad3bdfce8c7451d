import { TYPESCRIPT } from '../javascript/javascript';
import type { Language } from '../language';

export const CPP: Language = {
  ...TYPESCRIPT,
  name: 'C++',
  extensions: ['.cpp'],
  fences: ['cpp'],
  survey: undefined,
  toolchain: () => ({ state: 'missing', reason: 'C++ cannot be judged yet' }),
};
