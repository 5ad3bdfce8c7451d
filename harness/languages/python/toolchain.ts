import { toolFinder } from '../toolchain';

const OLDEST = { major: 3, minor: 9 };

/**
 * Any Python can run this. It names its own binary, since a shim needs the user's environment, and
 * writes bytes, since its text would be in a code page on Windows.
 */
const DESCRIBE = [
  'import os, sys',
  'text = "Python %d.%d.%d\\n" % sys.version_info[:3] + sys.executable + "\\n"',
  'os.write(1, text.encode("utf-8", "surrogateescape"))',
].join('; ');

export const findPython = toolFinder({
  wanted: `Python ${OLDEST.major}.${OLDEST.minor} or later`,
  variable: 'KATA_PYTHON',
  usual: [['python3'], ['python'], ['py', '-3']],
  probe: ['-E', '-c', DESCRIBE],
  read(output, [command]) {
    const [, version, major, minor, binary] =
      /^(Python (\d+)\.(\d+)\S*)\r?\n(.*)/m.exec(output) ?? [];
    const isRecent = Number(major) === OLDEST.major && Number(minor) >= OLDEST.minor;
    return isRecent ? { version, binary: binary || command } : undefined;
  },
});
