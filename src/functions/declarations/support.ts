import { readSupportBearing } from "../../cells/selection/bearingName";
import { invalid, notAvailable } from "../../core/errors";
import { GRAVITY } from "../../core/figures";
import { bearingLife, LIFT_OFF, loadedRow } from "../../core/screw/bearingLife";
import { FAST_FROM, referenceViscosity } from "../../core/screw/lubrication";
import { requirePlausibleRating, requireSlender } from "../../core/screw/plausibility";
import { sag, SAG_DIVISORS } from "../../core/screw/sag";
import { DENSITY, ELASTIC_MODULUS, PERMITTED_STRESS, permittedTension } from "../../core/screw/steel";
import { naturalFrequency } from "../../core/screw/stiffness";
import { SUPPORT_BEARINGS } from "../../core/standards/supportBearings";
import { cellArgument, numberArgument, optional, withDefault } from "../arguments";
import { declare } from "../declaration";
import { loadFactor, meanLoad, meanSpeed, requireMotion } from "./life";
import { mounting, nominalDiameter, preload, rootDiameter, span } from "./screwArguments";
import { lookUp } from "./standards/lookUp";

const bearings = lookUp(
  SUPPORT_BEARINGS,
  "name, maker, bore, outer, width, Ca, C0a, permitted, preload, stiffness, speed, drag or estimated",
);

