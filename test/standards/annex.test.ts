import type { Figure } from "../../src/core/drawing/shapes";
import { annexSheet, DRAWING_CURRENT, DRAWING_STALE } from "../../src/sheets/standards/annex";
import { AXIS_CELLS } from "../../src/sheets/axis/axisSheet";
import { AXIS_MARGIN, PAGE_WIDTHS } from "../../src/sheets/axis/page";
import { axisReferences } from "../../src/sheets/axis/references";
import { buildAxis } from "../../src/taskpane/axes/buildAxis";
import { updateAnnex } from "../../src/taskpane/drawing/annexDrawing";
import { axis } from "../axes/axes";
import { wordsOf } from "../drawing/support";
import { type HeadlessSheets, openUniver } from "../support/univer";

/** 3000 N of work; the friction of so light a table adds less than 1 N. */
// prettier-ignore
const TEXTS = {
  mass: "10", stroke: "500", feed: "3000", acceleration: "1", "work force": "3000", orientation: "horizontal",
  length: "1000", mounting: "2-1", life: "10000", class: "3",
};

let sheets: HeadlessSheets;
let drawn: string;
const draw = async (figure: Figure, width: number) => {
  drawn = wordsOf(figure);
  return { ...annexSheet("", axisReferences(AXIS_CELLS, {})).pictures[0].picture, width };
};
const update = async () =>
  updateAnnex(
    sheets.workbook,
    (await sheets.workbook.listSheets()).find(({ name }) => name === "X")!,
    draw,
  );

beforeEach(async () => {
  sheets = await openUniver({ blanksAsZero: true });
  await buildAxis(sheets.workbook, axis("X", { project: "Mill", nutName: "3VNBK3 40x10" }, TEXTS));
});
afterEach(() => sheets.close());

const shown = async (...labels: string[]) => {
  const rows = await sheets.values("X annex");
  return labels.map((label) => rows.find(([first]) => first === label)?.[1]);
};
const lines = async () => (await sheets.values("X annex")).map(([first]) => first);
const change = async (name: string, content: string | number) => {
  const labels = (await sheets.workbook.readNames("X"))
    .get("spec")!
    .values.map(([label]) => String(label).toLowerCase());
  const row = labels.indexOf(name);
  await sheets.workbook.write("X", [row < 0 ? { name, content } : { name: "spec", row, column: 1, content }]);
};

test("the ends, the bolts and the acceptance follow the nut and the load", async () => {
  expect(await sheets.errors("X annex")).toEqual([]);
  // AVIA table 2.3, class 3, over 400 to 500 mm.
  expect(await shown("axis", "overall", "bearing seat", "force per bolt", "lead error Ep")).toEqual([
    "ok",
    "ok",
    "Ø30 h6",
    expect.closeTo(3000 / 8, 0),
    15,
  ]);

  await change("nut", "3VNBK3 25x5");
  await change("work force", 30_000);
  expect(await shown("axis", "overall", "force per bolt")).toEqual(["fails", "fails", expect.closeTo(30_000 / 6, 0)]);
  expect(await sheets.errors("X annex")).toEqual([]);

  await change("nut", "3VNBC3 40x10");
  expect(await lines()).toContain("No known holes");
  expect(await sheets.errors("X annex")).toEqual([]);
});

test("the lead compensation goes by the axis's temperature rise", async () => {
  // 11 µm per metre and kelvin, over the stroke of 500 mm.
  expect(await shown("lead compensation")).toEqual([16.5]);
  await change("temperature rise", 8);
  expect(await shown("lead compensation")).toEqual([44]);
});

test("the annex prints no smaller than the axis's sheet", () => {
  const { formats, columnWidths, print } = annexSheet("", axisReferences(AXIS_CELLS, {}));
  const sum = (widths: readonly number[]) => widths.reduce((all, width) => all + width);
  expect(Math.min(...formats.map(({ format }) => format.fontSize ?? Infinity))).toBe(10);
  expect(sum(columnWidths!)).toBeLessThanOrEqual(sum(PAGE_WIDTHS));
  expect(print.margin).toBe(AXIS_MARGIN);
});

test("the annex says when its drawing is out of date, until it is drawn again", async () => {
  const changes = [
    ["class", 5, "Class P5"],
    ["stroke", 600, "Over 600 of travel"],
    ["preload", 1500, "Preload 1500 N"],
    ["mounting", "2-2", "fixed-fixed"],
    ["project", "Lathe", "Lathe, X"],
    ["nut", "3VNBK3-40x10Lx1000x800x3", "left hand"],
    ["life", 1e9, "Not ok: life (fails)"],
  ] as const;
  for (const [name, content, words] of changes) {
    await change(name, content);
    expect([name, await lines()]).toEqual([name, expect.arrayContaining([DRAWING_STALE])]);
    expect(await update()).toMatch(/^“X annex” now shows 3VNBK3-40x10/);
    expect(drawn).toContain(words);
    expect([name, await lines()]).toEqual([name, expect.arrayContaining([DRAWING_CURRENT])]);
  }
});

test("a screw that cannot be drawn gives the reason, and the drawing stays out of date", async () => {
  await change("bearing", "ZKLN3572-2Z-XL");
  await expect(update()).rejects.toThrow(/no shoulder/);
  expect(await lines()).toContain(DRAWING_STALE);
});
