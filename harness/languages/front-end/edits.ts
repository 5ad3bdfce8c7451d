interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Changes to a source text that leave every line where it was, so that errors need no mapping. */
export class Edits {
  private readonly edits = new Map<string, Edit>();

  constructor(private readonly original: string) {}

  /** Asking twice for the same change makes it once. */
  replace(start: number, end: number, text: string): void {
    const lineBreaks = this.original.slice(start, end).replace(/[^\n]/g, '');
    this.edits.set(`${start} ${end} ${text}`, { start, end, text: text + lineBreaks });
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  /** Takes lines away too, so it is only for code that is to be read. */
  remove(start: number, end: number): void {
    this.edits.set(`${start} ${end}`, { start, end, text: '' });
  }

  /** A change within a part that has been replaced has nothing to change. */
  apply(): string {
    const inOrder = [...this.edits.values()].sort((a, b) => a.start - b.start || a.end - b.end);
    let done = 0;
    const pieces = inOrder.map(({ start, end, text }) => {
      const piece = start < done ? '' : this.original.slice(done, start) + text;
      done = Math.max(done, end);
      return piece;
    });
    return pieces.join('') + this.original.slice(done);
  }
}
