export const DRAWING_STYLE = `
.pair {
  display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--least)), 1fr));
  gap: 0.5rem; max-width: 50rem;
}
.pair figure { padding: 0.3rem 0; border: 1px solid var(--line); border-radius: 6px; text-align: center; }
.pair p { margin: 1rem 0.5rem; }
.graph { margin: auto; overflow: visible; color: var(--ink); }
.graph :is(circle, path) { fill: none; stroke: currentColor; stroke-width: 1.4; }
.graph .node :is(circle, path) { fill: var(--paper); }
.graph .link { color: var(--muted); }
.graph .head { fill: currentColor; stroke-width: 1; }
.graph .seat { stroke: none; fill: var(--line); opacity: 0.45; }
.graph text { fill: currentColor; font-size: 13px; font-weight: 600; text-anchor: middle; dominant-baseline: central; }
.graph .word {
  font-size: 11px; font-weight: 400;
  stroke: var(--paper); stroke-width: 3; stroke-linejoin: round; paint-order: stroke;
}
.graph .marked { color: var(--bad); }
.graph .missing > :not(.head, text) { stroke-dasharray: 4 3; }
.graph .extra > :first-child { stroke-width: 3; }
.graph .node .halo { fill: none; stroke: none; }
.graph .node.now .halo { fill: var(--accent); opacity: 0.22; }
.graph .node.open:not(.marked) :not(.halo, text) { fill: var(--glow); }
.graph .node.now:not(.marked), .graph .link.now:not(.marked) { color: var(--accent); }
.graph .now > :not(.head, text) { stroke-width: 2.6; }
`;
