import type { AttemptFile } from '../../check/discover';
import type { Run } from '../../check/run';
import { count } from '../../text/words';
import { outputLines } from '../failure-text';
import { callSection } from './call-section';
import { failureDetails, terminalText } from './failure-details';
import { frame, now } from './frame';
import { type Html, html } from './html';
import { Sources } from './sources';

const LONGEST_TITLE = 60;

/** The page of `kata run --html`. */
export async function renderRunPage(attempt: AttemptFile, runs: Run[]): Promise<string> {
  const sources = new Sources([attempt]);
  const passed = runs.filter(({ failure }) => !failure).length;
  const hasVariants = runs.some(({ entry }) => entry !== runs[0].entry);
  const heading = {
    title: 'Clone Graph replay',
    headline: `${attempt.name}: ${passed} of ${count(runs.length, 'call')} passed.`,
    aside: `Run on ${now()}.`,
  };
  const articles = runs.map((run) => article(run, hasVariants, sources));
  return frame(heading, [articles, sources.section()]);
}

function article(run: Run, hasVariants: boolean, sources: Sources): Html {
  const { entry, input: graph, copy, output, failure } = run;
  const replay = run.replay ?? failure?.replay;
  const list = JSON.stringify(graph);
  const input = list.length > LONGEST_TITLE ? `a graph of ${count(graph.length, 'node')}` : list;
  const verdict = failure
    ? html`<span class="bad">✗ ${failure.kind}</span>`
    : html`<span class="good">✓ pass</span>`;
  return html`<article>
    <h3>${hasVariants && `${entry} on `}${input} ${verdict}</h3>
    ${failure && html`<p>${failure.message}</p>`}
    ${callSection({ graph, copy, replay, failure }, sources)}
    ${!replay && html`<p class="aside">This call could not be traced, so only its result is drawn.</p>`}
    ${failure ? failureDetails(failure) : terminalText(outputLines(output))}
  </article>`;
}
