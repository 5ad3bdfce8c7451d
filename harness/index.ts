/** The package's public interface. */
import type { Graph } from '../cases/graph';
import { InputError } from '../cases/input-error';
import { findFlaw } from '../cases/legality';
import { chooseSeed } from '../cases/random';
import { checkAttempts } from './check/check';
import { type AttemptReport, rowJson } from './report/json';
import { attemptsAt } from './check/discover';
import { Node } from './languages/javascript/node';
import { Plan } from './check/plan';
import { DEFAULT_LIMITS, type Limits } from './runner/limits';

export { type Family, generateGraph, type Shape } from '../cases/generate';
export { type ParseOptions, parseGraphs } from '../cases/reader/parse-graphs';
export type { FailureReport } from './report/json';
export type { FailureKind } from './runner/kinds';
export { buildGraph, serializeGraph } from './languages/javascript/linked';
export type { LanguageId } from './languages/language';
export type { TraitName } from './check/traits';
export type { AttemptReport, Graph, Limits };
export { InputError, Node, Node as _Node };

export interface JudgeOptions {
  seed?: string;
  /** Graphs to try after the built-in ones. They need not keep to the kata's limits. */
  graphs?: Graph[];
  limits?: Partial<Limits>;
}

/** Judges one file. Gives a report for each entry point and code block, as `kata check --json` does. */
export async function judgeFile(
  file: string,
  options: JudgeOptions = {},
): Promise<AttemptReport[]> {
  const { seed, graphs = [] } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  for (const [name, amount] of Object.entries(limits)) {
    if (!(Number.isFinite(amount) && amount > 0)) {
      throw new InputError(`The ${name} limit is ${amount}. Give a number above 0.`);
    }
  }
  for (const [index, graph] of graphs.entries()) {
    const flaw = findFlaw(graph, true);
    if (flaw) throw new InputError(`Cannot use graphs[${index}]: ${flaw.cause}.`);
  }
  const checks = checkAttempts(await attemptsAt(file), new Plan(chooseSeed(seed), graphs, limits));
  return (await Promise.all(checks)).flat().map(rowJson);
}
