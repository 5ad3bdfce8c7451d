/** What is built once for all attempts, the host and the precompiled header, and the flags for each. */
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { HOME } from '../../home';
import { launch } from '../../runner/launch';
import { StartError } from '../../runner/start-error';
import { cached } from '../compiled/cache';
import { type Compilation, type Compiled, runCompiler, SETUP_SECONDS } from '../compiled/compiler';
import type { Job } from '../language';
import type { Compiler } from './toolchain';

export interface PrebuiltHost {
  compiler: Compiler;
  host: string;
  sanitized: boolean;
  /** All that a library depends on but its source. */
  command: string[];
  /** Compiles an attempt and links it as a library, given its file and `-o`. */
  compile(
    args: string[],
    where: Pick<Compilation, 'cwd' | 'progress'>,
    job: Job,
  ): Promise<Compiled>;
}

export const HOST_SOURCES = path.join(HOME, 'harness/languages/cpp/host');

const SANITIZER = '-fsanitize=address';

const HOST_FLAGS = ['-std=c++20', '-O1', '-fvisibility=hidden', '-pthread', '-w'];

/** The host has the standard library and the sanitizer loaded, and linking them again takes long. */
const LIBRARY_FLAGS = [
  ...['-shared', '-nodefaultlibs', '-lc'],
  ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : []),
];

/** A host that works is ready in a few hundredths of a second. */
const TRIAL_MS = 5_000;

/** By whether they are for timing. */
const prebuilts = new Map<boolean, Promise<PrebuiltHost>>();

export function prebuiltHostFor(compiler: Compiler, job: Job): Promise<PrebuiltHost> {
  const isTimed = job.purpose === 'time';
  // Made anew if a long `--watch` has outlived what the cache held.
  const prebuilt = (prebuilts.get(isTimed) ?? Promise.resolve(undefined))
    .catch(() => undefined)
    .then((known) => (known && isWhole(known) ? known : assemble(compiler, job)));
  prebuilts.set(isTimed, prebuilt);
  return prebuilt;
}

function isWhole({ host, command }: PrebuiltHost): boolean {
  return fs.existsSync(host) && fs.existsSync(command[command.indexOf('-include') + 1]);
}

async function assemble(compiler: Compiler, job: Job): Promise<PrebuiltHost> {
  const hostSources = [...sourcesIn('.'), ...sourcesIn('attempt')];
  const compile = [...HOST_FLAGS, '-c', path.join(HOST_SOURCES, 'main.cpp')];
  const object = path.join(await build(compiler, job, compile, hostSources), 'main.o');
  const link = async (extra: string): Promise<string> => {
    const args = [...HOST_FLAGS, object, extra, '-rdynamic', '-ldl', '-o', 'host'];
    return path.join(await build(compiler, job, args, hostSources), 'host');
  };
  const checked = job.purpose === 'time' ? undefined : await link(SANITIZER).catch(unlessRefused);
  const sanitized = checked !== undefined && (await sanitizerWorks(checked));
  const host = sanitized ? checked : await link(path.join(HOST_SOURCES, 'allocations.cpp'));

  const options = optionsFor(compiler, job, sanitized);
  const commandWith = async (prelude: string, each: Job): Promise<string[]> => {
    const header = await precompile(prelude, compiler, each, options);
    return [
      ...compiler.program,
      ...options,
      '-include',
      header,
      ...LIBRARY_FLAGS,
      ...compiler.flags,
    ];
  };
  const command = await commandWith('prelude.hpp', job);
  return {
    compiler,
    host,
    sanitized,
    command,
    // g++ instantiates anew, for each file, the templates that a precompiled header uses. With the
    // whole library that takes as long as all the rest, so only a file that is refused gets it.
    async compile(args, where, each) {
      const run = (start: string[]): Promise<Compiled> =>
        runCompiler({ ...where, command: [...start, ...args], env: { LC_ALL: 'C' } }, each);
      const quick = await run(command);
      return quick.ok ? quick : run(await commandWith('whole-prelude.hpp', each));
    },
  };
}

