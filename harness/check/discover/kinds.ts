/** What a file's name says of it. */
import path from 'node:path';
import { REASONS } from './reasons';

const NOT_ENTERED = /^\.|^(node_modules|__tests__|__pycache__|site-packages|__MACOSX)$/;

/** What a project has around its code: settings, data and what compilers and editors leave. */
const FURNITURE = [
  /\.d\.[cm]?ts$|\.config\.\w+$|~$/i,
  /\.(json|ya?ml|toml|xml|ini|cfg|lock|csv|log|map|swp|bak|orig|class|pyc|o|iml|gradle)$/i,
  /^(licen[cs]e(\.(md|txt))?|makefile|dockerfile|go\.(mod|sum)|(requirements|CMakeLists)\.txt)$/i,
  /^(__init__|conftest)\.py$/,
];

const extensions = (list: string): RegExp => new RegExp(`\\.(${list.replaceAll(' ', '|')})$`, 'i');

const OBSTACLES: [RegExp, string][] = [
  [extensions('ipynb'), REASONS.notebook],
  [extensions('zip tar gz tgz bz2 xz zst 7z rar jar'), REASONS.archive],
  [extensions('pdf docx? odt rtf pages pptx? xlsx? html? tex rst css'), REASONS.document],
  [extensions('png jpe?g gif svg webp heic bmp ico mp4 mov'), REASONS.document],
  [extensions('kts? rs cs c swift rb php scala dart exs? erl rkt hs ml fs'), REASONS.foreign],
  [extensions('lua pl r jl m mm clj groovy zig nim vb sh ps1 sql vue svelte'), REASONS.foreign],
];

export function isEntered(name: string): boolean {
  return !NOT_ENTERED.test(name);
}

export function isFurniture(name: string): boolean {
  return FURNITURE.some((pattern) => pattern.test(name));
}

export function isTest(name: string): boolean {
  return /[._](test|spec)\.\w+$/i.test(name);
}

/** Whether a file of this name, found in a folder, is plainly no attempt. */
export function isPassedOver(name: string): boolean {
  return !isEntered(name) || isFurniture(name) || isTest(name);
}

export function isHeader(file: string): boolean {
  return /\.(h|hh|hpp|hxx)$/i.test(file);
}

export function isWriteUp(file: string): boolean {
  return /\.(md|markdown|mdx)$/i.test(file);
}

/** Why a file with this extension cannot be judged, whatever it holds. */
export function obstacleIn(file: string): string | undefined {
  return OBSTACLES.find(([pattern]) => pattern.test(file))?.[1];
}

/** A name without its extension. What follows the dot in "133. Clone Graph" is none. */
export function stemOf(file: string): string {
  const extension = path.extname(file);
  return /^\.[a-z][a-z\d+]{0,7}$/i.test(extension) ? file.slice(0, -extension.length) : file;
}
