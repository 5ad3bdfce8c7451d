/** The names that a piece of masked code takes from outside itself. */
export interface Uses {
  /** Those that stand alone, less those that it seems to declare. The compiler has the last word. */
  free: string[];
  /** Those that follow a dot, which may be methods. */
  selected: string[];
}

const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const LIST = String.raw`(?<![\p{L}\d_])${NAME}(?:\s*,\s*${NAME}){0,9}`;

const ANY_NAME = new RegExp(NAME, 'gu');
const SELECTOR = new RegExp(String.raw`(?<!\.\.)\.\s*(${NAME})`, 'gu');

/** Names before `:=`, after `var`, and before a type in a list of parameters or fields. */
const LOCALS = new RegExp(
  [
    String.raw`${LIST}(?=\s*:=)`,
    String.raw`(?<=\bvar\s{1,9})${LIST}`,
    String.raw`(?<=[(,]\s{0,20})${LIST}(?= +(\*\S|\[|\.\.\.|[\p{L}_]))`,
  ].join('|'),
  'gu',
);

export function namesIn(code: string): string[] {
  return code.match(ANY_NAME) ?? [];
}

export function usesOf(code: string): Uses {
  const locals = new Set(code.match(LOCALS)?.flatMap(namesIn));
  const alone = new Set(namesIn(code.replace(SELECTOR, ' ')));
  return {
    free: [...alone].filter((name) => !locals.has(name)),
    selected: [...new Set(Array.from(code.matchAll(SELECTOR), ([, name]) => name))],
  };
}
