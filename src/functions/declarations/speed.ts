import { MAKERS } from "../../cells/screw/screwWords";
import { readSafety } from "../../cells/values/shares";
import { invalid } from "../../core/errors";
import { bucklingConstant, bucklingLoad, permittedLoad, rootForLoad, spanForLoad } from "../../core/screw/buckling";
import type { Method, Mounting } from "../../core/screw/mounting";
import {
  criticalSpeed,
  DN_LIMIT,
  permittedSpeed,
  rootForSpeed,
  spanForSpeed,
  speedConstant,
} from "../../core/screw/speed";
import { cellArgument, magnitudeArgument, optional, withDefault, wordArgument } from "../arguments";
import { type CellArgument, declare, type Factor } from "../declaration";
import { requireMillimetres, requireSlender } from "../../core/screw/plausibility";
import { mounting, rootDiameter, span } from "./screwArguments";

const group = "Speed and buckling";

const method = withDefault(
  wordArgument({ name: "method", help: 'Whose constants: "AVIA" or "MICRON"' }, MAKERS),
  "AVIA",
);
const speed = optional(magnitudeArgument({ name: "speed", help: "Highest speed", unit: "rpm" }));
const load = optional(magnitudeArgument({ name: "load", help: "Greatest compressive load", unit: "N" }));

function safety(name: string, limit: string, fallback: number): CellArgument<number> {
  const help = `Share of the ${limit} that is permitted, above 0 and at most 1`;
  return withDefault({ ...cellArgument({ name, help }, readSafety), plain: { above: 1e-15, below: 1 } }, fallback);
}

const bothSafeties = [
  safety("speedSafety", "critical speed", 0.8),
  safety("loadSafety", "buckling load", 0.5),
] as const;

function speedFactor(ends: Mounting, maker: Method, symbol = "k"): Factor {
  const table = maker === "AVIA" ? "AVIA table 3.2" : "MICRON's 5·10⁷·v";
  return { symbol, value: speedConstant(ends, maker), origin: `${table}, mounting ${ends}` };
}

function bucklingFactor(ends: Mounting, maker: Method, symbol = "k"): Factor {
  const table = maker === "AVIA" ? "AVIA table 3.1 in N" : "MICRON's π³·E/(64·µ²)";
  return { symbol, value: bucklingConstant(ends, maker), origin: `${table}, mounting ${ends}` };
}

function requireDemand(topSpeed: number, topLoad: number): void {
  if (topSpeed === 0 && topLoad === 0) throw invalid("speed or load is needed; both are blank or 0");
}

/** The working of an inverse function: only the demands that were given take part. */
function demandWorking(
  ends: Mounting,
  pick: "min" | "max",
  bySpeed: string | false,
  byLoad: string | false,
): { formula: string; factors: Factor[] } {
  return {
    formula: bySpeed && byLoad ? `${pick}(${bySpeed}, ${byLoad})` : bySpeed || byLoad || "",
    factors: [
      ...(bySpeed ? [speedFactor(ends, "AVIA", "kn")] : []),
      ...(byLoad ? [bucklingFactor(ends, "AVIA", "kF")] : []),
    ],
  };
}

const ROOT_BY_SPEED = "speed · l^2 / (speedSafety · kn)";
const ROOT_BY_LOAD = "(load · l^2 / (loadSafety · kF))^(1/4)";
const SPAN_BY_SPEED = "√(speedSafety · kn · d / speed)";
const SPAN_BY_LOAD = "√(loadSafety · kF · d^4 / load)";

const ROOT_NOT_NOMINAL =
  "Give the root diameter. The nominal one overstates the result: a 63x10 screw has a root of 57 mm.";
const MICRON_SPEED =
  "MICRON prints the constant 5·10⁵; only 5·10⁷ gives its own example, so that is used, with v = 0.7, 2.2, 3.4 and 4.9.";

