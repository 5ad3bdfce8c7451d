/** Which class an entry's nodes have, and what that calls its two fields. */
import type { Callable } from './entries';
import type { Links } from './links';
import { NODE_CLASS_NAMES, OLDER_VALUE } from './names';
import { type Declaration, lastName, type Reference, withParents } from './outline';
import { classIn, isContainer, isNumber } from './types';

export interface Fields {
  value: string;
  neighbors: string;
}

export interface NodeType extends Fields {
  /** As the code writes it, with any package or module before it. */
  name: string;
  /** None means that the file lacks it, and needs a stand-in. */
  declaration?: Declaration;
  /** The import that should have given it, and was not found. */
  import?: Declaration;
}

/** All that there is to go by. */
export interface Evidence {
  links: Links;
  /** Those in the code that the entry needs. */
  references: Reference[];
  /** The imports that have failed. */
  imports: Declaration[];
  /** The file's comments, with those that follow one another joined. */
  comments: string[];
  judges: Fields;
  typed: boolean;
}

/** It is the type of the entry's parameter; without one, a class that the code makes. */
export function nodeTypeOf(entry: Callable | undefined, evidence: Evidence): NodeType {
  const { references, typed, judges } = evidence;
  const written = classIn(entry?.parameters[0]?.type);
  const mentioned = references
    .filter((each) => each.arguments || NODE_CLASS_NAMES.includes(each.name))
    .filter(({ name, receiver }) => /^_?\p{Lu}/u.test(name) && receiver !== 'this')
    .map(({ receiver, name }) => (receiver ? `${receiver}.${name}` : name));
  const isJudges = (name: string): boolean => NODE_CLASS_NAMES.includes(lastName(name));
  const guesses = [...mentioned.filter(isJudges), ...mentioned, ...(typed ? [] : NODE_CLASS_NAMES)];
  const names = [...new Set(written ? [written, ...(typed ? [] : guesses)] : guesses)];
  for (const name of names) {
    const found = typeNamed(name, entry, evidence, name === written);
    if (found) return found;
  }
  return { name: NODE_CLASS_NAMES[0], ...judges };
}

/** Whether a class has a list of its own kind, as the node of another problem has not. */
export function holdsItsOwnKind({ name }: Declaration, members: Declaration[]): boolean {
  return members.some(
    ({ kind, type }) => kind === 'variable' && isContainer(type) && type!.includes(name),
  );
}

function typeNamed(
  written: string,
  entry: Callable | undefined,
  evidence: Evidence,
  isCertain: boolean,
): NodeType | undefined {
  const { links, references, imports, comments, judges, typed } = evidence;
  const { name, declaration } = follow(written, entry?.owner ?? [], evidence);
  const used = references.filter((each) => isOfOther(each) && !each.arguments);
  const isUsed = (field: string): boolean => used.some((each) => each.name === field);
  const isKnown = isCertain || NODE_CLASS_NAMES.includes(lastName(name));

  if (declaration) {
    const members = links.membersOf([...declaration.owner, declaration.name]);
    const own = bestFields(
      members.filter(({ kind }) => kind === 'variable'),
      evidence,
    );
    if (typed) return { name, declaration, ...judges, ...own };
    // Without types, code that reads the judge's field of its input has only borrowed the class.
    const heeded = (field: keyof Fields): boolean =>
      own[field] === judges[field] || !isUsed(judges[field]) || (isKnown && isUsed(own[field]!));
    const fits = own.value && own.neighbors && (isKnown || isUsed(own.neighbors));
    return fits && heeded('value') && heeded('neighbors')
      ? { name, declaration, ...judges, ...own }
      : undefined;
  }

  const [head] = name.split('.');
  const source =
    imports.findLast((each) => each.name === head) ?? imports.findLast((each) => each.name === '*');
  const definition = new RegExp(
    `\\b(class|struct|function|type)\\s+${lastName(name).replaceAll('$', '\\$')}\\b[^]*`,
  );
  const comment = comments.map((each) => definition.exec(each)?.[0]).find(Boolean);
  const isMade = references.some(
    (each) => each.name === lastName(name) && each.arguments?.some((one) => one.startsWith('.')),
  );
  if (!isKnown && !((source || comment) && isMade)) return undefined;
  if (!isKnown && !references.some((each) => each.name === lastName(name))) return undefined;

  // Nothing says that the online judge's own class is another site's, so another field is a slip.
  const isJudges = !source && !comment && (!typed || NODE_CLASS_NAMES.includes(name));
  const isPossible = (field: string): boolean =>
    field.toLowerCase() === OLDER_VALUE ||
    field === judges.value ||
    field === judges.neighbors ||
    (comment
      ? comment.split(/\W+/).includes(field)
      : !isJudges || (typed && name === 'UndirectedGraphNode'));
  const fields = [...new Set(used.map((each) => each.name))].filter(isPossible);
  const undeclared = fields.filter(
    (field) =>
      field === judges.value ||
      field === judges.neighbors ||
      links.named(field).every(({ owner }) => owner.length === 0),
  );
  return {
    name,
    import: source,
    ...judges,
    ...bestFields(
      undeclared.map((each) => ({ name: each })),
      evidence,
    ),
  };
}

