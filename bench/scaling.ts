import { type Contestant, identityOf } from './contestants';
import { measureGrowth } from './growth';
import { longestPath } from './longest-path';
import type { Scaling } from './results';
import { type Conditions, Timer } from './timer';
import { MAIN_WORKLOADS } from './workloads';

/** All that `--full` adds for one contestant. */
export async function measureScaling(
  contestant: Contestant,
  conditions: Conditions,
): Promise<Scaling> {
  const timer = new Timer(contestant, conditions);
  const growth = await measureGrowth(timer).finally(() => timer.close());
  const weighed = await timer.weigh(MAIN_WORKLOADS[0]).finally(() => timer.close());
  return {
    ...identityOf(contestant),
    ...growth,
    memory:
      weighed.type === 'failed'
        ? null
        : { allocated: weighed.allocated, retained: weighed.retained },
    longestPath: await longestPath(contestant, conditions.limits),
  };
}
