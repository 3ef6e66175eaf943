import type { AxisQuantity } from "../../core/selection/axisRows";
import { absolute } from "../address";
import { cellAt, type SheetBuilder } from "../builder";
import { formula, literal } from "../formulas";
import type { Area, Content } from "../plan";
import { DOUBTFUL, INK, MIXED, TEXT } from "../style";
import { across, atMost, FIELD, GREY, LINE, LINE_CHARACTERS, PROSE, putHeading, RESULTS_COLUMN } from "./page";
import type { AxisCells, AxisReferences } from "./references";
import { cautionsOf } from "./verdict";

// The second printed page.

/** Two columns of BS.COMPARE's fields, which VLOOKUP finds in any letter case. */
const NUT_FIELDS = [
  ["Maker", "d0 [mm]", "Lead [mm]", "Circuits", "Ball [mm]", "Root [mm]", "C [N]", "C0 [N]"],
  [
    "Preload",
    "Backlash [mm]",
    "Stiffness [N/µm]",
    "Form",
    "Body [mm]",
    "Length [mm]",
    "Flange [mm]",
    "Bolt circle [mm]",
  ],
] as const;

// prettier-ignore
const FIGURES: Readonly<Record<string, readonly AxisQuantity[]>> = {
  "Loads and life": ["cycle time", "greatest load", "mean load", "top speed", "mean speed", "preload", "life", "life in km", "life in cycles"],
  "Bearing and screw": [
    "bearing", "bearing mean load", "bearing seat", "drive journal", "axial stiffness", "natural frequency",
    "position error", "friction power", "viscosity", "regrease",
  ],
  "Motor, with no margin": [
    "motor speed", "steady torque", "peak torque", "rms torque", "holding torque", "back-driving torque",
    "screw peak torque", "load inertia", "inertia ratio", "peak power",
  ],
  Order: ["thread length", "screw length", "order code"],
};

/** Their remarks can need a second line. */
// prettier-ignore
const WORDY: readonly AxisQuantity[] = [
  "bearing", "axial stiffness", "position error", "regrease", "peak torque", "rms torque", "screw length", "order code",
];

/** Their values are names, which take the unit's cell too. */
const NAMES: readonly AxisQuantity[] = ["bearing", "order code"];

const REMARK_CHARACTERS = 82;
const CAUTION_LINES = 4;
const METHOD_LINES = 4;

const METHOD =
  "Life is the rating life of ISO 3408-5 at the cubic mean load, by AVIA chapter 3. Static load, buckling (table 3.1) and critical speed (table 3.2) follow that chapter, or MICRON's constants with that method. Lead tolerances are from AVIA table 2.3. Nuts are from the FOP AVIA and MICRON catalogues, bearings from INA's, NSK's and THK's, not their newest editions. Each maker rates in its own way, so a higher C is no proof of a stronger nut. The maker confirms a final selection.";

function putNutData(sheet: SheetBuilder, data: Area): void {
  const field = (name: string): string =>
    `IF(ISERROR(${absolute(cellAt(data))}),"",VLOOKUP(${literal(name)},${absolute(data)},2,FALSE))`;
  putHeading(sheet, across(sheet.row, RESULTS_COLUMN), "The nut, from its catalogue");
  NUT_FIELDS.forEach((fields, side) =>
    fields.forEach((label, index) => {
      const row = sheet.row + 1 + index;
      const [column, columns] = side === 0 ? [RESULTS_COLUMN, 1] : [RESULTS_COLUMN + 2, 2];
      sheet.putAcross(across(row, column, columns), side === 0 ? label : `    ${label}`, {});
      const numberFormat = label.endsWith("[N]") ? MIXED : "General";
      sheet.putAcross(
        across(row, column + columns, columns),
        formula(field(label.replace("Bolt circle", "boltCircle"))),
        { align: "right", numberFormat },
      );
    }),
  );
  sheet.skip(1 + NUT_FIELDS[0].length);
  const estimated = `IF(${field("estimated")}="",""," Estimated, not published: "&${field("estimated")}&".")`;
  const notes = atMost(`TRIM(${field("note")}&${estimated})`, 2 * (LINE_CHARACTERS - 20), "… (see the pane)");
  sheet.put({ row: sheet.row, column: 0 }, "Notes on the nut", { verticalAlign: "top" });
  sheet.putAcross(across(sheet.row, 1), formula(notes), PROSE);
  sheet.setHeight(sheet.row, 2 * LINE);
  sheet.skip();
}

