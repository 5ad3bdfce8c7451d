import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { MOST_GARBAGE } from '../code';

const mostBytes = Number(process.env[MOST_GARBAGE]) * 2 ** 20;
let keptBytes = lastingBytes();

/** The nursery is left out, since it is emptied as soon as it is full. */
function lastingBytes(): number {
  return getHeapSpaceStatistics()
    .filter(({ space_name }) => space_name !== 'new_space')
    .reduce((sum, space) => sum + space.space_used_size, getHeapStatistics().external_memory);
}

/** A collection costs as much as judging an attempt, so it waits until there is much to collect. */
export function collectMuchGarbage(): void {
  if (lastingBytes() - keptBytes <= mostBytes) return;
  gc!();
  keptBytes = lastingBytes();
}
