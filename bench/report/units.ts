import type { Span } from '../results';

/** Two digits, or three from 100 up: the intervals allow no more. */
function scaled(amount: number, units: string[]): string {
  const power = Math.min(
    units.length - 1,
    Math.max(0, Math.floor(Math.log10(amount / 0.9995) / 3)),
  );
  const number = amount / 1000 ** power;
  return `${Number(number.toFixed(number < 10 ? 1 : 0))} ${units[power]}`;
}

export function duration(nanoseconds: number): string {
  return scaled(nanoseconds, ['ns', 'µs', 'ms', 's']);
}

export function bytes(amount: number): string {
  return scaled(amount, ['B', 'kB', 'MB', 'GB']);
}

/** "7.4 µs ±4%". The wider side of the span is the one given. */
export function withSpread({ nsPerClone, low, high }: Span): string {
  const spread = Math.max(high - nsPerClone, nsPerClone - low) / nsPerClone;
  return `${duration(nsPerClone)} ±${Math.ceil(100 * spread)}%`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
}
