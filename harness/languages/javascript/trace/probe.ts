import type * as t from '@babel/types';
import type { Probes } from '../host/trace/probes';
import { PROBES } from './probes-name';

/** Text to put around a stretch of the source. It holds no line break. */
export interface Wrap {
  start: number;
  end: number;
  before: string;
  after: string;
}

/** A node of the syntax tree, with those that it stands in. */
export interface Path {
  node: t.Node;
  parent?: Path;
}

/** What the rewriting of one file needs to know of it. */
export interface Context {
  file: string;
  text: string;
  /** The top level, and the blocks that only wrap it. What runs there is no part of a call. */
  topLevel: Set<t.Node>;
}

export function ancestry(path: Path | undefined): Path[] {
  return path ? [path, ...ancestry(path.parent)] : [];
}

/** The opening of a call to a probe: its place and what else is known now. A value may follow. */
export function opening(
  name: keyof Probes,
  { file }: Context,
  line: number,
  facts: object = {},
): string {
  return ` ${PROBES}.${name}(${JSON.stringify({ file, line, ...facts })}`;
}

export function around({ start, end }: t.Node, before: string, after: string): Wrap {
  return { start: start!, end: end!, before, after };
}

/** Passes an expression's value through a probe. */
export function through(node: t.Node, probe: string): Wrap {
  return around(node, `${probe}, (`, '))');
}

export function lineOf(node: t.Node): number {
  return node.loc!.start.line;
}
