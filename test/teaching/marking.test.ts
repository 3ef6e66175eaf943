import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { topicAssignment } from "../../src/cells/teaching/assignment";
import { readLines } from "../../src/cells/teaching/handInLine";
import { readHandIns } from "../../src/cells/teaching/handIns";
import { markClass, type Marking, scoreOf, summaryOf } from "../../src/cells/teaching/marking";
import { collect } from "../../src/files/teaching/collect";
import { labFiles } from "../../src/files/teaching/handOut";
import { readXlsx } from "../../src/files/xlsx/readXlsx";
import { unzip, zip } from "../../src/files/zip";
import { openWhole } from "../../src/hosts/sandbox/files/opening";
import { frozenFile } from "../../src/hosts/sandbox/files/saving";
import { gradebook, markedAnswers } from "../../src/sheets/teaching/gradebook";
import { handout } from "../../src/sheets/teaching/handout";
import { worksheet } from "../../src/sheets/teaching/worksheet";
import { markLab } from "../../src/taskpane/lab/labWork";
import { openExcel } from "../support/office";
import { openUniver } from "../support/univer";
import { dropped, filledIn } from "./files";
import { answersOf, solveSheet } from "./student";

const LAB = [topicAssignment("buckling"), topicAssignment("press")];
const CLASS = ["Anna", "Jan", "Ola"].map((name, index) => ({ name, id: `00${index + 1}` }));

const right = (id: string) => LAB.map(({ name }) => solveSheet(name, id));
const scores = ({ results }: Marking) => results.map(({ parts }) => parts.map((part) => part && scoreOf(part)));
const remarks = (marking: Marking) => marking.remarks.map(({ kind, text }) => `${kind}: ${text}`);
const rowOf = (rows, first) => rows.findIndex((row) => row[0] === first);
const blankFiles = async (feedback = true) => unzip((await labFiles(LAB, CLASS, feedback)).content);
const markFiles = async (...files) => markClass(LAB, CLASS, await collect(files, LAB), 0.02);
const markCells = (grid) =>
  markClass(
    LAB,
    CLASS,
    readHandIns(grid, LAB, (row = 0) => `row ${row + 1}`),
    0.02,
  );

function lineOf(id: string, answersId = id) {
  const fields = LAB.flatMap(({ name }) => [
    `[${name}]`,
    ...Object.entries(answersOf(name, answersId)).map((pair) => pair.join("=")),
  ]);
  return [`BallScrew/1 ID ${id}`, ...fields, "end"].join(" | ");
}

describe("a handed-out file", () => {
  test("holds one worksheet and no answer, opens as it was written, and is live", async () => {
    const [{ name, bytes }] = await blankFiles();
    const book = await readXlsx(bytes);
    expect([name, book.sheets.map((sheet) => sheet.name)]).toEqual(["Anna 001.xlsx", ["Anna"]]);
    const [, critical] = right("001")[0];
    expect(JSON.stringify(book)).not.toContain(String(critical).slice(0, 7));

    const sheets = await openUniver();
    expect((await openWhole(sheets.spreadsheet, book)).warnings).toEqual([]);
    const row = rowOf(await sheets.values(), "Fcr") + 1;
    await sheets.type(`E${row}`, critical);
    expect(await sheets.cell(`G${row}`)).toBe("correct");
    await sheets.type(`E${row}`, 99);
    expect(await sheets.cell(`G${row}`)).toBe("wrong");
    await sheets.close();
  });

  test("is marked by its answers, whatever its name, its verdicts or its line say", async () => {
    const sheets = await openUniver();
    await sheets.add(worksheet(LAB, CLASS[1], true));
    const rows = await sheets.values();
    await sheets.fill(
      `E${rowOf(rows, "d") + 1}`,
      [[right("002")[0][0]], [99, null, "correct"]].map((row) => [...row, null, null].slice(0, 3)),
    );
    await sheets.type(`A${rows.length}`, lineOf("002"));
    sheets.spreadsheet.sheet().insertRowsBefore(rowOf(rows, "Fcr"), 2);
    const { bytes } = await frozenFile(sheets.spreadsheet);
    await sheets.close();
    const marking = await markFiles(dropped("Anna 001.xlsx", bytes));
    expect(scores(marking)).toEqual([
      [undefined, undefined],
      [1, undefined],
      [undefined, undefined],
    ]);
    expect(marking.results[1].parts[0]!.answers.slice(1, 3)).toEqual([99, null]);
    expect(remarks(marking)).toContain("Partly missing: Jan, ID 002: nothing for press.");
  });
});

