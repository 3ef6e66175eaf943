import { ANY_SIGN, NOT_NEGATIVE } from "../../cells/values/quantity";
import { POWER_FLOWS } from "../../cells/screw/screwWords";
import { readEfficiency } from "../../cells/values/shares";
import { invalid } from "../../core/errors";
import {
  dragTorque,
  driveTorque,
  efficiency,
  holdingTorque,
  leadSlope,
  massInertia,
  screwInertia,
  thrust,
} from "../../core/screw/drive";
import { requireSlender } from "../../core/screw/plausibility";
import { DENSITY } from "../../core/screw/steel";
import { cellArgument, magnitudeArgument, numberArgument, optional, withDefault, wordArgument } from "../arguments";
import { declare, type Factor } from "../declaration";
import { lead, nominalDiameter, preload } from "./screwArguments";

const group = "Stiffness, heat, drive";

const axialLoad = magnitudeArgument({
  name: "F",
  label: "load F",
  help: "Axial load; a mass counts as its weight",
  unit: "N",
});
const screwEfficiency = withDefault(
  cellArgument({ name: "efficiency", help: 'Efficiency of the screw, as 0.9, 90 or "90%"' }, readEfficiency),
  0.9,
);

function leadAngle(d0: number, pitch: number): Factor {
  return {
    symbol: "λ",
    value: Math.atan(leadSlope(d0, pitch)),
    origin: "the lead angle atan(lead / (π · d0)), in radians",
  };
}

const SCREW_INERTIA = "π / 32 · ρ · (d0 / 1000)^4 · length / 1000";

export const DRIVE_FUNCTIONS = [
  declare({
    name: "RPM",
    group,
    summary: "Speed of the screw in rpm for a feed.",
    args: [magnitudeArgument({ name: "feed", help: "Linear speed of the nut", unit: "mm/min" }), lead],
    returns: "value",
    symbol: "n",
    unit: "rpm",
    formula: "feed / lead",
    source: "The definition of lead",
    example: { args: ["15 m/min", 10], result: 1500 },
    compute: (feed, pitch) => feed / pitch,
  }),
  declare({
    name: "EFFICIENCY",
    group,
    summary: "Efficiency of a screw, from 0 to 1.",
    remarks: [
      "λ is the lead angle. Back-driven, the efficiency is tan(λ − atan(friction)) / tan(λ), and 0 where the screw locks.",
      "Preload and wipers are not included: MICRON gives 85 to 90 % for a whole unit.",
    ],
    args: [
      nominalDiameter,
      lead,
      withDefault(
        numberArgument({ name: "friction", help: "Coefficient of rolling friction" }, { least: 0, most: 1 }),
        0.005,
      ),
      withDefault(
        wordArgument({ name: "direction", help: '"drive", or "back" where the load turns the screw' }, POWER_FLOWS),
        "drive",
      ),
    ],
    returns: "value",
    symbol: "η",
    formula: "tan(λ) / tan(λ + atan(friction))",
    source: "Mechanics of the screw, as charted in AVIA figures 1.1 and 1.2",
    example: { args: [40, 10], result: 0.9405 },
    compute: efficiency,
    working: (d0, pitch, friction, flow) => {
      const formula = flow === "back" ? "tan(λ − atan(friction)) / tan(λ)" : "tan(λ) / tan(λ + atan(friction))";
      const locks = efficiency(d0, pitch, friction, flow) === 0;
      return { formula: locks ? `max(0, ${formula})` : formula, factors: [leadAngle(d0, pitch)] };
    },
  }),
  declare({
    name: "TORQUE",
    group,
    summary: "Torque in N·m that drives an axial load.",
    remarks: ["Add BS.DRAGTORQUE for a preloaded nut. BS.MOTOR also counts acceleration."],
    args: [axialLoad, lead, screwEfficiency],
    returns: "value",
    symbol: "T",
    unit: "N·m",
    formula: "F · lead / (2000 · π · efficiency)",
    source: "Balance of work over one revolution",
    example: { args: [5000, 10], result: 8.842 },
    compute: driveTorque,
  }),
  declare({
    name: "THRUST",
    group,
    summary: "Axial force in N that a torque at the screw pushes with, with the torque's sign.",
    remarks: [
      "The inverse of BS.TORQUE, for a drive's torque trace. A motor's torque also speeds up its rotor and the screw and overcomes their drag, and one that brakes a load meets a greater force than this.",
    ],
    args: [
      numberArgument({ name: "torque", help: "Torque at the screw", unit: "N·m" }, ANY_SIGN),
      lead,
      screwEfficiency,
    ],
    returns: "value",
    symbol: "F",
    unit: "N",
    formula: "2000 · π · efficiency · torque / lead",
    source: "Balance of work over one revolution",
    example: { args: [8.842, 10], result: 5000 },
    compute: thrust,
  }),
  declare({
    name: "HOLDTORQUE",
    group,
    summary: "Torque in N·m that a brake must hold against an axial load.",
    remarks: ["No safety factor is included, and no help from a preload's drag."],
    args: [axialLoad, lead, screwEfficiency],
    returns: "value",
    symbol: "Th",
    unit: "N·m",
    formula: "F · lead · efficiency / (2000 · π)",
    source: "Balance of work over one revolution",
    example: { args: [5000, 10], result: 7.162 },
    compute: holdingTorque,
  }),
  declare({
    name: "DRAGTORQUE",
    group,
    summary: "Estimated torque in N·m that turns a preloaded nut with no load.",
    remarks: [
      "λ is the lead angle. Neither AVIA nor MICRON prints a formula; BS.TORQUETOLERANCE gives their permitted scatter.",
    ],
    args: [preload, nominalDiameter, lead],
    returns: "value",
    symbol: "Tp",
    unit: "N·m",
    formula: "0.05 / √(tan(λ)) · preload · lead / (2000 · π)",
    source: "The usual estimate of ball screw makers",
    example: { args: [3000, 40, 10], result: 0.8463 },
    compute: dragTorque,
    working: (_Fpr, d0, pitch) => ({ factors: [leadAngle(d0, pitch)] }),
  }),
  declare({
    name: "INERTIA",
    group,
    summary: "Inertia in kg·m² of the screw and the mass that it moves.",
    args: [
      nominalDiameter,
      numberArgument({ name: "length", help: "Whole length of the screw", unit: "mm" }),
      withDefault(numberArgument({ name: "mass", help: "Moved mass", unit: "kg" }, NOT_NEGATIVE), 0),
      optional({ ...lead, help: "Travel per revolution; needed with a mass" }),
    ],
    returns: "value",
    symbol: "J",
    unit: "kg·m²",
    formula: `${SCREW_INERTIA} + mass · (lead / (2000 · π))^2`,
    source: "A solid steel bar of the nominal diameter, and the mass seen through the lead",
    example: { args: [40, 1000, 200, 10], result: 0.0024795 },
    compute: (d0, length, mass, pitch) => {
      requireSlender(d0, length);
      if (mass > 0 && pitch === undefined) throw invalid("lead is needed with a mass; got a blank");
      return screwInertia(d0, length) + massInertia(mass, pitch ?? 0);
    },
    working: (_d0, _length, mass) => ({
      formula: mass === 0 ? SCREW_INERTIA : undefined,
      factors: [{ symbol: "ρ", value: DENSITY, origin: "steel, in kg/m³" }],
    }),
  }),
];
