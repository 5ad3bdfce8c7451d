import type { Moment, Script } from '../player/script';
import { element } from './element';
import { drawTables } from './tables';

const MOST_CALLS = 30;

/** Shows one step of a replay: its sentence, line, call stack, tables and drawing. */
export class View {
  private source?: number;

  constructor(
    private readonly root: HTMLElement,
    private readonly script: Script,
  ) {}

  show(step: number): void {
    const { moments, steps, tables, wrongAt } = this.script;
    const moment = moments[steps[step]];
    this.root.classList.toggle('at-fault', step === wrongAt);
    this.part('counter').textContent = `Step ${step + 1} of ${steps.length}`;
    this.part('sentence').textContent = moment.sentence;
    if (step === wrongAt)
      this.part('sentence').prepend(element('b', '✗ It goes wrong here. ', 'bad'));
    this.showLine(moment);
    const soFar = steps.slice(0, step + 1).map((index) => moments[index]);
    this.root.querySelector('.tables')?.replaceChildren(...drawTables(tables, soFar));
    const calls = openCalls(soFar);
    this.showStack(calls);
    this.showDrawing(step, moment, calls);
  }

  /** Brings the current line and table entry into view. */
  reveal(): void {
    for (const box of this.root.querySelectorAll<HTMLElement>('.window, .tables')) {
      const mark = box.querySelector<HTMLElement>('.now, .gone');
      if (mark) scrollTo(box, mark);
    }
  }

  private showLine({ source, line, place }: Moment): void {
    const window = this.part('window');
    const [name, listing] = document.getElementById(`source-${source}`)!.children;
    if (source !== this.source) window.replaceChildren(listing.cloneNode(true));
    this.source = source;
    this.part('file').textContent = `${name.textContent}, ${place}`;
    window.querySelector('.now')?.classList.remove('now');
    window.firstElementChild!.children[line - 1]?.classList.add('now');
  }

  private showStack(calls: Moment[]): void {
    const shown = calls.slice(-MOST_CALLS).reverse();
    const texts = shown.map(({ enters, place }) => `${enters}, ${place}`);
    if (calls.length > shown.length) texts.push(`… and ${calls.length - shown.length} more`);
    this.part('stack').replaceChildren(...texts.map((text) => element('li', text)));
  }

  private showDrawing(step: number, { nodes, link }: Moment, calls: Moment[]): void {
    for (const shape of this.root.querySelectorAll<SVGElement>('[data-flips]')) {
      const flips = shape.dataset.flips!.split(' ').filter((flip) => Number(flip) <= step);
      shape.toggleAttribute('hidden', flips.length % 2 === 0);
    }
    for (const shape of this.root.querySelectorAll<SVGElement>('.node, .link')) {
      const { node, link: ends } = shape.dataset;
      shape.classList.toggle('now', node === undefined ? ends === link : nodes.includes(node));
      shape.classList.toggle(
        'open',
        calls.some((call) => call.nodes.includes(node!)),
      );
    }
  }

  private part(name: string): HTMLElement {
    return this.root.querySelector(`.${name}`)!;
  }
}

/** Scrolls the box alone, and only if need be: `scrollIntoView` would move the page too. */
function scrollTo(box: HTMLElement, { offsetTop, offsetHeight }: HTMLElement): void {
  const above = offsetTop - box.scrollTop;
  if (above < offsetHeight || above + 2 * offsetHeight > box.clientHeight)
    box.scrollTop = offsetTop - Math.max(0, box.clientHeight - offsetHeight) / 2;
}

/** The calls that have begun and not ended, outermost first, each at the line that it has reached. */
function openCalls(soFar: Moment[]): Moment[] {
  const calls: Moment[] = [];
  soFar.forEach((moment, index) => {
    if (soFar[index - 1]?.leaves) calls.pop();
    if (moment.enters) calls.push({ ...moment });
    else if (calls.length > 0) calls.at(-1)!.place = moment.place;
  });
  return calls;
}
