import type { Results } from '../../check/check';
import type { Invocation } from '../again';
import { tally } from '../summary';
import { failureSection } from './failure-section';
import { frame, now } from './frame';
import type { Content } from './html';
import { Sources } from './sources';
import { verdictSection } from './verdict-section';

/** The page of `kata check --html`. */
export async function renderPage(results: Results, invocation: Invocation): Promise<string> {
  const aside = `Checked on ${now()}. Seed ${results.seed}.`;
  return frame(
    { title: 'Clone Graph check', headline: tally(results), aside },
    checkSections(results, invocation),
  );
}

export function checkSections(results: Results, invocation: Invocation): Content {
  const sources = new Sources(results.rows);
  return [failureSection(results, invocation, sources), verdictSection(results), sources.section()];
}
