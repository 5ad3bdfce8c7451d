import fc from 'fast-check';
import { compare } from '../../bench/against';
import { describeGrowth } from '../../bench/scaling';
import { timesByRound } from '../../bench/pairing';
import { inHeats } from '../../bench/race';
import { closeCalls, headline } from '../../bench/report/headline';
import { duration, perSecond } from '../../bench/report/units';
import { noiseIn, standings } from '../../bench/standings';
import { Intervals, studentsT } from '../../bench/statistics';

/** The machine's pace, round by round: it drifts far more than any two attempts differ. */
const PACE = [1, 2.1, 1.3, 0.8, 1.7, 1.1, 2.4, 0.9];

/** Attempts of these times, each off by its `wobble` in every other round. A baseline is in brackets. */
const entries = (times, wobble = {}) =>
  Object.entries<number>(times).map(([name, time]) => ({
    name: name.replace(/[()]/g, ''),
    baseline: name === 'floor' || name.startsWith('('),
    shipped: /[\w-]*[bd]fs/.exec(name)?.[0] ?? null,
    language: 'typescript',
    rounds: PACE.map(
      (pace, round) => time * pace * (1 + (wobble[name] ?? 0)) ** (round % 2 ? 1 : -1),
    ),
  }));

test.each([
  [0.05, 1, 12.706],
  [0.05, 2, 4.303],
  [0.05, 9, 2.262],
  [0.01, 10, 3.169],
])("Student's t at a risk of %d with %d degrees of freedom is %d", (risk, freedom, t) => {
  expect(studentsT(risk, freedom)).toBeCloseTo(t, 3);
});

test('an interval is the t-interval of the logarithms, and widens with their number', () => {
  const rounds = [1, 2, 3].map(Math.exp);
  const { value, low, high } = new Intervals(1).of(rounds);
  const margin = 4.303 / Math.sqrt(3);
  expect([value, low, high].map(Math.log)).toEqual(
    [2, 2 - margin, 2 + margin].map((each) => expect.closeTo(each)),
  );
  expect(Math.log(new Intervals(5).of(rounds).high)).toBeCloseTo(2 + 9.925 / Math.sqrt(3));
});

test.each([
  ['10% through the drift', { a: 110, b: 100 }, {}, { b: [1, 'a'], a: [2] }],
  ['a gap too small to trust', { a: 100, b: 101.5 }, {}, { a: [1], b: [1] }],
  ['no chain of ties', { a: 100, b: 110, c: 120 }, { b: 0.2 }, { a: [1, 'c'], b: [1], c: [2] }],
  ['a baseline', { floor: 10, a: 100 }, {}, { floor: [null], a: [1] }],
])('ranks %s', (_, times, wobble, expected) => {
  const ranks = standings(entries(times, wobble)).map(({ name, rank, fasterThan }) => [
    name,
    [rank, ...fasterThan],
  ]);
  expect(ranks).toEqual(Object.entries(expected));
});

test('attempts whose own intervals are disjoint are told apart', () => {
  const rounds = fc.array(fc.double({ min: 1, max: 1.3, noNaN: true }), {
    minLength: 6,
    maxLength: 6,
  });
  const attempt = fc.tuple(fc.integer({ min: 1000, max: 3000 }), rounds);
  fc.assert(
    fc.property(fc.array(attempt, { minLength: 2, maxLength: 5 }), (attempts) => {
      const timings = standings(
        attempts.map(([time, paces], index) => ({
          name: `${index}`,
          baseline: false,
          rounds: paces.map((pace) => pace * time),
        })),
      );
      for (const a of timings) {
        const slower = timings.filter((b) => a.high < b.low).map(({ name }) => name);
        expect(a.fasterThan).toEqual(expect.arrayContaining(slower));
      }
    }),
  );
});

test('a ratio has its own interval', () => {
  const [, a, b] = standings(entries({ floor: 50, a: 100, b: 150 }));
  expect(a.toFastest).toEqual({ value: 1, low: 1, high: 1 });
  expect(b.toFastest).toEqual({ value: 1.5, low: expect.closeTo(1.47), high: 1.53 });
  expect(b.toFloor.value).toBe(3);
});

