/** Blue and orange, which differ for every kind of colour vision, and in brightness too. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1b1f24; --muted: #5f6872; --line: #d9dee4; --panel: #f5f7f9;
  --accent: #0b62c4; --bad: #a84300; --glow: #d7e8fc; --bad-glow: #fde5d0;
  --keyword: #8a2fb8; --literal: #0a6b5c;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #14171b; --ink: #e6e9ed; --muted: #a0a9b3; --line: #343b44; --panel: #1d2228;
    --accent: #6cb2ff; --bad: #ffab5e; --glow: #1f3a58; --bad-glow: #4a3018;
    --keyword: #d7a6ff; --literal: #6fd6c0;
  }
}
[hidden] { display: none; }
body {
  max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 4rem;
  background: var(--paper); color: var(--ink);
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin: 0.2rem 0; font-size: clamp(1.3rem, 4vw, 1.9rem); line-height: 1.25; }
h2 { margin: 2.2rem 0 0.5rem; padding-top: 0.8rem; border-top: 1px solid var(--line); }
h3 { margin: 0; }
h3 span { white-space: nowrap; }
a { color: var(--accent); }
p, ul { max-width: 50rem; }
.aside { margin: 0.3rem 0; color: var(--muted); font-size: 0.9rem; }
.good { color: var(--accent); }
.bad { color: var(--bad); font-weight: 700; }

figure { margin: 0; min-width: 0; }
figcaption { color: var(--muted); font-size: 0.9rem; }
figcaption b { color: var(--ink); }
svg { display: block; max-width: 100%; height: auto; }
.grid svg { font-size: 11px; overflow: visible; }
.grid {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 350px), 1fr));
  gap: 1.2rem 2rem; margin: 1rem 0;
}

.scroll { margin: 1rem 0; overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 0.6rem; border-bottom: 1px solid var(--line); white-space: nowrap; text-align: right; }
/* Keeps a rank from running into its time: "#1 4.7" is not "#14.7". */
td { word-spacing: 0.25em; }
thead th { vertical-align: bottom; }
tr > :first-child {
  position: sticky; left: 0; min-width: 8rem; max-width: 18rem; padding-left: 0;
  background: var(--paper); text-align: left; white-space: normal;
}
tbody th { font-weight: 500; }
.trait span { writing-mode: vertical-rl; rotate: 180deg; font-weight: 500; }
.kind, .language { text-align: left; }
.glossary { columns: 30rem; margin: 0.5rem 0; font-size: 0.9rem; }
.glossary div { display: flex; break-inside: avoid; }
.glossary dt { flex: 0 0 9.2rem; font-weight: 600; }
.glossary dd { margin: 0; }

pre, code { font: 0.85rem/1.45 ui-monospace, monospace; }
pre { padding: 0.75rem; background: var(--panel); border-radius: 6px; white-space: pre-wrap; }
.terminal > span { display: block; padding-left: 5ch; text-indent: -5ch; }
.listing { --gutter: 5ch; --column: 1ch; padding: 0.5rem 0; counter-reset: line; }
.listing > span {
  --gap: calc(1ch + var(--indent, 0) * var(--column)); --hang: calc(var(--gutter) + var(--gap) + 2ch);
  display: block; padding: 0 0.5rem 0 var(--hang); text-indent: calc(-1 * var(--hang)); counter-increment: line;
}
.listing .indent { font-size: 0; }
.listing > [data-cell] { position: relative; margin-top: 1.5em; counter-set: line 1; }
.listing > [data-cell]::after { content: 'cell ' attr(data-cell); position: absolute; top: -1.4em; left: 1ch; color: var(--muted); text-indent: 0; }
.listing > span::before {
  content: counter(line); display: inline-block; width: var(--gutter); margin-right: var(--gap);
  color: var(--muted); text-align: right; text-indent: 0; white-space: nowrap;
}
.hljs-keyword, .hljs-meta { color: var(--keyword); }
.hljs-string, .hljs-number, .hljs-literal, .hljs-regexp { color: var(--literal); }
.hljs-title, .hljs-built_in, .hljs-type { color: var(--accent); }
.hljs-comment { color: var(--muted); font-style: italic; }
summary { padding: 0.2rem 0; cursor: pointer; }
article { margin: 1rem 0; padding: 1rem; border: 1px solid var(--line); border-radius: 8px; }

@media (max-width: 50rem) {
  body { padding-inline: 0.5rem; }
  article { padding: 0.5rem; }
  .listing { --gutter: 4ch; --column: 0.5ch; }
  pre { font-size: 0.75rem; }
  .glossary div { display: block; margin-bottom: 0.3rem; }
  .verdicts, .verdicts tbody { display: block; }
  .verdicts thead { display: none; }
  .verdicts tr { display: flex; flex-wrap: wrap; gap: 0 0.9rem; padding: 0.5rem 0; border-bottom: 1px solid var(--line); }
  .verdicts tr > * { padding: 0; border: 0; word-spacing: normal; }
  .verdicts tr > th { position: static; flex: 0 0 100%; max-width: none; font-size: 1rem; font-weight: 700; }
  .verdicts [data-label]::before { content: attr(data-label) ' '; color: var(--muted); font-weight: 400; }
}
`;
