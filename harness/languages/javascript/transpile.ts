import type * as t from '@babel/types';
import type * as esbuild from 'esbuild';
import { StartError } from '../../runner/start-error';
import { Refusal } from '../front-end/draft';
import { type Compiled, IMPORT_META } from './code';
import type { Edits } from '../front-end/edits';
import { mayHoldJsx } from './extensions';
import { asComplaint, type Parsed } from './parse';
import { descendants } from './syntax';

type Wrapper = Required<Pick<esbuild.TransformOptions, 'banner' | 'footer'>>;

/** esbuild allows no `await` at the top of CommonJS, though ours is the body of a function. */
export function disguiseAwait(node: t.Node, { text }: Parsed, edits: Edits): void {
  const keywordEnd = text.indexOf('await', node.start!) + 'await'.length;
  const isLoop = node.type === 'ForOfStatement';
  edits.replace(node.start!, keywordEnd, isLoop ? '__kataLoop: for' : '__kata(__kataAwait(');
  if (!isLoop) edits.insert(node.end!, '))');
}

/** Each replacement is as wide as what it replaces, so that the source map stays true. */
function restoreAwaits(code: string): string {
  return code
    .replace(/__kataLoop:\s+for/g, (found) =>
      found.replace('__kataLoop:', 'for await  ').replace(/for$/, '   '),
    )
    .replaceAll('__kata(__kataAwait(', (found) => '(await ('.padEnd(found.length));
}

/** Compiles an edited source for this Node. */
export async function transpile(
  source: Parsed,
  edited: string,
  wrapper: Wrapper,
): Promise<Omit<Compiled, 'awaits'>> {
  // Loaded here because a plain script does without it.
  const { transform } = require('esbuild') as typeof esbuild;
  const base = source.language === 'typescript' ? 'ts' : 'js';
  try {
    const { code, map } = await transform(edited, {
      ...wrapper,
      loader: mayHoldJsx(source) ? `${base}x` : base,
      format: 'cjs',
      target: `node${parseFloat(process.versions.node)}`,
      supported: { 'dynamic-import': false },
      define: { 'import.meta': IMPORT_META },
      charset: 'utf8',
      sourcemap: 'external',
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { experimentalDecorators: hasOlderDecorators(source) } },
    });
    return { code: restoreAwaits(code), map, renamed: renamings(edited, code) };
  } catch (error) {
    const errors = (error as Partial<esbuild.TransformFailure>).errors ?? [];
    if (errors.length === 0)
      throw new StartError('esbuild', 'it gave no answer', (error as Error).message);
    throw new Refusal(
      errors.map(({ text, location }) => asComplaint(source, text, location?.line)),
    );
  }
}

/** Those from before TypeScript 5 are handed a property's descriptor, and may be on a parameter. */
function hasOlderDecorators({ text, tree }: Parsed): boolean {
  if (!text.includes('@') || text.includes('DecoratorContext')) return false;
  return descendants(tree).some(
    (node) =>
      (node.type === 'Identifier' && node.name.endsWith('PropertyDescriptor')) ||
      (node.type === 'ClassMethod' && node.params.some((each) => 'decorators' in each)),
  );
}

/** esbuild numbers a name that hides another, and reads an import as a field of its module. */
function renamings(before: string, after: string): Record<string, string> {
  const wordsIn = (text: string): Set<string> => new Set(text.match(/[\w$]+/g));
  const written = wordsIn(before);
  const added = [...wordsIn(after)].filter((word) => !written.has(word));
  const pairs = added.flatMap((word) => {
    if (word.startsWith('import_')) return [[`${word}.`, '']];
    const stem = [1, 2].map((digits) => word.slice(0, -digits)).find((each) => written.has(each));
    return stem && /^\d+$/.test(word.slice(stem.length)) ? [[word, stem]] : [];
  });
  return Object.fromEntries(pairs);
}
