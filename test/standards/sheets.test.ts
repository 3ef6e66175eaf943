import { SOURCE_TABLES } from "../../src/core/standards/sourceTables";
import { isFormula } from "../../src/sheets/plan";
import { boltSheet } from "../../src/sheets/standards/boltSheet";
import { endSheet, SKETCH_CURRENT, SKETCH_STALE } from "../../src/sheets/standards/endSheet";
import { tableBlock } from "../../src/sheets/standards/tableBlock";
import { sheetOf } from "../../src/sheets/builder";
import { UNKNOWN } from "../../src/sheets/style";
import { table } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver } from "../support/univer";

const END = { torque: 10, torqueCase: "T3", journalLength: "long", drive: null, bore: null, variant: null };
const JOINT = { force: 20_000, load: "dynamic eccentric", tightening: "torque wrench", grade: "10.9" };
const NUT = { nutName: "3VNBK3 40x10" };
const SKETCH = {
  picture: { png: "iVBORw0KGgoAAAA", width: 480, height: 320, description: "Sketch" },
  shows: table("STEPPEDEND", 34, 10),
};

test("the deep groove end is never green, since nobody checked its thrust", () => {
  const { highlights, cells } = endSheet(NUT, END);
  expect(highlights.find(({ equals }) => equals === "ok")).toMatchObject(UNKNOWN);
  expect(cells[1][0]).toContain("takes no thrust");
});

describe.each([false, true])("with real formulas (blanks as 0: %p)", (blanksAsZero) => {
  let sheets: HeadlessSheets;
  beforeEach(async () => {
    sheets = await openUniver({ blanksAsZero });
  });
  afterEach(() => sheets.close());

  const rowsOf = async (label: string | number) => (await sheets.values()).filter((row) => row[0] === label);
  const shown = async (label: string) => (await rowsOf(label))[0]?.[1];
  const enter = async (label: string, entry: string | number | null) =>
    sheets.type(`B${(await sheets.values()).findIndex((row) => row[0] === label) + 1}`, entry);

  test("the end sheet follows its nut and torque, and says when its sketch no longer does", async () => {
    await sheets.add(endSheet(NUT, END, SKETCH));
    expect(await sheets.errors()).toEqual([]);
    expect([await shown("drive journal"), await shown("bearing")]).toEqual(["Ø22 j6", "6205"]);
    await enter("peak torque", "1,2 daNm");
    expect(await rowsOf(SKETCH_CURRENT)).toHaveLength(1);

    await enter("nut", "OMB45 4-50x10");
    expect((await rowsOf("root diameter"))[0].slice(1, 4)).toEqual([42.8, "mm", expect.stringContaining("Estimated")]);
    expect(await shown("bearing")).toBe("6207");
    expect((await rowsOf("key width"))[0].slice(1, 3)).toEqual([12, 10]);
    expect(await rowsOf(SKETCH_STALE)).toHaveLength(1);

    await enter("peak torque", 500);
    expect([await shown("overall"), await shown("shoulder"), await shown("bearing")]).toEqual([
      "fails",
      "fails",
      undefined,
    ]);
    expect(await sheets.errors()).toEqual([]);
    await enter("peak torque", "a lot");
    expect(await sheets.errors()).toEqual([expect.stringContaining("#VALUE! torque must be")]);
  });

  test("an end sheet from a root diameter shows the one maker that has an end", async () => {
    await sheets.add(endSheet({ root: "Ø17", d0: 20 }, { ...END, torque: 1 }));
    expect(await sheets.errors()).toEqual([]);
    expect(await shown("overall")).toBe("fails");
    expect((await rowsOf("bearing seat"))[0].slice(1, 3)).toEqual([12, "none"]);
  });

  test("both sheets take a nut from the user's own range", async () => {
    await sheets.fill("A1", [
      ["name", "d0", "lead", "root", "holes", "holeDiameter"],
      ["Mine", 40, 10, 33, 4, 11],
    ]);
    const own = { nutName: "Mine", catalogue: { sheet: "Sheet1", row: 0, column: 0, rows: 2, columns: 6 } };
    await sheets.add(endSheet(own, END));
    expect(await shown("screw root")).toBe("Ø33");
    await sheets.add(boltSheet({ ...JOINT, ...own }));
    expect([await shown("force per bolt"), await shown("fit")]).toEqual([5000, "ok"]);
  });

  test("the bolt sheet marks the steps on the table", async () => {
    const marks = async () =>
      (await sheets.values()).flatMap((row) => (typeof row[0] === "number" && row[4] ? [[row[0], row[4]]] : []));
    await sheets.add(boltSheet({ ...JOINT, ...NUT }));
    expect([await shown("D: size"), await shown("fit")]).toEqual(["M8", "ok"]);
    await enter("property class", "8.8");
    expect([await shown("D: size"), await shown("fit")]).toEqual(["M10", "fails"]);

    await enter("nut", null);
    await enter("force", "8,5 kN");
    await enter("property class", "12.9");
    expect(await marks()).toEqual([
      [10_000, "A"],
      [25_000, "B"],
      [40_000, "C → D: M10"],
    ]);
    expect(await sheets.errors()).toEqual([]);
  });

  test("every table reads the same as a formula and as values", async () => {
    const plans = (["formula", "values"] as const).map((as) => {
      const blocks = SOURCE_TABLES.map((each) => tableBlock(each, as));
      const width = Math.max(...blocks.map(({ columnWidths }) => columnWidths.length));
      const cells = blocks.flatMap((block) =>
        block.cells.map((row) => [...row, ...Array(width - row.length).fill(null)]),
      );
      return sheetOf({ cells, formats: [], columnWidths: [] }, as);
    });
    await sheets.add(...plans);
    const live = (await sheets.values("formula")).map((row) => row.map((cell) => (cell === "" ? null : cell)));
    expect(live).toEqual(await sheets.values("values"));
    expect(live.length).toBeGreaterThan(600);
  });
});

describe("through office.js", () => {
  test("both sheets arrive with their formulas, lists and picture", async () => {
    const { workbook, book } = await openExcel();
    const plans = [endSheet(NUT, END, SKETCH), boltSheet({ ...JOINT, ...NUT })];
    expect(await workbook.addSheets(plans)).toEqual(["Screw end", "Bolts"]);
    for (const plan of plans) {
      const formulas = plan.cells.flat().filter(isFormula);
      expect(book.sheet(plan.name).contents("A1:G80").flat()).toEqual(expect.arrayContaining(formulas));
      expect(book.sheet(plan.name).dropDowns).toHaveLength(3);
    }
    expect(book.sheet("Screw end").contents("A16")).toEqual([
      [{ formula: expect.stringMatching(/^=BS.STEPPEDEND\(B6,.*B8.*B13/) }],
    ]);
    expect(book.sheet("Screw end").pictures).toHaveLength(1);
    expect(book.sheet("Bolts").contents("B8")).toEqual([["10.9"]]);
  });

  test("the mounting codes of an inserted table stay text", async () => {
    const { workbook, book } = await openExcel();
    await workbook.insert(
      tableBlock(
        SOURCE_TABLES.find(({ name }) => name === "mountings")!,
        "values",
      ),
    );
    expect(book.sheet("Sheet1").contents("A3:A6").flat()).toEqual(["2-0", "1-1", "2-1", "2-2"]);
  });
});
