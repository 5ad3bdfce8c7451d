/** Parses Java, C++, Go and Python with tree-sitter, which is loaded only when such a file is met. */
import Module from 'node:module';
import v8 from 'node:v8';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';
import { Syntax, Text } from './syntax';

export type SyntaxNode = TreeSitter.Node;

export type GrammarName = 'java' | 'cpp' | 'go' | 'python';

let library: Promise<typeof TreeSitter> | undefined;
const parsers = new Map<GrammarName, Promise<TreeSitter.Parser>>();

/**
 * Parses a text and gives its tree to `read`, which must keep no node: the tree is then freed.
 * Positions are indices into the string. A syntax error leaves an `ERROR` node, and the rest whole.
 */
export async function readTree<T>(
  grammar: GrammarName,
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

/** Gives the tree that outlines read, which has no comments or punctuation. */
export function parse(grammar: GrammarName, file: string, text: string): Promise<Syntax> {
  const source = new Text(file, text);
  return readTree(grammar, text, (root) => {
    const cursor = root.walk();
    const top = new Syntax(source, root.type, 0, text.length);
    // A loop, since a long chain of operators is as deep as it is long.
    let parent = cursor.gotoFirstChild() ? top : undefined;
    while (parent) {
      if (cursor.nodeIsNamed && !cursor.nodeType.endsWith('comment')) {
        const { nodeType, startIndex, endIndex, currentFieldName } = cursor;
        const node = new Syntax(
          source,
          nodeType,
          startIndex,
          endIndex,
          parent,
          currentFieldName ?? '',
        );
        if (cursor.gotoFirstChild()) {
          parent = node;
          continue;
        }
      }
      while (parent && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        parent = parent.parent;
      }
    }
    cursor.delete();
    return top;
  });
}

/** The grammar for C++ loses its way after `new Node*[n]`, so it is shown `new Node [n]`. */
function withoutArraysOfPointers(text: string): string {
  return text.replace(/\bnew\s[\w\s:<>,*]{1,200}\[/g, (found) => found.replaceAll('*', ' '));
}

async function loadParser(grammar: GrammarName): Promise<TreeSitter.Parser> {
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
