import type { Candidate } from '../runner/findings';

/** The function that the online judge calls. */
export const JUDGES_ENTRY = 'cloneGraph';

/** The names under which versions of the kata know the node class. */
export const NODE_CLASS_NAMES = ['Node', '_Node', 'GraphNode', 'UndirectedGraphNode'];

/** What a file's own node class may call its fields, the online judge's name first. */
export const FIELD_NAMES = {
  value: ['val', 'label', 'value', 'data'],
  neighbors: ['neighbors', 'neighbours'],
};

const DEMO_WORDS =
  /^(tests?|demo|examples?|print|log|show|check|verify|validate|assert|benchmark)$/i;

function ownName(name: string): string {
  return name.split('.').at(-1)!;
}

export function isJudgesEntry(name: string): boolean {
  return ownName(name) === JUDGES_ENTRY;
}

export function namesTheKata(name: string): boolean {
  return /clone_?graph/i.test(ownName(name)) && !isDemo(name);
}

function isDemo(name: string): boolean {
  return name
    .split(/[._\d]|(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z])/)
    .some((word) => DEMO_WORDS.test(word));
}

function takesOne({ parameters: { all, required } }: Candidate): boolean {
  return all >= 1 && required <= 1;
}

/** Picks the functions to judge, a row for each. None means that the file is unclear. */
export function chooseEntries(candidates: Candidate[]): string[] {
  const reach = new Map(candidates.map((each) => [each, reachedFrom(each, candidates)]));
  const calls = (a: Candidate, b: Candidate): boolean => a !== b && reach.get(a)!.has(b.name);
  const outermost = (group: Candidate[]): Candidate[] =>
    group.filter((each) => !group.some((other) => calls(other, each) && !calls(each, other)));
  const only = (group: Candidate[]): Candidate[] => (group.length === 1 ? group : []);

  const variants = candidates.filter(({ name }) => namesTheKata(name));
  const others = candidates.filter(({ name }) => !namesTheKata(name) && !isDemo(name));
  const wrappers = others.filter(
    (each) => takesOne(each) && variants.some((one) => calls(each, one)),
  );
  const choices = [
    outermost(variants.filter(takesOne)),
    only(wrappers.filter(({ exported }) => exported)),
    outermost(variants),
    only(others.filter(({ exported }) => exported)),
    only(others),
    only(candidates),
  ];
  const chosen = choices.find((choice) => choice.length > 0) ?? [];
  // The online judge calls its function whatever that takes, so only a caller can speak for it.
  const isRow = (each: Candidate): boolean =>
    chosen.includes(each) ||
    (isJudgesEntry(each.name) && variants.includes(each) && !chosen.some((by) => calls(by, each)));
  return candidates.filter(isRow).map(({ name }) => name);
}

function reachedFrom(start: Candidate, all: Candidate[]): Set<string> {
  const reached = new Set(start.mentions);
  for (const name of reached) {
    for (const next of all.find((each) => each.name === name)?.mentions ?? []) reached.add(next);
  }
  return reached;
}
