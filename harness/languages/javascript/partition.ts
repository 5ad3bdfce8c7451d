import type * as t from '@babel/types';
import { chooseEntries, JUDGES_ENTRY, namesTheKata, NODE_CLASS_NAMES } from '../entries';
import { describeFunctions } from './functions';
import { outline, scopesIn } from './outline';
import type { Parsed } from './parse';
import { definesCode, describeStatement, runs, type Statement } from './statements';

/** A file's statements, parted by whether its entry points can do without them. */
export interface Partition {
  solution: Statement[];
  demo: Statement[];
  /** The demo's statements that call an entry point, and set nothing up for it. */
  trials: Statement[];
}

/** Of a file that is `imported`, all that it exports is wanted. */
export function partition({ tree }: Parsed, imported = false): Partition {
  const entries = likelyEntries(tree);
  const all = statementsIn(tree, entries).map(describeStatement);
  const isEntry = (name: string): boolean => entries.includes(name);
  const named = all.filter(({ declares, members, calls }) => {
    const names = [...declares, ...members];
    return names.some(isEntry) || (names.some(namesTheKata) && !calls.now.some(isEntry));
  });
  const roots = imported || named.length === 0 ? [...named, ...all.filter(isExport)] : named;
  const core = withDefinitions(roots, all);
  const offered = [...roots.flatMap(({ declares }) => declares), ...NODE_CLASS_NAMES];
  const isState = (name: string): boolean =>
    !offered.includes(name) && core.some(({ declares }) => declares.includes(name));

  const rest = all.filter((each) => !core.includes(each));
  const functions = rest.filter(definesCode);
  const actions = rest.filter((each) => runs(each.node) && !definesCode(each));
  const ever = (action: Statement, test: (each: Statement) => boolean): boolean =>
    withDefinitions([action], functions).some(test);
  const calling = actions.filter((each) => ever(each, ({ calls }) => calls.ever.some(isEntry)));
  const setUp = actions
    .filter((each) => !calling.includes(each) && each.declares.length === 0)
    .filter((each) => ever(each, (one) => [...one.writes, ...one.operatesOn].some(isState)));
  const touchesState = ({ uses, writes }: Statement): boolean =>
    [...uses].some(isState) || writes.some((name) => core.some((each) => each.uses.has(name)));

  const solution = withDefinitions([...core, ...setUp], all);
  return {
    solution,
    demo: all.filter((each) => !solution.includes(each)),
    trials: calling.filter((each) => !solution.includes(each) && !ever(each, touchesState)),
  };
}

/** By the source alone, and without their owners' names, since the file may not load. */
function likelyEntries(tree: t.Program): string[] {
  const scopes = outline(tree);
  const exported = scopes[0].declarations.filter(({ outer, statement }) => outer !== statement);
  const candidates = Object.entries(describeFunctions(scopes)).flatMap(
    ([name, { parameters, reaches: mentions }]) => {
      const isMember = name.includes('.') && !/^solution/i.test(name) && !namesTheKata(name);
      if (!parameters || isMember || NODE_CLASS_NAMES.includes(name)) return [];
      return [
        { name, parameters, mentions, exported: exported.some((each) => each.name === name) },
      ];
    },
  );
  return [JUDGES_ENTRY, ...chooseEntries(candidates).map((name) => name.split('.').at(-1)!)];
}

/** A block around an entry point counts as the statements in it. */
function statementsIn(block: { body: t.Statement[] }, entries: string[]): t.Statement[] {
  return block.body.flatMap((statement) => {
    const scopes = scopesIn(statement);
    const names = Object.keys(describeFunctions(scopes));
    const wraps = names.some((name) => entries.includes(name.split('.').at(-1)!));
    return wraps ? statementsIn(scopes[0].block, entries) : [statement];
  });
}

function isExport({ node, writes }: Statement): boolean {
  return /Export/.test(node.type) || writes.includes('module') || writes.includes('exports');
}

/** Some statements, and those that declare what they use, however indirectly. */
export function withDefinitions(start: Statement[], among: Statement[]): Statement[] {
  const found = new Set(start);
  for (const { uses } of found) {
    for (const each of among) if (each.declares.some((name) => uses.has(name))) found.add(each);
  }
  return [...found];
}
