import { headText } from "../../cells/tables/heads";
import type { Assignment } from "../../cells/teaching/assignment";
import { describeStudent, type Student } from "../../core/teaching/student";
import { SheetBuilder } from "../builder";
import { numberFormatFor } from "../example";
import type { Content, SheetPlan } from "../plan";
import { HEAD } from "../style";
import { LAB_KINDS, type Span, spanRow } from "./lab";

function valueSpan(value: Content): Span {
  return [value, 1, { align: "center", ...(typeof value === "number" && { numberFormat: numberFormatFor(value) }) }];
}

/** The answers of the whole class at a glance, and then each student's working. */
export function answerKey(assignment: Assignment, students: readonly Student[]): SheetPlan {
  const { name, title, questions, topic } = assignment;
  const sheet = new SheetBuilder({
    name: `Key ${name}`,
    kind: LAB_KINDS.key,
    columnWidths: [200, 140, ...questions.map(() => Math.max(600 / questions.length, 90))],
    orientation: "landscape",
  });
  const solved = students.map((student) => ({ student, answers: assignment.solutionFor(student.id) }));

  sheet.title(`Answer key: ${title}`);
  sheet.paragraph("Keep this sheet out of a workbook that students get.");
  const heads = questions.map(({ symbol, unit }): Span => [headText(symbol, unit), 1, { align: "center" }]);
  spanRow(sheet, [["name"], ["ID"], ...heads], HEAD);
  for (const { student, answers } of solved) {
    spanRow(sheet, [[student.name], [student.id], ...answers.map(({ value }) => valueSpan(value))]);
  }
  // The working of a teacher's own exercise is in its template.
  if (!topic) return sheet.plan();

  sheet.pageBreak();
  for (const { student, answers } of solved) {
    sheet.heading(describeStudent(student));
    for (const answer of answers) {
      // A line must not break between the thousands of a number.
      const working = answer.working.replace(/(?<=\d) (?=\d{3})/g, "\u00a0");
      spanRow(sheet, [[headText(answer.symbol, answer.unit)], valueSpan(answer.value), [working, questions.length]]);
    }
  }
  return sheet.plan();
}
