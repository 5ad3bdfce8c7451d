export const PLAYER_STYLE = `
.player { margin: 0.8rem 0; border-radius: 6px; outline-offset: 6px; }
.player:not(.started) .live { display: none; }
.player.started { display: flex; flex-direction: column; gap: 0.5rem 1rem; }
@media (min-width: 56rem) {
  .player.started { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); grid-template-rows: auto auto auto auto 1fr; }
  .controls, .sentence, .cut { grid-column: 1 / -1; }
  .code { grid-area: 3 / 1 / 5; }
  .state { grid-area: 4 / 2 / 6; }
  .calls { grid-area: 5 / 1; }
  .player .tables { height: auto; max-height: 12rem; }
  .player .window { max-height: 26rem; }
  .player .sentence { min-height: 0; }
}
/* On a small screen the tables and the code are a scroll away, and the buttons come along. */
.controls { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.3rem; background: var(--paper); }
.controls button {
  min-width: 2.4rem; height: 2.5rem; padding: 0 0.4rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--panel); color: inherit; font: inherit; cursor: pointer; touch-action: manipulation;
}
.controls button:hover { border-color: var(--accent); }
.controls [aria-disabled=true] { opacity: 0.45; cursor: default; }
.controls [data-move=play] { width: 3.8rem; border-color: var(--accent); background: var(--accent); color: var(--paper); }
.controls [data-move=fault] { color: var(--bad); }
.controls label { display: flex; flex: 1 1 16rem; align-items: center; gap: 0.6rem; }
.controls input { flex: 1; min-width: 0; height: 2rem; accent-color: var(--accent); }
.counter { min-width: 7.5rem; color: var(--muted); font-size: 0.9rem; font-variant-numeric: tabular-nums; text-align: right; }
.sentence {
  max-width: none; min-height: 4.5em; margin: 0; padding: 0.4rem 0.7rem;
  border-left: 4px solid var(--accent); background: var(--panel);
}
.at-fault .sentence { border-color: var(--bad); }
.window { position: relative; max-height: 13rem; overflow-y: auto; border-radius: 6px; }
.window pre { margin: 0; }
.tables { position: relative; height: 6rem; overflow-y: auto; font-size: 0.8rem; }
.tables div { display: flex; align-items: baseline; gap: 0.5rem; margin-bottom: 0.3rem; }
.tables code { flex: 0 0 min(6rem, 20%); }
.tables .in-use code { color: var(--accent); font-weight: 700; }
.tables ol { display: flex; flex-wrap: wrap; gap: 0.25rem; margin: 0; padding: 0; list-style: none; }
.tables ol:empty::before { content: 'empty'; padding: 1px 0; color: var(--muted); font-style: italic; }
.tables li { padding: 0 0.3rem; border: 1px solid var(--line); border-radius: 4px; background: var(--panel); }
.tables .now { border-color: var(--accent); background: var(--glow); }
.at-fault .tables .now { border-color: var(--bad); background: var(--bad-glow); }
.tables .gone { border-style: dashed; background: none; color: var(--muted); text-decoration: line-through; }
.file, .calls p, .state > p { margin: 0 0 0.2rem; }
.listing .now { background: var(--glow); box-shadow: inset 4px 0 var(--accent); }
.listing .now::before { content: '▸' counter(line); color: var(--ink); font-weight: 700; }
.at-fault .listing .now { background: var(--bad-glow); box-shadow: inset 4px 0 var(--bad); }
.stack { max-height: 7.5rem; margin: 0; padding: 0; overflow-y: auto; list-style: none; color: var(--muted); font-size: 0.9rem; }
.stack :first-child { color: var(--ink); font-weight: 600; }
`;
