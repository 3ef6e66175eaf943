import { markClass, scoreOf } from "../../src/cells/teaching/marking";
import { readLines } from "../../src/cells/teaching/handInLine";
import { isFormula } from "../../src/sheets/plan";
import { exerciseTemplate } from "../../src/sheets/teaching/template";
import { worksheet } from "../../src/sheets/teaching/worksheet";
import type { Workbook } from "../../src/sheets/workbook";
import { assignmentOn } from "../../src/taskpane/lab/ownVariants";
import { number } from "../support/functions";
import { type HeadlessSheets, openUniver } from "../support/univer";

const NAME = "Own exercise";
const { cells } = exerciseTemplate();
const rowOf = (first: string, after = 0) => cells.findIndex((row, place) => place >= after && row[0] === first) + 1;
const [LOAD, TORQUE, POWER] = ["F", "T", "Pm"].map((symbol) => rowOf(symbol));
const [SLIP, PREVIEW] = [rowOf("T", TORQUE), rowOf("Preview ID")];

let sheets: HeadlessSheets;
async function open(options = {}) {
  sheets = await openUniver(options);
  await sheets.add(exerciseTemplate());
}
afterEach(() => sheets.close());

const exercise = (ids = ["7"], workbook = sheets.workbook) => assignmentOn(workbook, NAME, ids);

test.each([false, true])(
  "it previews any student, and marks a tried answer (blanks as 0: %s)",
  async (blanksAsZero) => {
    await open({ blanksAsZero });
    await sheets.type(`B${PREVIEW}`, "s77");
    const [[load], , [lead]] = (await sheets.range(`C${LOAD}:C${LOAD + 2}`)) as number[][];
    expect(load).toBe(number("DRAW", "s77", "F", 2000, 8000, 100));
    const lossless = (load * lead) / (2000 * Math.PI);
    await sheets.fill(`F${TORQUE - 1}`, [[1], [lossless], [null]]);
    expect(await sheets.range(`G${TORQUE - 1}:H${TORQUE}`)).toEqual([
      ["wrong", expect.any(String)],
      ["wrong", "The efficiency is left out."],
    ]);
    await sheets.type(`F${TORQUE}`, (1.01 * lossless) / 0.9);
    expect([await sheets.cell(`G${TORQUE}`), await sheets.errors()]).toEqual(["correct", []]);
  },
);

test("a student's sheet has their givens and no key, and the preview is left as it was", async () => {
  await open();
  const before = await sheets.values();
  const plan = worksheet([await exercise(["7", "8"])], { name: "", id: "8" }, true);
  expect(await sheets.values()).toEqual(before);
  expect(plan.cells.flat().filter((cell) => typeof cell === "number")).toEqual([
    number("DRAW", 8, "F", 2000, 8000, 100),
    number("DRAW", 8, "v", 6, 24, 0.5),
    number("PICK", 8, "P", "10; 16; 20"),
    0.9,
  ]);
  expect(plan.cells.flat().filter(isFormula)).toEqual([{ formula: expect.stringMatching(/^="BallScrew/) }]);
});

test("rows inserted into a table count, with words as answers and tolerances of their own", async () => {
  await open();
  sheets.spreadsheet.sheet().insertRowsAfter(POWER + 2, 1);
  await sheets.fill(`A${POWER + 4}`, [["fits", "Is 100 N·m enough?", `=IF(C${TORQUE}<100,"yes","no")`]]);
  await sheets.type(`E${TORQUE}`, 0.2);
  const own = await exercise();
  const [n, T] = own.solutionFor("7").map(({ value }) => 1.1 * Number(value));
  expect(own.mark("7", [n, T, null, "Tak"], 0.02).map(({ verdict }) => verdict)).toEqual([
    "wrong",
    "correct",
    "missing",
    "correct",
  ]);
});

test("givens that changed after the hand-out are pointed out, and a mended key is not", async () => {
  await open();
  const student = { name: "", id: "7" };
  const line = worksheet([await exercise()], student, false).results.at(-1)![0] as string;
  const handIn = { source: "mail", ...readLines(line.replace("n=", "n=5")) };
  const marked = async () => markClass([await exercise()], [student], [handIn], 0.02);
  await sheets.type(`C${TORQUE - 1}`, 5);
  const { remarks, results } = await marked();
  expect([remarks, scoreOf(results[0].parts[0]!)]).toEqual([[], 1]);
  await sheets.type(`C${LOAD}`, 1);
  expect((await marked()).remarks).toMatchObject([{ kind: "Other givens" }]);
});

test("cells that Excel has not calculated yet are not taken for a student's", async () => {
  await open();
  const stale = await sheets.workbook.readNames(NAME);
  let reads = 0;
  const slow: Workbook = Object.create(sheets.workbook);
  slow.readNames = async (sheet) => (++reads < 4 ? stale : sheets.workbook.readNames(sheet));
  expect((await exercise(["7"], slow)).paperFor("7")).toEqual((await exercise()).paperFor("7"));
});

test.each([
  [`C${POWER}`, `=1/(B${PREVIEW}<>"7")`, /for the ID "7", the expected value of Pm is #DIV\/0!/],
  [`C${POWER}`, null, /the expected value of Pm is needed/],
  [`A${POWER}`, "T", /two questions have the symbol "T"/],
  [`A${SLIP}`, "t", /a slip belongs to "t"/],
  [`B${SLIP}`, "half", /must be a number in N·m/],
  [`C${LOAD}`, "=RANDBETWEEN(1,9)", /Use BS.DRAW/],
  [`B${rowOf("Title")}`, "Life", /built-in topic/],
])("%s as %s is refused with %s", async (cell, entry, message) => {
  await open();
  await sheets.type(cell, entry);
  await expect(exercise()).rejects.toThrow(message);
  expect(await sheets.cell(`B${PREVIEW}`)).toBe("240117");
});