test('a run is too noisy when it could miss 25%', () => {
  const noise = (wobble) => noiseIn(entries({ a: 100, b: 105 }, { b: wobble }));
  expect(noise(0)).toEqual({ margin: 0.02, tooNoisy: false });
  expect(noise(0.3).tooNoisy).toBe(true);
  expect(noiseIn(entries({ a: 100, '(bfs)': 105 }, { a: 0.3 })).tooNoisy).toBe(true);
  expect(noiseIn(entries({ a: 100, floor: 1 }))).toEqual({ margin: null, tooNoisy: false });
});

test('drift and stray slow turns cancel out of the pairs', () => {
  const lap = (_, index) =>
    new Map([
      ['a', 100 * (1 + Math.floor(index / 6)) * (index % 5 === 0 ? 9 : 1)],
      ['b', 110 * (1 + Math.floor(index / 6)) * (index % 7 === 0 ? 4 : 1)],
    ]);
  const times = timesByRound([[Array.from({ length: 36 }, lap)]]);
  expect(times.get('b')[0] / times.get('a')[0]).toBeCloseTo(1.1);
});

test('many attempts race in heats of much the same size', () => {
  const sizes = (length) => inHeats(Array.from({ length })).map((heat) => heat.length);
  expect([0, 12, 13, 31].map(sizes)).toEqual([[], [12], [7, 6], [11, 10, 10]]);
});

test.each([
  [{ a: 100, b: 250 }, 'a wins: it is 2.50 times as fast as b (2.45 to 2.55).'],
  [{ a: 100, b: 101 }, 'There is no winner: a and b cannot be told apart.'],
  [{ a: 100, b: 101, c: 200 }, 'a and b share first place: each is faster than c.'],
  [{ a: 100, b: 300, c: 301 }, 'a wins: it is 3.00 times as fast as the next, b (2.94 to 3.06).'],
  [{ a: 100 }, 'a was the only attempt timed, so there is no winner.'],
  [{}, 'No attempt could be timed.'],
])('says who won of %j', (times, sentence) => {
  expect(headline(standings(entries({ floor: 10, ...times })))).toBe(sentence);
});

test.each([
  [
    { mine: 100, '(closure-dfs)': 200, '(bfs)': 50 },
    'mine is 2.00 times as fast as closure-dfs (1.96 to 2.04), and takes 2.00 times as long as bfs (1.96 to 2.04).',
  ],
  [
    { mine: 100, '(closure-dfs)': 101, '(bfs)': 99 },
    'mine cannot be told apart from closure-dfs or bfs.',
  ],
  [
    { 'tuned-bfs': 10, 'closure-dfs': 100, bfs: 300, mine: 101, slower: 900 },
    'tuned-bfs wins: it is 10.0 times as fast as the next, closure-dfs (9.80 to 10.2). mine is 2.97 times as fast as bfs (2.91 to 3.03), and cannot be told apart from closure-dfs.',
  ],
  [
    { bfs: 300, '(closure-dfs)': 100 },
    'bfs takes 3.00 times as long as closure-dfs (2.94 to 3.06).',
  ],
  [
    { bfs: 300, 'closure-dfs': 100 },
    'closure-dfs wins: it is 3.00 times as fast as bfs (2.94 to 3.06).',
  ],
])('says how an attempt stands to the variants, of %j', (times, sentence) => {
  expect(headline(standings(entries({ floor: 10, ...times })))).toBe(sentence);
});

test('claims no more than the pairs show', () => {
  const timings = standings(entries({ a: 100, b: 110, c: 120 }, { b: 0.2 }));
  expect(headline(timings)).toBe('a and b share first place.');
  expect(closeCalls(timings)).toEqual(['c ranks behind b, but is not clearly slower.']);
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

test("writes benny's figures to three digits", () => {
  const figures = [83_449.12, 67.23, 0.41].map((ops) => perSecond({ ops, margin: 2.1 }));
  expect(figures).toEqual(['83,400 ±3%', '67.2 ±3%', '0.41 ±3%']);
});
