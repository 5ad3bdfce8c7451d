import type { Program } from '../../runner/program';
import type { Place } from '../../runner/observation';
import type { Mishap } from '../../runner/protocol';
import type { Job, Source } from '../language';
import { Edits } from './edits';
import { type Callable, couldClone } from './entries';
import { type Fields, type NodeType, nodeTypeOf } from './node-type';
import { closure, type Declaration, groupBy, type Outline } from './outline';
import type { Reader, Reading } from './reading';
import { classIn } from './types';

/** What a language gives, for its files to be built. */
export interface Builder extends Reader {
  /** What stands where a declaration has been left out. */
  filler: string;
  /** Supplies what the online judge supplies, and builds. Throws a `Refusal` with the errors. */
  build(draft: Draft, job: Job): Promise<Program>;
  /** What only this language can tell from a mishap in loading. */
  complaintOf?(mishap: Mishap): Partial<Complaint> | undefined;
}

/** One of a toolchain's errors. */
export interface Complaint {
  /** In the toolchain's words. */
  text: string;
  place?: Place;
  cause?: 'syntax' | 'redeclared';
  /** The one name that is lacking, where the place does not say which. */
  name?: string;
  /** If the online judge would have no such error: a clause on what it has, and what to install. */
  unavailable?: string;
  /** The whole message, where "does not compile" will not do. */
  message?: string;
  hint?: string;
}

export class Refusal extends Error {
  constructor(readonly complaints: Complaint[]) {
    super(complaints[0].text);
  }
}

export interface Entry extends Callable {
  node: NodeType;
}

/** An attempt on its way to the toolchain: as it was written, but for what has been left out. */
export class Draft {
  /** Those that can be built: a compiler would refuse a call to some. */
  readonly entries: Entry[];
  /** The entries' node types, each once. There is always one. */
  readonly nodes: NodeType[];

  constructor(
    readonly reading: Reading,
    private readonly filler: string,
    readonly judges: Fields,
    readonly leftOut: ReadonlySet<Declaration> = new Set(),
  ) {
    const { links, needs, reader, source } = reading;
    const imports = [...leftOut].filter(({ kind }) => kind === 'import');
    const comments = commentsIn(source.text, reader.literals);
    const nodeOf = (entry: Callable | undefined, code: Iterable<Declaration>): NodeType => {
      const references = [...code].flatMap((each) =>
        each.kind === 'import' ? [] : each.references,
      );
      return nodeTypeOf(entry, {
        links,
        judges,
        typed: reader.typed,
        references,
        imports,
        comments,
      });
    };
    // Entries may take different classes, and the code of each tells only of its own.
    const typeOf = ({ parameters }: Callable): unknown =>
      reader.typed && classIn(parameters[0]?.type);
    const groups = [...groupBy(reading.entries, typeOf).values()];
    const entries = groups.flatMap((group) => {
      const code = closure(
        group.map(({ declaration }) => declaration),
        (each) => links.uses(each),
      );
      const node = nodeOf(group[0], groups.length > 1 ? code : needs.needed);
      return group.map((each) => ({ ...each, node }));
    });
    this.entries = entries.filter(
      (each) => !reader.typed || couldClone({ ...each, hidden: false }),
    );
    const nodes = new Map(entries.map(({ node }) => [node.name, node]));
    this.nodes = nodes.size > 0 ? [...nodes.values()] : [nodeOf(undefined, needs.needed)];
  }

  /** The node types that the files lack. */
  get standIns(): NodeType[] {
    return this.nodes.filter(({ declaration }) => !declaration);
  }

  without(declarations: Iterable<Declaration>): Draft {
    const leftOut = new Set([...this.leftOut, ...declarations]);
    for (const each of this.reading.declarations) if (leftOut.has(each.parent!)) leftOut.add(each);
    return new Draft(this.reading, this.filler, this.judges, leftOut);
  }

  /** Those of a file that have not been left out. */
  kept({ declarations }: Outline): Declaration[] {
    return declarations.filter((each) => !this.leftOut.has(each));
  }

  /** The files as they are to be built, with any edits of the language's own. No line moves. */
  sources(adapt?: (edits: Edits, outline: Outline) => void): Source[] {
    return this.reading.outlines.map((outline) => {
      const edits = new Edits(outline.source.text);
      for (const together of groupBy(
        outline.declarations,
        ({ start, end }) => `${start} ${end}`,
      ).values()) {
        const staying = together.filter((each) => !this.leftOut.has(each));
        const [{ start, end, parent }] = together;
        if (staying.length === together.length || this.leftOut.has(parent!)) continue;
        edits.replace(
          start,
          end,
          staying.flatMap(({ alone }) => alone ?? []).join('; ') || this.filler,
        );
      }
      adapt?.(edits, outline);
      return { ...outline.source, text: edits.apply() };
    });
  }
}

function commentsIn(text: string, literals: RegExp): string[] {
  const comments: string[] = [];
  let end = 0;
  for (const { 0: found, index } of text.matchAll(literals)) {
    const follows = comments.length > 0 && /^[ \t]*\n?[ \t]*$/.test(text.slice(end, index));
    comments.push(follows ? `${comments.pop()}\n${found}` : found);
    end = index + found.length;
  }
  return comments;
}
