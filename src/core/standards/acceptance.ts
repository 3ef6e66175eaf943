import type { Nut } from "../catalogue/nut";
import { attempt, BallScrewError } from "../errors";
import { figure, tidy } from "../figures";
import { dragTorque } from "../screw/drive";
import { thermalGrowth } from "../screw/heat";
import type { Method } from "../screw/mounting";
import type { Fitting } from "../selection/fitting";
import { leadTolerance, type LeadTolerance, UNINSPECTED_ENDS } from "./accuracy";
import { DRAG_TOLERANCES, dragTolerance } from "./dragTolerance";
import { runout, type RunoutSymbol } from "./runouts";

/** A screw as it is ordered. Lengths in mm; the preload in N: 0 without one, `undefined` if not yet agreed. */
export interface OrderedScrew {
  readonly nut: Nut;
  readonly accuracyClass: number;
  /** A transport class has other lead tolerances than the printed ones. */
  readonly forTransport: boolean;
  readonly travel: number;
  readonly length: number;
  readonly preload: number | undefined;
}

/** What is measured, its limit or the words for why there is none, the limit's unit, and a remark. */
export type AcceptanceRow = [quantity: string, value: number | string, unit: string, remark: string];

const NOT_PUBLISHED = "not published";
const NO_PRELOAD = "no preload";
const NO_FLANGE = "no flange";

function ifPublished<T>(lookUp: () => T | undefined): T | undefined {
  const found = attempt(lookUp);
  return found instanceof BallScrewError ? undefined : found;
}

function row(quantity: string, value: number | string | undefined, unit: string, remark: string): AcceptanceRow {
  return [quantity, value ?? NOT_PUBLISHED, typeof value === "number" ? unit : "", remark];
}

function makerOf({ maker }: Nut): Method | undefined {
  return maker === "AVIA" || maker === "MICRON" ? maker : undefined;
}

export function leadRows({ nut, accuracyClass, forTransport, travel }: OrderedScrew, warming: number): AcceptanceRow[] {
  const limits: Partial<LeadTolerance> =
    ifPublished(() => (forTransport ? undefined : leadTolerance(accuracyClass, travel))) ?? {};
  const name = `${forTransport ? "T" : ""}${accuracyClass}`;
  const compensation = `Growth at ${figure(warming)} K. Order the lead shorter by this; AVIA makes none unless asked (AVIA 2.1).`;
  const ends = UNINSPECTED_ENDS.rows().find(({ lead }) => lead === nut.lead);
  return [
    row("useful travel", travel, "mm", "The stroke or, where none is given, the unsupported length."),
    row(
      "lead error Ep",
      limits.Ep,
      "± µm",
      `Of the mean lead over that travel, in class ${name}, at 20 °C (AVIA table 2.3).`,
    ),
    row("variation Vup", limits.Vup, "µm", "Width of the band around the mean lead over that travel."),
    row("variation V300", limits.V300, "µm", "Within any 300 mm (AVIA table 2.1)."),
    row("variation V2pi", limits.V2pi, "µm", "Within one turn."),
    row("uninspected ends", ends?.le, "mm", "At most, at each end of the thread (AVIA 2.1, for leads 5, 10 and 20)."),
    row("lead compensation", tidy(thermalGrowth(travel, warming)), "µm", compensation),
  ];
}

interface Measurement {
  readonly symbol: RunoutSymbol;
  readonly size: number | undefined;
  readonly remark: string;
  readonly needsPreload?: boolean;
  readonly needsFlange?: boolean;
}

const ON_FLANGE = { needsPreload: true, needsFlange: true };

