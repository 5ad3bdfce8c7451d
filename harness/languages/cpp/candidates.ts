import type { Candidate } from '../../runner/findings';
import { JUDGES_ENTRY } from '../entries';
import { type Declaration, pathOf, wordsIn } from './declarations';

const POINTER = /\*|ptr|\bauto\b/i;

export interface CppCandidate extends Candidate {
  /** Of its overloads, the one that a single node would call. */
  declaration: Declaration;
}

function required({ parameters }: Declaration): number {
  return parameters.filter((each) => !each.includes('=')).length;
}

function takesOneNode(each: Declaration): boolean {
  return required(each) <= 1 && POINTER.test(each.parameters[0] ?? '');
}

/** The functions that can be called from outside and give a pointer, and the online judge's own. */
export function candidatesIn(code: string, declarations: Declaration[]): CppCandidate[] {
  const overloads = new Map<string, Declaration[]>();
  for (const each of declarations.filter(({ kind }) => kind === 'function')) {
    overloads.set(pathOf(each), [...(overloads.get(pathOf(each)) ?? []), each]);
  }

  /** A name means the function in the same class, if there is one. */
  const calledBy = (path: string): string[] => {
    const own = overloads.get(path)!;
    const words = wordsIn(own.map(({ body, end }) => code.slice(body?.start ?? end, end)).join());
    const meant = ([, [{ name, scope }]]: [string, Declaration[]]): boolean =>
      scope.join() === own[0].scope.join() ||
      (scope.length > 0 ? words.has(scope.at(-1)!) : !overloads.has(pathOf({ ...own[0], name })));
    return [...overloads]
      .filter((other) => words.has(other[1][0].name) && meant(other))
      .map(([name]) => name);
  };

  return [...overloads].flatMap(([name, group]) => {
    const declaration = group.find(takesOneNode) ?? group[0];
    const isOpen = declaration.isPublic && POINTER.test(declaration.type);
    if (!group.some(({ body }) => body) || !(isOpen || declaration.name === JUDGES_ENTRY))
      return [];
    // Calls through private helpers count too.
    const mentions = new Set(calledBy(name));
    for (const each of mentions) for (const next of calledBy(each)) mentions.add(next);
    const parameters = { all: declaration.parameters.length, required: required(declaration) };
    const exported = takesOneNode(declaration);
    return [{ name, exported, parameters, mentions: [...mentions], declaration }];
  });
}
