/** N/mm². */
export const ELASTIC_MODULUS = 210_000;

/** 1/K. */
export const THERMAL_EXPANSION = 11e-6;

/** kg/m³. */
export const DENSITY = 7850;

/** mm², of a round bar of this diameter in mm. */
export function crossSection(diameter: number): number {
  return (Math.PI * diameter * diameter) / 4;
}

/** N/mm² that THK permits on the root, in tension or compression. */
export const PERMITTED_STRESS = 147;

/** N, for a root diameter in mm. */
export function permittedTension(rootDiameter: number): number {
  return PERMITTED_STRESS * crossSection(rootDiameter);
}
