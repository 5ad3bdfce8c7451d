import type { Benchmark, Group, Identity } from '../results';

/** The part of a benchmark that is about one group of languages. */
export type GroupPart = Pick<Benchmark, 'workloads' | 'overall' | 'scaling'> & {
  group: Group;
  /** The group's name, if there are others to tell it from. */
  heading?: string;
};

export function partsOf({ groups, workloads, overall, scaling }: Benchmark): GroupPart[] {
  return groups.map((group) => {
    const own = <T extends Identity>(items: T[]): T[] =>
      items.filter(({ language }) => group.languages.includes(language));
    return {
      group,
      heading: groups.length > 1 ? group.name : undefined,
      workloads: workloads.map((each) => ({
        ...each,
        results: own(each.results),
        failed: own(each.failed),
      })),
      overall: own(overall),
      scaling: scaling && own(scaling),
    };
  });
}

export function attemptsIn<T extends Identity>(items: T[]): T[] {
  return items.filter(({ baseline }) => !baseline);
}

/** The attempts of all groups, nearest to its own floor first. Empty unless several have one. */
export function sideBySide({ groups, overall }: Benchmark): Benchmark['overall'] {
  if (groups.length < 2) return [];
  return attemptsIn(overall)
    .filter(({ toFloor }) => toFloor)
    .sort((a, b) => a.toFloor!.value - b.toFloor!.value);
}
