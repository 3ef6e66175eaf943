import { SPEC_KEYS } from "../../src/cells/selection/specKeys";
import { address } from "../../src/sheets/address";
import { AXIS_CELLS, type AxisContents, axisSheet } from "../../src/sheets/axis/axisSheet";
import { isFormula } from "../../src/sheets/plan";
import { labelOf } from "../../src/sheets/selection/specLines";
import { STARTING_POINTS } from "../../src/sheets/selection/startingPoints";
import { DUTY, NUT } from "../selection/axis";
import { expectNear } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver } from "../support/univer";
import { axis, LIFT, page } from "./axes";

let sheets: HeadlessSheets;
beforeEach(async () => (sheets = await openUniver({ blanksAsZero: true })));
afterEach(() => sheets.close());

const build = (contents: AxisContents) => sheets.add(axisSheet(contents.name, contents));
const shown = async () => page(await sheets.values());
const type = async (label: string, entry: string | number | null) => sheets.type((await shown()).input(label), entry);
const at = (rows: number, columns: number) => ({ sheet: "Sheet1", row: 0, column: 0, rows, columns });

test("it has a row for every key but rows", () => {
  const labels = axisSheet("Z", axis("Z")).cells.map(([label]) => label);
  const keys = Object.keys(SPEC_KEYS) as (keyof typeof SPEC_KEYS)[];
  expect(keys.filter((key) => !labels.includes(labelOf(key)))).toEqual(["rows"]);
});

test("it fits two A4 pages at 8 pt or more", () => {
  const { print, columnWidths, rowHeights, formats } = axisSheet("Z", axis("Z"));
  const { rows, columns } = print.area!;
  const height = (from: number, to: number) =>
    [...rowHeights].reduce((sum, [row, pixels]) => (row >= from && row < to ? sum + pixels : sum), 0);
  const [wide, high] = [210, 297].map((mm) => (mm / 25.4 - 2 * print.margin!) * 96);
  const scale = wide! / columnWidths.slice(0, columns).reduce((sum, width) => sum + width);
  expect(print.pageBreaks).toHaveLength(1);
  const [second] = print.pageBreaks!;
  // A frozen copy has a row more on each page, and LibreOffice prints columns 6 % wider than they are shown.
  const stamp = 20;
  expect(scale * (stamp + height(0, second!))).toBeLessThan(high!);
  expect(scale * (stamp + height(0, print.repeatedRows!.rows) + height(second!, rows))).toBeLessThan(high!);
  expect((scale / 1.06) * Math.min(...formats.flatMap(({ format }) => format.fontSize ?? []))).toBeGreaterThanOrEqual(
    8,
  );
});

test.each(Object.entries(STARTING_POINTS))("%s passes with the first of its shortlist", async (_, texts) => {
  await build(axis("X", {}, texts));
  const [name, , , lead] = (await sheets.range(address(AXIS_CELLS.shortlist)))[1]!;
  await type("Nut", name as string);
  expect(await sheets.errors()).toEqual([]);
  const { verdict, summary, after } = await shown();
  expect([verdict, summary]).toEqual(["ok", expect.stringContaining(`${name}, governed by`)]);
  expectNear(after("Top speed")[0], Number(texts.feed) / Number(lead));
});

test("the record has the nut's data, the figures and the cautions", async () => {
  await build(axis("Z"));
  const { after, cautions } = await shown();
  // AVIA's table K1, and 300 kg × (9.807 + 1) m/s² + 30 N.
  expect([after("C [N]", 3)[0], after("    Bolt circle [mm]")[1]]).toEqual([23_800, 65]);
  expectNear(after("Greatest load")[0], 3272);
  expect(after("Order code")[0]).toMatch(/^4VNBK1-32x8x/);
  expect(cautions).toMatch(/does not hold its load/);
});

test("the nut stays, so a greater mass fails, and the sheet names a nut that passes", async () => {
  await build(axis("Z"));
  await type("Mass", "0,45 t");
  const { verdict, summary } = await shown();
  expect([verdict, summary]).toEqual(["fails", expect.stringContaining(LIFT.nutName)]);
  await type("Nut", /\. (.+) would pass\.$/.exec(summary as string)![1]!);
  expect((await shown()).verdict).toBe("ok");
});

