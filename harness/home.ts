import path from 'node:path';

/** The package's own folder: one up from this file, and from each bundle in `dist/` as well. */
export const HOME = path.resolve(__dirname, '..');

export const PACKAGE_NAME = 'clone-graph-kata';

/** The path of a bundle that `scripts/bundle.js` builds. */
export function bundle(name: 'index' | 'host' | 'pulse' | 'timer' | 'tracer' | 'player'): string {
  return path.join(HOME, 'dist', `${name}.js`);
}
