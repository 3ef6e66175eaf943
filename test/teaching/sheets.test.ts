import { topicAssignment } from "../../src/cells/teaching/assignment";
import { readLines } from "../../src/cells/teaching/handInLine";
import { readClassList } from "../../src/cells/teaching/classList";
import { TOPIC_KEYS } from "../../src/core/teaching/topics";
import { isFormula } from "../../src/sheets/plan";
import { answerKey } from "../../src/sheets/teaching/answerKey";
import { handout } from "../../src/sheets/teaching/handout";
import { exerciseTemplate } from "../../src/sheets/teaching/template";
import { worksheet } from "../../src/sheets/teaching/worksheet";
import { column, records } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver } from "../support/univer";
import { answersOf } from "./student";

const ODD_NAMES = [
  "Anna Nowak",
  "anna nowak",
  '=HYPERLINK("x","y")',
  "+48 Jan",
  "'t Hooft",
  'Jan "Kowal", O\'Neil; {jr} (x',
  "a/b:c*d?[e]\\",
  "History",
  "2-1",
  "007",
  "TRUE",
  "Wolfeschlegelsteinhausenbergerdorff ".repeat(8),
];
const ODD_CLASS = readClassList(column("Name", ...ODD_NAMES)).students;

const classOf = (size: number) =>
  Array.from({ length: size }, (_, index) => ({ name: `Student ${index + 1}`, id: String(240_001 + index) }));

const rowOf = (rows, first) => rows.findIndex((row) => row[0] === first);
const nearly = (answer) => (typeof answer === "number" ? expect.closeTo(answer, 9 - Math.log10(answer)) : answer);
const rightAnswers = (topic, id) => Object.values(answersOf(topic, id));

let sheets: HeadlessSheets;
beforeEach(async () => (sheets = await openUniver()));
afterEach(() => sheets.close());

/** Types answers into the worksheet shown, and returns its verdicts, hints, score and what its hand-in line says. */
async function answer(answers) {
  const first = rowOf(await sheets.values(), "Find") + 1;
  await sheets.fill(`E${first + 1}`, column(...answers));
  const rows = await sheets.values();
  const questions = rows.slice(first, rowOf(rows, "Score"));
  const [work] = readLines(String(rows.at(-1)![0])).works;
  return {
    verdicts: questions.map((row) => row[6]),
    hints: questions.map((row) => row[7]),
    score: rows[rowOf(rows, "Score")][4],
    handIn: [work.id, ...work.answers.values()].slice(0, answers.length + 1),
  };
}