test("an input shows one unit, and a blank one its default", async () => {
  await build(axis("Z"));
  const units = [];
  for (const entry of [1250, "1,25 m", "1 250"]) {
    await type("Length", entry);
    units.push((await shown()).after("Length", 0)[1] || "");
  }
  expect(units).toEqual(["mm", "", "mm"]);
  expect((await shown()).after("Load factor")[1]).toBe("blank: 1.2");
});

test("a bad input and an empty shortlist each say so at the top, and mending them mends the sheet", async () => {
  await build(axis("Z"));
  await type("Mass", "heavy");
  expect(await shown()).toMatchObject({
    verdict: "no result",
    summary: expect.stringMatching(/needs mending.*under Duty/),
  });
  expect(await sheets.errors()).toContainEqual(
    expect.stringMatching(`^${address({ ...AXIS_CELLS.duty, rows: 1, columns: 1 })} .*mass must be .*"heavy"`),
  );
  await type("Mass", "300 t");
  expect(await shown()).toMatchObject({ verdict: "fails", summary: expect.stringMatching(/No nut passes/) });
  await type("Mass", 300);
  expect(await sheets.errors()).toEqual([]);
});

test("a further phase counts", async () => {
  await build(axis("Z"));
  await sheets.fill(address(AXIS_CELLS.phases), [["crash", "60 kN", 0, 0]]);
  expectNear((await shown()).after("static load")[0], 2 * 60_000);
  expect((await shown()).verdict).toBe("fails");
});

test("a duty table is read where it lies, and a row added under it is pointed out", async () => {
  await sheets.fill("A1", DUTY as (string | number)[][]);
  const duty = { place: at(DUTY.length, DUTY[0]!.length), columns: "" };
  await build(axis("X", { duty, nutName: NUT }, { length: "1,2 m", mounting: "2-1", life: "20000" }));
  expect(await sheets.errors()).toEqual([]);
  expectNear((await shown()).after("life")[0], 22_999);
  await sheets.type(`Sheet1!A${DUTY.length + 1}`, 9000);
  expect((await shown()).cautions).toMatch(/row under the duty table is filled/);
});

test("with every check asked for and the longest move, no spill runs into another", async () => {
  const more = {
    ...{ stiffness: "50", "lead error": "60", frequency: "20", backlash: "none", "motor inertia": "0.001" },
    ...{ "motor torque": "50", "motor peak torque": "120", "motor speed": "3000", "max inertia ratio": "9" },
    "brake torque": "30",
  };
  await build(axis("X", { nutName: "4VNBK3 50x10" }, { ...STARTING_POINTS.Press, ...more }));
  expect(await sheets.errors()).toEqual([]);
  expect((await shown()).after("natural frequency", 3)[4]).toBe("ok");
});

test("prices come from the user's range, blanks and all", async () => {
  await sheets.fill("A1", [
    ["name", "price", "C"],
    [LIFT.nutName, 480, null],
  ]);
  await build(axis("Z", { ownCatalogue: at(3, 3) }));
  expect(await sheets.errors()).toEqual([]);
  expect((await shown()).after(LIFT.nutName, AXIS_CELLS.shortlist.column)[9]).toBe(480);
});

test("it goes through office.js whole, and what the user typed stays text", async () => {
  const { workbook, book } = await openExcel();
  const plan = axisSheet("Z", axis("=Z", { project: "2-1" }, { ...LIFT.texts, series: "=K3" }));
  await workbook.addSheets([plan]);
  const all = { row: 0, column: 0, rows: plan.cells.length, columns: plan.cells[0]!.length };
  expect(book.sheet("Z").contents(all)).toEqual(
    plan.cells.map((row) => row.map((cell) => (isFormula(cell) ? { formula: cell.formula } : cell))),
  );
  expect(book.sheet("Z").dropDowns).toHaveLength(plan.dropDowns.length);
});
