import type { Assignment } from "../../cells/teaching/assignment";
import {
  BROKEN_DIVIDER,
  DIVIDER,
  FAILED,
  inLine,
  LINE_END,
  LINE_START,
  topicField,
} from "../../cells/teaching/handInLine";
import { YOUR_WORKING } from "../../cells/teaching/handIns";
import type { Value } from "../../cells/values/cell";
import { invalid } from "../../core/errors";
import type { Student } from "../../core/teaching/student";
import { absolute, address } from "../address";
import { SheetBuilder, textHeight } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Format, Position, SheetPlan } from "../plan";
import { BODY, HEAD } from "../style";
import { CELL, LAB_KINDS, spanRow, VERDICT_COLOURS } from "./lab";
import { TASK_WIDTHS, TEXT_COLUMNS, unitSpan, writePaper } from "./paper";

const FORMAT_VERSION = 2;
const FEEDBACK_WIDTHS = [64, 216];
/** In pixels. A hint takes up to four lines. */
const HINT_HEIGHT = 62;
const WORKING_ROWS = 8;
const LINE: Format = { ...BODY, fontSize: 9 };
/** The characters that an answer may add to the hand-in line. */
const ANSWER_LENGTH = 18;
/** More would not fit into the line's one formula, which Excel limits to 8192 characters. */
const MOST_QUESTIONS = 60;
const JOINT = ` ${DIVIDER} `;

export interface Worksheet extends SheetPlan {
  /** What its formulas give before anything is typed, in their places. */
  readonly results: readonly (readonly Value[])[];
}

class WorksheetBuilder extends SheetBuilder {
  readonly results: Value[][] = [];

  calculate(at: Position, expression: string, result: Value, format?: Format): void {
    this.put(at, formula(expression), format);
    (this.results[at.row] ??= [])[at.column] = result;
  }
}

function writeFeedback(sheet: WorksheetBuilder, answers: Area, topic: string, { id }: Student): void {
  // The ID is in the formula, not in a cell: the givens would not follow a change of it.
  const marks = bs("GRADE", literal(topic), literal(id), keepBlanks(absolute(answers)));
  const verdicts = { ...answers, column: TASK_WIDTHS.length };
  const { row, column, rows } = verdicts;
  sheet.put({ row: row - 1, column }, "verdict", HEAD);
  sheet.put({ row: row - 1, column: column + 1 }, "hint", HEAD);
  for (let place = 0; place < rows; place++) {
    const at = { row: row + place, column };
    const answer = address({ row: at.row, column: answers.column });
    // Only a typed answer costs a call, and only a wrong one a second.
    sheet.calculate(at, `IF(ISBLANK(${answer}),"missing",INDEX(${marks},${place + 2},2))`, "missing", CELL);
    const hint = `IF(COUNTIF(${address(at)},"wrong")=1,INDEX(${marks},${place + 2},3),"")`;
    sheet.calculate({ ...at, column: column + 1 }, hint, "", { ...CELL, fontSize: 9 });
    sheet.heighten(at.row, HINT_HEIGHT);
  }
  sheet.highlight(verdicts, VERDICT_COLOURS);
  const score = { row: sheet.row, column: answers.column };
  spanRow(sheet, [["Score", 1 + TEXT_COLUMNS], [null, 1, { align: "right" }], unitSpan(`of ${rows}`)], HEAD);
  sheet.calculate(score, `COUNTIF(${absolute(verdicts)},"correct")`, 0);
}

/** A fixed text, and the cell whose answer follows it. */
type Field = readonly [text: string, answer?: Position];

/** A number becomes text with the decimal mark of the user's Excel, so its comma is replaced. */
function answerText(at: Position): string {
  const cell = address(at);
  const typed = `SUBSTITUTE(${cell},"${DIVIDER}","${BROKEN_DIVIDER}")`;
  return `IFERROR(IF(ISNUMBER(${cell}),SUBSTITUTE(${cell},",","."),${typed}),"${FAILED}")`;
}

function writeHandIn(sheet: WorksheetBuilder, given: readonly Field[]): void {
  const fields = [...given, [LINE_END] as const].map(([text, answer], place): Field => [
    place > 0 ? JOINT + text : text,
    answer,
  ]);
  const parts = fields.flatMap(([text, answer]) => (answer ? [literal(text), answerText(answer)] : literal(text)));
  const blank = fields.map(([text]) => text).join("");
  sheet.heading("To hand in");
  sheet.paragraph(
    "Hand in this file. Or copy the cell below, and paste its line of text into your teacher's form or a mail.",
  );
  const line = sheet.paragraph(null, LINE);
  sheet.calculate(line, parts.join("&"), blank);
  const longest = blank.padEnd(blank.length + ANSWER_LENGTH * fields.length);
  sheet.heighten(line.row, textHeight(longest, sheet.widthOf(line), LINE.fontSize));
}

/** One student's sheet for a lab. Without feedback it holds no BS formula, and so works without the add-in. */
export function worksheet(lab: readonly Assignment[], student: Student, feedback: boolean): Worksheet {
  if (lab.flatMap(({ questions }) => questions).length > MOST_QUESTIONS) {
    throw invalid(`A lab has at most ${MOST_QUESTIONS} questions. Divide it into two.`);
  }
  const sheet = new WorksheetBuilder({
    name: student.name || `${lab.length === 1 ? lab[0]?.name.slice(0, 16) : "Lab"} ${student.id}`,
    kind: LAB_KINDS.worksheet,
    formatVersion: FORMAT_VERSION,
    columnWidths: feedback && lab.some(({ topic }) => topic) ? [...TASK_WIDTHS, ...FEEDBACK_WIDTHS] : TASK_WIDTHS,
    onePage: lab.length === 1,
  });
  const fields: Field[] = [[LINE_START + inLine(student.id)]];
  for (const assignment of lab) {
    if (sheet.row > 0) {
      sheet.skip();
      sheet.pageBreak();
    }
    const paper = assignment.paperFor(student.id);
    const answers = writePaper(sheet, assignment.title, paper, student);
    // Feedback on a teacher's own exercise would need its key in the student's file.
    if (feedback && assignment.topic) writeFeedback(sheet, answers, assignment.topic, student);
    sheet.paragraph(
      "Type a number or a formula into each yellow cell. A number in another unit needs that unit: 2.4 m.",
    );
    sheet.heading(YOUR_WORKING);
    sheet.format({ ...sheet.restOfRow(), rows: WORKING_ROWS }, BODY);
    sheet.skip(WORKING_ROWS);
    fields.push(
      [topicField(assignment.name, paper.code)],
      ...paper.questions.map(({ symbol }, place): Field => [
        `${symbol}=`,
        { row: answers.row + place, column: answers.column },
      ]),
    );
  }
  writeHandIn(sheet, fields);
  return { ...sheet.plan(), results: sheet.results };
}
