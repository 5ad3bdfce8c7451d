import type { Program } from './javascript/program';

/** A function that a loaded file turned out to hold. */
export interface Candidate {
  /** `name`, or `Owner.name` for a method. */
  name: string;
  exported: boolean;
  /** The function's `length`, for when the source does not show its parameters. */
  length: number;
}

const DEMO_WORDS =
  /^(tests?|demo|examples?|print|log|show|check|verify|validate|assert|benchmark)$/i;

export function namesTheKata(name: string): boolean {
  return /clone_?graph/i.test(name.split('.').at(-1)!) && !isDemo(name);
}

function isDemo(name: string): boolean {
  return name
    .split(/[._\d]|(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z])/)
    .some((word) => DEMO_WORDS.test(word));
}

/** Picks the functions to judge, a row for each. None means that the file is unclear. */
export function chooseEntries(candidates: Candidate[], functions: Program['functions']): string[] {
  const facts = new Map(Object.entries(functions));
  const calls = (a: Candidate, b: Candidate): boolean =>
    !!facts.get(a.name)?.reaches.includes(b.name);
  const takesOne = ({ name, length }: Candidate): boolean => {
    const { all, required } = facts.get(name)?.parameters ?? { all: 1, required: length };
    return all >= 1 && required <= 1;
  };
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
  return (choices.find((choice) => choice.length > 0) ?? []).map(({ name }) => name);
}
