import { type Reply, REPLY_MARK } from './protocol';

const CUT_MARK = '\n… (the rest is cut)';

/** Parts what a host writes into its replies and what the attempt printed between them. */
export class ReplyStream {
  private printed = '';
  /** What has come since a mark, until its line ends. */
  private marked?: string;

  constructor(
    private readonly outputCap: number,
    private readonly deliver: (reply: Reply) => void,
  ) {}

  push(text: string): void {
    text.split(REPLY_MARK).forEach((piece, index) => {
      if (index > 0) {
        if (this.marked !== undefined) this.print(REPLY_MARK + this.marked);
        this.marked = '';
      }
      this.extend(piece);
    });
  }

  /** What was printed since this was last asked. */
  takeOutput(): string {
    const { printed, outputCap } = this;
    this.printed = '';
    return printed.length > outputCap ? printed.slice(0, outputCap) + CUT_MARK : printed;
  }

  private extend(piece: string): void {
    if (this.marked === undefined) return this.print(piece);
    const end = piece.indexOf('\n') + 1;
    this.marked += end > 0 ? piece.slice(0, end) : piece;
    if (end === 0) return;
    const reply = parse(this.marked);
    if (reply) this.deliver(reply);
    else this.print(REPLY_MARK + this.marked);
    this.marked = undefined;
    this.print(piece.slice(end));
  }

  private print(text: string): void {
    if (this.printed.length <= this.outputCap) this.printed += text;
  }
}

/** An attempt may print the mark too. */
function parse(line: string): Reply | undefined {
  try {
    const reply = JSON.parse(line) as Reply;
    return typeof reply.type === 'string' ? reply : undefined;
  } catch {
    return undefined;
  }
}