test("the newest file counts, an untouched one never does, and a bad one spoils nothing else", async () => {
  const [anna, jan, ola] = (await blankFiles(false)).map(({ bytes }) => bytes);
  const marking = await markFiles(
    dropped("BallScrew.xlsx", await filledIn(anna, right("001")), 2),
    dropped("BallScrew.xlsx", await filledIn(anna, [[1], [1]]), 1),
    dropped("untouched.xlsx", anna, 3),
    dropped("class.zip", await zip([{ name: "Jan/lab.xlsx", content: await filledIn(jan, right("002")) }])),
    dropped("cut.xlsx", ola.subarray(0, 500)),
    dropped("cut.zip", "PK"),
    dropped("photo.txt", "hello"),
    dropped("bad.json", "{"),
    dropped("mail.txt", `Dear Sir,\n> ${lineOf("77").replaceAll(" | ", " |\n> ")}\nRegards`),
  );
  expect(scores(marking)).toEqual([
    [5, 5],
    [5, 5],
    [undefined, undefined],
    [5, 5],
  ]);
  expect(remarks(marking)).toEqual([
    "Missing: Ola, ID 003",
    "Handed in twice: Anna, ID 001: BallScrew.xlsx (2 of 2 by date) counts, not BallScrew.xlsx (1 of 2 by date).",
    "Unknown ID: ID 77, in mail.txt, is not on the class list.",
    ...[
      "cut.zip: it is damaged",
      "cut.xlsx: it is damaged",
      "photo.txt: it holds no worksheet",
      "bad.json: it could not be read",
    ].map((text) => expect.stringContaining(text)),
    "Not marked: untouched.xlsx: it holds no answers.",
  ]);
  expect(summaryOf(marking)).toBe("2 of 3 handed in. Missing: 1. Handed in twice: 1. Unknown ID: 1. Not marked: 5.");
});

// This file stands for what students have handed in. Never write it anew.
test("a worksheet of version 1.0 is marked from its backup", async () => {
  const backup = gunzipSync(readFileSync(`${__dirname}/worksheet-1.0.json.gz`));
  const marking = await markFiles(dropped("BallScrew backup.json", backup));
  expect(marking.results[0].parts[0]!.marks.map(({ verdict }) => verdict).join()).toBe(
    "correct,wrong,correct,missing,missing",
  );
});

