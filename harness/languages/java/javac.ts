import type { Socket } from 'node:net';
import pLimit from 'p-limit';
import { howItEnded, launch, type Launched } from '../../runner/launch';
import { StartError } from '../../runner/start-error';
import type { Launch } from '../../runner/program';
import { ReplyStream } from '../../runner/reply-stream';
import { compileOnce } from '../compiled/build';
import { COMPILE_SECONDS, CompilerTimeout, refuseIfNoRoom } from '../compiled/compiler';
import { type Job, LoadError } from '../language';
import { launchOf, QUICK_START, theJdk } from './jdk';

export interface CompileError {
  /** The name under which the source was given. */
  source: string | null;
  line: number;
  /** Whether the parser found it. */
  syntax: boolean;
  /** Such as "compiler.err.cant.resolve". */
  code: string;
  message: string;
}

type Answer = { type: 'ready' } | { type: 'compiled'; errors: CompileError[] };

const OUTPUT_KEPT = 2000;

const inTurn = pLimit(1);
let server: Server | undefined;

/** Compiles sources, by name, into a folder of the cache. */
export async function compile(
  texts: Map<string, string>,
  progress: string,
  job: Job,
): Promise<{ folder: string; errors: CompileError[] }> {
  const how = await launchOf([QUICK_START, '-Xss16m', '-Xmx1g', 'Javac'], job);
  const sources = [...texts].map(([name, text]) => ({ name, text }));
  const { folder, said } = await compileOnce([theJdk(), how, sources], new Map(), (draft) =>
    inTurn(async () => {
      job.showProgress?.(progress);
      if (!server?.alive) server = new Server(how);
      const errors = await server.ask({ sources, folder: draft });
      errors.forEach(refuseIfUnwritten);
      return errors;
    }),
  );
  return { folder, errors: said };
}

/** javac reports a class that it could not write as an error in that class's source. */
function refuseIfUnwritten({ code, message }: CompileError): void {
  if (code !== 'compiler.err.class.cant.write') return;
  refuseIfNoRoom(message);
  throw new StartError('javac', 'it cannot write its classes', message);
}

/** A JVM that runs javac and none of the user's code. It ends when this process does. */
class Server {
  alive = true;
  private readonly launched: Launched;
  private readonly stream = new ReplyStream(OUTPUT_KEPT, (reply) => this.hear(reply as Answer));
  private question?: { resolve(errors: CompileError[]): void; reject(error: Error): void };
  private ready = false;

  constructor(private readonly how: Launch) {
    const { child, replies } = (this.launched = launch(how));
    replies.on('data', (text: string) => this.stream.push(text));
    child.stderr?.on('data', (text) => this.stream.push(String(text)));
    child.on('error', ({ message }) => this.end(message));
    child.on('close', (code, signal) => this.end(howItEnded(code, signal), signal !== null));
    child.unref();
    for (const pipe of child.stdio) (pipe as Socket).unref();
  }

  ask(request: object): Promise<CompileError[]> {
    const timer = setTimeout(() => {
      this.question?.reject(new CompilerTimeout('javac', COMPILE_SECONDS));
      this.end('no answer');
    }, COMPILE_SECONDS * 1000);
    return new Promise<CompileError[]>((resolve, reject) => {
      this.question = { resolve, reject };
      this.launched.requests.write(`${JSON.stringify(request)}\n`);
    }).finally(() => clearTimeout(timer));
  }

  private hear(answer: Answer): void {
    if (answer.type === 'ready') this.ready = true;
    else this.question?.resolve(answer.errors);
  }

  /** A JVM that ends by itself has run out of stack or heap on the source. */
  private end(how: string, wasKilled = false): void {
    this.alive = false;
    this.launched.child.kill('SIGKILL');
    const output = this.stream.takeOutput();
    this.question?.reject(
      this.ready && !wasKilled
        ? new LoadError(`The compiler gave up on it, with ${how}. ${output.split('\n', 1)}`.trim())
        : new StartError(this.how.command, how, output),
    );
  }
}
