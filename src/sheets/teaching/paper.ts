import type { Paper } from "../../cells/teaching/assignment";
import { FIND, YOUR_ANSWER } from "../../cells/teaching/handIns";
import { describeStudent, type Student } from "../../core/teaching/student";
import type { Given } from "../../core/teaching/topic";
import type { SheetBuilder } from "../builder";
import type { Area } from "../plan";
import { HEAD, INK, INPUT } from "../style";
import { type Span, spanRow } from "./lab";

/** The symbol, three columns of text, the value and its unit. */
export const TASK_WIDTHS = [80, 100, 100, 160, 160, 100];
export const TEXT_COLUMNS = 3;
const ANSWER_COLUMN = 1 + TEXT_COLUMNS;

/** A table with more characters gets a line for each entry. */
const LONGEST_RUN = 150;

/** Centred, since in print 121 would run into a unit such as 10⁶ rpm·mm. */
export function unitSpan(unit: string): Span {
  return [unit, 1, { align: "center" }];
}

function givenRow(sheet: SheetBuilder, [symbol, text, value, unit = ""]: Given): void {
  if (typeof value === "number" || !value.includes(";")) {
    const format = { align: "right", wrap: typeof value === "string" } as const;
    spanRow(sheet, [[symbol], [text, TEXT_COLUMNS], [value, 1, format], unitSpan(unit)]);
    return;
  }
  // A table's entries stay whole where its line wraps.
  const entries = value.split("; ").map((entry) => entry.replaceAll(" ", "\u00a0"));
  spanRow(sheet, [
    [symbol],
    [text, TEXT_COLUMNS - 1],
    [entries.join(value.length > LONGEST_RUN ? "\n" : "\u00a0| "), 2],
    unitSpan(unit),
  ]);
}

/**
 * The task, the givens and the questions, as plain values. Returns the cells for the answers. `readWorksheets` finds
 * them again by the title, the student's line and the heads.
 */
export function writePaper(sheet: SheetBuilder, title: string, paper: Paper, student: Student): Area {
  const { task, givens, questions } = paper;
  sheet.title(title);
  sheet.paragraph(describeStudent(student), { bold: true, color: INK });
  sheet.paragraph(task, {});
  spanRow(sheet, [["Given", 1 + TEXT_COLUMNS], ["value", 1, { align: "right" }], unitSpan("unit")], HEAD);
  for (const given of givens) givenRow(sheet, given);
  sheet.skip();
  spanRow(sheet, [[FIND, 1 + TEXT_COLUMNS], [YOUR_ANSWER, 1, { align: "right" }], unitSpan("unit")], HEAD);
  const answers = { row: sheet.row, column: ANSWER_COLUMN, rows: questions.length, columns: 1 };
  for (const { symbol, text, unit } of questions) {
    spanRow(sheet, [
      [symbol, 1, { bold: true }],
      [text, TEXT_COLUMNS],
      [null, 1, { ...INPUT, align: "right", wrap: false }],
      unitSpan(unit),
    ]);
  }
  return answers;
}
