/** Parses Java, C++, Go and Python with tree-sitter, which is loaded only when such a file is met. */
import Module from 'node:module';
import v8 from 'node:v8';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';

export type SyntaxNode = TreeSitter.Node;

export type Grammar = 'java' | 'cpp' | 'go' | 'python';

let library: Promise<typeof TreeSitter> | undefined;
const parsers = new Map<Grammar, Promise<TreeSitter.Parser>>();

/**
 * Parses a text and gives its tree to `read`, which must keep no node: the tree is then freed.
 * Positions are indices into the string. A syntax error leaves an `ERROR` node, and the rest whole.
 */
export async function readTree<T>(
  grammar: Grammar,
  text: string,
  read: (root: SyntaxNode) => T,
): Promise<T> {
  if (!parsers.has(grammar)) parsers.set(grammar, loadParser(grammar));
  const tree = (await parsers.get(grammar)!).parse(
    grammar === 'cpp' ? withoutArraysOfPointers(text) : text,
  )!;
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

/** The grammar for C++ loses its way after `new Node*[n]`, so it is shown `new Node [n]`. */
function withoutArraysOfPointers(text: string): string {
  return text.replace(/\bnew\s[\w\s:<>,*]{1,200}\[/g, (found) => found.replaceAll('*', ' '));
}

async function loadParser(grammar: Grammar): Promise<TreeSitter.Parser> {
  const { Language, Parser } = await (library ??= loadLibrary());
  const file = require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
  return new Parser().setLanguage(await Language.load(file));
}

async function loadLibrary(): Promise<typeof TreeSitter> {
  // Optimising a grammar's code takes ten times as long as all the parsing that it would speed up.
  v8.setFlagsFromString('--liftoff-only');
  // This is Node's own `require` even in a Jest test, whose sandbox refuses the library's `import()`.
  const file = require.resolve('@vscode/tree-sitter-wasm');
  const treeSitter = new Module(file).require(file) as typeof TreeSitter;
  await treeSitter.Parser.init();
  return treeSitter;
}
