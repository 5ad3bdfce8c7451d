import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import { HOME } from '../../home';
import { StartError } from '../../runner/start-error';
import type { Launch } from '../../runner/program';
import { cached } from '../compiled/cache';
import { runCompiler, SETUP_SECONDS } from '../compiled/compiler';
import type { Job } from '../language';
import { toolFinder } from '../toolchain';

export interface Jdk {
  version: string;
  /** Such as 17. */
  release: number;
  home: string;
}

export const HOST_FOLDER = path.join(HOME, 'harness', 'languages', 'java', 'host');

const OLDEST_RELEASE = 17;

/** One thread for the collector, and no file of statistics in the temporary folder. */
const LEAN = ['-XX:+UseSerialGC', '-XX:-UsePerfData'];

/** For short work, the optimising compiler costs more than it saves. */
export const QUICK_START = '-XX:TieredStopAtLevel=1';

const JAVAC_FLAGS = [...LEAN, QUICK_START].map((flag) => `-J${flag}`);

/** Without a locale, the JVM cannot open a path that has an accent in it. */
const LOCALE = { LC_ALL: 'C.UTF-8' };

/** On Windows, Node passes these on unless they are given, and a JVM cannot drop them itself. */
const BLANKED = Object.fromEntries(
  [
    'PATH',
    'TEMP',
    'HOMEDRIVE',
    'HOMEPATH',
    'LOGONSERVER',
    'USERDOMAIN',
    'USERNAME',
    'USERPROFILE',
  ].map((name) => [name, '']),
);

/** On Windows it would print in a code page. The second name is that of JDK 17 and 18. */
const PRINT_UTF8 = ['stderr', 'sun.stderr', 'file'].map((name) => `-J-D${name}.encoding=UTF-8`);

export const findJdk = toolFinder<Jdk>({
  wanted: `JDK ${OLDEST_RELEASE} or later (a JRE has no javac)`,
  variable: 'JAVA_HOME',
  chosen: (home) => [path.join(home, 'bin', 'javac')],
  usual: [['javac']],
  probe: [...JAVAC_FLAGS, ...PRINT_UTF8, '-J-XshowSettings:properties', '-version'],
  env: LOCALE,
  read(output) {
    const [version, number] = /^javac (\d+).*/m.exec(output) ?? [];
    const [, home] = /^\s*java\.home = (.*)/m.exec(output) ?? [];
    const release = Number(number);
    return version && home && release >= OLDEST_RELEASE ? { version, release, home } : undefined;
  },
});

export function theJdk(): Jdk {
  const jdk = findJdk();
  if (jdk.state === 'missing') throw new InputError(`Cannot run Java: ${jdk.reason}.`);
  return jdk;
}

/** How to run one of the host's classes: the JVM's flags, the class, and then its arguments. */
export async function launchOf(words: string[], job: Job): Promise<Launch> {
  const host = await buildHost(job);
  const onWindows = process.platform === 'win32';
  // On Windows, the JVM's arguments lose every character that the code page lacks.
  const isLossy = onWindows && /\P{ASCII}/u.test(host);
  return {
    command: path.join(theJdk().home, 'bin', 'java'),
    args: [...LEAN, '-cp', isLossy ? '..' : host, ...words],
    env: { ...LOCALE, ...(onWindows && BLANKED) },
    ...(isLossy && { scratch: true, beside: host }),
  };
}

function buildHost(job: Job): Promise<string> {
  const jdk = theJdk();
  const files = fs.readdirSync(HOST_FOLDER).filter((name) => name.endsWith('.java'));
  const texts = files.map((name) => fs.readFileSync(path.join(HOST_FOLDER, name), 'utf8'));
  // Strings that are joined the old way need no code to be generated as the host starts.
  const options = ['-encoding', 'UTF-8', '-proc:none', '-XDstringConcat=inline', '-cp', '.'];
  return cached([jdk, options, texts], async (cwd) => {
    // With the sources in the same folder, no argument is a path.
    files.forEach((name, index) => fs.writeFileSync(path.join(cwd, name), texts[index]));
    const javac = path.join(jdk.home, 'bin', 'javac');
    const command = [javac, ...JAVAC_FLAGS, ...PRINT_UTF8, ...options, ...files];
    const progress = "Compiling Java's runner, once";
    const compilation = { command, cwd, env: LOCALE, progress, seconds: SETUP_SECONDS };
    const { ok, output } = await runCompiler(compilation, job);
    for (const name of files) fs.rmSync(path.join(cwd, name));
    if (!ok) throw new StartError(javac, 'it did not compile the runner', output);
  });
}
