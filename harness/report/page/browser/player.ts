import type { Script } from '../player/script';
import { View } from './view';

export type Move = 'first' | 'back' | 'play' | 'next' | 'last' | 'fault';

/** A step that is about no node takes less time to take in. */
const PAUSE_MS = { telling: 900, other: 350 };

/** The controls of one replay, and the step that it is at. */
export class Player {
  readonly view: View;
  private readonly script: Script;
  private readonly slider: HTMLInputElement;
  private readonly buttons = new Map<Move, HTMLElement>();
  private readonly last: number;
  private step = 0;
  private timer?: number;

  constructor(readonly root: HTMLElement) {
    this.script = JSON.parse(root.querySelector('script')!.text);
    this.last = this.script.steps.length - 1;
    this.view = new View(root, this.script);
    this.slider = root.querySelector('input')!;
    this.slider.addEventListener('input', () => {
      this.pause();
      this.goTo(this.slider.valueAsNumber - 1);
    });
    for (const button of root.querySelectorAll('button')) {
      const move = button.dataset.move as Move;
      this.buttons.set(move, button);
      button.addEventListener('click', () => this.move(move));
    }
    root.tabIndex = 0;
    root.classList.add('started');
    this.show(this.script.opensAt);
  }

  move(move: Move): void {
    const { step, last } = this;
    const wasPlaying = this.timer !== undefined;
    this.pause();
    if (move !== 'play') {
      const fault = this.script.wrongAt ?? step;
      this.goTo({ first: 0, back: step - 1, next: step + 1, last, fault }[move]);
    } else if (!wasPlaying) this.playFrom(step === last ? 0 : step + 1);
  }

  private playFrom(step: number): void {
    this.goTo(step);
    if (step >= this.last) return this.pause();
    const { nodes } = this.script.moments[this.script.steps[step]];
    const pause = nodes.length > 0 ? PAUSE_MS.telling : PAUSE_MS.other;
    this.timer = window.setTimeout(() => this.playFrom(step + 1), pause);
    this.buttons.get('play')!.textContent = 'Pause';
  }

  private pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.buttons.get('play')!.textContent = 'Play';
  }

  private goTo(step: number): void {
    this.show(step);
    this.view.reveal();
  }

  private show(wanted: number): void {
    const step = Math.max(0, Math.min(this.last, wanted));
    this.step = step;
    this.slider.valueAsNumber = step + 1;
    // A button that was truly disabled would lose the focus, and the player its keys.
    const spent: Move[] =
      step === 0 ? ['first', 'back'] : step === this.last ? ['next', 'last'] : [];
    for (const [move, button] of this.buttons)
      button.setAttribute('aria-disabled', String(spent.includes(move)));
    this.view.show(step);
  }
}
