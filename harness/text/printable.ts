/** Control characters, and those that break lines or reorder text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

export function escapeCode(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Users' text on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => (character === '\n' ? '\\n' : escapeCode(character)));
}

export function printableLines(text: string): string[] {
  return text
    .replace(/\r?\n$/, '')
    .replaceAll('\t', '  ')
    .split(/\r?\n/)
    .map(printable);
}

/** JSON escapes only some of those characters by itself. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, escapeCode);
}