describe("a worksheet", () => {
  test.each(TOPIC_KEYS)("on %s shows its variant, and gives full marks for the solution", async (topic) => {
    await sheets.add(worksheet([topicAssignment(topic)], { name: "", id: "240117" }, true));
    const rows = await sheets.values();
    for (const { symbol, value, unit } of records("EXERCISE", topic, 240_117).slice(1)) {
      const row = rows[rowOf(rows, symbol)];
      if (typeof value === "number") expect([row[4], row[5] ?? ""]).toEqual([value, unit]);
      else
        expect(
          row
            .join()
            .replace(/\s\| |\n/g, "; ")
            .replace(/\s/g, " "),
        ).toContain(value);
    }
    const right = rightAnswers(topic, 240_117);
    expect(await answer(right)).toMatchObject({ score: right.length, handIn: ["240117", ...right.map(nearly)] });
    expect(await sheets.errors()).toEqual([]);
  });

  test("marks each answer as it is typed", async () => {
    await sheets.add(worksheet([topicAssignment("buckling")], { name: "", id: "1" }, true));
    expect(await answer([null])).toMatchObject({ verdicts: Array(5).fill("missing"), score: 0, handIn: ["1", ""] });
    expect(await answer(["=40-6", 3612.5, "28,9 kN", "=1/0"])).toMatchObject({
      verdicts: ["correct", "wrong", "correct", "wrong", "missing"],
      hints: ["", expect.stringMatching(/daN/), "", expect.stringMatching(/#DIV\/0!/), ""],
      score: 2,
      handIn: ["1", 34, 3612.5, "28,9 kN", { code: "an error" }],
    });
  });

  test("without feedback calls no BS function, and its line follows the answers of every topic", async () => {
    const plan = worksheet([topicAssignment("buckling"), topicAssignment("lift")], { name: "", id: "a|b" }, false);
    expect(plan.cells.flat().filter(isFormula)).toEqual([{ formula: expect.not.stringContaining("BS.") }]);
    await sheets.add(plan);
    const rows = await sheets.values();
    await sheets.type(`E${rowOf(rows, "Fcr") + 1}`, 36_125.5);
    await sheets.type(`E${rowOf(rows, "u") + 1}`, 0.915);
    sheets.locate(`E${rowOf(rows, "u") + 1}`).range.setNumberFormat("0%");
    await sheets.type(`E${rowOf(rows, "passes") + 1}`, "yes | no");
    expect((await sheets.values()).at(-1)![0]).toBe(
      "BallScrew/1 ID a¦b | [buckling] | d= | Fcr=36125.5 | Fperm= | u=0.915 | dmin= | [lift] | n= | T= | Tpeak= | Thold= | passes=yes ¦ no | end",
    );
  });

  test("counts a blank as missing on an Excel that passes it as 0", async () => {
    await sheets.close();
    sheets = await openUniver({ blanksAsZero: true });
    await sheets.add(worksheet([topicAssignment("buckling")], { name: "", id: "1" }, true));
    // Had the blank root been 0, this would follow correctly from it.
    expect(await answer([null, 0])).toMatchObject({
      hints: ["", expect.stringMatching(/^This matches none/), "", "", ""],
    });
  });

  test("is marked for its own student, however odd the name", async () => {
    const names = await sheets.add(...ODD_CLASS.map((student) => worksheet([topicAssignment("life")], student, true)));
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ODD_NAMES.length);
    for (const [index, { id }] of ODD_CLASS.entries()) {
      sheets.spreadsheet.sheet(names[index]).activate();
      const right = rightAnswers("life", id);
      expect(await answer(right)).toMatchObject({ score: 5, handIn: [id, ...right.map(nearly)] });
    }
  });
});

test.each(TOPIC_KEYS)("the handout on %s has one A4 page for each student, and no formula", (topic) => {
  const { cells, rowHeights, columnWidths, print } = handout(topicAssignment(topic), [
    ...classOf(8),
    ...ODD_CLASS.slice(-1),
  ]);
  const tops = [0, ...print.pageBreaks!];
  // A4 within Excel's usual margins is 6.87 by 10.19 inches.
  const pageHeight = (columnWidths.reduce((sum, width) => sum + width) * 10.19) / 6.87;
  expect(tops).toHaveLength(9);
  tops.forEach((top, index) => {
    const heights = cells.slice(top, tops[index + 1]).map((_, row) => rowHeights.get(top + row) ?? 24);
    expect(heights.reduce((sum, height) => sum + height)).toBeLessThan(pageHeight);
    expect(cells[top + 1][0]).toMatch(index < 8 ? `Student ${index + 1}, ID ${240_001 + index}` : /^ID Wolfe/);
  });
  expect(cells.flat().filter(isFormula)).toEqual([]);
});

test.each(TOPIC_KEYS)("the answer key on %s has every student's answers and working", (topic) => {
  const { cells } = answerKey(topicAssignment(topic), classOf(3));
  for (const { name, id } of classOf(3)) {
    expect(cells[rowOf(cells, name)]).toEqual([name, id, ...rightAnswers(topic, id)]);
    const solution = records("SOLUTION", topic, id);
    const top = rowOf(cells, `${name}, ID ${id}`) + 1;
    const workings = cells.slice(top, top + solution.length).map((row) => String(row[2]));
    expect(workings.map((text) => text.replaceAll("\u00a0", " "))).toEqual(solution.map((row) => row.working));
    expect(workings.join()).not.toMatch(/\d \d{3}/);
  }
});

test("a whole lab goes through office.js, with progress, and names stay text", async () => {
  const { workbook, book } = await openExcel();
  const students = [...ODD_CLASS, ...classOf(18)];
  const plans = [
    ...students.map((student) => worksheet([topicAssignment("life")], student, true)),
    ...[handout, answerKey].map((build) => build(topicAssignment("life"), students)),
    exerciseTemplate(),
  ];
  const progress: number[] = [];
  const names = await workbook.addSheets(plans, (done) => progress.push(done));

  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(33);
  expect(progress.at(-1)).toBe(33);
  expect(progress[0]).toBeLessThan(33);
  plans.forEach(({ cells }, index) => {
    const sheet = book.sheet(names[index]);
    const written = sheet.contents(`A1:${String.fromCharCode(64 + cells[0].length)}${cells.length}`);
    expect(written).toEqual(cells.map((row) => row.map((content) => (content === "" ? null : content))));
  });
  expect(book.sheet("Handout life").print.pageBreaks).toHaveLength(29);
});
