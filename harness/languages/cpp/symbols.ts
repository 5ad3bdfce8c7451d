import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Place } from '../../runner/observation';
import type { Source } from '../language';
import { placeNamed } from './sources';
import { findCompiler } from './toolchain';

export interface Frame {
  /** The function, which may be the library's. */
  name: string;
  /** Only if the code is the user's. */
  place?: Place;
}

/** The tools that come with a compiler, each with how it writes a function, a file and a line. */
const TOOLS = [
  { command: ['addr2line', '-Cf', '-e'], frame: /^(.*)\n(.*):([\d?]+).*$/gm },
  { command: ['llvm-addr2line', '-Cf', '-e'], frame: /^(.*)\n(.*):([\d?]+).*$/gm },
  { command: ['atos', '-fullPath', '-o'], frame: /^(.*?)(?: \(in .*\((.*):(\d+)\))?$(?=\n)/gm },
];

/** Gives a function that looks up addresses in a library. Shrinking asks for the same ones again. */
export function symbolizer(library: string, sources: Source[]): (addresses: number[]) => Frame[] {
  const known = new Map<number, Frame>();
  return (addresses) => {
    const fresh = [...new Set(addresses)].filter((address) => !known.has(address));
    const frames = fresh.length > 0 ? lookUp(library, sources, fresh) : [];
    fresh.forEach((address, index) => known.set(address, frames[index] ?? { name: '' }));
    return addresses.map((address) => known.get(address)!);
  };
}

function lookUp(library: string, sources: Source[], addresses: number[]): Frame[] {
  const hex = addresses.map((address) => `0x${address.toString(16)}`);
  const options = { encoding: 'utf8', timeout: 10_000, env: toolEnvironment() } as const;
  for (const { command, frame } of TOOLS) {
    const [program, ...args] = command;
    const { status, stdout } = spawnSync(program, [...args, library, ...hex], options);
    const frames = status === 0 ? [...stdout.matchAll(frame)] : [];
    // A tool that cannot read this kind of library, such as addr2line on macOS, may not say so.
    if (!frames.some(([, , , line]) => Number(line) > 0)) continue;
    return frames.map(([, name, file = '', line]) => ({
      name,
      place: placeNamed(sources, file, Number(line)),
    }));
  }
  return [];
}

/** A compiler that was chosen by its path may have its tools beside it, and none on the PATH. */
function toolEnvironment(): NodeJS.ProcessEnv {
  const compiler = findCompiler();
  const programs = compiler.state === 'found' ? compiler.program : [];
  const folders = programs
    .filter((each) => path.isAbsolute(each))
    .map((each) => path.dirname(each));
  return { ...process.env, PATH: [...folders, process.env.PATH].join(path.delimiter) };
}
