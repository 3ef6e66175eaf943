import { DENSITY } from "./steel";

/** "drive": the screw moves the load. "back": the load turns the screw. */
export type PowerFlow = "drive" | "back";

/** tan λ, with the nominal diameter and the lead in mm. */
export function leadSlope(nominalDiameter: number, lead: number): number {
  return lead / (Math.PI * nominalDiameter);
}

/** Metres of travel per radian. */
export function travelPerRadian(lead: number): number {
  return lead / (2000 * Math.PI);
}

/** tan λ / tan(λ + ρ) to drive, tan(λ − ρ) / tan λ back, with tan ρ the friction. 0 where the screw locks. */
export function efficiency(nominalDiameter: number, lead: number, friction: number, flow: PowerFlow): number {
  const slope = leadSlope(nominalDiameter, lead);
  const share =
    flow === "drive"
      ? (1 - friction * slope) / (1 + friction / slope)
      : (1 - friction / slope) / (1 + friction * slope);
  return Math.max(0, share);
}

/** N·m to move a load in N: F·P/(2π·η). */
export function driveTorque(load: number, lead: number, screwEfficiency: number): number {
  return (load * travelPerRadian(lead)) / screwEfficiency;
}

/** N that a torque in N·m pushes with: the inverse of `driveTorque`. */
export function thrust(torque: number, lead: number, screwEfficiency: number): number {
  return (torque * screwEfficiency) / travelPerRadian(lead);
}

/** N·m with which a load in N turns the screw: F·P·η/2π. */
export function holdingTorque(load: number, lead: number, screwEfficiency: number): number {
  return load * travelPerRadian(lead) * screwEfficiency;
}

/** N·m to turn a preloaded nut with no load: the usual estimate 0.05·(tan λ)^−½·Fpr·P/2π. */
export function dragTorque(preload: number, nominalDiameter: number, lead: number): number {
  return (0.05 / Math.sqrt(leadSlope(nominalDiameter, lead))) * preload * travelPerRadian(lead);
}

/** kg·m² of a steel bar, with its diameter and length in mm. */
export function screwInertia(nominalDiameter: number, length: number): number {
  return (Math.PI / 32) * DENSITY * (nominalDiameter / 1000) ** 4 * (length / 1000);
}

/** kg·m² that a mass in kg adds at the screw. */
export function massInertia(mass: number, lead: number): number {
  return mass * travelPerRadian(lead) ** 2;
}
