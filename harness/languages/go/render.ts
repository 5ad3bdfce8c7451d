/** Writes the package that is compiled: the user's declarations, and a `main` that starts the host. */
import { blank } from '../compiled/outline';
import type { Attempt } from './attempt';
import type { Callable } from './candidates';
import { type Declaration, maskGo } from './declarations';
import type { Draft } from './draft';
import { lineDirective } from './places';
import { HOST_PACKAGE } from './build-folder';

/** The one name that is added to the user's, and so one that nobody would choose. */
const HOST = 'kata_host_133';

const STAND_INS = { print: 'Print', println: 'Println' };

export function render(draft: Draft, own = ownText(draft.attempt, draft.kept())): string {
  const { attempt } = draft;
  const kept = draft.kept();
  const isFree = (name: string): boolean =>
    kept.some(({ free }) => free.includes(name)) && !kept.some(({ names }) => names.includes(name));
  const imports = draft.imports();
  const callable = attempt.callables.filter(
    (each) =>
      kept.includes(each.declaration) &&
      (attempt.judged.includes(each) || (each.exported && !each.isGeneric)),
  );
  const source = [
    'package main',
    `import ${HOST} "${HOST_PACKAGE}"`,
    ...imports.map(({ name, path }) => `import ${name} "${path}"`),
    ...attempt.nodeTypes,
    ...Object.entries(STAND_INS).flatMap(([name, own]) =>
      isFree(name) ? `var ${name} = ${HOST}.${own}` : [],
    ),
    `func main() { ${HOST}.Serve(${HOST}.Entries{`,
    ...callable.map((each) => entryFor(each, attempt)),
    '})}',
    ...kept
      .filter(({ source }) => source !== attempt.sources[0])
      .map((each) => borrowed(each, attempt)),
    lineDirective(0, 1),
    own,
    '',
  ].join('\n');
  return imports.some(({ name, path }) => name === 'os' && path === 'os')
    ? withHostsExit(source)
    : source;
}

/** The host's `Exit` tells where it was called. The import of `os` must stay in use. */
function withHostsExit(source: string): string {
  const masked = maskGo(source);
  const swap = (call: string, at: number): string =>
    masked.startsWith(call, at) ? `${HOST}.Exit(` : call;
  return source.replace(/(?<![\w.])os\.Exit\(/g, swap).replace('func main', 'var _ = os.Exit\n$&');
}

function entryFor({ name, isGeneric }: Callable, { declarations }: Attempt): string {
  const [owner, method] = name.split('.');
  const maker = declarations.find(({ code }) =>
    new RegExp(`^func\\s+(?:Constructor|[nN]ew${owner})\\(\\)\\s*\\*?${owner}\\b`, 'u').test(code),
  );
  const instance = maker ? `it := ${maker.names[0]}()` : `var it ${owner}`;
  const body = method
    ? `${instance}; return it.${method}`
    : `return ${name}${isGeneric ? '[int]' : ''}`;
  return `"${name}": {IsMethod: ${Boolean(method)}, Open: func() ${HOST}.Function { ${body} }},`;
}

function borrowed(
  { source, line, grouped, kind, start, end }: Declaration,
  { sources }: Attempt,
): string {
  const keyword = grouped ? `${kind} ` : '';
  return `${lineDirective(sources.indexOf(source), line)}\n${keyword}${source.text.slice(start, end)}`;
}

/** The whole file stays, so that the compiler also sees what could not be read as a declaration. */
export function ownText(
  { sources: [source], declarations, omitted }: Attempt,
  kept: Declaration[],
): string {
  let { text } = source;
  const rewrite = ({ start, end }: Declaration, change: (old: string) => string): void => {
    text = text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
  };
  const own = declarations.filter((each) => each.source === source);
  for (const each of [...omitted, ...own]) {
    if (!kept.includes(each)) rewrite(each, blank);
    // A function named `_` is compiled, and cannot run.
    else if (each.names[0] === 'main') rewrite(each, (old) => old.replace('main', '_   '));
  }
  return text.replace(/\/\/(go:|line )/g, '// $1');
}