/** Whether it is a member of something other than the instance. */
function isOfOther({ receiver }: Reference): boolean {
  return receiver !== undefined && receiver !== 'this';
}

/** The class that a name stands for, through any aliases. */
function follow(
  name: string,
  owner: string[],
  evidence: Evidence,
  seen: Declaration[] = [],
): Pick<NodeType, 'name' | 'declaration'> {
  const { links } = evidence;
  const around = owner.flatMap((_, at) => links.lineage(owner.slice(0, at + 1))).reverse();
  const isImported = ({ owner: outer }: Declaration): boolean =>
    links.all.some(({ module }) => module?.split('.').includes(outer.at(-1)!));
  const classes = links
    .named(lastName(name))
    .filter(
      (each) =>
        (each.kind === 'class' ||
          (each.kind === 'import' && each.type && !evidence.imports.includes(each))) &&
        !each.bodiless &&
        !seen.includes(each),
    );
  const isNested = (each: Declaration): boolean =>
    withParents(each)
      .slice(1)
      .some(({ kind }) => kind === 'class');
  const declaration =
    around.flatMap((path) => classes.filter((each) => each.owner.join('.') === path))[0] ??
    classes.findLast((each) => each.owner.length === 0) ??
    classes.findLast((each) => !isNested(each) || name.includes('.') || isImported(each));
  const target = classIn(declaration?.type);
  return target
    ? follow(target, declaration!.owner, evidence, [...seen, declaration!])
    : { name, declaration };
}

/** The list is the field that is a container or is walked, and the value the one that is a number. */
function bestFields(
  fields: Pick<Declaration, 'name' | 'type'>[],
  { references, judges }: Evidence,
): Partial<Fields> {
  const reads = (name: string, test: (each: Reference) => unknown = () => true): number =>
    Number(references.some((each) => each.name === name && isOfOther(each) && test(each)));
  const handedOn = new Set(
    references.flatMap((each) =>
      /^_?\p{Lu}|Node$/u.test(each.name) ? (each.arguments ?? []) : [],
    ),
  );
  const best = (
    group: typeof fields,
    score: (name: string, type?: string) => number,
  ): string | undefined =>
    group
      .map(({ name, type }) => ({ name, score: score(name, type) }))
      .filter((each) => each.score > 0)
      .sort((a, b) => b.score - a.score)[0]?.name;

  const neighbors = best(
    fields,
    (name, type) =>
      8 * Number(name === judges.neighbors) +
      4 * reads(name, ({ walked }) => walked) +
      2 * Number(isContainer(type)) +
      reads(name, ({ entered }) => entered),
  );
  const receivers = new Set(
    references.filter(({ name }) => name === neighbors).map(({ receiver }) => receiver),
  );
  const value = best(
    fields.filter(({ name, type }) => name !== neighbors && !isContainer(type)),
    (name, type) =>
      1 +
      16 * Number(name === judges.value) +
      8 * Number(isNumber(type)) +
      4 * Number(handedOn.has(`.${name}`)) +
      2 * reads(name, ({ receiver }) => receivers.has(receiver)),
  );
  return { ...(value && { value }), ...(neighbors && { neighbors }) };
}