/** AVIA's figure is lost. Where a size cannot be told from the nut, the first and tightest range stands. */
function aviaMeasurements({ nut, length }: OrderedScrew): Measurement[] {
  const further = "BS.RUNOUT gives it beyond that.";
  return [
    { symbol: "T1", size: length, remark: "AVIA table 2.4, with the screw's length taken for L1." },
    { symbol: "T2", size: 100, remark: `AVIA table 2.5, for L2 up to 100 mm. ${further}` },
    { symbol: "T3", size: 100, remark: `AVIA table 2.6, for L3 up to 100 mm. ${further}` },
    { symbol: "T4", size: 50, remark: `AVIA table 2.7, for d1 up to 50 mm. ${further}` },
    { symbol: "T5", size: nut.body, remark: "AVIA table 2.8, with the nut's body taken for D2.", needsPreload: true },
    { symbol: "T6", size: nut.flange, remark: "AVIA table 2.9, with the flange taken for D3.", ...ON_FLANGE },
  ];
}

function micronMeasurements({ nut }: OrderedScrew): Measurement[] {
  return [
    { symbol: "t5", size: nut.d0, remark: "Radial, of the screw." },
    { symbol: "t6", size: nut.d0, remark: "Radial, of the bearing seat." },
    { symbol: "t7", size: nut.d0, remark: "Radial, of the drive journal." },
    { symbol: "t8", size: nut.d0, remark: "Axial, of the bearing's shoulder." },
    { symbol: "t9", size: nut.flange, remark: "Axial, of the nut's flange.", ...ON_FLANGE },
    nut.form === "block"
      ? { symbol: "t11", size: nut.d0, remark: "Parallelism of the nut's mounting face." }
      : { symbol: "t10", size: nut.body, remark: "Radial, of the nut's body.", needsPreload: true },
  ];
}

export function runoutRows(screw: OrderedScrew): AcceptanceRow[] {
  const maker = makerOf(screw.nut);
  const measurements = maker === "MICRON" ? micronMeasurements(screw) : aviaMeasurements(screw);
  return measurements.map(({ symbol, size, remark, needsPreload, needsFlange }) => {
    const quantity = `runout ${symbol}`;
    if (!maker) return row(quantity, undefined, "", "Ask the nut's maker.");
    if (needsPreload && screw.preload === 0) return row(quantity, NO_PRELOAD, "", "Measured on preloaded nuts only.");
    if (needsFlange && screw.nut.form !== undefined && screw.nut.form !== "flanged")
      return row(quantity, NO_FLANGE, "", "");
    const found = ifPublished(() => (size === undefined ? undefined : runout(symbol, size, screw.accuracyClass)));
    const within = found?.referenceLength === undefined ? "" : ` Within ${found.referenceLength} mm.`;
    return row(quantity, found?.tolerance, "µm", remark + within);
  });
}

export function dragRows({ nut, accuracyClass, travel, preload = 0 }: OrderedScrew): AcceptanceRow[] {
  const maker = makerOf(nut);
  const torque = dragTorque(preload, nut.d0, nut.lead);
  const band = ifPublished(() => maker && dragTolerance(torque, accuracyClass, travel, nut.d0, maker));
  const edge = (sign: number): number | undefined => band && torque * (1 + (sign * band) / 100);
  const rows = [
    row(
      "drag torque",
      torque,
      "N·m",
      `Estimated for a preload of ${figure(preload)} N. The maker states the nominal figure.`,
    ),
    row("drag tolerance", band, "± %", maker ? `${DRAG_TOLERANCES[maker].source}.` : "Ask the nut's maker."),
    row("least drag torque", edge(-1), "N·m", ""),
    row("greatest drag torque", edge(1), "N·m", ""),
  ];
  return preload > 0 ? rows : rows.map(([quantity]) => row(quantity, NO_PRELOAD, "", ""));
}

/** Every screw has this many rows, so that a sheet can keep room for them. */
export const ACCEPTANCE_ROWS = 17;

/** The limits that a delivered screw is inspected against. `warming` is in K. */
export function acceptanceRows({ nut, needs, preload = 0 }: Fitting, warming: number): AcceptanceRow[] {
  const screw = {
    nut,
    accuracyClass: needs.accuracyClass,
    forTransport: needs.isTransportClass,
    travel: needs.stroke ?? needs.length,
    length: needs.screwLength,
    preload,
  };
  return [...leadRows(screw, warming), ...runoutRows(screw), ...dragRows(screw)];
}
