import { readLockSize, readNumbered, readRadius, ROUNDINGS } from "../../../cells/standards/standardsWords";
import { invalid } from "../../../core/errors";
import { BEARINGS, bearings } from "../../../core/standards/bearings";
import { FELT_SEALS, feltSeal } from "../../../core/standards/feltSeals";
import { LOCK_NUTS, LOCK_WASHERS, lockNut, lockWasher } from "../../../core/standards/lockNuts";
import { MM } from "../../../core/standards/table";
import {
  CENTRE_HOLES,
  centreHole,
  centreHoles,
  RADII,
  standardRadius,
  undercut,
  UNDERCUTS,
} from "../../../core/standards/turning";
import { cellArgument, numberArgument, optional, withDefault, wordArgument } from "../../arguments";
import { declare } from "../../declaration";
import { diameter, group, lookUp } from "./lookUp";

const lockSize = cellArgument(
  { name: "d", label: "diameter", help: 'Diameter in mm, a thread such as "M30x1.5", or a name such as "KM 6"' },
  readLockSize,
);

export const bearingVariant = optional(
  cellArgument(
    { name: "variant", help: "Bearing from 1, the lightest of its bore, to 6, the heaviest" },
    (cell, label) => readNumbered(cell, label, [1, 2, 3, 4, 5, 6]),
  ),
);

const lockNuts = lookUp(LOCK_NUTS, "name, thread, d, pitch, contact, outer, width, slotWidth, slotDepth or washer");
const lockWashers = lookUp(LOCK_WASHERS, "name, d, contact, outer, width, tabWidth or m");
const bearingSizes = lookUp(BEARINGS, "name, outer, width, innerRing, outerRing, radius, shoulder or fillet");
const feltSeals = lookUp(FELT_SEALS, "d1, d2 or f");
const holes = lookUp({ ...CENTRE_HOLES, columns: { size: MM, face: MM, preferred: {} } }, "size or face");
const undercuts = lookUp({ ...UNDERCUTS, columns: { r: MM, a: MM, b: MM } }, "r, a or b");

export const PART_FUNCTIONS = [
  declare({
    name: "LOCKNUT",
    group,
    summary: "The KM lock nut for a shaft.",
    remarks: LOCK_NUTS.notes,
    args: [lockSize, lockNuts.field],
    returns: "lookup",
    source: "Catalogue sizes of KM lock nuts",
    example: { args: [30, "name"], result: "KM 6" },
    compute: (size, field) => lockNuts.answer([lockNut(size)], field),
  }),
  declare({
    name: "LOCKWASHER",
    group,
    summary: "The MB tab washer for a shaft.",
    remarks: [...LOCK_WASHERS.notes, "m of MB 11 is printed 52.2 and is corrected to 52.5."],
    args: [lockSize, lockWashers.field],
    returns: "lookup",
    source: "Catalogue sizes of MB lock washers",
    example: { args: [30, "name"], result: "MB 6" },
    compute: (size, field) => lockWashers.answer([lockWasher(size)], field),
  }),
  declare({
    name: "BEARING",
    group,
    summary: "Sizes of the deep groove ball bearings of a bore.",
    remarks: [...BEARINGS.notes, "The outer diameters of bore 35 are printed as those of bore 30, and are corrected."],
    args: [
      numberArgument({ name: "bore", help: "Bore of the bearing", unit: "mm" }),
      bearingSizes.field,
      bearingVariant,
    ],
    returns: "lookup",
    source: "Catalogue sizes of SKF bearings",
    example: { args: [35, "outer", 4], result: 72 },
    compute: (bore, field, variant) => {
      const rows = bearings(bore).filter((row) => variant === undefined || row.variant === variant);
      if (field === undefined || variant !== undefined) return bearingSizes.answer(rows, field);
      throw invalid(
        `variant is needed with a field, from 1 to 6 for ${rows.map(({ name }) => name).join(", ")}; got a blank`,
      );
    },
  }),
  declare({
    name: "FELTSEAL",
    group,
    summary: "The groove for a felt sealing ring on a shaft.",
    remarks: FELT_SEALS.notes,
    args: [diameter, feltSeals.field],
    returns: "lookup",
    unit: "mm",
    source: FELT_SEALS.source,
    example: { args: [50, "d2"], result: 67 },
    compute: (d, field) => feltSeals.answer([feltSeal(d)], field),
  }),
  declare({
    name: "CENTREHOLE",
    group,
    summary: "The centre holes for a shaft. A field gives the larger preferred one.",
    remarks: CENTRE_HOLES.notes,
    args: [diameter, holes.field],
    returns: "lookup",
    unit: "mm",
    source: CENTRE_HOLES.source,
    example: { args: [40, "size"], result: 3.15 },
    compute: (d, field) => holes.answer(field === undefined ? centreHoles(d) : [centreHole(d)], field),
  }),
  declare({
    name: "RADIUS",
    group,
    summary: "A standard radius in mm, from 0.1 to 250.",
    args: [
      cellArgument({ name: "r", label: "radius", help: "Radius to be rounded", unit: "mm" }, readRadius),
      withDefault(
        cellArgument({ name: "series", help: "1, the preferred series, or 2, the finer one" }, (cell, label) =>
          readNumbered(cell, label, [1, 2] as const),
        ),
        1,
      ),
      withDefault(wordArgument({ name: "round", help: '"down", "up" or "nearest"' }, ROUNDINGS), "down"),
    ],
    returns: "value",
    unit: "mm",
    source: RADII.source,
    example: { args: [2.2], result: 1.6 },
    compute: standardRadius,
  }),
  declare({
    name: "UNDERCUT",
    group,
    summary: "The undercut of form C for a shaft.",
    remarks: UNDERCUTS.notes,
    args: [diameter, undercuts.field],
    returns: "lookup",
    unit: "mm",
    source: UNDERCUTS.source,
    example: { args: [25, "r"], result: 1.6 },
    compute: (d, field) => undercuts.answer([undercut(d)], field),
  }),
];
