import ExcelJS from "exceljs";
import fc from "fast-check";
import JSZip from "jszip";
import { emptySheet, valuesOf } from "../../src/files/book";
import { readXlsx } from "../../src/files/xlsx/readXlsx";
import { writeXlsx } from "../../src/files/xlsx/writeXlsx";
import { unzip, zip } from "../../src/files/zip";
import { examplePlan } from "../../src/hosts/sandbox/example";
import { addSheetsOf, openWhole, type Opened } from "../../src/hosts/sandbox/files/opening";
import { frozenFile, liveFile } from "../../src/hosts/sandbox/files/saving";
import { fileBookOf } from "../../src/hosts/sandbox/files/toFile";
import { buildAxis } from "../../src/taskpane/axes/buildAxis";
import { axis, page } from "../axes/axes";
import { area, FULL_PLAN, plainPlan, TRICKY_TEXTS } from "../hosts/workbookContract";
import { openUniver, type HeadlessSheets } from "../support/univer";

let here: HeadlessSheets;
let there: HeadlessSheets;
beforeEach(async () => ([here, there] = [await openUniver(), await openUniver()]));
afterEach(() => Promise.all([here.close(), there.close()]));

const read = (bytes: Uint8Array) => readXlsx(bytes, { withPictures: true });
const saved = async (sheets = here) => read((await liveFile(sheets.spreadsheet)).bytes);
const added = async (bytes: Uint8Array) => (await addSheetsOf(there.spreadsheet, await read(bytes))) as Opened;

async function foreign(fill: (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => void): Promise<Buffer> {
  const book = new ExcelJS.Workbook();
  fill(book.addWorksheet("Data"), book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

test("any values come back as they were written", async () => {
  const text = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.constantFrom("_x0041_", "a\tb\n", "\x07"));
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    fc.boolean(),
  );
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (values) => {
    const cells = values.map((each, column) => ({ row: 0, column, value: each }));
    const { bytes } = await writeXlsx({ sheets: [{ ...emptySheet("A"), cells }] });
    expect(valuesOf((await read(bytes)).sheets[0]!)).toEqual([values]);
  });
  await fc.assert(property, { numRuns: 40 });
});

test("a workbook opens as it was saved: cells, looks, rules, names, records and settings", async () => {
  const print = { ...FULL_PLAN.print, area: area(0, 0, 9, 3), pageNumbers: true, margin: 0.4 };
  const full = { ...FULL_PLAN, name: "Jan's axis", print, formatVersion: 2, names: { load: area(1, 1) } };
  await here.add(full, examplePlan(), plainPlan("Texts", [TRICKY_TEXTS]));
  await here.fill("Sheet1!A1", [["=BS.RPM({1000;2000},{5;0})", "='Jan''s axis'!C3", '=""']]);
  await here.workbook.writeSettings({ company: "Łódź <&> Co" });
  await here.workbook.keepRange("prices", { sheet: "Texts", ...area(0, 0, 1, 3) });

  const file = await saved();
  expect((await openWhole(there.spreadsheet, file)).warnings).toEqual([]);
  for (const name of here.sheetNames()) expect(await there.values(name)).toEqual(await here.values(name));
  const seen = async ({ workbook }: HeadlessSheets) => [
    (await workbook.listSheets()).slice(1).map((sheet) => ({ ...sheet, id: "" })),
    await workbook.readNames("Jan's axis"),
    await workbook.readKept("prices"),
    await workbook.readSettings(),
  ];
  expect(await seen(there)).toEqual(await seen(here));
  expect(await there.errors("Sheet1")).toEqual(await here.errors("Sheet1"));
  expect(await saved(there)).toEqual(file);
});

test("an axis that was saved fails at ten times its mass, and its frozen copy asks for no change", async () => {
  await buildAxis(here.workbook, axis("Z"));
  expect((await openWhole(there.spreadsheet, await saved())).warnings).toEqual([]);
  const { name } = (await there.workbook.listSheets()).find(({ kind }) => kind === "axis")!;
  const before = page(await there.values(name));
  await there.type(`${name}!${before.input("Mass")}`, 10 * Number(before.after("Mass", 0)[0]));
  expect([before.verdict, page(await there.values(name)).verdict]).toEqual([
    page(await here.values(name)).verdict,
    "fails",
  ]);
  expect(before.verdict).not.toBe("fails");

  const frozen = await frozenFile(here.spreadsheet, here.sheetNames());
  expect(frozen.name).toBe("Stacker (values).xlsx");
  expect((await read(frozen.bytes)).sheets.flatMap((sheet) => valuesOf(sheet).flat()).join()).not.toMatch(/yellow/i);
});

