/** What a file's entries cannot do without, and what is demo code. */
import type { Links } from './links';
import { closure, type Declaration, groupBy, type Reference, withParents } from './outline';

export class Needs {
  readonly needed: Set<Declaration>;
  /** All that calls an entry, directly or through others. */
  private readonly callers: Set<Declaration>;

  constructor(
    private readonly entries: Declaration[],
    /** The classes that a host makes instances of, to call the entries on. */
    private readonly owners: Declaration[],
    /** What other files offer for import, which is taken to be needed. */
    offered: Declaration[],
    private readonly links: Links,
  ) {
    const callsEntry = (user: Declaration): boolean =>
      links
        .meaningsIn(user)
        .some((each) => each.arguments && each.meant.some((one) => entries.includes(one)));
    this.callers = this.withUsers(links.all.filter(callsEntry));

    const implicit = groupBy(
      links.all.filter((each) => each.implicit),
      ({ owner }) => owner.join('.'),
    );
    const next = (each: Declaration): Declaration[] => [
      ...links.uses(each),
      ...withParents(each),
      ...(each.kind === 'class' ? (implicit.get([...each.owner, each.name].join('.')) ?? []) : []),
    ];
    let roots = [...entries, ...owners, ...offered];
    do {
      this.needed = closure(roots, next);
      const preparing = this.startUpCode(({ changed }) => !!changed);
      roots = [
        ...this.needed,
        ...preparing.filter((each) => !this.callers.has(each) && !this.needed.has(each)),
      ];
    } while (roots.length > this.needed.size);
  }

  /** The outermost declaration around this one that nothing needed is in. */
  spareAround(declaration: Declaration): Declaration | undefined {
    return withParents(declaration).findLast((each) => !this.needed.has(each));
  }

  /** An entry's own class holds no demo code, but for its drivers and what they use. */
  isOfEntrysClass(declaration: Declaration): boolean {
    if (!this.owners.includes(declaration.parent!)) return false;
    const drivers = [...this.callers, ...this.links.named('main')];
    return !closure(drivers, (each) => this.links.uses(each)).has(declaration);
  }

  /** Start-up code that tries an entry out, and has no other hand in its variables. */
  trials(): Declaration[] {
    const involved = new Set(this.startUpCode(() => true).map((each) => this.spareAround(each)));
    return [...this.callers]
      .filter(({ runs, kind }) => runs && kind !== 'class')
      .flatMap((each) => this.spareAround(each) ?? [])
      .filter((each) => each.kind !== 'class' && !involved.has(each));
  }

  /** These, and all that uses them other than through an entry. */
  private withUsers(declarations: Declaration[]): Set<Declaration> {
    return closure(declarations, (each) =>
      this.entries.includes(each) ? [] : this.links.usersOf(each),
    );
  }

  /** The code that runs as the file loads, and refers in some way to a needed variable. */
  private startUpCode(how: (reference: Reference) => boolean): Declaration[] {
    const isState = (each: Declaration): boolean =>
      each.kind === 'variable' && this.needed.has(each) && !this.entries.includes(each);
    const direct = this.links.all.filter((user) =>
      this.links.meaningsIn(user).some((each) => how(each) && each.meant.some(isState)),
    );
    return [...this.withUsers(direct)].filter(({ runs, kind }) => runs && kind !== 'class');
  }
}
