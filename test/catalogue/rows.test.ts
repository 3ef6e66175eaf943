import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findNut } from "../../src/cells/catalogue/nutName";
import { readCatalogue } from "../../src/cells/catalogue/ownCatalogue";
import { nutRowsBlock } from "../../src/sheets/nutRows";
import { browse, NO_FILTERS } from "../../src/taskpane/catalogue/browse";
import { openExcel } from "../support/office";
import { openUniver } from "../support/univer";

function block(names: string[], wanted: string[], live: boolean, catalogue = printedCatalogue()) {
  const nuts = names.map((name) => findNut(name, catalogue));
  return nutRowsBlock({ nuts, fields: catalogue.fields, wanted: new Set(wanted), live });
}

const PAIR = ["3VNBK3 40x10", "OMB45 40x10"];

test("values come under heads with units, and an estimate brings its mark", () => {
  expect(block(PAIR, ["C", "root"], false).cells).toEqual([
    ["name", "root [mm]", "C [N]", "estimated"],
    ["3VNBK3 40x10", 34, 31_000, null],
    ["OMB45 4-40x10", 32.8, 64_900, expect.stringContaining("root")],
  ]);
});

test("formulas follow the name in their row, wherever they are inserted", async () => {
  const sheets = await openUniver();
  sheets.select("C5");
  await sheets.workbook.insert(block(PAIR, ["C", "stiffness"], true));
  expect(await sheets.range("D6:E7")).toEqual([
    [31_000, expect.any(Number)],
    [64_900, { code: "#N/A" }],
  ]);
  await sheets.type("C6", "4VNBK1 40x10");
  expect(await sheets.cell("D6")).toBe(39_700);
  await sheets.close();
});

test("formulas keep a price list's blanks where an empty cell arrives as 0", async () => {
  const sheets = await openUniver({ blanksAsZero: true });
  const list = [
    ["name", "price", "C"],
    ["3VNBK3 40x10", 480, null],
  ];
  await sheets.fill("A1", list);
  const { fields } = readCatalogue(list);
  const ownCatalogue = { sheet: "Sheet1", row: 0, column: 0, rows: 2, columns: 3 };
  const nuts = [findNut("3VNBK3 40x10", printedCatalogue())];
  sheets.select("A5");
  await sheets.workbook.insert(
    nutRowsBlock({ nuts, fields, wanted: new Set(["C", "price"]), live: true, ownCatalogue }),
  );
  expect(await sheets.range("B6:C6")).toEqual([[31_000, 480]]);
  await sheets.close();
});

test("through office.js, formulas point at their own row and a note stays text", async () => {
  const { workbook, book } = await openExcel();
  const place = { sheet: "Sheet1", row: 4, column: 2, rows: 2, columns: 2 };
  await workbook.overwrite(block(["3VNBK3 40x10"], ["C"], true), place);
  expect(book.sheet("Sheet1").contents("C6:D6")).toEqual([["3VNBK3 40x10", { formula: '=BS.NUT($C6,"C")' }]]);
  const noted = readCatalogue([
    ["name", "note"],
    ["3VNBK3 40x10", "=1+1"],
  ]);
  await workbook.overwrite(block(["3VNBK3 40x10"], ["note"], false, noted), place);
  expect(book.sheet("Sheet1").contents("D6")).toEqual([["=1+1"]]);
});

test("the pane filters by a least C with its unit, and sorts the unrated last either way", () => {
  const browsing = { ...NO_FILTERS, query: "40x10", maker: "MICRON" };
  const ratings = (change) => browse({ ...browsing, ...change }, printedCatalogue()).nuts.map((nut) => nut.C);
  expect(ratings({ order: "Highest C", leastRating: "64,9 kN" })).toEqual([78_600, 64_900, 64_900]);
  expect([ratings({ order: "Highest C" }).at(-1), ratings({ order: "Lowest C" }).at(-1)]).toEqual([
    undefined,
    undefined,
  ]);
  expect(browse({ ...browsing, order: "Size", leastRating: "much" }, printedCatalogue()).ratingError).toMatch(/"much"/);
});
