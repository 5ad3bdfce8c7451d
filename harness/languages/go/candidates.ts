import type { Candidate } from '../../runner/findings';
import type { Declaration } from './declarations';

/** A function, a method, or a variable that holds a function. */
export interface Callable extends Candidate {
  declaration: Declaration;
  isGeneric: boolean;
}

const FUNCTION = /^func\s*(?:\([^)]*\)\s*)?[\p{L}\d_]+\s*(\[.*?\])?\s*\(/u;
const FUNCTION_VARIABLE = /^(?:var\s+)?[\p{L}\d_]+[\s=]+func\s*\(/u;
const SECOND_NAME = /^(?:var\s+)?[\p{L}\d_]+\s*=\s*([\p{L}\d_]+);?$/u;

/** The language calls these, or nobody can. */
export const UNCALLABLE = ['main', 'init', '_'];

export function uses({ free, selected }: Declaration, name: string): boolean {
  const [owner, method] = name.split('.');
  return method ? selected.includes(method) : free.includes(owner);
}

export function callablesIn(declarations: Declaration[]): Callable[] {
  const functions = declarations.flatMap((declaration) => {
    const [name] = declaration.names;
    const original = SECOND_NAME.exec(declaration.code)?.[1];
    const { kind, code } =
      declarations.find(({ names }) => original && names[0] === original) ?? declaration;
    const head = FUNCTION.exec(code) ?? (kind === 'var' && FUNCTION_VARIABLE.exec(code));
    if (!head || !name || UNCALLABLE.includes(name)) return [];
    const { parameters, isCloner } = readSignature(code.slice(head[0].length));
    const isGeneric = head[1] !== undefined;
    return { name, exported: isCloner, parameters, declaration, isGeneric };
  });
  const names = functions.map(({ name }) => name);
  return functions.map((each) => ({
    ...each,
    mentions: names.filter((name) => name !== each.name && uses(each.declaration, name)),
  }));
}

/** Reads on from the `(` of a function's parameters. A cloner takes a pointer and returns its like. */
function readSignature(code: string): Pick<Candidate, 'parameters'> & { isCloner: boolean } {
  const list = [''];
  let at = 0;
  for (let depth = 0; at < code.length && (depth > 0 || code[at] !== ')'); at++) {
    depth += Number('([{'.includes(code[at])) - Number(')]}'.includes(code[at]));
    if (depth === 0 && code[at] === ',') list.push('');
    else list[list.length - 1] += code[at];
  }
  const all = list.filter((each) => each.trim());
  const required = all.filter((each) => !each.includes('...')).length;
  const type = /\*\s*(\S+)/.exec(all[0] ?? '')?.[1];
  const [result] = code.slice(at).split(/[{\n]/, 1);
  const isCloner = required === 1 && type !== undefined && result.includes(`*${type}`);
  return { parameters: { all: all.length, required }, isCloner };
}
