import { headText } from "../../cells/tables/heads";
import { UNREAD } from "../../cells/teaching/answers";
import { FOLLOWS, UNEXPLAINED, USUAL_TOLERANCE, VERDICTS } from "../../core/teaching/grading";
import type { Student } from "../../core/teaching/student";
import { type TopicKey, TOPICS } from "../../core/teaching/topics";
import { absolute, address } from "../address";
import { columnOf, SheetBuilder } from "../builder";
import { bs, formula, literal } from "../formulas";
import type { Area, Content, Position, SheetPlan } from "../plan";
import { HEAD, INPUT, ONE_DECIMAL, TEXT } from "../style";
import { CELL, hintFormula, type Span, spanRow, VERDICT_COLOURS, verdictFormula } from "./lab";

const ID_COLUMN = 1;
const SLIPS_PER_QUESTION = 2;
/** Two lines of a hint. */
const STUDENT_HEIGHT = 34;

/** The students' rows. Each has the name and the ID, and then these parts. */
interface Marks {
  readonly answers: Area;
  readonly scores: Area;
  readonly verdicts: Area;
  readonly hints: Area;
}

function marksFrom(row: number, rows: number, questions: number): Marks {
  const after = ({ column, columns }: Area, width: number): Area => ({
    row,
    rows,
    column: column + columns,
    columns: width,
  });
  const answers = { row, rows, column: ID_COLUMN + 1, columns: questions };
  const scores = after(answers, 1);
  const verdicts = after(scores, questions);
  return { answers, scores, verdicts, hints: after(verdicts, questions) };
}

/** Its formulas look only along their own row, so that the class can be sorted. */
function studentRow({ name, id }: Student, row: number, marks: Marks, topic: TopicKey, tolerance: Position): Content[] {
  const along = (area: Area): string => address({ ...area, row, rows: 1 });
  const marked = bs(
    "GRADE",
    literal(topic),
    address({ row, column: ID_COLUMN }),
    along(marks.answers),
    absolute(tolerance),
  );
  const places = [...TOPICS[topic].questions.keys()];
  const first = along(columnOf(marks.verdicts, 0));
  return [
    name,
    id,
    ...places.map(() => null),
    // An error in the ID or the tolerance must not pass for a score of 0.
    formula(`IF(ISERROR(${first}),${first},COUNTIF(${along(marks.verdicts)},"correct"))`),
    ...places.map((place) => verdictFormula(marked, place)),
    ...places.map((place) => hintFormula(marked, place, { row, column: marks.verdicts.column + place })),
  ];
}

/** How many students made the commonest slip among `hints`, and its hint. `above` holds the commoner slips. */
function commonestSlip(hints: string, count: string, above: readonly string[]): [count: Content, hint: Content] {
  const kinds = `UNIQUE(${hints})`;
  const isSlip = [
    `(${kinds}<>"")`,
    ...[FOLLOWS, UNEXPLAINED, UNREAD].map((start) => `(LEFT(${kinds},${start.length})<>${literal(start)})`),
    ...above.map((cell) => `(1-EXACT(${kinds},${cell}))`),
  ];
  // Excel's COUNTIF fails on a text of over 255 characters, and takes ? * ~ for patterns.
  const counts = `MMULT(1*EXACT(${kinds},TRANSPOSE(${hints})),ROW(${hints})^0)*${isSlip.join("*")}`;
  return [formula(`MAX(${counts})`), formula(`IF(${count}=0,"",INDEX(${kinds},MATCH(${count},${counts},0)))`)];
}

function writeQuestions(sheet: SheetBuilder, topic: TopicKey, marks: Marks): void {
  const countColumn = 1 + VERDICTS.length;
  const slipColumns = marks.hints.column - countColumn;
  const heads = ["question", ...VERDICTS, "students"].map((head): Span => [head]);
  spanRow(sheet, [...heads, ["commonest slips", slipColumns]], HEAD);
  TOPICS[topic].questions.forEach(({ symbol }, place) => {
    const verdicts = absolute(columnOf(marks.verdicts, place));
    const tally = [symbol, ...VERDICTS.map((verdict) => formula(`COUNTIF(${verdicts},${literal(verdict)})`))];
    const above: string[] = [];
    tally.forEach((content, column) =>
      sheet.putAcross({ row: sheet.row, column, rows: SLIPS_PER_QUESTION, columns: 1 }, content, {
        ...CELL,
        align: "left",
      }),
    );
    for (let rank = 0; rank < SLIPS_PER_QUESTION; rank++) {
      const at = { row: sheet.row, column: countColumn };
      const slip = { ...at, column: countColumn + 1, rows: 1, columns: slipColumns };
      const [count, hint] = commonestSlip(absolute(columnOf(marks.hints, place)), address(at), above);
      sheet.put(at, count, { ...CELL, align: "left", numberFormat: "0;;" });
      sheet.putAcross(slip, hint, { ...CELL, fontSize: 9, wrap: false });
      above.push(address({ ...slip, columns: 1 }));
      sheet.skip();
    }
  });
}

function writeStudents(sheet: SheetBuilder, topic: TopicKey, rows: readonly Content[][], marks: Marks): void {
  const { questions } = TOPICS[topic];
  sheet.headRow([
    "name",
    "ID",
    ...questions.map(({ symbol, unit }) => headText(symbol, unit)),
    "score",
    ...questions.map(({ symbol }) => symbol),
    ...questions.map(({ symbol }) => `hint for ${symbol}`),
  ]);
  const table = sheet.rows(rows, CELL);
  sheet.format({ ...table, columns: ID_COLUMN + 1 }, { ...INPUT, numberFormat: TEXT });
  sheet.format(marks.answers, { ...INPUT, wrap: false });
  sheet.format(marks.scores, { bold: true, align: "center" });
  sheet.format(marks.hints, { fontSize: 9 });
  sheet.highlight(marks.verdicts, VERDICT_COLOURS);
  rows.forEach((_, index) => sheet.heighten(table.row + index, STUDENT_HEIGHT));
}

/** Scores the answers that are pasted into it, by student and by question. */
export function markingSheet(topic: TopicKey, students: readonly Student[]): SheetPlan {
  const { title, questions } = TOPICS[topic];
  const each = (width: number): number[] => questions.map(() => width);
  const sheet = new SheetBuilder({
    name: `Marks ${topic}`,
    kind: "marking",
    columnWidths: [150, 84, ...each(80), 50, ...each(62), ...each(380)],
    orientation: "landscape",
    across: { pages: 3, repeatedColumns: ID_COLUMN + 1 },
  });
  sheet.title(`Marking: ${title}`);
  sheet.paragraph("Paste the answers as values into the yellow cells below. Each row is marked for the ID in it.");
  const tolerance = sheet.input({ label: "Tolerance", value: USUAL_TOLERANCE, numberFormat: "0.0%" });

  // The mean, a blank row, the table of questions, another blank row and the students' heads come first.
  const marks = marksFrom(sheet.row + 5 + SLIPS_PER_QUESTION * questions.length, students.length, questions.length);
  const mean = sheet.rows(
    [["Mean score", formula(`AVERAGE(${absolute(marks.scores)})`), `of ${questions.length}`]],
    {},
  );
  sheet.format(columnOf(mean, 1), { numberFormat: ONE_DECIMAL });
  sheet.skip();
  writeQuestions(sheet, topic, marks);
  sheet.skip();
  const rows = students.map((student, index) =>
    studentRow(student, marks.answers.row + index, marks, topic, tolerance),
  );
  writeStudents(sheet, topic, rows, marks);
  return sheet.plan();
}
