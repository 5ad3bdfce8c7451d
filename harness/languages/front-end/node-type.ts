/** Which class an entry's nodes have, and what that calls its two fields. */
import type { Callable } from './entries';
import type { Links } from './links';
import { NODE_CLASS_NAMES, OLDER_VALUE } from './names';
import { type Declaration, lastName, type Reference } from './outline';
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
interface Evidence {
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

type Field = Pick<Declaration, 'name' | 'type'>;

/** It is the type of the entry's parameter. Where no compiler checks that, a class that the code makes. */
export function nodeTypeOf(entry: Callable | undefined, evidence: Evidence): NodeType {
  const { references, typed, judges } = evidence;
  const owner = entry?.owner ?? [];
  const written = classIn(entry?.parameters[0]?.type);
  const mentioned = references
    .filter(({ name, arguments: given }) => (given ? couldBeClass(name, evidence) : isJudges(name)))
    .filter(({ receiver }) => receiver !== 'this')
    .map(({ receiver, name }) => (receiver ? `${receiver}.${name}` : name));
  const guesses = [...mentioned.filter(isJudges), ...mentioned];
  const isSure = written && (typed || follow(written, owner, evidence).declaration);
  const declared = NODE_CLASS_NAMES.filter(
    (name) => !typed && follow(name, owner, evidence).declaration,
  );
  const names = [isSure && written, ...guesses, written, ...declared];
  for (const each of new Set(names.flatMap((name) => name || []))) {
    const { name, declaration } = follow(each, owner, evidence);
    const isKnown = each === written || isJudges(name);
    const found = declaration
      ? ownType(name, declaration, isKnown, evidence)
      : standIn(name, isKnown, evidence);
    if (found) return found;
  }
  return { name: NODE_CLASS_NAMES[0], ...judges };
}

function isJudges(name: string): boolean {
  return NODE_CLASS_NAMES.includes(lastName(name));
}

/** Whether a call of this name may make an object. */
function couldBeClass(name: string, { links }: Evidence): boolean {
  return /^_?\p{Lu}|Node$/u.test(name) || links.named(name).some(({ kind }) => kind === 'class');
}

/** A class of the file's own, unless the code shows that its input is of another. */
function ownType(
  name: string,
  declaration: Declaration,
  isKnown: boolean,
  evidence: Evidence,
): NodeType | undefined {
  const { links, references, judges, typed } = evidence;
  const members = links.membersOf([...declaration.owner, declaration.name]);
  const own = bestFields(
    members.filter(({ kind }) => kind === 'variable'),
    evidence,
  );
  // A class that is made from something may be read through its own getters.
  const isMadeFrom = references.some(
    (each) => each.name === declaration.name && each.arguments?.length,
  );
  const inGetters = members
    .filter(({ implicit }) => isMadeFrom && !implicit)
    .flatMap((each) => each.references)
    .filter((each) => each.receiver === 'this' && references.includes(each));
  const reads = [...fieldsRead(evidence), ...inGetters];
  const isRead = (field = ''): boolean => reads.some((each) => each.name === field);
  const isInputs = (field: keyof Fields): boolean =>
    own[field] === judges[field] ||
    (!!own[field] && !isRead(judges[field])) ||
    (isKnown && isRead(own[field]));
  const fits = (isKnown || isRead(own.neighbors)) && isInputs('value') && isInputs('neighbors');
  return fits || (typed && isKnown) ? { name, declaration, ...judges, ...own } : undefined;
}

/** A class that the file lacks has the fields that the code reads. */
function standIn(name: string, isKnown: boolean, evidence: Evidence): NodeType | undefined {
  const { links, references, imports, comments, judges, typed } = evidence;
  const importOf = (given: string): Declaration | undefined =>
    imports.findLast((each) => each.name === given);
  const giver = importOf(name.split('.')[0]) ?? importOf('*');
  const definition = new RegExp(
    `\\b(class|struct|function|type)\\s+${lastName(name).replaceAll('$', '\\$')}\\b[^]*`,
  );
  const comment = comments.map((each) => definition.exec(each)?.[0]).find(Boolean);
  const isMadeFromField = references.some(
    (each) => each.name === lastName(name) && each.arguments?.some((one) => one.startsWith('.')),
  );
  if (!isKnown && !((giver || comment) && isMadeFromField)) return undefined;

  // With nothing to show that the class is another site's, a field that the online judge lacks is a slip.
  const isForeign = !!giver || (typed && !isJudges(name));
  const couldBeIts = (field: string): boolean =>
    links.named(field).every(({ owner }) => owner.length === 0) &&
    (comment?.split(/\W+/).includes(field) ?? isForeign);
  const fields = fieldsRead(evidence).filter(
    ({ name: field }) =>
      Object.values(judges).includes(field) ||
      field.toLowerCase() === OLDER_VALUE ||
      couldBeIts(field),
  );
  return {
    name,
    import: giver,
    ...judges,
    ...bestFields([...new Map(fields.map((each) => [each.name, each])).values()], evidence),
  };
}

/** The uses of a field of something other than the instance. */
function fieldsRead({ references }: Evidence): Reference[] {
  return references.filter(
    ({ receiver, arguments: given }) => receiver !== undefined && receiver !== 'this' && !given,
  );
}

/** The class that a name stands for, through any aliases. */
function follow(
  name: string,
  owner: string[],
  evidence: Evidence,
  seen: Declaration[] = [],
): Pick<NodeType, 'name' | 'declaration'> {
  const { links, imports } = evidence;
  const isAlias = (each: Declaration): boolean =>
    each.kind === 'import' && !!each.type && !imports.includes(each);
  const classes = links
    .named(lastName(name))
    .filter(
      (each) => (each.kind === 'class' || isAlias(each)) && !each.bodiless && !seen.includes(each),
    );
  const around = owner.flatMap((_, at) => links.lineage(owner.slice(0, at + 1))).reverse();
  const isVisible = ({ parent }: Declaration): boolean =>
    parent?.kind !== 'class' ||
    name.includes('.') ||
    links.all.some(({ module }) => module?.split('.').includes(parent.name));
  const declaration =
    [...around, '']
      .map((path) => classes.findLast((each) => each.owner.join('.') === path))
      .find(Boolean) ?? classes.findLast(isVisible);
  const original = classIn(declaration?.type);
  return original
    ? follow(original, declaration!.owner, evidence, [...seen, declaration!])
    : { name, declaration };
}

/** The list is the field that is walked or is a container, and the value the one that is a number. */
function bestFields(fields: Field[], evidence: Evidence): Partial<Fields> {
  const { references, judges } = evidence;
  const reads = fieldsRead(evidence);
  const isRead = (name: string, how: (each: Reference) => unknown): boolean =>
    reads.some((each) => each.name === name && how(each));
  const neighbors = bestOf(fields, ({ name, type }) => [
    name === judges.neighbors,
    isRead(name, ({ walked }) => walked),
    isContainer(type),
    isRead(name, ({ entered }) => entered),
  ]);
  const nodes = new Set(
    reads.filter(({ name }) => name === neighbors).map(({ receiver }) => receiver),
  );
  const constructorArguments = references.flatMap(({ name, arguments: given = [] }) =>
    couldBeClass(name, evidence) ? given : [],
  );
  const value = bestOf(
    fields.filter(({ name, type }) => name !== neighbors && !isContainer(type)),
    ({ name, type }) => [
      name === judges.value,
      constructorArguments.includes(`.${name}`),
      isNumber(type),
      isRead(name, ({ receiver }) => nodes.has(receiver)),
      true,
    ],
  );
  return { ...(value && { value }), ...(neighbors && { neighbors }) };
}

/** The field with the best signs, each of which outweighs all that follow it. It must have one. */
function bestOf(fields: Field[], signsOf: (field: Field) => boolean[]): string | undefined {
  const scored = fields.map((each) => ({
    name: each.name,
    score: parseInt(signsOf(each).map(Number).join(''), 2),
  }));
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.name;
}
