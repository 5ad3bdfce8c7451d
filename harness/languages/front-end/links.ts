import { closure, type Declaration, groupBy, lastName, pathOf } from './outline';
import { type Reference, withParents } from './outline';

/**
 * Which declarations refer to which. It knows names and the number of arguments, but no types: where
 * a name could mean several, it means them all.
 */
export class Links {
  private readonly byName: Map<string, Declaration[]>;
  private readonly classes: Map<string, Declaration>;
  private readonly used = new Map<Declaration, Set<Declaration>>();
  private users?: Map<Declaration, [user: Declaration, used: Declaration][]>;

  constructor(
    readonly all: Declaration[],
    /** Whether a method may be named without its instance, and is chosen by its arguments. */
    private readonly overloads: boolean,
  ) {
    this.byName = groupBy(all, ({ name }) => name);
    const classes = all.filter(({ kind, bodiless }) => kind === 'class' && !bodiless);
    this.classes = new Map(classes.map((each) => [pathOf(each), each]));
  }

  named(name: string): Declaration[] {
    return this.byName.get(name) ?? [];
  }

  classAt(path: string[]): Declaration | undefined {
    return this.classes.get(path.join('.'));
  }

  /** A class's path, then those of the classes that it inherits from. */
  lineage(path: string[]): string[] {
    const basesOf = (each: string): string[] =>
      (this.classes.get(each)?.bases ?? [])
        .flatMap((base) => this.named(lastName(base)))
        .flatMap((base) => (base.kind === 'class' ? [pathOf(base)] : []));
    return [...closure([path.join('.')], basesOf)];
  }

  membersOf(path: string[]): Declaration[] {
    const lineage = this.lineage(path);
    return lineage.flatMap((each) => this.all.filter(({ owner }) => owner.join('.') === each));
  }

  resolve(reference: Reference, from: Declaration): Declaration[] {
    const named = reference.local ? [] : this.named(reference.name);
    if (named.length === 0) return [];
    const nearest = this.inOrderOfNearness(named, reference, from).find((each) => each.length > 0);
    const count = this.overloads ? reference.arguments?.length : undefined;
    const fitting = nearest?.filter((each) => count !== undefined && takes(each, count));
    return fitting?.length ? fitting : (nearest ?? []);
  }

  uses(user: Declaration): Set<Declaration> {
    if (!this.used.has(user))
      this.used.set(user, new Set(user.references.flatMap((each) => this.resolve(each, user))));
    return this.used.get(user)!;
  }

  usersOf(used: Declaration): Declaration[] {
    this.users ??= groupBy(
      this.all.flatMap((user) =>
        [...this.uses(user)].map((each) => [user, each] as [Declaration, Declaration]),
      ),
      ([, each]) => each,
    );
    return (this.users.get(used) ?? []).map(([user]) => user);
  }

  /** Whether one uses the other, directly or through others. */
  reaches(user: Declaration, used: Declaration): boolean {
    return closure(this.uses(user), (each) => this.uses(each)).has(used);
  }

  private inOrderOfNearness(
    named: Declaration[],
    { receiver }: Reference,
    from: Declaration,
  ): Declaration[][] {
    const of = (path: string): Declaration[] =>
      named.filter(({ owner }) => owner.join('.') === path);
    const own = from.owner
      .flatMap((_, outward) => this.lineage(from.owner.slice(0, from.owner.length - outward)))
      .map(of);
    const free = of('');
    if (receiver === 'this') return [...own, free, named];
    if (receiver === undefined) {
      const around = withParents(from);
      const visible = free.filter(({ parent }) => !parent || around.includes(parent));
      return this.overloads ? [...own, free, named] : [visible, free];
    }
    const ofClass = (name: string): Declaration[] =>
      this.named(name).flatMap((each) =>
        each.kind === 'class' ? this.lineage([...each.owner, name]).flatMap(of) : [],
      );
    const mentioned = [...new Set(from.references.map(({ name }) => name))].flatMap(ofClass);
    // What is free can follow a dot only as a part of another file's module.
    const reachable = named.filter(({ owner, file }) => owner.length > 0 || file !== from.file);
    return [ofClass(lastName(receiver)), mentioned, reachable];
  }
}

function takes({ parameters }: Declaration, count: number): boolean {
  if (!parameters) return true;
  const required = parameters.filter(({ optional }) => !optional).length;
  return count === required || (count > required && required < parameters.length);
}
