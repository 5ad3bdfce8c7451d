const MEGABYTE = 2 ** 20;

/** The most that is accepted of each thing a user can bring. */
export const SIZE_LIMITS = {
  sourceBytes: MEGABYTE,
  /** With its outputs, which may be pictures. */
  notebookBytes: 64 * MEGABYTE,
  caseFileBytes: 64 * MEGABYTE,
  nodes: 2_000_000,
  /** Entries in all the neighbour lists of one graph: two for each undirected edge. */
  links: 10_000_000,
  nesting: 1_000,
};

export function inMegabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}

/** 1234567 as "1,234,567". By hand, as the first use of `Intl` costs a start-up some 20 ms. */
export function withCommas(number: number): string {
  return String(number).replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ',');
}
