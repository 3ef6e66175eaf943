import type { Value } from "../../cells/values/cell";
import { MOST_END_ROWS, VERDICT_ROWS } from "../../core/standards/endRows";
import type { ResultTable } from "../../functions/declaration";
import { address, reference } from "../address";
import { bodyOf, cellAt, columnOf, SheetBuilder } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Picture, SheetPlan } from "../plan";
import { BAD, BODY, DOUBTFUL, HEAD, REMARK, UNKNOWN } from "../style";
import type { Place } from "../workbook";
import { addLine } from "./lines";

/** The screw, by its nut or by its two diameters. */
export type Screw =
  { readonly nutName: string; readonly catalogue?: Place } | { readonly root: Value | null; readonly d0: Value | null };

/** The arguments of BS.STEPPEDEND that follow the root diameter, as they were typed. */
export interface EndInputs {
  readonly torque: Value | null;
  readonly torqueCase: string;
  readonly journalLength: string;
  readonly drive: Value | null;
  readonly bore: Value | null;
  readonly variant: Value | null;
}

/** A picture cannot follow the cells, so it comes with the result of BS.STEPPEDEND that it shows. */
export interface Sketch {
  readonly picture: Picture;
  readonly shows: ResultTable;
}

export const SKETCH_CURRENT = "The sketch shows this end.";
export const SKETCH_STALE = "The sketch shows an earlier end: go by the table, or insert a new sketch from the pane.";

export const NO_THRUST = "This end is for a bearing that takes no thrust, and none was checked.";

const MAKERS = ["AVIA", "MICRON"];

/** Each is also a field of BS.SCREWEND. */
const MAKERS_FIELDS = [
  "bearing seat",
  "drive journal",
  "thread",
  "circlip groove",
  "groove width",
  "key width",
  "key depth",
];

/** Returns the cells of the root and the nominal diameter. */
function addScrew(sheet: SheetBuilder, screw: Screw): { root: string; d0: string } {
  if ("root" in screw) {
    const root = sheet.input({ label: "root diameter", value: screw.root, unit: "mm", help: "Under the ball track." });
    const d0 = sheet.input({ label: "nominal diameter", value: screw.d0, unit: "mm", help: "For the makers' ends." });
    return { root: keepBlanks(address(root)), d0: keepBlanks(address(d0)) };
  }
  const name = sheet.input({ label: "nut", value: screw.nutName, help: "Any name that BS.NUT knows." });
  const field = (wanted: string): string =>
    bs(
      "NUT",
      keepBlanks(address(name)),
      literal(wanted),
      ...(screw.catalogue ? [keepBlanks(reference(screw.catalogue))] : []),
    );
  const estimated = `IF(ISNUMBER(SEARCH("root",${field("estimated")})),"Estimated on the safe side: ask the maker.","")`;
  const root = addLine(sheet, ["root diameter", formula(field("root")), "mm", formula(estimated)]);
  const d0 = addLine(sheet, ["nominal diameter", formula(field("d0")), "mm", null]);
  return { root: address(root), d0: address(d0) };
}

function addInputs(sheet: SheetBuilder, inputs: EndInputs): string[] {
  return [
    sheet.input({ label: "peak torque", value: inputs.torque, unit: "N·m", help: "At the screw." }),
    sheet.input({
      label: "case",
      value: inputs.torqueCase,
      options: ["T3", "T2"],
      help: "The bending moment on the journal is unknown (T3) or known (T2).",
    }),
    sheet.input({ label: "journal length", value: inputs.journalLength, options: ["long", "short"] }),
    sheet.input({ label: "drive diameter", value: inputs.drive, unit: "mm", help: "Blank: the least for the torque." }),
    sheet.input({ label: "bearing bore", value: inputs.bore, unit: "mm", help: "Blank: the largest that fits." }),
    sheet.input({
      label: "bearing variant",
      value: inputs.variant,
      options: ["1", "2", "3", "4", "5", "6"],
      help: "From 1, the lightest, to 6. Blank: 4, else 3 or 2.",
    }),
  ].map((cell) => keepBlanks(address(cell)));
}

function addEnd(sheet: SheetBuilder, call: string): Area {
  const cell = { ...BODY, verticalAlign: "middle" } as const;
  const size = { ...cell, align: "right" } as const;
  const limit = { ...size, numberFormat: "0.000" };
  const columns = [cell, { ...cell, bold: true }, size, size, limit, limit, { ...cell, ...REMARK }];
  const area = sheet.spill(formula(call), 1 + MOST_END_ROWS, columns);
  const body = bodyOf(area);
  sheet.heighten(body.row, 48);
  // Never green: "ok" says that the parts go together, not that the bearing holds.
  sheet.highlight({ ...columnOf(body, 1), rows: VERDICT_ROWS }, { ok: UNKNOWN, fails: BAD });
  return area;
}

function addSketch(sheet: SheetBuilder, { picture, shows }: Sketch, end: Area): void {
  const [result, length] = [1, 3];
  const same = shows.flatMap((cells, row) =>
    [result, length].flatMap((column) =>
      row < VERDICT_ROWS || cells[column] === ""
        ? []
        : [`${address({ row: end.row + row, column })}=${literal(cells[column] as Value)}`],
    ),
  );
  const check = `IF(AND(${same.join(",")}),${literal(SKETCH_CURRENT)},${literal(SKETCH_STALE)})`;
  sheet.heading("Sketch");
  sheet.highlight(cellAt(sheet.paragraph(formula(check))), { [SKETCH_STALE]: BAD });
  sheet.picture(picture);
}

function addMakersEnds(sheet: SheetBuilder, d0: string): void {
  const head = sheet.rows([["size [mm]", ...MAKERS]], HEAD);
  const fields = sheet.rows(MAKERS_FIELDS.map((field) => [field, null, null]));
  sheet.format({ row: head.row, column: 1, rows: 1 + fields.rows, columns: MAKERS.length }, { align: "right" });
  const lookUp = (field: string, maker: string): string => bs("SCREWEND", d0, field, literal(maker));
  MAKERS.forEach((maker, index) => {
    const sizes = lookUp(address(columnOf(fields, 0)), maker);
    sheet.put({ row: fields.row, column: 1 + index }, formula(`IFERROR(${sizes},"none")`));
    const remarks = `${lookUp('"other"', maker)}&". "&${lookUp('"note"', maker)}`;
    const line = sheet.paragraph(
      formula(`"${maker}: "&IFERROR(${remarks},"no standard end for this nominal diameter.")`),
    );
    sheet.heighten(line.row, 34);
  });
}

/** A stepped screw end that follows its inputs, with both makers' standard ends. */
export function endSheet(screw: Screw, inputs: EndInputs, sketch?: Sketch): SheetPlan {
  const sheet = new SheetBuilder({
    name: "Screw end",
    kind: "screw end",
    columnWidths: [130, 130, 80, 96, 78, 82, 410],
    onePage: true,
  });
  sheet.title("Screw end");
  sheet.paragraph(`${NO_THRUST} The fixed end is in the axis's annex. Change the yellow cells.`, DOUBTFUL);
  sheet.heading("Screw and torque");
  const { root, d0 } = addScrew(sheet, screw);
  const args = addInputs(sheet, inputs);
  sheet.heading("Stepped end");
  const end = addEnd(sheet, bs("STEPPEDEND", root, ...args));
  if (sketch) addSketch(sheet, sketch, end);
  sheet.heading("The makers' standard ends");
  addMakersEnds(sheet, d0);
  return sheet.plan();
}