test("a reopened spill grows and shrinks with its input", async () => {
  await here.fill("A1", [[3, "=BS.RPM(SEQUENCE(A1)*100,5)", "=SUM(B1:B9)"]]);
  await openWhole(there.spreadsheet, await saved());
  await there.type("A1", 4);
  expect(await there.cell("C1")).toBe(20 + 40 + 60 + 80);
  await there.type("A1", 2);
  expect(await there.cell("C1")).toBe(20 + 40);
});

test("added sheets get free names, and their formulas read each other, not the sheets that were there", async () => {
  await here.add(plainPlan("Axis", [[{ formula: "=Sheet1!A1*2" }]]));
  await here.type("Sheet1!A1", 5);
  await there.type("A1", 100);
  const { names } = await added((await liveFile(here.spreadsheet)).bytes);
  expect(names).toEqual(["Sheet1 (2)", "Axis"]);
  await there.type("Sheet1 (2)!A1", 6);
  expect([await there.cell("Axis!A1"), await there.cell("Sheet1!A1")]).toEqual([12, 100]);
});

test("another program's formulas live on: shared ones, names, tables, lists and colours", async () => {
  const { warnings } = await added(
    await foreign((sheet) => {
      sheet.addTable({ name: "Duty", ref: "A1", columns: [{ name: "Load" }], rows: [[1], [2]] });
      sheet.fillFormula("B2:B3", "A2*rate", [10, 20]);
      sheet.getCell("C1").value = 10;
      sheet.getCell("C1").name = "rate";
      sheet.getCell("C1").dataValidation = { type: "list", formulae: ['"10,20"'] };
      sheet.getCell("C2").value = { formula: "SUM(Duty[Load])", result: 3 };
      const rule = { type: "cellIs", operator: "greaterThan", formulae: [15], priority: 1 } as const;
      sheet.addConditionalFormatting({
        ref: "B2:B3",
        rules: [{ ...rule, formulae: [15], style: { font: { bold: true } } }],
      });
    }),
  );
  expect(warnings).toEqual([expect.stringContaining("plain ranges")]);
  await there.type("Data!C1", 20);
  await there.type("Data!A3", 4);
  expect(await there.range("Data!B2:C3")).toEqual([
    [20, 5],
    [80, null],
  ]);
  expect((await fileBookOf(there.spreadsheet, ["Data"])).book.sheets[0]).toMatchObject({
    lists: [{ options: ["10", "20"] }],
    highlights: [{ when: { formula: "=B2>(15)" }, style: { bold: true } }],
  });
});

test("a formula that the sandbox lacks keeps its value, and a result that differs is named", async () => {
  const { warnings } = await added(
    await foreign((sheet) =>
      sheet.addRow([
        { formula: "_xldudf_OTHER_PRICE(1)", result: 7 },
        { formula: "[1]Prices!A1", result: 8 },
        { formula: "SUM(_xlfn.ANCHORARRAY(A1))", result: 9 },
        { formula: "A1+1", result: 99 },
      ]),
    ),
  );
  expect(await there.values("Data")).toEqual([[7, 8, 9, 8]]);
  expect(warnings).toEqual([
    expect.stringMatching(
      /Data!A1 \(the function .*Data!B1 \(references to other files.*Data!C1 \(references such as A1#/,
    ),
    expect.stringContaining("Data!D1 (8, was 99)"),
  ]);
});

test("a zip loses no file to a name that repeats, and is read without a system's litter", async () => {
  const names = ["Nowak.xlsx", "nowak.xlsx", "__MACOSX/._Nowak.xlsx"];
  const packed = await zip(names.map((name) => ({ name, content: name })));
  expect(Object.keys((await JSZip.loadAsync(packed)).files)).toHaveLength(3);
  expect((await unzip(packed)).map(({ name }) => name)).toEqual(["Nowak.xlsx", "nowak (2).xlsx"]);
  await expect(unzip(packed.subarray(0, 40))).rejects.toThrow("it is damaged");
});
