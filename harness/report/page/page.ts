import type { Results } from '../../check/check';
import type { Invocation } from '../again';
import { tally } from '../table';
import { failureSection } from './failure-section';
import { frame } from './frame';
import type { Content } from './html';
import { sourceSection, verdictSection } from './verdict-sections';

export { SIGNATURE } from './frame';

/** The page of `kata check --html`. */
export async function renderPage(results: Results, invocation: Invocation): Promise<string> {
  return frame(
    { title: 'Clone Graph check', headline: tally(results), aside: `Seed ${results.seed}.` },
    await checkSections(results, invocation),
  );
}

export async function checkSections(results: Results, invocation: Invocation): Promise<Content> {
  return [
    verdictSection(results),
    await failureSection(results, invocation),
    sourceSection(results),
  ];
}
