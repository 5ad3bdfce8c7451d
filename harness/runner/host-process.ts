import { howItEnded, launch, type Launched } from './launch';
import { StartError } from './start-error';
import type { Limits } from './limits';
import { Meter } from './meter';
import type { Probe } from './probes';
import type { Program } from './program';
import { type Ended, isMishap, type Mishap, type Reply, type Success } from './protocol';
import { ReplyStream } from './reply-stream';

/** How a request ended, or one case of it, and what the attempt printed meanwhile. */
export interface Result<Outcome> {
  outcome: Outcome | Mishap;
  output: string;
}

/** A request's JSON, in pieces. */
export type Line = (string | Uint8Array)[];

/** A request that is being answered: once for each of its limits, or up to a mishap. */
interface Question {
  limits: Limits[];
  results: Result<Success>[];
  resolve(results: Result<Success>[]): void;
  reject(error: Error): void;
}

const ERRORS_KEPT = 100_000;

/** Silence is counted in ticks, so that a stall of the harness itself counts as one. */
const SILENCE = { tickSeconds: 0.1, ticksFree: 10, ticksToStart: 600 };

/** One process of a language's host, held to the limits. */
export class HostProcess {
  alive = true;
  private readonly launched: Launched;
  private readonly stream: ReplyStream;
  private readonly ticker = setInterval(() => this.tick(), SILENCE.tickSeconds * 1000).unref();
  private meter = new Meter();
  private question?: Question;
  private death?: Mishap;
  private ready = false;
  private silentTicks = 0;
  private errors = '';

  constructor(
    public program: Program,
    outputCap: number,
  ) {
    this.stream = new ReplyStream(outputCap, (reply) => this.hear(reply));
    const { child, replies } = (this.launched = launch(program.launch));
    replies.on('data', (text: string) => this.stream.push(text));
    child.stderr?.on('data', (text) => (this.errors = (this.errors + text).slice(-ERRORS_KEPT)));
    child.on('error', ({ message }) => this.end(message));
    child.on('close', (code, signal) => this.end(howItEnded(code, signal)));
  }

  ask(line: Line, limits: Limits[]): Promise<Result<Success>[]> {
    this.meter.startCall(limits[0]);
    this.silentTicks = 0;
    return new Promise((resolve, reject) => {
      this.question = { limits, results: [], resolve, reject };
      if (this.death) this.answer(this.death);
      else this.write(line);
    });
  }

  /** Comes before a load. Another program inherits no limit that a large case has widened. */
  adopt(program: Program): void {
    if (program !== this.program) this.meter = new Meter();
    this.meter.startLoad();
    this.program = program;
  }

  kill(): void {
    this.alive = false;
    clearInterval(this.ticker);
    this.launched.child.kill('SIGKILL');
  }

  private write(line: Line): void {
    const { requests } = this.launched;
    requests.cork();
    for (const piece of [...line, '\n']) requests.write(piece);
    requests.uncork();
  }

  private hear(reply: Reply | Probe): void {
    this.silentTicks = 0;
    if (!this.ready) {
      this.ready = reply.type === 'ready';
      this.stream.takeOutput();
    } else if (reply.type === 'pulse') this.stopFor(this.question && this.meter.charge(reply));
    else if (reply.type === 'probe') this.follow(reply);
    else if (reply.type === 'out-of-memory') this.stopFor(this.meter.past('memory', reply.places));
    else if (reply.type === 'ended') this.stopFor(reply);
    else this.answer(reply);
  }

  private follow(probe: Probe): void {
    if (this.alive && !this.program.probes?.read(probe)) this.kill();
  }

  private tick(): void {
    if (!this.question || ++this.silentTicks <= SILENCE.ticksFree) return;
    if (this.ready) this.stopFor(this.meter.chargeSilence(SILENCE.tickSeconds));
    else if (this.silentTicks > SILENCE.ticksToStart) this.end('no answer in a minute');
  }

  private end(how: string): void {
    this.kill();
    const { program, errors } = this;
    const ended: Ended = { type: 'ended', how };
    if (this.ready) {
      const cause = program.autopsy?.(errors, ended) ?? ended;
      return cause.type === 'threw' ? this.stopFor(cause) : this.hear(cause);
    }
    const output = this.stream.takeOutput() + errors;
    this.question?.reject(new StartError(program.launch.command, how, output));
  }

  private stopFor(mishap: Mishap | undefined): void {
    if (!mishap || this.death) return;
    this.death = mishap;
    this.kill();
    this.answer(mishap);
  }

  private answer(outcome: Success | Mishap): void {
    if (!this.question) return;
    const { limits, results, resolve } = this.question;
    if (isMishap(outcome)) outcome = this.program.interpret?.(outcome) ?? outcome;
    results.push({ outcome, output: this.stream.takeOutput() });
    const goesOn = outcome.type === 'returned' || outcome.type === 'mirrored';
    if (goesOn && results.length < limits.length) {
      return this.meter.startCall(limits[results.length]);
    }
    this.question = undefined;
    resolve(results);
  }
}
