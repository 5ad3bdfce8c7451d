/** The tables that every kind of report shows, as plain text in cells. */
import { withCommas } from '../../cases/size-limits';
import { LANGUAGES } from '../../harness/languages/languages';
import type { Identity, Scaling, Timing, WorkloadTiming } from '../results';
import { GROWTH_WORKLOADS } from '../workloads';
import type { GroupPart } from './groups';
import { bytes, perSecond, withInterval, withSpread } from './units';

/** The first row is the head, and the first column holds names. */
export type Table = string[][];

export function titleOf({ name, baseline }: Identity): string {
  return baseline ? `(${name})` : name;
}

function ranked(timing: Timing): string {
  return `${timing.rank === null ? '' : `#${timing.rank} `}${withSpread(timing)}`;
}

/** A row for each contestant, and a column for each workload. */
function byWorkload(
  corner: string,
  { workloads, overall }: GroupPart,
  cell: (timing: WorkloadTiming) => string,
): Table {
  const all = workloads.flatMap(({ results, failed }) => [...results, ...failed]);
  const titles = new Map<string, string>();
  for (const each of [...overall, ...all])
    if (!titles.has(each.name)) titles.set(each.name, titleOf(each));
  const rows = [...titles].map(([name, title]) => [
    title,
    ...workloads.map(({ results, failed }) => {
      const timing = results.find((each) => each.name === name);
      return timing ? cell(timing) : failed.find((each) => each.name === name)!.reason;
    }),
  ]);
  return [[corner, ...workloads.map(({ name }) => name)], ...rows];
}

export function speedTable(part: GroupPart): Table {
  return byWorkload('by workload', part, ranked);
}

/** Only for the languages that benny ran. */
export function bennyTable(part: GroupPart): Table | undefined {
  if (!part.workloads.some(({ results }) => results.some(({ benny }) => benny))) return undefined;
  return byWorkload('benny, ops/s', part, ({ benny }) => (benny ? perSecond(benny) : 'failed'));
}

export function overallTable(overall: Timing[]): Table {
  const rows = overall.map((timing) => [
    titleOf(timing),
    timing.rank === null ? '' : `#${timing.rank}`,
    withSpread(timing),
    timing.toFastest ? withInterval(timing.toFastest) : '',
  ]);
  return [['overall', 'rank', 'time', 'to the fastest'], ...rows];
}

export function sideBySideTable(attempts: Timing[]): Table {
  const rows = attempts.map((timing) => [
    timing.name,
    LANGUAGES[timing.language].name,
    withSpread(timing),
    withInterval(timing.toFloor!),
  ]);
  return [['side by side', 'language', 'time', 'to its floor'], ...rows];
}

export function growthTable(scaling: Scaling[]): Table {
  const rows = scaling.map((each) => [
    titleOf(each),
    ...GROWTH_WORKLOADS.map((_, index) => {
      const point = each.growth[index];
      return !point ? 'not tried' : 'failed' in point ? point.failed : withSpread(point);
    }),
  ]);
  return [['by nodes', ...GROWTH_WORKLOADS.map(({ nodes }) => withCommas(nodes))], ...rows];
}

export function growthInWords({ growsAs, exponent }: Scaling): string {
  return exponent === null ? growsAs : `${growsAs} (${exponent.toFixed(2)})`;
}

function pathInWords({ longestPath }: Scaling): string {
  if (!longestPath) return '';
  const { nodes, endedBy } = longestPath;
  if (endedBy === 'stack-overflow') return withCommas(nodes);
  return `${withCommas(nodes)}${endedBy ? `, then ${endedBy}` : '+'}`;
}

export function scalingTable(scaling: Scaling[]): Table {
  const rows = scaling.map((each) => [
    titleOf(each),
    growthInWords(each),
    ...(each.memory
      ? [each.memory.allocated, each.memory.retained].map((amount) =>
          amount === null ? '–' : bytes(amount),
        )
      : ['failed', 'failed']),
    pathInWords(each),
  ]);
  return [['at scale', 'growth (exponent)', 'allocated', 'retained', 'longest path'], ...rows];
}

/** The tables that have anything in them, in the order of a report. */
export function allTables(part: GroupPart): Table[] {
  const scaling = part.scaling ?? [];
  const tables = [
    speedTable(part),
    growthTable(scaling),
    scalingTable(scaling),
    overallTable(part.overall),
  ];
  return tables.filter((table) => table.length > 1);
}