describe("hand-in lines", () => {
  test("are matched by ID in any order, and every row that is not marked is named", () => {
    const marking = markCells([
      ["Time", "Your line"],
      ["10:01", lineOf("3")],
      ["10:02", lineOf("1", "2")],
      ["10:03", lineOf("2").slice(0, -12)],
      ["10:04", "sorry, tomorrow"],
      [null, null],
      ["10:05", lineOf("1").replace("[press]", "[heat]")],
    ]);
    expect(scores(marking).map(([buckling]) => buckling)).toEqual([5, undefined, 5]);
    expect(remarks(marking)).toEqual([
      "Missing: Jan, ID 002",
      "Handed in twice: Anna, ID 001: row 7 counts, not row 3, for buckling.",
      "Not marked: row 4: it has a line for the ID 2 that is cut short or was changed.",
      "Not marked: row 5: it has no hand-in line.",
      'Not marked: row 7: it has the topic "heat", which is not in this lab.',
    ]);
  });

  test("cut short anywhere are never marked as if they were whole", () => {
    const line = lineOf("1");
    fc.assert(
      fc.property(fc.integer({ min: 11, max: line.length - 1 }), (length) => {
        expect(readLines(line.slice(0, length))).toEqual({ works: [], problems: [expect.any(String)] });
      }),
    );
  });

  test.each([
    ["a form's export", `"Time","Line"\n"10:01","${lineOf("1")}"\n"10:02","${lineOf("2")}"\n`],
    ["a bare list", `${lineOf("1")}\n${lineOf("2")}\n`],
  ])("are read from %s as a .csv", async (_, text) => {
    expect(scores(await markFiles(dropped("form.csv", text))).slice(0, 2)).toEqual([
      [5, 5],
      [5, 5],
    ]);
  });
});

test("a table of answers is read by its heads, with their units and the student's own ID", () => {
  const [[d, critical], [turns]] = right("002");
  const marking = markCells([
    ["ID", "Name", "Student ID", "Fcr [kN]", "d", "press: U"],
    [1, "Jan", 2, critical / 1000, d, turns],
    [2, "Nobody", null, 1, 2, 3],
  ]);
  expect(scores(marking)).toEqual([
    [undefined, undefined],
    [2, 1],
    [undefined, undefined],
  ]);
  expect(remarks(marking).at(-1)).toBe("Not marked: row 3: it has answers, but no readable ID.");
  const lab = [topicAssignment("buckling"), topicAssignment("critical speed")];
  expect(readHandIns([["ID", "d"]], lab, () => "")[0].problems).toEqual([
    expect.stringContaining('Write "buckling: d"'),
  ]);
});

test("worksheets and handouts in the workbook count, and the gradebook calculates in both hosts", async () => {
  const sheets = await openUniver();
  await sheets.add(...CLASS.map((student) => worksheet(LAB, student, true)), handout(LAB[0], CLASS.slice(2)));
  const type = async (sheet: string, answers) =>
    sheets.fill(
      `${sheet}!E${rowOf(await sheets.values(sheet), "d") + 1}`,
      answers.map((answer) => [answer]),
    );
  await type("Anna", right("001")[0]);
  await type("Handout buckling", solveSheet("buckling", "003", { misread: () => ({ x: 1 }) }));
  const toMark = { parts: ["buckling", "press"], students: CLASS, tolerance: 0.02, files: [] };
  const marking = await markLab(sheets.workbook, toMark);
  expect(marking.slips[0]).toMatchObject({ symbol: "Fperm", hint: "The safety factor is left out.", students: 1 });

  const plans = [gradebook(marking), markedAnswers(marking)];
  await sheets.add(...plans);
  const rows = await sheets.values("Gradebook");
  expect(rows.slice(rowOf(rows, "Anna"), rowOf(rows, "Anna") + 3).map((row) => row.slice(2, 6))).toEqual([
    [5, "missing", 5, 0.5],
    ["missing", "missing", "", ""],
    [2, "missing", 2, 0.2],
  ]);
  expect(rows[rowOf(rows, "Mean of those who handed in")].slice(2, 6)).toEqual([3.5, "", 3.5, 0.35]);
  expect((await sheets.values("Answers"))[1].slice(0, 7)).toEqual([
    "Anna",
    "001",
    "buckling",
    "d [mm]",
    34,
    34,
    "correct",
  ]);
  await sheets.close();

  const excel = await openExcel();
  await excel.workbook.addSheets([worksheet(LAB, CLASS[0], true), ...plans]);
  excel.book.sheet("Anna").type(`E${rowOf(worksheet(LAB, CLASS[0], true).cells, "d") + 1}`, "34");
  expect(scores(await markLab(excel.workbook, toMark))[0]).toEqual([1, undefined]);
});
