/** One kind of syntax tree for every parser. */

export class Syntax {
  readonly children: Syntax[] = [];

  constructor(
    readonly source: Text,
    readonly type: string,
    readonly start: number,
    readonly end: number,
    readonly parent?: Syntax,
    /** The role that it has in its parent, if that has a name. */
    readonly field = '',
  ) {
    parent?.children.push(this);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** Whether its type is one of these. */
  is(...types: string[]): boolean {
    return types.includes(this.type);
  }

  get(field: string): Syntax | undefined {
    return this.children.find((each) => each.field === field);
  }

  all(field: string): Syntax[] {
    return this.children.filter((each) => each.field === field);
  }

  ofType(...types: string[]): Syntax[] {
    return this.children.filter((each) => each.is(...types));
  }

  /** It and all within it, in the order of the text, but for what lies inside those to `skip`. */
  descendants(skip: (node: Syntax) => boolean = () => false): Syntax[] {
    const found: Syntax[] = [];
    const waiting: Syntax[] = [this];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      found.push(node);
      if (node !== this && skip(node)) continue;
      for (const child of node.children.toReversed()) waiting.push(child);
    }
    return found;
  }
}

/** A file's text, which knows the line of each position. */
export class Text {
  private readonly lineStarts: number[];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  lineAt(position: number): number {
    let [low, high] = [1, this.lineStarts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.lineStarts[middle - 1] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
