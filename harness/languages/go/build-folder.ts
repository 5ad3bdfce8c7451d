import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../home';
import { StartError } from '../../runner/start-error';
import { cached, toolCache } from '../compiled/cache';
import { type Compiled, runCompiler, SETUP_SECONDS } from '../compiled/compiler';
import type { Job } from '../language';
import { type Go, GO_ENVIRONMENT } from './toolchain';

const HOST_FOLDER = path.join(HOME, 'harness', 'languages', 'go', 'host');
export const HOST_PACKAGE = 'kata/host';

const PACKAGE_LIST = 'packages.txt';

/** A toolchain that has compiled the host, in a Go build cache of the harness's own. */
export class BuildFolder {
  private constructor(
    readonly go: Go,
    /** Its name stands for the toolchain and the host. */
    readonly folder: string,
  ) {}

  static async open(go: Go, job: Job): Promise<BuildFolder> {
    const host = fs
      .readdirSync(HOST_FOLDER)
      .map((name) => fs.readFileSync(path.join(HOST_FOLDER, name), 'utf8'));
    const key = [go, process.arch, HOST_FOLDER, host];
    return new BuildFolder(go, await cached(key, (draft) => new BuildFolder(go, draft).equip(job)));
  }

  /** The import paths of the standard library. */
  standardPackages(): string[] {
    const list = fs.readFileSync(path.join(this.folder, PACKAGE_LIST), 'utf8');
    return list.split(/\s+/).filter((each) => each && !/\b(internal|vendor)\b/.test(each));
  }

  /** Runs `go` in a folder, as a module of the toolchain's own language version. */
  run(
    args: string[],
    cwd: string,
    progress: string,
    job: Job,
    seconds?: number,
  ): Promise<Compiled> {
    const module = `module attempt
go 1.${this.go.minor}
require ${HOST_PACKAGE} v0.0.0
replace ${HOST_PACKAGE} => ${JSON.stringify(HOST_FOLDER)}
`;
    fs.writeFileSync(path.join(cwd, 'go.mod'), module);
    const cache = toolCache([this.go, process.arch]);
    const env = {
      ...GO_ENVIRONMENT,
      GOROOT: this.go.root,
      GOCACHE: path.join(cache, 'cache'),
      GOPATH: path.join(cache, 'path'),
    };
    return runCompiler({ command: [this.go.command, ...args], cwd, env, progress, seconds }, job);
  }

  private async equip(job: Job): Promise<void> {
    const progress = `Compiling the libraries of ${this.go.version}, this once`;
    const run = async (...args: string[]): Promise<string> => {
      const { ok, output } = await this.run(args, this.folder, progress, job, SETUP_SECONDS);
      if (!ok) throw new StartError(this.go.command, `go ${args[0]} failed`, output);
      return output;
    };
    await run('build', HOST_PACKAGE);
    fs.writeFileSync(path.join(this.folder, PACKAGE_LIST), await run('list', '-find', 'std'));
  }
}
