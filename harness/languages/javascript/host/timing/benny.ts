import type * as Benny from 'benny';
import type { BennyResult } from '../../../../runner/protocol';

/** benny's usual 50 ms for a sample would leave a short suite with only a few of them. */
const SAMPLE_SECONDS = 0.005;

/** Runs a benny suite of one case, for about so long. */
export async function runSuite(clone: () => void, seconds: number): Promise<BennyResult> {
  // Loaded here, so that the many processes of a race do not wait for it.
  const { add, configure, suite } = require('benny') as typeof Benny;
  const { results } = await suite(
    'Clone Graph',
    configure({ cases: { minTime: SAMPLE_SECONDS, maxTime: seconds }, minDisplayPrecision: 2 }),
    add('cloneGraph', clone),
  );
  const [{ ops, margin }] = results;
  return { type: 'benny-result', ops, margin };
}
