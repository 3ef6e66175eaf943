import type { Assignment, Paper } from "../../cells/teaching/assignment";
import { YOUR_WORKING } from "../../cells/teaching/handIns";
import type { Student } from "../../core/teaching/student";
import { SheetBuilder } from "../builder";
import type { SheetPlan } from "../plan";
import { INK, RULE } from "../style";
import { LAB_KINDS } from "./lab";
import { TASK_WIDTHS, writePaper } from "./paper";

/** In pixels. */
const HANDWRITING_HEIGHT = 32;
const PLAIN_HEIGHT = 24;
const HIGHEST_ROW = 540;

/** What an A4 page holds at the width of the task's columns, in pixels, with some to spare. */
const PAGE_HEIGHT = 1000;

function writePage(sheet: SheetBuilder, title: string, paper: Paper, student: Student, room: number): void {
  const answers = writePaper(sheet, title, paper, student);
  for (let row = 0; row < answers.rows; row++) sheet.heighten(answers.row + row, HANDWRITING_HEIGHT);
  sheet.skip();
  sheet.heighten(sheet.row, Math.min(room, HIGHEST_ROW));
  sheet.putAcross(sheet.restOfRow(), YOUR_WORKING, { border: RULE, color: INK, verticalAlign: "top" });
  sheet.skip();
}

/** A printed page for each student. */
export function handout(assignment: Assignment, students: readonly Student[]): SheetPlan {
  const { name, title } = assignment;
  const options = { name: `Handout ${name}`, kind: LAB_KINDS.handout, columnWidths: TASK_WIDTHS };
  const sheet = new SheetBuilder(options);
  for (const student of students) {
    const paper = assignment.paperFor(student.id);
    // The working gets what a trial page leaves.
    const trial = new SheetBuilder(options);
    writePage(trial, title, paper, student, 0);
    const { cells, rowHeights } = trial.plan();
    const used = cells.reduce((sum, _, row) => sum + (rowHeights.get(row) ?? PLAIN_HEIGHT), 0);
    if (sheet.row > 0) sheet.pageBreak();
    writePage(sheet, title, paper, student, PAGE_HEIGHT - used);
  }
  return sheet.plan();
}