function sourcesIn(folder: string): string[] {
  return fs
    .readdirSync(path.join(HOST_SOURCES, folder))
    .filter((name) => name.endsWith('pp'))
    .map((name) => fs.readFileSync(path.join(HOST_SOURCES, folder, name), 'utf8'));
}

class Refusal extends StartError {}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

/** Gives the folder in which the compiler was run with these arguments, beside any files given. */
function build(
  { program, flags, macros }: Compiler,
  job: Job,
  args: string[],
  sources: string[],
  files: Record<string, string> = {},
): Promise<string> {
  const command = [...program, ...args, ...flags];
  return cached([command, macros, sources], async (cwd) => {
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), text);
    const progress = 'Preparing the C++ toolchain, once';
    const { ok, output } = await runCompiler(
      { command, cwd, progress, seconds: SETUP_SECONDS },
      job,
    );
    if (!ok) throw new Refusal(program.join(' '), 'it cannot build the runner', output);
  });
}

/**
 * Some sanitizers hang or die as they start. That is remembered, so as not to wait on every run,
 * but only for the day, as a busy machine may have been the cause.
 */
async function sanitizerWorks(host: string): Promise<boolean> {
  const today = new Date().toDateString();
  const trial = async (occasion: string): Promise<string> => {
    const folder = await cached([host, os.release(), occasion], async (draft) => {
      fs.writeFileSync(path.join(draft, 'failed'), (await startsSanitized(host)) ? '' : today);
    });
    return fs.readFileSync(path.join(folder, 'failed'), 'utf8');
  };
  const failedOn = await trial('first');
  return !failedOn || (failedOn !== today && !(await trial(today)));
}

async function startsSanitized(host: string): Promise<boolean> {
  const { child, requests, replies } = launch({ command: host, args: [] });
  const timer = setTimeout(() => child.kill('SIGKILL'), TRIAL_MS);
  let greeting = '';
  replies.on('data', (text: string) => (greeting += text));
  requests.end();
  await once(child, 'close').catch(() => {});
  clearTimeout(timer);
  return greeting.includes('"sanitized":true');
}

/** Gives the header to include. A compiler that cannot use its precompiled form reads it. */
async function precompile(
  name: string,
  compiler: Compiler,
  job: Job,
  options: string[],
): Promise<string> {
  const prelude = path.join(HOST_SOURCES, 'attempt', name);
  const args = [...options, '-c', '-x', 'c++-header', prelude, '-o', 'prelude.hpp.gch'];
  const files = { 'prelude.hpp': `#include "${prelude}"\n` };
  return path.join(await build(compiler, job, args, sourcesIn('attempt'), files), 'prelude.hpp');
}

function optionsFor({ family, major }: Compiler, job: Job, sanitized: boolean): string[] {
  const clang = family === 'clang++';
  const judging = [
    '-O0',
    ...(sanitized ? [SANITIZER] : []),
    // An index past the end may still land in memory that is in use. Without `strict`, an array
    // that ends a class may be of any length.
    `-fsanitize=return,${clang ? 'array-bounds' : 'bounds-strict'}`,
    ...(clang && major >= 15 ? ['-fstrict-flex-arrays=1'] : []),
    '-D_GLIBCXX_ASSERTIONS',
    '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST',
    ...(clang && major < 15 ? ['-D_LIBCPP_DEBUG=0'] : []),
    // So that a pointer that was never set fails every time, and not by chance.
    ...(clang || major >= 12 ? ['-ftrivial-auto-var-init=pattern'] : []),
  ];
  return [
    major >= (clang ? 13 : 11) ? '-std=gnu++2b' : '-std=gnu++2a',
    ...(job.purpose === 'time' ? ['-O2', '-DKATA_TIMING'] : judging),
    ...['-gdwarf-4', '-g1', '-fPIC', '-fvisibility=hidden', '-pipe', '-w'],
    '-fdiagnostics-color=never',
    ...(clang
      ? ['-fno-caret-diagnostics', '-Xclang', '-fno-pch-timestamp', '-fpch-instantiate-templates']
      : ['-fno-diagnostics-show-caret']),
  ];
}
