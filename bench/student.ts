import { bisect } from 'simple-statistics';

/** The chance that Student's t lies within ± √freedom × tan(angle). Exact, as a finite series. */
function chanceWithin(angle: number, freedom: number): number {
  const odd = freedom % 2;
  let term = odd ? Math.cos(angle) : 1;
  let series = 0;
  for (let power = odd; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const part = Math.sin(angle) * series;
  return odd ? (2 / Math.PI) * (angle + part) : part;
}

/** How many standard errors an interval must reach each way, to miss with only this chance. */
export function studentsT(risk: number, freedom: number): number {
  const excess = (angle: number): number => chanceWithin(angle, freedom) - (1 - risk);
  return Math.sqrt(freedom) * Math.tan(bisect(excess, 0, Math.PI / 2, 100, 1e-12));
}
