import type { Candidate } from '../../runner/findings';
import { chooseEntries, isJudgesEntry } from '../entries';
import { type Declaration, lineage } from './declarations';
import type { Unit } from './unit';

/** A candidate, and the one among its overloads that a call with a node would reach. */
export interface Method extends Candidate {
  declaration: Declaration;
}

const NO_NODE = /^[a-z]|\]$|^(String|Integer|Object|T|\w*(List|Map|Set))$/;

export function takesOneNode({ signature }: Declaration): boolean {
  return signature!.parameters.length === 1 && !NO_NODE.test(signature!.parameters[0]);
}

/** The methods that take a node and give one, and whatever the online judge would call. */
export function methodsOf(unit: Unit): Method[] {
  const clones = unit.ofKind('method').filter(({ owner, body, names, signature }) => {
    const { returns, parameters } = signature!;
    const copies = returns === parameters[0] && !NO_NODE.test(returns);
    return owner && body && (copies || isJudgesEntry(names[0]));
  });
  return [...new Set(clones.map(fullName))].map((name) => {
    const overloads = clones.filter((each) => fullName(each) === name);
    const declaration = overloads.find(takesOneNode) ?? overloads[0];
    const count = declaration.signature!.parameters.length;
    const callees = clones.filter((other) => overloads.some((each) => calls(each, other)));
    const isHelper = clones.some((other) => fullName(other) !== name && calls(other, declaration));
    return {
      name,
      exported: !isHelper && !/\bprivate\b/.test(declaration.head),
      parameters: { all: count, required: count },
      mentions: [...new Set(callees.map(fullName))].filter((each) => each !== name),
      declaration,
    };
  });
}

export function entriesOf(unit: Unit): Method[] {
  const methods = methodsOf(unit);
  const chosen = chooseEntries(methods);
  return methods.filter(({ name }) => chosen.includes(name));
}

function fullName(method: Declaration): string {
  return lineage(method)
    .map(({ names }) => names[0])
    .join('.');
}

/** A name stands for the method of the caller's own class, unless the other's is named too. */
function calls({ words, owner }: Declaration, callee: Declaration): boolean {
  const [name] = callee.names;
  if (!words.has(name)) return false;
  if (callee.owner === owner || words.has(callee.owner!.names[0])) return true;
  return !owner!.members.some(({ names }) => names[0] === name);
}
