import type { Note } from '../../runner/findings';
import { chooseEntries } from '../entries';
import type { Source } from '../language';
import { type Callable, callablesIn } from './candidates';
import { type Declaration, declarationsIn } from './declarations';
import { type Import, importsIn } from './imports';
import { missingNodeTypes, withPlainNodes } from './node-type';
import { borrowedBy } from './siblings';

/** All that reading tells of an attempt. */
export interface Attempt {
  /** Its own, and then those that it borrows from. */
  sources: Source[];
  /** What is to be compiled, which leaves out package clauses, imports and what is declared again. */
  declarations: Declaration[];
  /** What its own file has that is not to be compiled. */
  omitted: Declaration[];
  imports: Import[];
  nodeTypes: string[];
  callables: Callable[];
  judged: Callable[];
  notes: Note[];
}

export function readAttempt(written: Source, standard: string[]): Attempt {
  const [source, replaced] = withPlainNodes(written, standard);
  const own = declarationsIn(source);
  const isHeading = ({ kind }: Declaration): boolean => kind === 'package' || kind === 'import';
  const body = own.filter((each) => !isHeading(each));
  const redeclared = body.filter((each, index) => isDeclaredIn(body.slice(index + 1), each));
  const omitted = [...own.filter(isHeading), ...redeclared];
  const standing = own.filter((each) => !redeclared.includes(each));
  const all = [...standing, ...borrowedBy(standing, source.file)];
  const declarations = all.filter((each) => !isHeading(each));
  const imports = all.flatMap(importsIn);
  const nodeTypes = missingNodeTypes(declarations);
  const callables = callablesIn(body.filter((each) => !redeclared.includes(each)));
  const entries = chooseEntries(callables);
  const dotted = imports.filter(({ name, path }) => name === '.' && !standard.includes(path));
  const standIns = nodeTypes.length > 0 ? [...replaced, ...dotted.map(({ path }) => path)] : [];
  return {
    sources: [...new Set([source, ...declarations.map((each) => each.source)])],
    declarations,
    omitted,
    imports,
    nodeTypes,
    callables,
    judged: callables.filter(({ name }) => entries.includes(name)),
    notes: [
      ...redeclared.map(({ names }): Note => ({ type: 'redeclared', name: names[0] })),
      ...standIns.map((name): Note => ({ type: 'stand-in', name })),
    ],
  };
}

function isDeclaredIn(later: Declaration[], { names }: Declaration): boolean {
  const isAgain = (name: string): boolean =>
    !/^(init|_)$/.test(name) && later.some((each) => each.names.includes(name));
  return names.length > 0 && names.every(isAgain);
}
