import { uses } from './candidates';
import type { Declaration } from './declarations';

const CALL = /=[^]*?(?<!\b(?:make|new|func))\(/;
const FUNCTION_VALUE = /^[^=]*=\s*func\b[^]*\};?$/;

/** Whether it runs code when the program starts. */
export function runsAtStart({ kind, names, code }: Declaration): boolean {
  if (kind === 'func') return names[0] === 'init';
  return kind === 'var' && CALL.test(code) && !FUNCTION_VALUE.test(code);
}

export function dependsOn(user: Declaration, other: Declaration): boolean {
  return other.names.some((name) => !/^(init|_)$/.test(name) && uses(user, name));
}

function reachedFrom(roots: Declaration[], all: Declaration[]): Set<Declaration> {
  const reached = new Set(roots);
  for (const user of reached) {
    for (const other of all) if (dependsOn(user, other)) reached.add(other);
  }
  return reached;
}

/**
 * The declarations that the entries cannot do without. Start-up code is among them if it sets one of
 * their variables, or comes to one by another way than through an entry, as a demo would.
 */
export function neededBy(entries: Declaration[], all: Declaration[]): Set<Declaration> {
  const needed = reachedFrom(entries, all);
  const variables = [...needed].filter(({ kind }) => kind === 'var');
  const names = variables.flatMap((each) => each.names).join('|');
  const assignment = new RegExp(`(^|[{;])\\s*(${names})\\b[^=\\n(:]*=(?!=)`, 'm');
  const prepares = (starter: Declaration): boolean => {
    const reached = reachedFrom(
      [starter],
      all.filter((each) => !entries.includes(each)),
    );
    const isDemo = entries.some((entry) => [...reached].some((each) => dependsOn(each, entry)));
    if (!isDemo) return variables.some((each) => reached.has(each));
    return (
      variables.length > 0 &&
      [...reached].some((each) => !needed.has(each) && assignment.test(each.code))
    );
  };
  const starters = all.filter((each) => !needed.has(each) && runsAtStart(each) && prepares(each));
  return starters.length > 0 ? neededBy([...entries, ...starters], all) : needed;
}
