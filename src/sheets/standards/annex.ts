import type { Axis } from "../../core/selection/axis";
import { AXIS_END_ROWS, axisEndRows, END_VERDICT_ROWS } from "../../core/standards/axisEnds";
import { FIRST_ESTIMATE } from "../../core/standards/bolts";
import { address } from "../address";
import { AXIS_MARGIN, SMALL, VERDICT_COLOURS } from "../axis/page";
import { type AxisReferences, catalogueOf } from "../axis/references";
import { bodyOf, cellAt, columnOf, SheetBuilder } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Picture, SheetPlan } from "../plan";
import { BAD, BODY, INK, WHOLE } from "../style";
import { addAcceptanceBlock } from "./acceptance";
import { addJointInputs, addSteps, USUAL_JOINT } from "./boltSheet";
import { addLine } from "./lines";

export const ANNEX_KIND = "annex";

/** The name of the picture, and of the cell that holds its stamp. */
export const DRAWING = "drawing";

/** In pixels: an upright A4 of this width fits on the page under its heading. */
export const DRAWING_WIDTH = 790;

export const DRAWING_CURRENT = "The drawing shows the axis as it is now.";
export const DRAWING_STALE =
  "The drawing is missing or out of date. In the pane, choose Standards > Drawing > Update the annex.";

/** As wide as the axis's sheet, so that 10 pt prints at 8 or more. */
const COLUMN_WIDTHS = [126, 124, 56, 412, 62, 62];
const TWO_LINES = 34;
const [RESULT, REMARKS] = [1, 3];

const PREFIX = "Annex: ";

/** One white pixel, which keeps the drawing's place until the pane has drawn it. */
const NOT_DRAWN: Picture = {
  png: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==",
  width: DRAWING_WIDTH,
  height: Math.round((DRAWING_WIDTH * 297) / 210),
  description: "The screw is not drawn yet",
};

export function titleOf({ project, name }: { project: string; name: string }): string {
  return project ? `${project}, ${name}` : name;
}

/**
 * A picture cannot follow the cells, so it is kept with a stamp of what it shows: the title, the results of
 * BS.FIXEDEND and its last remark. The annex joins its cells in the same way, and compares.
 */
export function stampOf(axis: Axis, title: string): string {
  const rows = axisEndRows(axis);
  return [PREFIX + title, ...rows.map(({ result }) => result), rows.at(-1)?.remark].join("|");
}

function addEnds(sheet: SheetBuilder, refs: AxisReferences): Area {
  sheet.heading("The ends, in mm");
  const call = bs("FIXEDEND", refs.nut, refs.duty, refs.spec, ...catalogueOf(refs));
  const cell = { ...BODY, verticalAlign: "middle" } as const;
  const size = { ...cell, align: "right" } as const;
  const limit = { ...size, numberFormat: "0.000" };
  const table = sheet.spill(formula(`IF(${refs.figure("bearing")}="","No bearing yet",${call})`), 1 + AXIS_END_ROWS, [
    cell,
    { ...cell, bold: true },
    size,
    { ...cell, ...sheet.remark },
    limit,
    limit,
  ]);
  sheet.heighten(table.row, TWO_LINES);
  const body = bodyOf(table);
  for (let row = 0; row < body.rows; row++) {
    const isAdvice = row === 1 || row === 2 || row === body.rows - 1;
    sheet.heighten(body.row + row, isAdvice ? 2 * TWO_LINES : TWO_LINES);
  }
  sheet.highlight({ ...columnOf(body, RESULT), rows: END_VERDICT_ROWS }, VERDICT_COLOURS);
  return body;
}

function addBolts(sheet: SheetBuilder, refs: AxisReferences): void {
  sheet.heading("The flange's bolts");
  sheet.paragraph(FIRST_ESTIMATE);
  const load = addLine(sheet, ["force", formula(refs.figure("greatest load")), "N", "The greatest load."]);
  sheet.format(cellAt(load), { numberFormat: WHOLE });
  const force = address(load);
  const joint = addJointInputs(sheet, USUAL_JOINT).map((cell) => keepBlanks(address(cell)));
  const holes = `IFERROR(${bs("NUT", refs.nut, literal("holes"), ...catalogueOf(refs))},"")`;
  const call = bs("BOLTSTEPS", force, ...joint, refs.nut, ...catalogueOf(refs));
  addSteps(sheet, `IF(N(${force})=0,"No load yet",IF(ISNUMBER(${holes}),${call},"No known holes"))`);
}

function addDrawing(sheet: SheetBuilder, ends: Area): void {
  sheet.pageBreak();
  const cells = Array.from({ length: ends.rows }, (_, row) => address({ row: ends.row + row, column: RESULT }));
  const now = ["A1", ...cells, address({ row: ends.row + ends.rows - 1, column: REMARKS })].join('&"|"&');
  // Under the picture, where it is neither seen nor printed.
  const drawn = { row: sheet.row + 2, column: 0 };
  const check = `IF(IFERROR(${now},"")=${address(drawn)},${literal(DRAWING_CURRENT)},${literal(DRAWING_STALE)})`;
  const line = sheet.paragraph(formula(check));
  sheet.setHeight(line.row, 20);
  sheet.highlight(cellAt(line), { [DRAWING_STALE]: BAD });
  sheet.putAcross({ ...drawn, rows: 1, columns: 2 }, "not drawn", { color: "#FFFFFF" });
  sheet.name(DRAWING, drawn);
  sheet.picture(NOT_DRAWN, DRAWING);
}

/** The ends, the bolts and the acceptance of an axis. Every figure follows the axis's sheet by formula. */
export function annexSheet(name: string, refs: AxisReferences): SheetPlan {
  const sheet = new SheetBuilder({ name, kind: ANNEX_KIND, columnWidths: COLUMN_WIDTHS, font: SMALL });
  const title = `${literal(PREFIX)}&IF(${refs.project}="","",${refs.project}&", ")&${refs.axis}`;
  sheet.putAcross(sheet.restOfRow(), formula(title), { bold: true, fontSize: 14, color: INK });
  sheet.heighten(0, 28);
  sheet.skip();
  addLine(sheet, ["nut", formula(refs.nut), null, "From the axis's sheet: change it there."]);
  const verdict = addLine(sheet, ["axis", formula(refs.verdict), null, null]);
  sheet.highlight(cellAt(verdict), VERDICT_COLOURS);

  const ends = addEnds(sheet, refs);
  sheet.pageBreak();
  addBolts(sheet, refs);
  addAcceptanceBlock(sheet, { nutName: refs.nut, duty: refs.duty, spec: refs.spec, catalogue: refs.catalogue });
  addDrawing(sheet, ends);
  const area = { row: 0, column: 0, rows: sheet.row, columns: sheet.columns };
  sheet.print = { area, repeatedRows: { row: 0, rows: 1 }, pageNumbers: true, margin: AXIS_MARGIN };
  return sheet.plan();
}
