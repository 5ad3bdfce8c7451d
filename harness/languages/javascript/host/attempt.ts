import type { Code } from '../code';
import type { Node } from '../node';
import { type Instance, instantiate } from './modules';
import { watchNewerMethods } from './newer-node';
import { giveNodeClass, type Realm } from './realm';

type Callable = (node: Node | null) => unknown;
type Holder = Record<string, Callable>;

export interface Entry {
  /** Gives a function to call. For a method of a class, each is bound to a new instance. */
  open(input?: Node[]): Callable;
}

/** A program that has been run in a realm. */
export class LoadedAttempt {
  private readonly load: (file: string) => Instance;
  private readonly entries = new Map<string, Entry>();

  /** Must be awaited if it is there, and only then: awaiting lets left-over promises run. */
  readonly pending: Promise<void> | undefined;

  constructor(
    private readonly code: Code,
    readonly realm: Realm,
  ) {
    giveNodeClass(realm, code.fields, code.standIns);
    watchNewerMethods(code, realm);
    this.load = instantiate(code, realm);
    this.pending = this.load(code.main).pending;
  }

  /** Takes `name`, or `Owner.name`. */
  entry(path: string): Entry {
    if (this.entries.size === 0) this.adoptNodeClass();
    if (!this.entries.has(path)) this.entries.set(path, this.find(path));
    return this.entries.get(path)!;
  }

  private find(path: string): Entry {
    const [first, ...rest] = path.split('.');
    const root = this.valueOf(this.code.entries[path], first);
    const name = rest.pop();
    if (name === undefined) return { open: () => root as Callable };
    const holder = rest.reduce((outer, each) => Object(outer)[each], root) as Holder;
    return {
      open() {
        const owner: Holder = name in holder ? holder : Reflect.construct(holder as never, []);
        return (node) => owner[name](node);
      },
    };
  }

  /** What a file declares under a name, or else exports under it, or else exports by default. */
  private valueOf(file: string, name: string): unknown {
    const { declared, exports } = this.load(file);
    const own = declared.map((read) => read(name)).findLast((each) => each !== undefined);
    const { [name]: named, default: unnamed } = Object(exports);
    return own ?? named ?? unnamed ?? exports;
  }

  /** Makes input nodes instances of the file's own node class, so that they have its methods. */
  private adoptNodeClass(): void {
    const { ownNode, fields } = this.code;
    const { prototype } = Object(ownNode && this.valueOf(ownNode.file, ownNode.name));
    // Accessors would expect private state that only the file's own constructor sets up.
    if (prototype && !(fields.value in prototype) && !(fields.neighbors in prototype))
      Reflect.setPrototypeOf(this.realm.Node.prototype, prototype);
  }
}
