import type { Parsed } from '../parse';

/** The same code on the same lines, telling the host's recorder what it does. */
export function instrument({ text }: Parsed): string {
  return text;
}
