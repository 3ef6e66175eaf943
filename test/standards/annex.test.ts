import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findNut } from "../../src/cells/catalogue/nutName";
import { readDuty } from "../../src/cells/duty/duty";
import { readSpec } from "../../src/cells/selection/spec";
import { readTask } from "../../src/cells/selection/task";
import { axisOf } from "../../src/core/selection/axis";
import { AXIS_ROWS } from "../../src/core/selection/axisRows";
import { AXIS_PARTS, type AxisCells, axisReferences } from "../../src/sheets/axis/references";
import { cellAt, SheetBuilder } from "../../src/sheets/builder";
import { formula } from "../../src/sheets/formulas";
import { isFormula } from "../../src/sheets/plan";
import { annexSheet, DRAWING_CURRENT, DRAWING_STALE, stampOf } from "../../src/sheets/standards/annex";
import { type HeadlessSheets, openUniver } from "../support/univer";

const [NUT, DUTY, SPEC] = ["3VNBK3 40x10", [3000, 500, 100], "length=1000; mounting=2-1; life=10000; class=3"];
const PICTURE = { png: "iVBORw0KGgoAAAA", width: 790, height: 1117, description: "Drawing" };

/** No more of an axis's sheet than the annex refers to: the nut in A1, the duty in A2:C2, the spec in A3. */
function sheetsOfAxis() {
  const axis = new SheetBuilder({ name: "X", kind: "axis", columnWidths: [] });
  axis.rows([[NUT, "Mill", "X", formula("B6")], DUTY, [SPEC]]);
  const figures = axis.spill(formula("BS.AXIS(A1,A2:C2,A3)"), 1 + AXIS_ROWS.length, [{}, {}, {}, {}]);
  const at = (row: number, column: number) => cellAt({ row, column });
  const cells = {
    ...Object.fromEntries(AXIS_PARTS.map((part) => [part, at(0, 0)])),
    ...{
      project: at(0, 1),
      axis: at(0, 2),
      verdict: at(0, 3),
      duty: { ...at(1, 0), columns: 3 },
      spec: at(2, 0),
      figures,
    },
  } as AxisCells;
  const stamp = stampOf(axisOf(findNut(NUT, printedCatalogue()), readTask(readDuty([DUTY]), readSpec([[SPEC]]))));
  return [axis.plan(), annexSheet("Annex", axisReferences(cells, {}, "X"), { picture: PICTURE, stamp })];
}

let sheets: HeadlessSheets;
beforeEach(async () => {
  sheets = await openUniver();
  for (const plan of sheetsOfAxis()) await sheets.add(plan);
});
afterEach(() => sheets.close());

const shown = async (...labels: string[]) => {
  const rows = await sheets.values("Annex");
  return labels.map((label) => rows.find(([first]) => first === label)?.[1]);
};
const lines = async () => (await sheets.values("Annex")).map(([first]) => first);

test("the ends, the bolts and the acceptance follow the nut and the load", async () => {
  expect(await sheets.errors("Annex")).toEqual([]);
  expect(await lines()).toEqual(expect.arrayContaining(["Annex: Mill, X", DRAWING_CURRENT]));
  const labels = ["axis", "overall", "bearing seat", "force per bolt", "lead error Ep"];
  expect(await shown(...labels)).toEqual(["ok", "ok", "Ø30 h6", 3000 / 8, 21]);

  await sheets.type("X!A1", "3VNBK3 25x5");
  await sheets.type("X!A2", 30_000);
  expect(await shown("axis", "overall", "force per bolt")).toEqual(["fails", "fails", 30_000 / 6]);
  expect(await lines()).toContain(DRAWING_STALE);
  expect(await sheets.errors("Annex")).toEqual([]);
});

test.each(["class=5", "class=3; stroke=500", "class=3; preload=1500", "class=3; screw length=1050"])(
  "the drawing is out of date after %s",
  async (keys) => {
    await sheets.type("X!A3", SPEC.replace("class=3", keys));
    expect(await lines()).toContain(DRAWING_STALE);
  },
);

test("a nut without a flange has no bolts, and no error", async () => {
  await sheets.type("X!A1", "3VNBC3 40x10");
  expect(await lines()).toContain("No known holes");
  expect(await sheets.errors("Annex")).toEqual([]);
});

test("no nut is copied into a cell or a formula", () => {
  const contents = sheetsOfAxis()[1].cells.flat();
  const texts = contents.map((content) => (isFormula(content) ? content.formula : String(content)));
  expect(texts.filter((text) => text.includes("VNBK") && !text.includes("|"))).toEqual([]);
});
