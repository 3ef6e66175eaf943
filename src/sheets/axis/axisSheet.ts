import { SPEC_KEYS } from "../../cells/selection/specKeys";
import { AXIS_ROWS } from "../../core/selection/axisRows";
import { MOST_CHECK_ROWS } from "../../core/selection/check";
import { bodyOf, cellAt, columnOf, SheetBuilder } from "../builder";
import type { Area, Content, SheetPlan } from "../plan";
import { INK, TEXT } from "../style";
import { DUTY_COLUMNS, putDuty, SPARE_PHASES } from "./duty";
import { FIRST_PAGE_INPUTS, INPUT_ROWS, type InputContents, putInputs } from "./inputs";
import { across, AXIS_FORMAT, AXIS_KIND, FIELD, GREY, LINE, AXIS_MARGIN, PAGE_WIDTHS } from "./page";
import { putHeading, RESULTS_COLUMN, SMALL, WORKING_COLUMN } from "./page";
import { putRecord } from "./record";
import { AXIS_PARTS, type AxisCells, axisReferences, type Sources } from "./references";
import { ADVICE_LINES, CAUTION_LINES, CHECK_COLUMNS, putChecks, putVerdict } from "./verdict";
import { putWorkingTables, SHORTLIST_COLUMNS, WORKING_WIDTHS } from "./workingTables";

export interface AxisContents extends Sources {
  readonly name: string;
  readonly project: string;
  /** The sheet stays with this nut, whatever else changes. */
  readonly nutName: string;
  readonly inputs: InputContents;
  /** Rows to add to the move, under the heads of BS.MOVE. */
  readonly furtherPhases?: readonly (readonly Content[])[];
}

const [TITLE_ROW, VERDICT_ROW, CAUTIONS_ROW, NUT_ROW, HEADINGS_ROW, FIRST_ROW] = [0, 1, 2, 3, 4, 5];
const SECOND_PAGE = FIRST_ROW + FIRST_PAGE_INPUTS;

function layOut(): AxisCells {
  const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });
  const checks = area(FIRST_ROW, RESULTS_COLUMN, 1 + MOST_CHECK_ROWS, CHECK_COLUMNS);
  const dutySource = area(checks.row + checks.rows + ADVICE_LINES, RESULTS_COLUMN);
  // The duty has all that is left of the page, but for the note under it.
  const duty = area(dutySource.row + 1, RESULTS_COLUMN, SECOND_PAGE - dutySource.row - 2, DUTY_COLUMNS);
  const shortlist = area(FIRST_ROW, WORKING_COLUMN, 1 + Number(SPEC_KEYS.rows.fallback), SHORTLIST_COLUMNS);
  return {
    axis: area(TITLE_ROW, 1),
    project: area(TITLE_ROW, RESULTS_COLUMN + 1),
    verdict: area(VERDICT_ROW, 0),
    nut: area(NUT_ROW, 1),
    spec: area(FIRST_ROW, 0, INPUT_ROWS, 2),
    checks,
    duty,
    phases: area(duty.row + duty.rows - SPARE_PHASES, duty.column, SPARE_PHASES, duty.columns),
    dutySource,
    dutyCaution: area(dutySource.row, PAGE_WIDTHS.length),
    shortlist,
    figures: area(shortlist.row + shortlist.rows + 2, WORKING_COLUMN, 1 + AXIS_ROWS.length, 4),
  };
}

/** Where the parts of a new sheet lie. On one that a user has had, find them by their names. */
export const AXIS_CELLS = layOut();

function putTitles(sheet: SheetBuilder, { name, project, nutName }: AxisContents): void {
  const cells = AXIS_CELLS;
  const [label, field] = [
    { bold: true, color: INK },
    { ...FIELD, bold: true, numberFormat: TEXT },
  ];
  sheet.put({ row: TITLE_ROW, column: 0 }, "Ball screw axis", { ...label, fontSize: 11 });
  sheet.putAcross({ ...cells.axis, columns: 2 }, name, { ...field, fontSize: 11 });
  sheet.put({ row: TITLE_ROW, column: RESULTS_COLUMN }, "Project ", { ...label, align: "right" });
  sheet.putAcross(across(TITLE_ROW, cells.project.column), project || null, field);

  sheet.put({ row: NUT_ROW, column: 0 }, "Nut", label);
  sheet.putAcross({ ...cells.nut, columns: 2 }, nutName, field);
  sheet.dropDown(cellAt(cells.nut), columnOf(bodyOf(cells.shortlist), 0));
  const hint = " It stays until you choose another. The nuts that pass are listed to the right.";
  sheet.putAcross(across(NUT_ROW, RESULTS_COLUMN), hint, GREY);
}

/** An axis on two printed pages. Every result is a formula over the input cells, so it lives without the pane. */
export function axisSheet(sheetName: string, contents: AxisContents): SheetPlan {
  const sheet = new SheetBuilder({
    name: sheetName,
    exactName: true,
    kind: AXIS_KIND,
    formatVersion: AXIS_FORMAT,
    columnWidths: [...PAGE_WIDTHS, 12, 12, ...WORKING_WIDTHS],
    font: SMALL,
    lineHeight: LINE,
  });
  const cells = AXIS_CELLS;
  const refs = axisReferences(cells, contents);
  putTitles(sheet, contents);
  putVerdict(sheet, cells, refs);
  for (const row of [TITLE_ROW, VERDICT_ROW, NUT_ROW]) sheet.setHeight(row, 21);
  sheet.setHeight(CAUTIONS_ROW, CAUTION_LINES * LINE);

  putHeading(sheet, across(HEADINGS_ROW, 0, RESULTS_COLUMN), "Inputs");
  putInputs(sheet, cells.spec, contents.inputs);
  putChecks(sheet, cells, refs);
  putDuty(sheet, cells, contents.duty);
  contents.furtherPhases?.forEach((phase, down) =>
    phase.forEach((content, along) =>
      sheet.put({ row: cells.phases.row + down, column: cells.phases.column + along }, content),
    ),
  );
  const nutData = putWorkingTables(sheet, cells, refs);

  sheet.row = SECOND_PAGE;
  sheet.pageBreak();
  putRecord(sheet, cells, refs, nutData);

  for (const part of AXIS_PARTS) sheet.name(part, cells[part]);
  sheet.frozenRows = CAUTIONS_ROW + 1;
  sheet.print = {
    area: { ...across(0), rows: sheet.row },
    repeatedRows: { row: TITLE_ROW, rows: 2 },
    pageNumbers: true,
    margin: AXIS_MARGIN,
  };
  return sheet.plan();
}
