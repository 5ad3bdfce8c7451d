import { type Content, Html, html } from './html';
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
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Html(SIGNATURE)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header>
  <p class="aside">${title}</p>
  <h1>${headline}</h1>
  <p class="aside">${aside}</p>
</header>
<main>${sections}</main>
</body>
</html>
`.markup;
}
