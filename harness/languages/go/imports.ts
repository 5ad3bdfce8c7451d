import path from 'node:path';
import { type Complaint, type Draft, Refusal } from '../front-end/draft';
import { type Declaration, placeOf } from '../front-end/outline';
import { complaintOf } from './errors';
import { JUDGES_LIBRARY, usualName } from './outline';
import type { Go } from './toolchain';

export const MODULE = 'attempt';

/** Holds a node type that the code takes from a package which is not to be had. */
export const STAND_IN_FOLDER = 'standin';

interface Import {
  /** The number of the importing file. */
  file: number;
  line: number;
  alias: string;
  path: string;
}

/**
 * What each file imports, with the user's own packages moved into one module. As on the online judge,
 * a standard package that is used need not be imported, nor one that is imported used.
 */
export class Imports {
  all: Import[];
  private readonly files: string[];
  private readonly supplied = new Set<string>();

  /** Throws a `Refusal` for packages that are not to be had, which `go` would try to download. */
  constructor(
    private readonly draft: Draft,
    private readonly standard: string[],
    go: Go,
  ) {
    const { outlines, declarations } = draft.reading;
    this.files = outlines.map(({ source }) => source.file);
    const written = declarations.filter(({ module }) => module !== undefined);
    const missing = written.filter((each) => !draft.leftOut.has(each) && !this.pathFor(each));
    if (missing.length > 0) throw new Refusal(missing.map((each) => notFound(each, go)));
    this.all = written.flatMap((each) => {
      const { name, module, file, line } = each;
      const givesNode = draft.standIns.some(
        (node) => node.import?.module === module && node.name.startsWith(`${name}.`),
      );
      const found = givesNode
        ? `${MODULE}/${STAND_IN_FOLDER}`
        : !draft.leftOut.has(each) && this.pathFor(each);
      const alias = givesNode || name !== usualName(module!) ? name.replace('*', '.') : '';
      return found ? { file: this.files.indexOf(file), line, alias, path: found } : [];
    });
    // A second solution may have come with the same imports.
    this.all = [
      ...new Map(
        this.all.map((each) => [`${each.file} ${each.alias} ${each.path}`, each]),
      ).values(),
    ];
  }

  /** Where a file goes in the module. The attempt's own package is the root. */
  folderOf(file: number): string {
    const first = this.files.findIndex(
      (each) => path.dirname(each) === path.dirname(this.files[file]),
    );
    return first === 0 ? '' : `package${first}`;
  }

  packageOf(file: number): string {
    return this.folderOf(file) ? this.draft.reading.outlines[file].package! : 'main';
  }

  /** Whether an error of the compiler's has changed the imports. */
  answer({ text, place }: Complaint): boolean {
    const file = this.files.indexOf(place?.file ?? '');
    if (/^(".+" )?imported (as \S+ )?and not used/.test(text)) {
      const { length } = this.all;
      this.all = this.all.filter(
        (each) =>
          each.file !== file || each.line !== place!.line || !text.includes(`"${each.path}"`),
      );
      return this.all.length < length;
    }
    // The shortest path wins a name: `rand` is math's.
    const [wanted] = this.standard
      .filter((each) => text === `undefined: ${usualName(each)}`)
      .sort((a, b) => a.length - b.length);
    const isImported = this.draft.reading.links
      .named(usualName(wanted ?? ''))
      .some((each) => each.file === place?.file);
    if (!wanted || file < 0 || isImported || this.supplied.has(`${file} ${wanted}`)) return false;
    this.supplied.add(`${file} ${wanted}`);
    this.all.push({ file, line: place!.line, alias: '', path: wanted });
    return true;
  }

  private pathFor(declaration: Declaration): string | undefined {
    const module = declaration.module!;
    const [file] = this.draft.reading.outlineOf(declaration).imports[module];
    if (file) return `${MODULE}/${this.folderOf(this.files.indexOf(file))}`;
    return this.standard.includes(module) ? module : undefined;
  }
}

function notFound(declaration: Declaration, go: Go): Complaint {
  const module = declaration.module!;
  const complaint = complaintOf(
    `package ${module} is not in the standard library of ${go.version}`,
    placeOf(declaration),
    go,
  );
  const [library] = JUDGES_LIBRARY.exec(module) ?? [];
  return {
    ...complaint,
    name: declaration.name,
    hint: 'nothing is downloaded. Put what you need of it in your file, or in one beside it.',
    ...(library && {
      unavailable: `it uses ${library}, which the online judge has and you have not downloaded: run go mod download ${library}@latest`,
    }),
  };
}
