import fs from 'node:fs';
import path from 'node:path';
import { toolFinder } from '../toolchain';

export interface Go {
  version: string;
  command: string;
  /** Where its standard library is. */
  root: string;
  /** The 19 of Go 1.19. */
  minor: number;
}

const OLDEST = 19;

/** Go's own settings. Those of a version manager, such as GOENV_VERSION, are not among them. */
const SETTING = /^(GO[A-Z0-9]+|GO_\w+|CGO_\w+)$/;

/** Changes to the user's environment: none of their settings for Go, and nothing downloaded. */
export const GO_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (SETTING.test(name) ? [[name, undefined]] : [])),
  ),
  GOENV: 'off',
  GOWORK: 'off',
  GOPROXY: 'off',
  GOTOOLCHAIN: 'local',
  GOFLAGS: '-buildvcs=false',
  CGO_ENABLED: '0',
};

export const findGo = toolFinder<Go>({
  wanted: `Go 1.${OLDEST} or later`,
  variable: 'KATA_GO',
  usual: [['go']],
  probe: ['env', 'GOVERSION', 'GOROOT'],
  env: GO_ENVIRONMENT,
  // A stale GOROOT breaks most Gos, but one whose binary lies outside its tree needs the setting.
  fallbackEnv: { ...GO_ENVIRONMENT, GOROOT: process.env.GOROOT },
  read(output, [found]) {
    const [, version, minor, root] = /go(1\.(\d+)\S*).*\r?\n(.+)/.exec(output) ?? [];
    if (!version || Number(minor) < OLDEST) return undefined;
    // A version manager's shim may choose by the folder that it is run in.
    const own = path.join(root, 'bin', process.platform === 'win32' ? 'go.exe' : 'go');
    const command = fs.existsSync(own) ? own : fromAnywhere(found);
    return { version: `Go ${version}`, command, root, minor: Number(minor) };
  },
});

function fromAnywhere(command: string): string {
  return path.basename(command) === command ? command : path.resolve(command);
}
