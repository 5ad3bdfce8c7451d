/** A sequence that is made as far as it is read, and only once however often it is read. */
export function remembered<T>(source: Iterator<T>): Iterable<T> {
  const items: T[] = [];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; ; index++) {
        if (index === items.length) {
          const { done, value } = source.next();
          if (done) return;
          items.push(value);
        }
        yield items[index];
      }
    },
  };
}
