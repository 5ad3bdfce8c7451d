import { checkedFolder } from './checking';
import { folderWith } from './folder';

type Shape = [text: string | Buffer, ...expected: never[]];

/**
 * Judges the shapes that files of one language take. A right one is its text and then its notes,
 * and a wrong one its text, kind, message and line. Gives a way to ask for a report.
 */
export function testShapes(extension: string, { right, wrong, beside = {} }) {
  const texts = Object.entries<Shape>({ ...right, ...wrong });
  const files = texts.map(([name, [text]]) => [name + extension, text]);
  const reportOn = checkedFolder(folderWith({ ...Object.fromEntries(files), ...beside }));
  const stem = (name) => name.split('/').at(-1);

  test.each(Object.entries<Shape>(right))('%s passes', (name, [, ...notes]) => {
    expect(reportOn(stem(name)).failure?.message).toBeUndefined();
    expect(reportOn(stem(name)).notes).toEqual(notes.map((note) => expect.stringMatching(note)));
  });

  test.each(Object.entries<Shape>(wrong))('%s fails', (name, [, kind, message, line]) => {
    const { failure } = reportOn(stem(name));
    expect(failure).toMatchObject({ kind, message: expect.stringMatching(message) });
    if (line) expect(failure.lines.map((each) => each.line)).toContain(line);
  });

  return reportOn;
}