export const SPEED_FUNCTIONS = [
  declare({
    name: "CRITSPEED",
    group,
    summary: "Critical speed of a screw in rpm, with no safety factor.",
    remarks: [
      ROOT_NOT_NOMINAL,
      "Apply the safety factor once, or use BS.MAXSPEED. THK's constants already include 0.8; this function does not.",
      MICRON_SPEED,
      "AVIA's own example reads 1850 rpm from a chart, where the formula gives 1870.",
    ],
    args: [rootDiameter, span, mounting, method],
    returns: "value",
    symbol: "ncr",
    unit: "rpm",
    formula: "k · d / l^2",
    source: "AVIA 3.4 and table 3.2; MICRON, speed limit",
    example: { args: [57, 2400, "2-1"], result: 1870.3 },
    compute: (d, l, ends, maker) => {
      requireSlender(d, l);
      return criticalSpeed(d, l, ends, maker);
    },
    working: (_d, _l, ends, maker) => ({ factors: [speedFactor(ends, maker)] }),
  }),
  declare({
    name: "MAXSPEED",
    group,
    summary: "Permitted speed of a screw in rpm: the critical speed times a safety factor.",
    remarks: [
      ROOT_NOT_NOMINAL,
      "The safety factor is already in the result: do not apply 0.8 a second time.",
      "MICRON's method also limits the speed to 80 000/d.",
      MICRON_SPEED,
    ],
    args: [rootDiameter, span, mounting, safety("safety", "critical speed", 0.8), method],
    returns: "value",
    symbol: "nmax",
    unit: "rpm",
    formula: "safety · k · d / l^2",
    source: "AVIA 3.4 and table 3.2; MICRON, speed limit",
    example: { args: [57, 2400, "2-1"], result: 1496.3 },
    compute: (d, l, ends, share, maker) => {
      requireSlender(d, l);
      return permittedSpeed(d, l, ends, share, maker);
    },
    working: (_d, _l, ends, _share, maker) => ({
      formula: maker === "MICRON" ? `min(safety · k · d / l^2, ${DN_LIMIT} / d)` : undefined,
      factors: [speedFactor(ends, maker)],
    }),
  }),
  declare({
    name: "BUCKLING",
    group,
    summary: "Buckling load of a screw in N, with no safety factor.",
    remarks: [
      ROOT_NOT_NOMINAL,
      "Euler's formula holds for a slender screw. For a short one it gives more than the steel or the nut can carry, and the static rating decides.",
      "MICRON's length factors are taken as µ = 2, 1, 0.7 and 0.5.",
    ],
    args: [rootDiameter, span, mounting, method],
    returns: "value",
    symbol: "Fcr",
    unit: "N",
    formula: "k · d^4 / l^2",
    source: "AVIA 3.3 and table 3.1; MICRON, critical axial force",
    example: { args: [34, 1200, "2-1"], result: 185_602 },
    compute: (d, l, ends, maker) => {
      requireSlender(d, l);
      return bucklingLoad(d, l, ends, maker);
    },
    working: (_d, _l, ends, maker) => ({ factors: [bucklingFactor(ends, maker)] }),
  }),
  declare({
    name: "MAXLOAD",
    group,
    summary: "Permitted compressive load of a screw in N: the buckling load times a safety factor.",
    remarks: [
      ROOT_NOT_NOMINAL,
      "Compare it with the greatest load. AVIA also asks that it exceed C0; long screws that work well fail that, so it is advice only.",
    ],
    args: [rootDiameter, span, mounting, safety("safety", "buckling load", 0.5), method],
    returns: "value",
    symbol: "Fperm",
    unit: "N",
    formula: "safety · k · d^4 / l^2",
    source: "AVIA 3.3 and table 3.1; MICRON, critical axial force",
    example: { args: [34, 1200, "2-1"], result: 92_801 },
    compute: (d, l, ends, share, maker) => {
      requireSlender(d, l);
      return permittedLoad(d, l, ends, share, maker);
    },
    working: (_d, _l, ends, _share, maker) => ({ factors: [bucklingFactor(ends, maker)] }),
  }),
  declare({
    name: "MINROOT",
    group,
    summary: "Least root diameter in mm for a speed, a compressive load, or both.",
    remarks: ["Add one ball diameter to get the nominal diameter."],
    args: [span, mounting, speed, load, ...bothSafeties],
    returns: "value",
    symbol: "d",
    unit: "mm",
    formula: `max(${ROOT_BY_SPEED}, ${ROOT_BY_LOAD})`,
    source: "AVIA 3.3 and 3.4, solved for the diameter",
    example: { args: [2000, "2-1", 1500, 20_000], result: 39.68 },
    compute: (l, ends, topSpeed = 0, topLoad = 0, speedSafety, loadSafety) => {
      requireDemand(topSpeed, topLoad);
      requireMillimetres(l);
      return Math.max(
        rootForSpeed(topSpeed, l, ends, speedSafety, "AVIA"),
        rootForLoad(topLoad, l, ends, loadSafety, "AVIA"),
      );
    },
    working: (_l, ends, topSpeed, topLoad) =>
      demandWorking(ends, "max", !!topSpeed && ROOT_BY_SPEED, !!topLoad && ROOT_BY_LOAD),
  }),
  declare({
    name: "MAXSPAN",
    group,
    summary: "Greatest unsupported length in mm for a speed, a compressive load, or both.",
    remarks: [ROOT_NOT_NOMINAL],
    args: [rootDiameter, mounting, speed, load, ...bothSafeties],
    returns: "value",
    symbol: "l",
    unit: "mm",
    formula: `min(${SPAN_BY_SPEED}, ${SPAN_BY_LOAD})`,
    source: "AVIA 3.3 and 3.4, solved for the length",
    example: { args: [34, "2-1", 1500, 20_000], result: 1851.3 },
    compute: (d, ends, topSpeed = 0, topLoad = 0, speedSafety, loadSafety) => {
      requireDemand(topSpeed, topLoad);
      return Math.min(
        spanForSpeed(topSpeed, d, ends, speedSafety, "AVIA"),
        spanForLoad(topLoad, d, ends, loadSafety, "AVIA"),
      );
    },
    working: (_d, ends, topSpeed, topLoad) =>
      demandWorking(ends, "min", !!topSpeed && SPAN_BY_SPEED, !!topLoad && SPAN_BY_LOAD),
  }),
];
