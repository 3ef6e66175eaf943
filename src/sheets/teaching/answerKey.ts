import { headText } from "../../cells/tables/heads";
import { type SolvedQuestion, solutionOf } from "../../core/teaching/exercise";
import { describeStudent, type Student } from "../../core/teaching/student";
import { type TopicKey, TOPICS } from "../../core/teaching/topics";
import { SheetBuilder } from "../builder";
import { numberFormatFor } from "../example";
import type { SheetPlan } from "../plan";
import { HEAD } from "../style";
import { exerciseOf, type Span, spanRow } from "./lab";

function valueSpan({ value }: SolvedQuestion): Span {
  return [value, 1, { align: "center", ...(typeof value === "number" && { numberFormat: numberFormatFor(value) }) }];
}

/** The answers of the whole class at a glance, in the columns of the marking sheet, and then each student's working. */
export function answerKey(topic: TopicKey, students: readonly Student[]): SheetPlan {
  const { title, questions } = TOPICS[topic];
  const sheet = new SheetBuilder({
    name: `Key ${topic}`,
    kind: "answer key",
    columnWidths: [200, 140, ...questions.map(() => 600 / questions.length)],
    orientation: "landscape",
  });
  const solved = students.map((student) => ({ student, answers: solutionOf(exerciseOf(topic, student)) }));

  sheet.title(`Answer key: ${title}`);
  sheet.paragraph("Each student's working follows this table. Keep this sheet out of a workbook that students get.");
  const heads = questions.map(({ symbol, unit }): Span => [headText(symbol, unit), 1, { align: "center" }]);
  spanRow(sheet, [["name"], ["ID"], ...heads], HEAD);
  for (const { student, answers } of solved) spanRow(sheet, [[student.name], [student.id], ...answers.map(valueSpan)]);

  sheet.pageBreak();
  for (const { student, answers } of solved) {
    sheet.heading(describeStudent(student));
    for (const answer of answers) {
      // A line must not break between the thousands of a number.
      const working = answer.working.replace(/(?<=\d) (?=\d{3})/g, "\u00a0");
      spanRow(sheet, [[headText(answer.symbol, answer.unit)], valueSpan(answer), [working, questions.length]]);
    }
  }
  return sheet.plan();
}
