import { Meter } from '../../harness/runner/meter';
import { ReplyStream } from '../../harness/runner/reply-stream';

describe('the stream of replies', () => {
  function read(chunks, cap = 20) {
    const heard = [];
    const stream = new ReplyStream(cap, ({ type }) => heard.push([type, stream.takeOutput()]));
    for (const chunk of chunks) stream.push(chunk);
    return heard;
  }

  test('gives each reply what was printed before it, however it is cut up', () => {
    const text = 'a\nb\x1e{"type":"one"}\n\x1e{"type":"two"}\nc\x1e{"type":"three"}\n';
    const expected = [
      ['one', 'a\nb'],
      ['two', ''],
      ['three', 'c'],
    ];
    expect([read([text]), read([...text])]).toEqual([expected, expected]);
  });

  test.each(['\x1e', '\x1e{', '\x1e1\n', '\x1enull\n', '{"type":"x"}\n'])(
    'takes a printed %j as text',
    (text) => expect(read([text, '\x1e{"type":"one"}\n'])).toEqual([['one', text]]),
  );

  test('cuts output only past the cap', () => {
    const outputs = ['abc', 'abcd'].map((text) => read([text, '\x1e{"type":"one"}\n'], 3)[0][1]);
    expect(outputs).toEqual(['abc', 'abc\n… (the rest is cut)']);
  });
});

describe('the meter', () => {
  const LIMITS = { time: 1, totalTime: 5, memory: 100 };

  /** Which limit a run of pulses passes, and at which pulse. */
  function passed(pulseAt, pulsesPerCall = Infinity) {
    const meter = new Meter();
    for (let count = 0; ; count++) {
      if (count % pulsesPerCall === 0) meter.startCall(LIMITS);
      const past = meter.charge({ seconds: 0.25, megabytes: 0, ...pulseAt(count) });
      if (past) return [past.limit, count];
    }
  }

  test.each([
    ['a long call', () => ({}), ['time', 5]],
    ['a call that blocks', () => ({ seconds: 0 }), ['time', 152]],
    ['a call that fills memory fast', (count) => ({ megabytes: 15 * count }), ['memory', 7]],
    ['a call that fills it slowly', (count) => ({ megabytes: 7 * count }), ['memory', 15]],
    ['a call that hardly grows', (count) => ({ megabytes: 4 * count }), ['time', 5]],
    ['a call that stops growing', (count) => ({ megabytes: count && 30 }), ['time', 9]],
    ['a call that frees memory', (count) => ({ megabytes: count ? 0 : 90 }), ['time', 5]],
    ['a call that hoards', () => ({ reserved: 401 }), ['memory', 5]],
  ])('stops %s', (_, pulseAt, expected) => expect(passed(pulseAt)).toEqual(expected));

  test('adds up short calls', () => expect(passed(() => ({}), 2)).toEqual(['totalTime', 20]));
});
