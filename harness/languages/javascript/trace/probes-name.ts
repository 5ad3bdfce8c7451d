/** The global through which rewritten code tells the tracer what it does. */
export const PROBES = '__kataTrace';
