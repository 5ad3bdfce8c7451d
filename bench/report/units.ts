import { withCommas } from '../../cases/size-limits';
import type { BennyFigures, Span } from '../results';
import type { Estimate } from '../statistics';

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

/** "83,400 ±3%". */
export function perSecond({ ops, margin }: BennyFigures): string {
  const rounded = Number(ops.toPrecision(3));
  return `${rounded < 1000 ? rounded : withCommas(rounded)} ±${Math.ceil(margin)}%`;
}

/** Three digits, so that a difference of 1% shows. */
export function decimals(ratio: number): string {
  return ratio.toFixed(ratio < 9.995 ? 2 : ratio < 99.95 ? 1 : 0);
}

/** "1.10× (1.07–1.13)". What the others are measured against has no interval. */
export function withInterval({ value, low, high }: Estimate): string {
  return `${decimals(value)}×${low < high ? ` (${decimals(low)}–${decimals(high)})` : ''}`;
}
