import ExcelJS from "exceljs";
import { XMLValidator } from "fast-xml-parser";
import JSZip from "jszip";
import { readFile } from "../../src/files/readFile";
import type { FileSheets } from "../../src/files/reading";
import { frozenFile, liveFile } from "../../src/hosts/sandbox/files/saving";
import { examplePlan } from "../../src/hosts/sandbox/example";
import { readXlsx } from "../../src/files/xlsx/readXlsx";
import { fileName } from "../../src/files/fileName";
import { INPUT } from "../../src/sheets/style";
import { area, FULL_PLAN, PICTURE, plainPlan, TRICKY_TEXTS } from "../hosts/workbookContract";
import { openUniver, type HeadlessSheets } from "../support/univer";

let sheets: HeadlessSheets;
beforeEach(async () => (sheets = await openUniver()));
afterEach(() => sheets.close());

/** The file as exceljs, a reader that shares nothing with ours, sees it. */
async function downloaded(write = liveFile(sheets.spreadsheet)) {
  const { bytes, name, warnings: notes } = await write;
  const zip = await JSZip.loadAsync(bytes);
  const book = await new ExcelJS.Workbook().xlsx.load(bytes.buffer);
  return { bytes, name, notes, book, zip, part: (name: string) => zip.file(name)!.async("string") };
}

const SPILLS = [
  ["=BS.RPM({1000;2000;3000},{5;5;0})", "=A2+1", "=A1>0", "=SEQUENCE(2)", '=IFS(A1>0,"BS.RPM(")'],
  [null, null, null, 1, null],
];

test("formulas are stored as Excel stores them, with their values", async () => {
  await sheets.fill("A1", SPILLS);
  const { part } = await downloaded();
  const xml = await part("xl/worksheets/sheet1.xml");
  expect(xml).toContain(
    '<c r="A1" cm="1"><f t="array" ref="A1:A3">_xldudf_BS_RPM({1000;2000;3000},{5;5;0})</f><v>200</v></c>',
  );
  expect(xml).toContain('<c r="A2"><v>400</v></c>');
  expect(xml).toContain('<c r="B1"><f>A2+1</f><v>401</v></c>');
  expect(xml).toContain('<f t="array" ref="D1">_xlfn.SEQUENCE(2)</f>');
  expect(xml).toContain("<f>_xlfn.IFS(A1&gt;0,&quot;BS.RPM(&quot;)</f>");
  expect(await part("xl/metadata.xml")).toMatch(/XLDAPR.*fDynamic="1"/);
  expect(await part("[Content_Types].xml")).toContain("/xl/metadata.xml");
  expect(await part("xl/_rels/workbook.xml.rels")).toContain('/sheetMetadata" Target="metadata.xml"');
  expect(await part("xl/workbook.xml")).toContain('<calcPr calcId="191029"/>');
});

test("a formula that Excel would refuse is saved as its value, and named", async () => {
  await sheets.type("B2", `=LEN("${"x".repeat(256)}")`);
  const { book, notes } = await downloaded();
  expect(book.worksheets[0]!.getCell("B2").value).toBe(256);
  expect(notes).toEqual([expect.stringContaining("Sheet1!B2")]);
});

