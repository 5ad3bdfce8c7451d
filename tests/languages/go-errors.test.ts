import { autopsy, complaintOf } from '../../harness/languages/go/errors';

const go = (minor) => ({ version: `Go 1.${minor}`, command: 'go', minor });

test.each([
  ['undefined: slices', 19, 'the package slices, which Go 1.19 lacks: install Go 1.21'],
  ['package maps is not in the standard library', 19, 'the package maps, which Go 1.19 lacks'],
  ['undefined: clear', 20, 'the built-in clear, which Go 1.20 lacks: install Go 1.21'],
  ['undefined: maps.Keys', 22, 'maps.Keys, which Go 1.22 lacks: install Go 1.23'],
  [
    'cannot range over 3 (untyped int constant)',
    21,
    'a range over an integer, which Go 1.21 lacks',
  ],
])("%s, from Go 1.%d, is the toolchain's lack", (text, minor, words) => {
  expect(complaintOf(text, undefined, go(minor)).unavailable).toContain(`it uses ${words}`);
});

test.each([
  ['cannot range over n (variable of type *Node)', 19],
  ['undefined: maps.Keys', 23],
])("%s, from Go 1.%d, is the file's fault", (text, minor) => {
  expect(complaintOf(text, undefined, go(minor))).toEqual({ text });
});

test("the runtime's refusal of memory is told from a crash", () => {
  const ended = { type: 'ended' as const, how: 'exit code 2' };
  const source = { file: 'mine.go', text: 'a\nb\nc', language: 'go' as const };
  const report =
    'fatal error: runtime: out of memory\n\ngoroutine 1:\n\t/x/kata-source-0.go:2 +0x1';
  expect(autopsy(report, ended, [source])).toEqual({
    type: 'out-of-memory',
    places: [{ file: 'mine.go', line: 2 }],
  });
  expect(autopsy('', ended, [])).toMatchObject(ended);
});