/** What holds the screw, and the figures of the axis around the nut. */
export const SUPPORT_FUNCTIONS = [
  declare({
    name: "SAG",
    group: "Speed and buckling",
    summary: "Sag in mm of a lying screw under its own weight.",
    remarks: [
      "The screw is taken as a bar of its root diameter, with no help from the nut. On an incline, multiply by the cosine.",
    ],
    args: [rootDiameter, span, mounting],
    returns: "value",
    symbol: "f",
    unit: "mm",
    formula: "16 · ρ · g · l^4 / (10^9 · k · E · d^2)",
    source: "Beam theory: w·l⁴/(k·E·I) under an even load",
    example: { args: [34, 2000, "1-1"], result: 1.057 },
    compute: (d, l, ends) => {
      requireSlender(d, l);
      return sag(d, l, ends);
    },
    working: (_d, _l, ends) => ({
      factors: [
        { symbol: "k", value: SAG_DIVISORS[ends], origin: `mounting ${ends}` },
        { symbol: "ρ", value: DENSITY, origin: "steel, in kg/m³" },
        { symbol: "g", value: GRAVITY, origin: "gravity, in m/s²" },
        { symbol: "E", value: ELASTIC_MODULUS, origin: "steel, in N/mm²" },
      ],
    }),
  }),
  declare({
    name: "MAXTENSION",
    group: "Speed and buckling",
    summary: "Greatest axial load in N that the screw's root may carry, pulled or pushed.",
    remarks: ["It governs only on a screw too short to buckle. The thinner journals at the ends are not covered."],
    args: [rootDiameter],
    returns: "value",
    symbol: "Ft",
    unit: "N",
    formula: "σ · π · d^2 / 4",
    source: "THK's general catalogue, permissible tensile and compressive load",
    example: { args: [34], result: 133_464 },
    compute: permittedTension,
    working: () => ({ factors: [{ symbol: "σ", value: PERMITTED_STRESS, origin: "THK, in N/mm²" }] }),
  }),
  declare({
    name: "BEARINGLIFE",
    group: "Load and life",
    summary: "Fatigue life in hours of the loaded row of a preloaded support bearing.",
    remarks: [
      "With F = fd·Fm, the row carries P = preload·(1 + F/(2^1.5·preload))^1.5 until the other row lifts off at F = 2^1.5·preload, and then F. A belt's radial pull is not counted.",
    ],
    args: [
      numberArgument({ name: "Ca", help: "Axial dynamic load rating, from BS.SUPPORT", unit: "N" }),
      meanLoad,
      meanSpeed,
      withDefault({ ...preload, help: "Preload of the bearing" }, 0),
      loadFactor,
    ],
    returns: "value",
    symbol: "Lh",
    unit: "h",
    formula: "(Ca / P)^3 · 10^6 / (60 · nz)",
    source: "The rating life of ISO 281, with the load shared between the rows by Hertz's law",
    example: { args: [32_000, 3000, 720, 2240, 1.2], result: 8910.5 },
    compute: (Ca, Fm, nz, Fv, fd) => {
      if (Fm + Fv === 0) throw notAvailable("load Fm and preload are 0: with no load there is no fatigue limit");
      requirePlausibleRating("Ca", Ca, Math.max(Fm, Fv));
      requireMotion(nz);
      return bearingLife(Ca, fd * Fm, nz, Fv);
    },
    working: (_Ca, Fm, _nz, Fv, fd) => {
      const origin =
        fd * Fm >= LIFT_OFF * Fv ? "fd · Fm, on one row alone" : "preload · (1 + fd · Fm / (2^1.5 · preload))^1.5";
      return { factors: [{ symbol: "P", value: loadedRow(fd * Fm, Fv), origin }] };
    },
  }),
  declare({
    name: "FREQUENCY",
    group: "Stiffness, heat, drive",
    summary: "Axial natural frequency in Hz of a mass on its screw.",
    remarks: ["The screw's twist, the coupling and the housings lower it further."],
    args: [
      numberArgument({ name: "stiffness", help: "Axial stiffness, from BS.TOTALSTIFFNESS", unit: "N/µm" }),
      numberArgument({ name: "mass", help: "Moving mass", unit: "kg" }),
    ],
    returns: "value",
    symbol: "f",
    unit: "Hz",
    formula: "√(stiffness · 10^6 / mass) / (2 · π)",
    source: "A mass on a spring",
    example: { args: [141.1, 400], result: 94.53 },
    compute: naturalFrequency,
  }),
  declare({
    name: "VISCOSITY",
    group: "Stiffness, heat, drive",
    summary: "Viscosity in mm²/s that the oil, or a grease's base oil, needs at the running temperature.",
    remarks: [
      "This is the rule for a rolling bearing of that size, taken over by analogy. From 1000 rpm on it is 4500/√(nz·d0).",
    ],
    args: [nominalDiameter, meanSpeed],
    returns: "value",
    symbol: "ν1",
    unit: "mm²/s",
    formula: "45000 / (nz^0.83 · √(d0))",
    source: "The reference viscosity of ISO 281",
    example: { args: [40, 720], result: 30.24 },
    compute: (d0, nz) => {
      if (nz === 0) throw notAvailable("speed nz is 0: a screw that does not turn builds no oil film");
      return referenceViscosity(d0, nz);
    },
    working: (_d0, nz) => (nz < FAST_FROM ? {} : { formula: "4500 / √(nz · d0)" }),
  }),
  declare({
    name: "SUPPORT",
    group: "Accuracy, shaft ends, bolts",
    summary: "A bearing for the fixed end of a screw, or without a name all of them.",
    remarks: SUPPORT_BEARINGS.notes,
    args: [
      optional(
        cellArgument({ name: "name", help: 'Such as "ZKLN3062-2RS-XL", "30TAC62B DF" or "BK20"' }, readSupportBearing),
      ),
      bearings.field,
    ],
    returns: "lookup",
    source: "HIWIN BS-08-2 for INA; NSK's and THK's catalogues",
    example: { args: ["ZKLN3062-2RS-XL", "Ca"], result: 32_000 },
    compute: (bearing, field) => {
      if (!bearing && field) throw invalid(`name is needed for the field ${field.name}; BS.SUPPORT() lists them all`);
      // Where nothing is estimated, that is known.
      if (bearing && field?.name === "estimated") return bearing.estimated ?? "";
      return bearings.answer(bearing ? [bearing] : SUPPORT_BEARINGS.rows(), field);
    },
  }),
];
