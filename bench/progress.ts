/** Estimates the time left from the share of the planned work that is done. */
export class Progress {
  private readonly started = performance.now();
  private done = 0;

  constructor(
    private readonly planned: number,
    private readonly show: (text: string) => void,
  ) {}

  async step<T>(what: string, cost: number, work: () => Promise<T>): Promise<T> {
    const percent = Math.floor((100 * this.done) / this.planned);
    const secondsLeft =
      (((performance.now() - this.started) / 1000) * (this.planned - this.done)) / this.done;
    const left = this.done > 0 ? `, about ${Math.ceil(secondsLeft)} s left` : '';
    this.show(`${percent}%${left}: ${what}`);
    const result = await work();
    this.done += cost;
    return result;
  }
}
