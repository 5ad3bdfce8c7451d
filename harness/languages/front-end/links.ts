import {
  addTo,
  closure,
  type Declaration,
  groupBy,
  lastName,
  pathOf,
  type Reference,
  withParents,
} from './outline';

/** A reference, and what it may mean. */
export interface Meaning extends Reference {
  meant: Declaration[];
}

/**
 * Which declarations refer to which. It knows names and the number of arguments, but no types: where
 * a name could mean several, it means them all.
 */
export class Links {
  private readonly byName: Map<string, Declaration[]>;
  private readonly byPath: Map<string, Declaration[]>;
  private readonly byOwner: Map<string, Declaration[]>;
  private readonly meanings = new Map<Declaration, Meaning[]>();
  private readonly used = new Map<Declaration, Set<Declaration>>();
  private readonly users = new Map<Declaration, Declaration[]>();

  constructor(
    readonly all: Declaration[],
    /** Whether a method may be named without its instance, and is chosen by its arguments. */
    private readonly overloads: boolean,
  ) {
    // Of a variable that is set many times, a name means the last setting, and that uses the others.
    const variables = all.filter(({ kind, name }) => kind === 'variable' && name);
    const settings = groupBy(
      variables,
      (each) => `${each.file} ${each.parent?.start} ${pathOf(each)}`,
    );
    const earlier = new Map([...settings.values()].map((group) => [group.pop()!, group]));
    const meant = all.filter((each) => each.kind !== 'variable' || earlier.has(each));
    this.byName = groupBy(meant, ({ name }) => name);
    this.byPath = groupBy(meant, pathOf);
    this.byOwner = groupBy(meant, ({ owner }) => owner.join('.'));
    for (const user of all) {
      const meanings = this.resolve(user).map((found, at) => ({
        ...user.references[at],
        meant: found,
      }));
      this.meanings.set(user, meanings);
      const used = new Set([
        ...meanings.flatMap((each) => each.meant),
        ...(earlier.get(user) ?? []),
      ]);
      this.used.set(user, used);
      for (const each of used) addTo(this.users, each, user);
    }
  }

  named(name: string): Declaration[] {
    return this.byName.get(name) ?? [];
  }

  at(path: string): Declaration[] {
    return this.byPath.get(path) ?? [];
  }

  classAt(path: string[]): Declaration | undefined {
    return this.at(path.join('.')).findLast(
      ({ kind, bodiless }) => kind === 'class' && !bodiless && path.length > 0,
    );
  }

  /** A class's path, then those of the classes that it inherits from. */
  lineage(path: string[]): string[] {
    const basesOf = (each: string): string[] =>
      (this.classAt([each])?.bases ?? [])
        .flatMap((base) => this.classesNamed(lastName(base)))
        .map(pathOf);
    return path.length > 0 ? [...closure([path.join('.')], basesOf)] : [''];
  }

  membersOf(path: string[]): Declaration[] {
    return this.lineage(path).flatMap((each) => this.byOwner.get(each) ?? []);
  }

  meaningsIn(user: Declaration): Meaning[] {
    return this.meanings.get(user) ?? [];
  }

  uses(user: Declaration): Set<Declaration> {
    return this.used.get(user) ?? new Set();
  }

  usersOf(used: Declaration): Declaration[] {
    return this.users.get(used) ?? [];
  }

  /** All that some declarations use, directly or through others. */
  reachedFrom(users: Declaration[]): Set<Declaration> {
    const direct = users.flatMap((user) => [...this.uses(user)].filter((each) => each !== user));
    return closure(direct, (each) => this.uses(each));
  }

  /** What each of a declaration's references may mean. */
  private resolve(user: Declaration): Declaration[][] {
    const lineagesOf = (classes: Declaration[]): string[] =>
      classes.flatMap(({ owner, name }) => this.lineage([...owner, name]));
    const names = new Set(user.references.map(({ name }) => name));
    const mentioned = lineagesOf([...names].flatMap((name) => this.classesNamed(name)));
    const around = user.owner.flatMap((_, out) =>
      this.lineage(user.owner.slice(0, user.owner.length - out)),
    );
    return user.references.map((reference) => {
      const { name, receiver, local } = reference;
      const named = local ? [] : this.named(name);
      if (named.length === 0) return [];
      const of = (owner: string): Declaration[] => this.at(owner ? `${owner}.${name}` : name);
      const isMember = receiver !== undefined && receiver !== 'this';
      const isInScope = ({ parent }: Declaration): boolean =>
        !parent || withParents(user).includes(parent);
      let nearestFirst: Declaration[][];
      if (isMember)
        nearestFirst = [
          lineagesOf(this.classesNamed(lastName(receiver))).flatMap(of),
          mentioned.flatMap(of),
        ];
      else if (receiver || this.overloads) nearestFirst = [...around.map(of), of('')];
      else nearestFirst = [of('').filter(isInScope), of('')];
      const nearest = nearestFirst.find((each) => each.length > 0);
      // What is free can follow a dot only as a part of another file's module.
      const others = (): Declaration[] =>
        named.filter(({ owner, file }) =>
          isMember ? owner.length > 0 || file !== user.file : receiver || this.overloads,
        );
      return this.fitting(nearest ?? others(), reference);
    });
  }

  private classesNamed(name: string): Declaration[] {
    return this.named(name).filter(({ kind }) => kind === 'class');
  }

  /** Of overloads, those that take so many arguments, unless none does. */
  private fitting(all: Declaration[], { arguments: given }: Reference): Declaration[] {
    const fitting = all.filter(({ parameters }) => {
      if (!parameters || !given || !this.overloads) return true;
      const required = parameters.filter(({ optional }) => !optional).length;
      return given.length === required || (given.length > required && required < parameters.length);
    });
    return fitting.length > 0 ? fitting : all;
  }
}
