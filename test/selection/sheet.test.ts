import { readDuty } from "../../src/cells/duty/duty";
import { SPEC_KEYS } from "../../src/cells/selection/specKeys";
import { address } from "../../src/sheets/address";
import { isFormula, type SheetPlan } from "../../src/sheets/plan";
import { selectionSheet } from "../../src/sheets/selection/selectionSheet";
import { SPEC_GROUPS } from "../../src/sheets/selection/specLines";
import { STARTING_POINTS } from "../../src/sheets/selection/startingPoints";
import { expectNear } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver } from "../support/univer";
import { DUTY, NUT } from "./axis";

const EXAMPLE = { texts: { length: "1,2 m", mounting: "2-1", life: "20000" }, duty: readDuty(DUTY), nutName: NUT };

let sheets: HeadlessSheets;
beforeEach(async () => (sheets = await openUniver()));
afterEach(() => sheets.close());

const input = (plan: SheetPlan, label: string) =>
  address({ row: plan.cells.findIndex(([first]) => first === label), column: 1 });
const rowOf = async (label: string, sheet?: string) => (await sheets.values(sheet)).find(([first]) => first === label)!;

test("it asks for every key but rows", () => {
  const keys = SPEC_GROUPS.flatMap(({ lines }) => lines.map(({ key }) => key));
  expect([...keys, "rows"].sort()).toEqual(Object.keys(SPEC_KEYS).sort());
});

test.each(Object.entries(STARTING_POINTS))("%s calculates to a nut that passes, and its motor", async (_, texts) => {
  await sheets.add(selectionSheet({ texts }));
  expect(await sheets.errors()).toEqual([]);
  const values = await sheets.values();
  const first = values[values.findIndex(([head]) => head === "name") + 1];
  expect((await rowOf("Nut checked"))[1]).toBe(first[0]);
  expect((await rowOf("Result")).slice(1, 3)).toEqual([
    "ok",
    expect.stringContaining(`${first[0]}, governed by ${first[7]}`),
  ]);
  expectNear((await rowOf("top speed"))[1], Number(texts.feed) / Number(first[3]));
});

test("a duty table of the user's gives the worked example, and a spare row counts", async () => {
  const plan = selectionSheet(EXAMPLE);
  await sheets.add(plan);
  expect(await sheets.errors()).toEqual([]);
  expectNear((await rowOf("life"))[1], 22_999);
  const spare = plan.cells.findIndex(([first]) => first === "phase 3") + 1;
  await sheets.fill(address({ row: spare, column: 0 }), [["crash", "60 kN", 0, 0]]);
  expect((await rowOf("Result")).slice(1, 3)).toEqual(["fails", ` ${NUT}, governed by static load at 124 %`]);
});

test("with every check asked for, no spill runs into another", async () => {
  const more = { stiffness: "50", "lead error": "60", "motor inertia": "0.001" };
  await sheets.add(selectionSheet({ texts: { ...STARTING_POINTS["Milling table"], ...more } }));
  expect(await sheets.errors()).toEqual([]);
  for (const label of ["backlash", "preload", "stiffness", "lead error", "travel", "screw length"]) {
    expect((await rowOf(label))[5]).toBe("ok");
  }
});

test("a bad input and an empty shortlist each say so at the top, and mending them mends the sheet", async () => {
  const plan = selectionSheet({ texts: STARTING_POINTS["Vertical lift"] });
  await sheets.add(plan);
  await sheets.type(input(plan, "Mass"), "heavy");
  expect((await rowOf("Result")).slice(1, 3)).toEqual(["no result", expect.stringContaining("An input needs mending")]);
  expect((await sheets.errors())[0]).toMatch(/mass must be .*"heavy"/);
  await sheets.type(input(plan, "Mass"), "300 t");
  expect((await rowOf("Result"))[2]).toMatch(/No nut passes/);
  await sheets.type(input(plan, "Mass"), 300);
  expect(await sheets.errors()).toEqual([]);
});

test("a second sheet does not disturb the first", async () => {
  const plan = selectionSheet(EXAMPLE);
  const [[first], [second]] = [await sheets.add(plan), await sheets.add(plan)];
  const before = await sheets.values(first);
  await sheets.type(`${second}!${input(plan, "Length")}`, 3000);
  expect((await rowOf("Result", second))[1]).toBe("fails");
  expect(await sheets.values(first)).toEqual(before);
});

test("prices come from the user's range", async () => {
  await sheets.fill("A1", [
    ["name", "price"],
    [NUT, 480],
  ]);
  const ownCatalogue = { sheet: "Sheet1", row: 0, column: 0, rows: 2, columns: 2 };
  await sheets.add(selectionSheet({ ...EXAMPLE, ownCatalogue }));
  expect(await sheets.errors()).toEqual([]);
  expect((await rowOf(NUT))[10]).toBe(480);
});

test("it goes through office.js whole, and what the user typed stays text", async () => {
  const { workbook, book } = await openExcel();
  const plan = selectionSheet({ texts: { ...STARTING_POINTS["Milling table"], series: "=K3" } });
  expect(await workbook.addSheets([plan])).toEqual(["Selection"]);
  const sheet = book.sheet("Selection");
  const written = sheet.contents(
    address({ row: 0, column: 0, rows: plan.cells.length, columns: plan.cells[0].length }),
  );
  expect(written).toEqual(
    plan.cells.map((row) => row.map((cell) => (isFormula(cell) ? { formula: cell.formula } : cell))),
  );
  expect(sheet.dropDowns).toHaveLength(plan.dropDowns.length);
});
