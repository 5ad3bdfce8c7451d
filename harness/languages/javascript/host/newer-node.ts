import type { Code } from '../code';

const ITERATOR = 'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))';

/** The methods that Node 22 has and Node 20 lacks. */
const NEWER_METHODS = {
  Object: 'groupBy',
  Map: 'groupBy',
  Array: 'fromAsync',
  Promise: 'withResolvers',
  'ArrayBuffer.prototype': 'transfer transferToFixedLength',
  'Set.prototype':
    'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
  'Iterator.prototype': 'map filter take drop flatMap reduce toArray forEach some every find',
};

const NEWER_GLOBAL = /^ReferenceError: (Iterator|navigator|WebSocket) is not defined/;

let lastMissed: { holder: string; name: string } | undefined;

/** Leaves each method that is lacking undefined, but notes when the attempt looks for it. */
export function watchNewerMethods(
  { modules }: Code,
  realm: { evaluate(code: string): unknown },
): void {
  lastMissed = undefined;
  const mentions = (text: string): boolean =>
    Object.values(modules).some(({ code }) => code.includes(text));
  for (const [holder, all] of Object.entries(NEWER_METHODS)) {
    // A name in quotes may be sought with `in`, which must not find it.
    const names = all
      .split(' ')
      .filter((name) => mentions(`.${name}`) && !mentions(`${name}'`) && !mentions(`${name}"`));
    if (names.length === 0) continue;
    const object = realm.evaluate(holder.replace('Iterator.prototype', ITERATOR)) as object;
    for (const name of names.filter((each) => !(each in object))) {
      Object.defineProperty(object, name, {
        configurable: true,
        get: () => void (lastMissed = { holder, name }),
        set(value: unknown) {
          Object.defineProperty(this, name, { value, writable: true, configurable: true });
        },
      });
    }
  }
}

/** If an error comes of the age of this Node, a clause that says so. */
export function unavailableIn(text: string): string | undefined {
  const missed = lastMissed && text.includes(`.${lastMissed.name} is not a function`);
  const feature = missed
    ? `${lastMissed!.holder}.${lastMissed!.name}`
    : NEWER_GLOBAL.exec(text)?.[1];
  if (feature === undefined || parseInt(process.versions.node) >= 22) return undefined;
  return `it uses ${feature}, which Node ${process.versions.node} lacks: install Node 22, as the online judge has`;
}