function putFigure(sheet: SheetBuilder, quantity: AxisQuantity, { figure }: AxisReferences): void {
  const { row } = sheet;
  const lines = WORDY.includes(quantity) ? 2 : 1;
  sheet.put(
    { row, column: 0 },
    quantity === "rms torque" ? "RMS torque" : quantity.charAt(0).toUpperCase() + quantity.slice(1),
  );
  if (NAMES.includes(quantity)) {
    sheet.putAcross(across(row, 1, 2), formula(figure(quantity)), { bold: true, wrap: true });
  } else {
    sheet.put({ row, column: 1 }, formula(figure(quantity)), { align: "right", numberFormat: MIXED });
    sheet.put({ row, column: 2 }, formula(`" "&${figure(quantity, "unit")}`));
  }
  const remark = atMost(figure(quantity, "remark"), lines * REMARK_CHARACTERS, "…");
  sheet.putAcross(across(row, RESULTS_COLUMN), formula(remark), { ...GREY, wrap: lines > 1 });
  sheet.format(across(row), { verticalAlign: "top" });
  sheet.setHeight(row, lines * LINE);
  sheet.skip();
}

function putProse(sheet: SheetBuilder, title: Content, text: Content, lines: number): Area {
  putHeading(sheet, across(sheet.row), title);
  const area = across(sheet.row + 1);
  sheet.putAcross(area, text, PROSE);
  sheet.setHeight(area.row, lines * LINE);
  sheet.skip(2);
  return area;
}

function putSignature(sheet: SheetBuilder, role: string): void {
  const { row } = sheet;
  const [label, field] = [
    { bold: true, color: INK },
    { ...FIELD, numberFormat: TEXT },
  ];
  sheet.put({ row, column: 0 }, role, label);
  sheet.putAcross(across(row, 1, 2), null, field);
  sheet.put({ row, column: RESULTS_COLUMN }, "Date and signature ", { ...label, align: "right" });
  sheet.putAcross(across(row, RESULTS_COLUMN + 1), null, field);
  sheet.setHeight(row, 26);
  sheet.skip();
}

/** From the sheet's current row, beside the last of the inputs. */
export function putRecord(sheet: SheetBuilder, cells: AxisCells, refs: AxisReferences, nutData: Area): void {
  putNutData(sheet, nutData);
  sheet.row = Math.max(sheet.row, cells.spec.row + cells.spec.rows);
  const failed = `IF(ISERROR(${absolute(cellAt(cells.figures))}),": no result. The error is to the right, under the shortlist.","")`;
  for (const [title, quantities] of Object.entries(FIGURES)) {
    putHeading(sheet, across(sheet.row), formula(`${literal(title)}&${failed}`));
    sheet.skip();
    for (const quantity of quantities) putFigure(sheet, quantity, refs);
  }
  const cautions = atMost(cautionsOf(cells), CAUTION_LINES * LINE_CHARACTERS, "… (the pane shows the rest)");
  sheet.highlightFilled(putProse(sheet, "Cautions", formula(cautions), CAUTION_LINES), DOUBTFUL);
  putProse(
    sheet,
    formula(`"Method and sources. Calculated by BallScrew "&${refs.figure("version")}`),
    METHOD,
    METHOD_LINES,
  );
  for (const role of ["Author", "Checker"]) putSignature(sheet, role);
}
