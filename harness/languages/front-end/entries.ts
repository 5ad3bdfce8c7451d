/** Which of a file's functions are judged. */
import type { Links } from './links';
import { JUDGES_ENTRY, namesTheKata } from './names';
import { closure, type Declaration, groupBy, lastName, type Parameter, pathOf } from './outline';
import { couldBeNode } from './types';

/** A function that a host can be asked to call, by `path`. A method may be its owner's by inheritance. */
export interface Callable {
  path: string;
  name: string;
  owner: string[];
  parameters: Parameter[];
  /** Whether it returns something that could be a node. */
  returnsNode: boolean;
  hidden: boolean;
  declaration: Declaration;
}

const JUDGES_NAMES = [JUDGES_ENTRY, 'clone_graph'];
const NAMES_COPYING = /clon|copy/i;

/** The functions to judge, a row for each. None means that the file is unclear. */
export function chooseEntries(all: Callable[], links: Links): Callable[] {
  const cloners = all.filter((each) => couldClone(each) && !isDriver(each, links));

  // 1. What the online judge would call. With more parameters, a function that wraps it stands in.
  const first = judgesOwn(all).flatMap((each) => {
    const wrappers = takesOne(each) ? [] : cloners.filter((other) => wraps(other, each, links));
    return wrappers.length > 0 ? wrappers : [each];
  });

  // 2. Variants: named for the kata, and neither calling the first nor serving it.
  const [serving, calling] = [reachedFrom(first, links), leadingTo(first, links)];
  const variants = cloners.filter(
    ({ name, declaration }) =>
      namesTheKata(name) && !serving.has(declaration) && !calling.has(declaration),
  );
  const rows = new Set([...first, ...outermost(variants, links)]);
  if (rows.size > 0) return all.filter((each) => rows.has(each));

  // 3. With none of those, the best that is left, which may have forgotten to return its copy.
  const unserved = outermost(cloners, links);
  const named = all.filter(({ name, parameters }) => namesTheKata(name) && parameters.length > 0);
  const drivers = leadingTo(unserved, links);
  const choices = [
    outermost(
      cloners.filter(({ name }) => NAMES_COPYING.test(name)),
      links,
    ),
    outermost(
      named.filter((each) => takesOne(each) && !drivers.has(each.declaration)),
      links,
    ),
    only(unserved),
    only(unserved.filter(({ declaration }) => declaration.exported)),
    outermost(named, links),
    only(all),
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

/** Those named for the kata that have no row, and are not a row's overload or abstract form. */
export function passedOver(all: Callable[], rows: Callable[], links: Links): Callable[] {
  const spokenFor = new Set(
    rows.flatMap(({ owner, name }) =>
      links.lineage(owner).map((each) => (each ? `${each}.${name}` : name)),
    ),
  );
  return all.filter(({ name, path }) => namesTheKata(name) && !spokenFor.has(path));
}

/** The functions that `--entry` asks for. A method may go without its class. */
export function entriesCalled(name: string, all: Callable[]): Callable[] {
  const exact = all.filter(({ path }) => path === name);
  const found = exact.length > 0 ? exact : all.filter(({ path }) => path.endsWith(`.${name}`));
  return [...groupBy(found, ({ path }) => path).values()].map(
    (overloads) => overloads.find(takesNode) ?? overloads[0],
  );
}

/** Whether it is the online judge's function, or a variant of it. */
export function solvesTheKata(callable: Callable): boolean {
  const isJudges = JUDGES_NAMES.includes(callable.name) && callable.parameters.length > 0;
  return isJudges || (namesTheKata(callable.name) && couldClone(callable));
}

function takesOne({ parameters }: Callable): boolean {
  return parameters.length > 0 && parameters.slice(1).every(({ optional }) => optional);
}

export function takesNode(callable: Callable): boolean {
  return takesOne(callable) && couldBeNode(callable.parameters[0].type);
}

export function couldClone(callable: Callable): boolean {
  return takesNode(callable) && callable.returnsNode && !callable.hidden;
}

/** Of all that have the judge's name, those that pass each test in turn, unless none does. */
function judgesOwn(all: Callable[]): Callable[] {
  const onSolution = ({ owner }: Callable): boolean => owner.at(-1) === 'Solution';
  const isFree = ({ owner }: Callable): boolean => owner.length === 0;
  const tests = [
    (each: Callable) => each.parameters.length > 0,
    onSolution,
    takesNode,
    (each: Callable) => couldBeNode(each.parameters[0]?.type),
    isFree,
    (each: Callable) => each.name === JUDGES_ENTRY,
  ];
  const named = all
    .filter(({ name }) => JUDGES_NAMES.includes(name))
    .filter((each) => each.parameters.length > 0 || onSolution(each) || isFree(each));
  const best = tests.reduce(
    (group, test) => (group.some(test) ? group.filter(test) : group),
    named,
  );
  return [...new Map(best.map((each) => [each.path, each])).values()];
}

function wraps(wrapper: Callable, { declaration }: Callable, links: Links): boolean {
  return links
    .meaningsIn(wrapper.declaration)
    .some(({ meant, arguments: given = [] }) => meant.includes(declaration) && given.length > 1);
}

/** A driver calls a solution on a graph of its own making, and never looks into its parameter. */
function isDriver({ declaration, parameters: [{ name }] }: Callable, links: Links): boolean {
  const trials = links
    .meaningsIn(declaration)
    .filter(
      ({ meant, arguments: given }) =>
        given && meant.some((each) => each !== declaration && namesTheKata(each.name)),
    );
  const handsItOn = trials.some((each) => each.arguments!.includes(name));
  const looksIn = declaration.references.some(({ receiver }) => receiver === name);
  return trials.length > 0 && !handsItOn && !looksIn;
}

/** Those that no other of them calls, unless they call it back. */
function outermost(group: Callable[], links: Links): Callable[] {
  const called = reachedFrom(group, links);
  const below = reachedFrom(
    group.filter(({ declaration }) => !called.has(declaration)),
    links,
  );
  const rest = group.filter(({ declaration }) => !below.has(declaration));
  // Any that is called and still here is in a circle of calls, or under one.
  return rest.filter((each) => {
    if (!called.has(each.declaration)) return true;
    const [reached, callers] = [reachedFrom([each], links), leadingTo([each], links)];
    return rest.every(
      ({ declaration }) =>
        reached.has(declaration) || !callers.has(declaration) || declaration === each.declaration,
    );
  });
}

function reachedFrom(group: Callable[], links: Links): Set<Declaration> {
  return links.reachedFrom(group.map(({ declaration }) => declaration));
}

/** These, and all that uses them. */
function leadingTo(group: Callable[], links: Links): Set<Declaration> {
  return closure(
    group.map(({ declaration }) => declaration),
    (each) => links.usersOf(each),
  );
}

function only(group: Callable[]): Callable[] {
  return group.length === 1 ? group : [];
}

/** Every function among some declarations that a host could call, and the methods that they inherit. */
export function callablesAmong(declarations: Declaration[], links: Links): Callable[] {
  const inherited = declarations
    .filter(({ kind, bases }) => kind === 'class' && bases?.length)
    .flatMap((heir) => {
      const owner = [...heir.owner, heir.name];
      const members = [...groupBy(links.membersOf(owner), ({ name }) => name).values()];
      return members
        .flatMap((all) => all.filter((each) => each.owner.join() === all[0].owner.join()))
        .filter((each) => each.owner.join() !== owner.join())
        .flatMap((each) => asCallable(each, owner, links));
    });
  const handedDown = new Set(inherited.map(({ declaration }) => declaration));
  const bases = new Set(declarations.flatMap((each) => each.bases?.map(lastName) ?? []));
  // A base class is judged through its heirs, but for what it does in a way of its own.
  const isForHeirs = ({ owner, declaration, returnsNode }: Callable): boolean =>
    owner.at(-1) !== 'Solution' &&
    bases.has(owner.at(-1)!) &&
    (handedDown.has(declaration) || !returnsNode);
  const own = declarations.flatMap((each) => asCallable(each, each.owner, links));
  return [...own, ...inherited].filter((each) => !isForHeirs(each));
}

function asCallable(declaration: Declaration, owner: string[], links: Links): Callable[] {
  const { name, bodiless, implicit } = declaration;
  const shape = declaration.kind === 'variable' ? heldBy(declaration, links) : declaration;
  // Of what the language calls by itself, an override may be an entry, but no constructor or `__copy__`.
  const isSpecial = implicit && !(NAMES_COPYING.test(name) && /^\p{Ll}/u.test(name));
  if (!shape?.parameters || bodiless || (isSpecial && !namesTheKata(name))) return [];
  // A prototype has the access and the default arguments.
  const count = shape.parameters.length;
  const head = links
    .at(pathOf(declaration))
    .find((each) => each.bodiless && each.parameters?.length === count);
  const parameters = shape.parameters.map((each, at) => ({
    ...each,
    optional: each.optional || head?.parameters![at].optional,
  }));
  const returnsNode = !!shape.returnsValue && couldBeNode(shape.type);
  const hidden = !!(head ?? declaration).hidden;
  return [
    { path: pathOf({ owner, name }), name, owner, parameters, returnsNode, hidden, declaration },
  ];
}

/** The function that a variable holds: one that it names, or one that is made as the file loads. */
function heldBy(variable: Declaration, links: Links): Partial<Declaration> | undefined {
  const { name, type = '', references } = variable;
  if (!variable.runs) return undefined;
  const named = links.named(lastName(type)).findLast(({ kind }) => kind === 'function');
  const holdsResult = references.some(
    (each) => each.arguments && namesTheKata(each.name) && each.name !== name,
  );
  const made = { parameters: [{ name: '' }], returnsValue: true };
  return named ?? (JUDGES_NAMES.includes(name) && !holdsResult ? made : undefined);
}
