import { lifeHours } from "./life";

/** Load over preload at which the idle row of a preloaded pair lifts off. */
export const LIFT_OFF = 2 ** 1.5;

/** N on the loaded row, by Hertz: P = Fv·(1 + F/(2^1.5·Fv))^1.5 until the other row lifts off, then F. */
export function loadedRow(load: number, preload: number): number {
  if (load >= LIFT_OFF * preload) return load;
  const give = 1 + load / (LIFT_OFF * preload);
  return preload * give * Math.sqrt(give);
}

/** h, of the loaded row (ISO 281), for a load already raised by fd. Infinite with no load or no motion. */
export function bearingLife(rating: number, load: number, meanSpeed: number, preload: number): number {
  return lifeHours(rating, loadedRow(load, preload), meanSpeed);
}
