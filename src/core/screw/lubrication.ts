/** rpm, where ISO 281 changes its formula. */
export const FAST_FROM = 1000;

/** mm²/s at the running temperature: what ISO 281 asks of a rolling bearing with this pitch diameter in mm. */
export function referenceViscosity(nominalDiameter: number, meanSpeed: number): number {
  const bySpeed = meanSpeed < FAST_FROM ? 45_000 * meanSpeed ** -0.83 : 4500 / Math.sqrt(meanSpeed);
  return bySpeed / Math.sqrt(nominalDiameter);
}

/** Revolutions between two greasings, by Rexroth. */
export function regreasingTurns(nominalDiameter: number): number {
  return nominalDiameter <= 40 ? 50e6 : 10e6;
}

/** h: AVIA 4.7 greases at least once a year. */
export const LONGEST_REGREASING = 8760;