describe("a frozen copy", () => {
  const frozen = (...chosen: string[]) => downloaded(frozenFile(sheets.spreadsheet, chosen));

  test("has values in the place of formulas and spills, under a stamp", async () => {
    await sheets.fill("A1", SPILLS);
    const { book, part } = await frozen("Sheet1");
    const [sheet] = book.worksheets;
    expect(sheet!.getColumn(1).values.slice(1)).toEqual([
      expect.stringMatching(/^Frozen copy of \d{4}-\d\d-\d\d: values only/),
      ...[200, 400, { error: "#VALUE!" }],
    ]);
    expect((sheet!.getRow(2).values as unknown[]).slice(2, 5)).toEqual([401, true, { error: "#VALUE!" }]);
    expect(await part("xl/worksheets/sheet1.xml")).not.toMatch(/<f[ >]|_xldudf/);
  });

  test("invites no change, and holds nothing of the other sheets or of the pane", async () => {
    await sheets.add(examplePlan(), plainPlan("Key", [["secret"]]));
    await sheets.workbook.writeSettings({ company: "secret" });
    const inputs = new RegExp(`yellow|${INPUT.fill!.slice(1)}|<dataValidation|secret`);
    const everything = async ({ zip }: { zip: JSZip }) =>
      (await Promise.all(zip.file(/./).map((file) => file.async("string")))).join();
    expect(await everything(await downloaded())).toMatch(inputs);
    const copy = await frozen("Example");
    expect(await everything(copy)).not.toMatch(inputs);
    expect((await readXlsx(copy.bytes)).sheets.map(({ name, record }) => [name, record])).toEqual([
      ["Example", undefined],
    ]);
  });

  test("keeps merges, colours, pictures and page breaks with their cells", async () => {
    await sheets.add(FULL_PLAN);
    const { book, part } = await frozen("Selection");
    const sheet = book.worksheets[0]!;
    expect(sheet.getCell("C4").value).toBe(2469);
    expect(sheet.model.merges).toEqual(["A2:C2"]);
    expect(sheet).toMatchObject({ conditionalFormattings: [{ ref: "A4:B4" }], views: [{ ySplit: 2 }] });
    expect(sheet.getImages()).toMatchObject([{ range: { tl: { nativeRow: 6 } } }]);
    expect(await part("xl/worksheets/sheet1.xml")).toContain('<brk id="3"');
  });
});

test("files are named after the project", async () => {
  expect((await downloaded()).name).toBe("BallScrew.xlsx");
  await sheets.add({ ...plainPlan("X", [["Mill 2: X/Y?"]]), names: { project: area(0, 0) } });
  expect((await downloaded()).name).toBe("Mill 2- X-Y.xlsx");
  expect((await frozenFile(sheets.spreadsheet, ["Sheet1"])).name).toBe("Mill 2- X-Y Sheet1 (values).xlsx");
  expect(["con", "../..", " . "].map((stem) => fileName(stem, "zip"))).toEqual([
    "con_.zip",
    "BallScrew.zip",
    "BallScrew.zip",
  ]);
});

test("an apostrophe in a sheet's name is doubled in its print titles", async () => {
  await sheets.add({ ...FULL_PLAN, name: "Jan's axis" });
  expect(await (await downloaded()).part("xl/workbook.xml")).toContain(">'Jan''s axis'!$1:$2<");
});

test("text stays text, there and back", async () => {
  const texts = [...TRICKY_TEXTS, "_x0041_", "two\nlines", " Ø40 <&> ł "];
  await sheets.add(plainPlan("Texts", [texts]));
  const { book, bytes } = await downloaded();
  expect(book.getWorksheet("Texts")!.getCell("C1")).toMatchObject({
    type: ExcelJS.ValueType.String,
    value: "=1+1",
  });
  expect(((await readFile("x.xlsx", bytes)) as FileSheets).plans[0]!.cells).toEqual([texts]);
});

