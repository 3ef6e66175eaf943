import { headText } from "../../cells/tables/heads";
import { type Marking, type Result, scoreOf, type SlipCount, summaryOf } from "../../cells/teaching/marking";
import { type Cell, isErrorCell } from "../../cells/values/cell";
import { shorten } from "../../core/errors";
import { figure } from "../../core/figures";
import { address } from "../address";
import { columnOf, SheetBuilder } from "../builder";
import { formula } from "../formulas";
import type { Content, Format, Picture, SheetPlan } from "../plan";
import { DOUBTFUL, HEAD, ONE_DECIMAL, PERCENT } from "../style";
import { CELL, LAB_KINDS, type Span, spanRow, VERDICT_COLOURS } from "./lab";

const MOST_SLIPS = 8;
const LONGEST_ANSWER = 100;
const CENTRED: Format = { align: "center" };
const FIRST_SCORE = 2;
const ANSWER_COLUMN = 4;
const EXPECTED_DIGITS = 6;

export function commonestSlips({ slips }: Marking): SlipCount[] {
  return slips.slice(0, MOST_SLIPS);
}

function writeStudent(sheet: SheetBuilder, { student, isListed, parts }: Result, most: number): void {
  const scores = { row: sheet.row, column: FIRST_SCORE, rows: 1, columns: parts.length };
  const total = address({ row: sheet.row, column: FIRST_SCORE + parts.length });
  const sources = [...new Set(parts.flatMap((part) => part?.source ?? []))];
  const row: Span[] = [
    [isListed ? student.name : "(not on the list)"],
    [student.id],
    ...parts.map((part): Span => [part ? scoreOf(part) : "missing", 1, CENTRED]),
    // Formulas, so that the teacher can change a score.
    [formula(`IF(COUNT(${address(scores)})=0,"",SUM(${address(scores)}))`), 1, { ...CENTRED, bold: true }],
    [formula(`IF(${total}="","",${total}/${most})`), 1, { ...CENTRED, numberFormat: PERCENT }],
    [sources.join(", "), 1, { fontSize: 9 }],
  ];
  spanRow(sheet, row, isListed ? CELL : { ...CELL, ...DOUBTFUL });
}

function writeScores(sheet: SheetBuilder, { lab, results }: Marking): void {
  const most = lab.flatMap(({ questions }) => questions).length;
  const heads = [...lab.map(({ name, questions }) => `${name}, of ${questions.length}`), `total, of ${most}`, "share"];
  sheet.heading("Scores");
  spanRow(sheet, [["name"], ["ID"], ...heads.map((head): Span => [head, 1, CENTRED]), ["handed in as"]], HEAD);
  const scores = { row: sheet.row, column: FIRST_SCORE, rows: results.length, columns: lab.length };
  for (const result of results) writeStudent(sheet, result, most);
  if (results.length === 0) return;
  sheet.highlight(scores, { missing: VERDICT_COLOURS.missing });
  const means = heads.map((head, place): Span => {
    const cells = address({ ...scores, column: FIRST_SCORE + place, columns: 1 });
    const numberFormat = head === "share" ? PERCENT : ONE_DECIMAL;
    return [formula(`IF(COUNT(${cells})=0,"",AVERAGE(${cells}))`), 1, { ...CENTRED, numberFormat }];
  });
  // The blank row lets the class be sorted without its means.
  sheet.skip();
  spanRow(sheet, [["Mean of those who handed in", FIRST_SCORE], ...means], HEAD);
}

/** A record of one marking. `chart` shows its commonest slips. */
export function gradebook(marking: Marking, chart?: Picture): SheetPlan {
  const { lab, remarks, tolerance } = marking;
  const columnWidths = [170, 110, ...lab.map(() => 110), 70, 60, 260];
  const sheet = new SheetBuilder({ name: "Gradebook", kind: LAB_KINDS.gradebook, columnWidths });
  const titles = lab.map(({ title }) => title).join("; ");
  const own = lab.every(({ topic }) => topic) ? "" : ", unless its question has a tolerance of its own";
  sheet.title("Gradebook");
  sheet.paragraph(summaryOf(marking), { bold: true });
  sheet.paragraph(
    `${titles}. A point for each correct answer; a number is correct within ${figure(100 * tolerance)} %${own}.`,
  );
  if (remarks.length > 0) sheet.heading("To look into");
  for (const { kind, text } of remarks)
    spanRow(sheet, [
      [kind, 1, DOUBTFUL],
      [text, sheet.columns - 1],
    ]);
  writeScores(sheet, marking);

  const slips = commonestSlips(marking);
  if (slips.length === 0) return sheet.plan();
  sheet.heading("Commonest slips");
  spanRow(sheet, [["question"], ["students", 1, CENTRED], ["slip", sheet.columns - 2]], HEAD);
  for (const { assignment, symbol, students, hint } of slips) {
    spanRow(sheet, [[`${assignment.name}: ${symbol}`], [students, 1, CENTRED], [hint, sheet.columns - 2]]);
  }
  sheet.skip();
  if (chart) sheet.picture(chart);
  return sheet.plan();
}

function asRead(answer: Cell): Content {
  if (isErrorCell(answer)) return answer.code;
  return typeof answer === "string" ? shorten(answer, LONGEST_ANSWER) : (answer ?? null);
}

/** Every answer as it was read, beside the right one. */
export function markedAnswers({ lab, results }: Marking): SheetPlan {
  const columnWidths = [140, 80, 120, 100, 100, 90, 70, 290];
  const sheet = new SheetBuilder({
    name: "Answers",
    kind: LAB_KINDS.gradebook,
    columnWidths,
    orientation: "landscape",
  });
  sheet.headRow(["name", "ID", "topic", "question", "answer", "expected", "verdict", "hint"]);
  sheet.frozenRows = 1;
  const rows = results.flatMap(({ student, parts }) =>
    lab.flatMap((assignment, place) => {
      const part = parts[place];
      return (part ? assignment.solutionFor(student.id) : []).map(({ symbol, unit, value }, question): Content[] => {
        const { verdict = "", hint = "" } = part?.marks[question] ?? {};
        const expected = typeof value === "number" ? Number(value.toPrecision(EXPECTED_DIGITS)) : value;
        const where = [student.name, student.id, assignment.name, headText(symbol, unit)];
        return [...where, asRead(part?.answers[question]), expected, verdict, hint];
      });
    }),
  );
  // Formats go by column, since a large class has thousands of rows.
  const table = sheet.rows(rows, CELL);
  sheet.format({ ...columnOf(table, ANSWER_COLUMN), columns: 2 }, { align: "right", wrap: false });
  sheet.highlight({ ...columnOf(table, ANSWER_COLUMN + 2), row: 0, rows: sheet.row }, VERDICT_COLOURS);
  return sheet.plan();
}
