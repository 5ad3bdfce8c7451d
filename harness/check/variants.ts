import { inWords } from '../text/words';
import type { Subject } from './subject';

/** The entry points that `--entry` asks for. A method may go without its class. */
export function variantsCalled(name: string | undefined, subjects: Subject[]): Subject[] {
  if (name === undefined) return subjects;
  const exact = subjects.filter(({ entry }) => entry === name);
  return exact.length > 0 ? exact : subjects.filter(({ entry }) => entry.endsWith(`.${name}`));
}

export function noVariant(name: string | undefined, subjects: Subject[]): string {
  return `no entry point "${name}", only ${inWords([...new Set(subjects.map(({ entry }) => entry))])}`;
}
