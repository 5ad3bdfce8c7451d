import type { Attempt } from './attempt';
import type { Declaration } from './declarations';
import { type Import, usualName } from './imports';

const UNUSED = /"(.+)" imported (?:as \S+ )?and not used|imported and not used: "(.+)"/;
const UNDEFINED = /^undefined: (\S+)$/;

/** Imports the standard packages that the code uses, and no others, as the online judge does. */
export class Packages {
  private readonly offered: Import[];
  private readonly wanted = new Set<string>();
  private readonly unused = new Set<string>();

  constructor({ imports, declarations }: Attempt, standard: string[]) {
    // The file's own import wins a name, and then the shortest path: `rand` is math's.
    const implied = standard
      .toSorted((a, b) => a.length - b.length)
      .map((path) => ({ name: usualName(path), path }));
    const taken = new Set(['_', ...declarations.flatMap(({ names }) => names)]);
    this.offered = [...imports, ...implied]
      .filter(({ name, path }) => isNew(name === '.' ? `.${path}` : name, taken))
      .filter(({ path }) => standard.includes(path));
  }

  importsFor(declarations: Declaration[]): Import[] {
    const names = new Set(['.', ...this.wanted, ...declarations.flatMap(({ free }) => free)]);
    return this.offered.filter(
      ({ name, path }) => names.has(name) && !this.unused.has(`${name} ${path}`),
    );
  }

  /** Whether a complaint of the compiler's has changed the imports. */
  heed(message: string): boolean {
    const [, path] = UNUSED.exec(message)?.filter(Boolean) ?? [];
    const alias = / as (\S+)/.exec(message)?.[1];
    const [, name] = UNDEFINED.exec(message) ?? [];
    if (this.offered.some((each) => each.name === name)) return isNew(name, this.wanted);
    return this.offered.some(
      (each) =>
        each.path === path &&
        (alias ? [alias] : ['.', usualName(path)]).includes(each.name) &&
        isNew(`${each.name} ${path}`, this.unused),
    );
  }
}

function isNew(item: string, seen: Set<string>): boolean {
  return !seen.has(item) && Boolean(seen.add(item));
}
