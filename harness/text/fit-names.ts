import stringWidth from 'string-width';

const GAP = '…';

export interface FittedNames {
  /** One for each name, in the same order. Different names get different cells. */
  cells: string[];
  /** "[1] the whole name", for each name that shortening made look like another. */
  legend: string[];
}

/** Shortens the names that are wider than `room` columns, so that a table's rows stay whole. */
export function fitNames(names: string[], room: number): FittedNames {
  const distinct = [...new Set(names)];
  const uses = countEach(distinct.flatMap((name) => [...new Set(wordsIn(name))]));
  const short = new Map(distinct.map((name) => [name, shorten(name, room, uses)]));
  const alike = countEach([...short.values()]);
  const legend = distinct
    .filter((name) => short.get(name) !== name && alike.get(short.get(name)!)! > 1)
    .map((name, index) => {
      const mark = `[${index + 1}]`;
      short.set(name, `${shorten(name, room - mark.length - 1, uses)} ${mark}`);
      return `${mark} ${name}`;
    });
  return { cells: names.map((name) => short.get(name)!), legend };
}

/** Leaves out the words that most names have, since they tell least. Among equals, inner ones go first. */
function shorten(name: string, room: number, uses: Map<string, number>): string {
  const words = wordsIn(name);
  const offCentre = (index: number): number => Math.abs(index - words.length / 2);
  const order = [...words.keys()].sort(
    (a, b) => uses.get(words[b])! - uses.get(words[a])! || offCentre(a) - offCentre(b),
  );
  let text = name;
  for (const index of order.slice(0, -1)) {
    if (stringWidth(text) <= room) break;
    words[index] = GAP;
    text = words.filter((word, at) => word !== GAP || words[at - 1] !== GAP).join('');
  }
  return cutMiddle(text, room);
}

function cutMiddle(text: string, room: number): string {
  if (stringWidth(text) <= room) return text;
  const letters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  const head = leading(letters, Math.ceil((room - 1) / 2)).join('');
  const tail = leading(letters.reverse(), room - 1 - stringWidth(head)).reverse();
  return head + GAP + tail.join('');
}

function leading(letters: string[], room: number): string[] {
  let width = 0;
  return letters.filter((letter) => (width += stringWidth(letter)) <= room);
}

/** Each word keeps the sign that ends it. */
function wordsIn(name: string): string[] {
  return name.split(/(?<=[-_/\\.: ])/);
}

function countEach(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}
