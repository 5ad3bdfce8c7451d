import { compare } from '../../bench/against';
import { describeGrowth } from '../../bench/growth';
import { whoWon } from '../../bench/report/sentences';
import { duration } from '../../bench/report/units';
import { estimate, rank } from '../../bench/statistics';

const around = (value, margin) => ({ value, low: value - margin, high: value + margin });

test('an interval is the t-interval of the logarithms of the rounds', () => {
  const { value, low, high } = estimate([1, 2, 3].map(Math.exp));
  const margin = 4.303 / Math.sqrt(3);
  expect([value, low, high].map(Math.log)).toEqual(
    [2, 2 - margin, 2 + margin].map((each) => expect.closeTo(each)),
  );
});

test.each([
  ['clear gaps', [around(300, 5), around(100, 5), around(200, 5)], [3, 1, 2]],
  ['an overlap', [around(100, 10), around(115, 10), around(200, 5)], [1, 1, 3]],
  ['a chain of overlaps', [around(100, 12), around(120, 12), around(140, 12)], [1, 1, 1]],
  ['one wide interval', [around(100, 1), around(150, 1), around(200, 120)], [1, 1, 1]],
  ['a gap too small to trust', [around(100, 0.1), around(103, 0.1)], [1, 1]],
])('ranks with %s', (_, estimates, ranks) => {
  expect(rank(estimates)).toEqual(ranks);
});

test.each([
  [
    [
      ['a', 100, 1],
      ['b', 250, 2],
    ],
    'a wins: it is about 2.5 times as fast as b.',
  ],
  [
    [
      ['a', 100, 1],
      ['b', 101, 1],
    ],
    'There is no winner: a and b cannot be told apart.',
  ],
  [
    [
      ['a', 90, 1],
      ['b', 100, 1],
      ['c', 200, 3],
    ],
    'a and b share first place: they are about 2.0 times as fast as c.',
  ],
  [
    [
      ['a', 100, 1],
      ['b', 300, 2],
      ['c', 310, 2],
    ],
    'a wins: it is about 3.0 times as fast as the next best.',
  ],
  [[['a', 100, 1]], 'a was the only attempt timed, so there is no winner.'],
  [[], 'No attempt could be timed.'],
])('says who won of %j', (rows, sentence) => {
  const overall = rows.map(([name, nsPerClone, rank]) => ({ name, nsPerClone, rank }));
  expect(whoWon({ overall: [{ name: 'floor', baseline: true, rank: null }, ...overall] })).toBe(
    sentence,
  );
});

test.each([
  ['linear', (nodes) => nodes * (nodes > 50_000 ? 600 : 40)],
  ['quadratic', (nodes) => nodes * 100 + nodes ** 2 / 4],
])('knows %s growth', (words, time) => {
  const growth = [100, 1000, 10_000, 30_000, 100_000, 1_000_000].map((nodes) => ({
    nodes,
    low: time(nodes),
  }));
  expect(describeGrowth(growth).growsAs).toBe(words);
});

test('a slower machine is no change, and a slower attempt is one', () => {
  const run = (floor, attempts) => {
    const timing = ([name, ns]) => ({
      name,
      baseline: name === 'floor',
      rounds: [ns, ns * 1.01, ns * 0.99, ns],
    });
    return [{ name: 'path-100', results: Object.entries({ floor, ...attempts }).map(timing) }];
  };
  const saved = { file: 'old.json', workloads: run(10, { same: 50, worse: 50, gone: 50 }) };
  expect(compare(saved, run(20, { same: 100, worse: 200 }))).toEqual({
    file: 'old.json',
    compared: 2,
    changes: [{ name: 'worse', workload: 'path-100', before: 5, now: 10 }],
    unmatched: ['gone'],
  });
});

test('writes durations in a fitting unit', () => {
  expect([87.4, 999.7, 7420, 1.5e9].map(duration)).toEqual(['87 ns', '1 µs', '7.4 µs', '1.5 s']);
});
