import type { Graph } from '../../../../cases/graph';
import type { Replay } from '../../../check/failure';
import { count } from '../../../text/words';
import { figures } from '../drawing/figures';
import { Html, html } from '../html';
import type { Sources } from '../sources';
import { film } from './film';
import { momentsOf } from './moments';
import type { Script } from './script';
import { tablesOf } from './tables';

export interface Showing {
  graph: Graph;
  /** The nodes to draw. */
  part: number[];
  replay: Replay;
  hasFailed: boolean;
}

/** Without its script, a player is the final picture. The script shows the rest. */
export function player(showing: Showing, sources: Sources): Html {
  const { graph, part, replay } = showing;
  const { steps, cut, wrongAt } = replay;
  const script = scriptOf(showing, sources);
  const data = JSON.stringify(script).replaceAll('<', '\\u003c');
  const button = (move: string, face: string, name: string): Html =>
    html`<button type="button" data-move="${move}" aria-label="${name}" title="${name}">${face}</button>`;
  return html`<section class="player" aria-label="Replay">
<div class="controls live">${[
    button('first', '⇤', 'First step (Home)'),
    button('back', '←', 'Step back (left arrow)'),
    button('play', 'Play', 'Play or pause (space)'),
    button('next', '→', 'Step forwards (right arrow)'),
    button('last', '⇥', 'Last step (End)'),
    wrongAt !== undefined && button('fault', '✗ Fault', 'The step at which it goes wrong'),
  ]}<label><input type="range" min="1" max="${steps.length}" aria-label="Step"><span class="counter"></span></label></div>
<p class="sentence live" aria-live="polite"></p>
<div class="stage">${figures(graph, part, film(graph, part, replay))}</div>
${script.tables.length > 0 && html`<div class="state live"><p class="aside">Your tables</p><div class="tables" tabindex="0"></div></div>`}
<div class="code live"><p class="file aside"></p><div class="window" tabindex="0"></div></div>
<div class="calls live"><p class="aside">Call stack, innermost first</p><ol class="stack"></ol></div>
${cut && html`<p class="cut aside">The call went on: these are its first ${count(steps.length, 'step')}.</p>`}
<script type="application/json">${new Html(data)}</script>
</section>`;
}

function scriptOf({ graph, replay, hasFailed }: Showing, sources: Sources): Script {
  const { steps, wrongAt } = replay;
  const { spans, changes } = tablesOf(graph, steps);
  const texts = momentsOf(graph, steps, sources).map((moment, step) =>
    JSON.stringify({ ...moment, change: changes[step] }),
  );
  const indices = new Map([...new Set(texts)].map((text, index) => [text, index]));
  return {
    moments: [...indices.keys()].map((text) => JSON.parse(text)),
    steps: texts.map((text) => indices.get(text)!),
    tables: spans,
    opensAt: wrongAt ?? (hasFailed ? steps.length - 1 : 0),
    wrongAt,
  };
}