test("all of a plan is in the file", async () => {
  await sheets.add(FULL_PLAN);
  const { book, notes, part } = await downloaded();
  const sheet = book.getWorksheet("Selection")!;
  expect(notes).toEqual([]);
  expect(book.views[0]!.activeTab).toBe(1);
  expect(sheet.getCell("A1").style).toMatchObject({
    font: { bold: true, italic: true, size: 14, color: { argb: "FF1F3A5F" } },
    fill: { fgColor: { argb: "FFE4EAF2" } },
    alignment: { horizontal: "center", vertical: "top", wrapText: true },
    border: { bottom: { style: "thin", color: { argb: "FFC8D0DA" } } },
  });
  expect(sheet.getCell("C3")).toMatchObject({ result: 2469, numFmt: "#,##0.0" });
  expect(sheet.getCell("B3").fill).toBeUndefined();
  expect(sheet.getColumn(1).width).toBeCloseTo(200 / 7);
  expect(sheet.getRow(1).height).toBe(30);
  expect(sheet.model.merges).toEqual(["A1:C1"]);
  expect(sheet.views).toMatchObject([{ state: "frozen", ySplit: 1, showGridLines: false }]);
  expect(sheet.pageSetup).toMatchObject({
    paperSize: 9,
    orientation: "landscape",
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: 0,
  });
  expect(sheet.getCell("B2").dataValidation).toMatchObject({ type: "list", formulae: ['"fixed-free,2-1"'] });
  expect(sheet.getCell("B4").dataValidation).toMatchObject({ type: "list", formulae: ["$A$3:$B$3"] });
  expect(sheet).toMatchObject({
    conditionalFormattings: [
      { ref: "A3:B3", rules: [{ formulae: ['"FAIL"'], style: { fill: { bgColor: { argb: "FFFBD9D9" } } } }] },
    ],
  });
  expect(sheet.getImages()).toMatchObject([
    { range: { tl: { nativeRow: 5, nativeCol: 1 }, ext: { width: 240, height: 120 } } },
  ]);
  expect(Buffer.from(book.getImage(0).buffer!).toString("base64")).toBe(PICTURE.png);
  expect(await part("xl/worksheets/sheet2.xml")).toMatch(/<brk id="2" max="16383" man="1"\/>/);
});

test("a wide sheet prints across pages, each with its first columns and its head row", async () => {
  const print = { ...FULL_PLAN.print, across: { pages: 3, repeatedColumns: 2 } };
  await sheets.add({ ...FULL_PLAN, print });
  const { book, part } = await downloaded();
  expect(book.getWorksheet("Selection")!.pageSetup.fitToWidth).toBe(3);
  expect(await part("xl/workbook.xml")).toMatch(/Print_Titles[^<]*!\$A:\$B,[^<]*!\$1:\$2</);
});

// The order of CT_Worksheet in ECMA-376. Excel offers to repair a sheet that departs from it.
const SCHEMA_ORDER = ["sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "mergeCells"].concat([
  "conditionalFormatting",
  "dataValidations",
  "pageMargins",
  "pageSetup",
  "rowBreaks",
  "drawing",
]);

test("nothing in it is known to make Excel ask for a repair", async () => {
  const longList = Array.from({ length: 40 }, (_, index) => `3VNBK3 40x${index}`);
  const awkward = plainPlan("Lists", [["bell\x07 half\ud800 end\uffff", "x".repeat(40_000)]]);
  await sheets.add(FULL_PLAN, { ...awkward, dropDowns: [{ area: area(1, 0), options: longList }] });
  sheets.spreadsheet.sheet("Sheet1").setName("History");
  const { zip, book, part } = await downloaded();

  for (const file of zip.file(/\.(xml|rels)$/)) {
    const xml = await file.async("string");
    expect([file.name, XMLValidator.validate(xml)]).toEqual([file.name, true]);
    expect(xml).not.toMatch(/[^\P{Cc}\t\n\r]|\uffff|NaN|undefined/u);
  }
  const xml = await part("xl/worksheets/sheet2.xml");
  const places = SCHEMA_ORDER.map((tag) => xml.search(new RegExp(`<${tag}[ >/]`)));
  expect(places).not.toContain(-1);
  expect(places).toEqual([...places].sort((a, b) => a - b));

  expect(book.worksheets.map((sheet) => sheet.name)).toEqual(["History (2)", "Selection", "Lists", "Lists (2)"]);
  expect(book.getWorksheet("Lists")!.getCell("B1").text).toHaveLength(32_767);
  expect(book.getWorksheet("Lists")!.getCell("A2").dataValidation.formulae).toEqual(["'Lists (2)'!$A$1:$AN$1"]);
  expect(book.getWorksheet("Lists (2)")!.getRow(1).values).toEqual([undefined, ...longList]);
});

test("what the file cannot hold is named", async () => {
  const sheet = sheets.spreadsheet.sheet();
  const rule = sheet.newConditionalFormattingRule().setUniqueValues().setBackground("#FF0000");
  sheet.addConditionalFormattingRule(rule.setRanges([sheet.getRange("A1").getRange()]).build());
  expect((await downloaded()).notes).toEqual(["Left out: colour scales, bars and other such conditional formats."]);
});
