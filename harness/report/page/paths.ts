import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import querystring from 'node:querystring';

/** Where an absolute path may begin. After a letter, a dot or a slash, it is part of another. */
const START =
  /(?<=^|[\s'"`([{=,:;@>|]|\\[nt]|\[\d+m)(?:file:\/\/\/?(?=\/|[A-Za-z]:))?(?:\/(?![/*\s])|[A-Za-z]:[\\/])/g;
const LONGEST_PATH = 1024;

/** A path of another machine, say. Two bare names could as well be a regular expression. */
const UNKNOWN =
  /^(?:file:\/\/\/?)?(?:[A-Za-z]:)?(?:(?:[\\/]+[\p{L}\p{N}_.@%+~-]+){2,}|\/[\w.-]+(?=\/[\w-]{2,}\.\w))[\\/]+/u;

/** Pages are shared, so each absolute path in a text loses the part that describes the machine. */
export function withoutAbsolutePaths(text: string): string {
  let kept = '';
  let done = 0;
  for (const { index } of text.matchAll(START)) {
    if (index < done) continue;
    const [line] = text.slice(index, index + LONGEST_PATH).split('\n');
    const [long, short] = shortenStart(line);
    kept += text.slice(done, index) + short;
    done = index + long.length;
  }
  return kept + text.slice(done);
}

/** A name may hold spaces, so only the disk can tell how far a path goes. */
function shortenStart(line: string): [long: string, short: string] {
  let found: [string, string] | undefined;
  for (const { index, 0: after } of line.matchAll(/[\\/]+|(?=[^\p{L}\p{N}_.-]|\.?$|\.\s)/gu)) {
    const folder = asPath(line.slice(0, index));
    if (!path.isAbsolute(folder) || path.dirname(folder) === folder) continue;
    if (isFolder(folder)) {
      const short = nameOf(folder);
      found = [line.slice(0, index) + after, after ? short && `${short}/` : short || '.'];
    } else if (after) break;
  }
  const unknown = UNKNOWN.exec(line)?.[0];
  // That a top folder such as /Users exists here too does not make the path one of this machine's.
  if (unknown && (!found || found[1] === '…/')) return [unknown, '…/'];
  return found ?? ['', ''];
}

function asPath(text: string): string {
  if (!text.startsWith('file:')) return text;
  return querystring.unescape(text.replace(/^file:\/\/(\/(?=[A-Za-z]:))?/, ''));
}

function isFolder(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}

/** The way from the working folder, unless that would spell out the whole path or the user's name. */
function nameOf(folder: string): string {
  const way = path.relative(process.cwd(), folder).split(path.sep);
  const fork = path.resolve(process.cwd(), ...way.filter((name) => name === '..'));
  const home = os.homedir();
  const isTelling =
    path.isAbsolute(way.join(path.sep)) ||
    path.dirname(fork) === fork ||
    home.startsWith(fork + path.sep);
  if (!isTelling) return way.join('/');
  if (folder === home) return '~';
  const parent = path.dirname(folder);
  return path.dirname(parent) === parent ? '…' : path.basename(folder);
}
