/** What the text of a type says, in any of the languages. */

/** Words that stand around a class's name, and say nothing of which class it is. */
const QUALIFIER =
  /^(const|final|volatile|struct|class|typename|readonly|null|undefined|None|(\w+\.)?(Optional|Union|\w+_ptr))$/;

const CONTAINER =
  /\[\s*\w?\d*\s*\]|^[^<[]*\b(\w*(List|Set|Map|Deque|Queue)|Array|Collection|Iterable|Sequence|Dict|(unordered_)?(set|map)|list|vector|deque|array|dict)\b/;

const NUMBER =
  /^(u?int(\d+(_t)?)?|unsigned|long|short|size_t|float\d*|double|number|Integer|Long)$/;
const OTHER_PLAIN = /^(bool(ean)?|char|byte|str(ing)?|String|void|error)$/;

/** Types that any value has. */
const ANYTHING = /^(any|Any|auto|object|Object|unknown|interface|\p{Lu})$/u;

function firstName(type: string): string {
  const names = type.replaceAll('::', '.').match(/[\p{L}_$][\p{L}\d_$.]*/gu) ?? [];
  return names.find((name) => !QUALIFIER.test(name))?.replace(/^std\./, '') ?? '';
}

export function isContainer(type = ''): boolean {
  return CONTAINER.test(type.replace(/^\W*Optional\[/, '').replace(/(?<=\w)\[\w+\]/, '<>'));
}

export function isNumber(type = ''): boolean {
  return NUMBER.test(firstName(type));
}

/** Without a type, it could. */
export function couldBeNode(type = ''): boolean {
  return !isContainer(type) && !isNumber(type) && !OTHER_PLAIN.test(firstName(type));
}

/** The dotted name of the class that a type is, or points to. */
export function classIn(type = ''): string | undefined {
  const name = firstName(type);
  return name && couldBeNode(type) && !ANYTHING.test(name) ? name : undefined;
}
