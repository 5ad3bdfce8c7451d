/** What is built once for all attempts: the host, and the precompiled header. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../home';
import { StartError } from '../../runner/launch';
import { cached } from '../compiled/cache';
import { runCompiler } from '../compiled/compiler';
import type { Job } from '../language';
import type { Compiler } from './toolchain';

export interface PrebuiltHost {
  compiler: Compiler;
  host: string;
  sanitized: boolean;
  /** Compiles and links an attempt, given its file and `-o`. */
  command: string[];
}

export const HOST_SOURCES = path.join(HOME, 'harness/languages/cpp/host');

const SANITIZER = '-fsanitize=address';

/** An index past a vector's end, or an array's, may still land in memory that is in use. */
const CHECKS = [
  '-fsanitize=return,bounds',
  '-D_GLIBCXX_ASSERTIONS',
  '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST',
];

const prebuilts = new Map<boolean, Promise<PrebuiltHost>>();

export function prebuiltHostFor(compiler: Compiler, job: Job): Promise<PrebuiltHost> {
  const timing = job.purpose === 'time';
  // Made anew if a long `--watch` has outlived what the cache held.
  const prebuilt = (prebuilts.get(timing) ?? Promise.resolve(undefined))
    .catch(() => undefined)
    .then((known) => (known && isWhole(known) ? known : assemble(compiler, job)));
  prebuilts.set(timing, prebuilt);
  return prebuilt;
}

function isWhole({ host, command }: PrebuiltHost): boolean {
  return fs.existsSync(host) && fs.existsSync(command[command.indexOf('-include') + 1]);
}

async function assemble(compiler: Compiler, job: Job): Promise<PrebuiltHost> {
  const { program, flags, macros } = compiler;
  const sources = ['', 'attempt'].flatMap((folder) =>
    fs
      .readdirSync(path.join(HOST_SOURCES, folder))
      .filter((name) => name.endsWith('pp'))
      .map((name) => fs.readFileSync(path.join(HOST_SOURCES, folder, name), 'utf8')),
  );
  const source = (name: string): string => path.join(HOST_SOURCES, name);
  const run = async (command: string[], cwd: string): Promise<string> => {
    const progress = 'Preparing the C++ toolchain, once';
    const { ok, output } = await runCompiler({ command, cwd, progress }, job);
    if (!ok) throw new StartError(program.join(' '), 'it cannot build the runner', output);
    return output;
  };
  const build = (args: string[], finish?: (folder: string) => Promise<void>): Promise<string> =>
    cached([program, flags, macros, sources, args], async (folder) => {
      await run([...program, ...args, ...flags], folder);
      await finish?.(folder);
    });

  const own = ['-std=c++20', '-O1', '-fvisibility=hidden', '-pthread', '-w'];
  const object = path.join(await build([...own, '-c', source('main.cpp')]), 'main.o');
  const link = (extra: string): Promise<string> =>
    build([...own, object, extra, '-rdynamic', '-ldl', '-o', 'host'], async (folder) => {
      const greeting = await run([path.join(folder, 'host')], folder);
      if (extra === SANITIZER && !greeting.includes('"sanitized":true')) throw new Error(greeting);
    });
  const checked = job.purpose === 'time' ? undefined : await link(SANITIZER).catch(() => undefined);
  const host = path.join(checked ?? (await link(source('scales.cpp'))), 'host');

  const options = optionsFor(compiler, job, checked !== undefined);
  const prelude = source('attempt/prelude.hpp');
  const precompile = [...options, '-x', 'c++-header', prelude, '-o', 'prelude.hpp.gch'];
  // A compiler that cannot use the precompiled header reads the one of that name.
  const header = await build(precompile, (folder) =>
    fs.promises.writeFile(path.join(folder, 'prelude.hpp'), `#include "${prelude}"\n`),
  );
  const command = [...program, ...options, '-include', path.join(header, 'prelude.hpp')];
  return { compiler, host, sanitized: checked !== undefined, command: [...command, ...flags] };
}

function optionsFor({ family, major }: Compiler, job: Job, sanitized: boolean): string[] {
  const clang = family === 'clang++';
  const judging = [
    '-O0',
    ...CHECKS,
    ...(sanitized ? [SANITIZER] : []),
    // So that a pointer that was never set fails every time, and not by chance.
    ...(clang || major >= 12 ? ['-ftrivial-auto-var-init=pattern'] : []),
    ...(clang && major < 15 ? ['-D_LIBCPP_DEBUG=0'] : []),
  ];
  return [
    major >= (clang ? 13 : 11) ? '-std=gnu++2b' : '-std=gnu++2a',
    ...(job.purpose === 'time' ? ['-O2'] : judging),
    ...['-gdwarf-4', '-g1', '-fPIC', '-fvisibility=hidden', '-pipe', '-w'],
    '-fdiagnostics-color=never',
    ...(clang
      ? ['-fno-caret-diagnostics', '-Xclang', '-fno-pch-timestamp', '-fpch-instantiate-templates']
      : ['-fno-diagnostics-show-caret']),
  ];
}
