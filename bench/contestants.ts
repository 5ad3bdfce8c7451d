import type { PassedRow } from '../harness/check/check';
import { prepareProgram } from '../harness/languages/javascript/prepare';
import type { Program } from '../harness/languages/javascript/program';

export interface Contestant {
  name: string;
  baseline: boolean;
  /** What to call. The floor has none: it is made for each graph, and given no node. */
  code?: { program: Program; entry: string };
}

export const FLOOR: Contestant = { name: 'floor', baseline: true };

function oneLiner(name: string, expression: string): Contestant {
  const code = `exports.cloneGraph = (node) => ${expression};`;
  const modules = { [name]: { code, awaits: false, imports: {} } };
  const program = { main: name, modules, functions: {}, notes: [] };
  return { name, baseline: true, code: { program, entry: 'cloneGraph' } };
}

export const BASELINES = [
  FLOOR,
  oneLiner('structuredClone', 'structuredClone(node)'),
  oneLiner('lodash.cloneDeep', '_.cloneDeep(node)'),
];

/** An attempt that is called what a baseline is goes by its file's path. */
export function contestantFor({ name, file, entry }: PassedRow): Contestant {
  const taken = BASELINES.some((baseline) => baseline.name === name);
  return {
    name: taken ? file : name,
    baseline: false,
    code: { program: prepareProgram(file), entry: entry! },
  };
}
