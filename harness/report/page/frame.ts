import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { bundle } from '../../home';
import { DRAWING_STYLE } from './drawing/style';
import { type Content, Html, html } from './html';
import { PLAYER_STYLE } from './player/style';
import { STYLE } from './style';

/** By this a page is known to be ours, and so safe to replace. */
export const SIGNATURE = '<meta name="generator" content="clone-graph-kata">';

export interface Heading {
  title: string;
  /** The answer, with which the page leads. */
  headline: string;
  aside: string;
}

/** One file that needs no network. */
export function frame({ title, headline, aside }: Heading, sections: Content): string {
  const main = html`<main>${sections}</main>`;
  const script =
    main.markup.includes('class="player"') && fs.readFileSync(bundle('player'), 'utf8');
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Html(SIGNATURE)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${new Html(policy(script))}">
<title>${title}</title>
<style>${new Html(STYLE + DRAWING_STYLE + PLAYER_STYLE)}</style>
</head>
<body>
<header>
  <p class="aside">${title}</p>
  <h1>${headline}</h1>
  <p class="aside">${aside}</p>
</header>
${main}
${script && new Html(`<script>${script}</script>`)}
</body>
</html>
`.markup;
}

/** Nothing is fetched, and no script runs but this very one. */
function policy(script: string | false): string {
  const hash = script && createHash('sha256').update(script).digest('base64');
  const scripts = hash ? `'sha256-${hash}'` : "'none'";
  return `default-src 'none'; script-src ${scripts}; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;
}

/** "2025-03-01 at 14:05 UTC", which means the same to each reader. */
export function now(): string {
  return `${new Date().toISOString().slice(0, 16).replace('T', ' at ')} UTC`;
}
