import ExcelJS from "exceljs";
import JSZip from "jszip";
import { readFile } from "../../src/files/readFile";
import type { FileSheets } from "../../src/files/reading";
import { readXlsx } from "../../src/files/xlsx/readXlsx";
import { openUniver } from "../support/univer";

const read = async (bytes: Uint8Array) => (await readFile("list.xlsx", bytes)) as FileSheets;

async function written(fill: (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => void): Promise<Buffer> {
  const book = new ExcelJS.Workbook();
  fill(book.addWorksheet("Prices & co"), book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A workbook whose one sheet is this XML. */
async function withSheet(xml: string): Promise<Buffer> {
  const zip = await JSZip.loadAsync(await written((sheet) => sheet.addRow(["shared"])));
  return zip.file("xl/worksheets/sheet1.xml", xml).generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
}

const rows = (xml: string) => withSheet(`<worksheet><sheetData>${xml}</sheetData></worksheet>`);

test("values keep their types, formats and places, through to the sheet", async () => {
  const bytes = await written((sheet, book) => {
    sheet.addRow([
      "2-1",
      "007",
      "=x",
      " a<&>ł ",
      { richText: [{ text: "3VN" }, { text: "BK3", font: { bold: true } }] },
    ]);
    sheet.addRow([
      0.2,
      new Date(Date.UTC(2026, 1, 1)),
      false,
      { error: "#DIV/0!" },
      { text: "site", hyperlink: "#A1" },
    ]);
    sheet.getCell("B4").value = 1500;
    sheet.getCell("A2").numFmt = "0%";
    sheet.getColumn(1).width = 20;
    book.addWorksheet("Empty");
  });
  const { plans, notes } = await read(bytes);
  expect(notes).toEqual([]);
  expect(plans.map((plan) => [plan.name, plan.columnWidths[0]])).toEqual([["Prices & co", 140]]);
  const sheets = await openUniver();
  await sheets.add(...plans);
  expect(await sheets.values()).toEqual([
    ["2-1", "007", "=x", " a<&>ł ", "3VNBK3"],
    [0.2, 46054, false, { code: "#DIV/0!" }, "site"],
    [null, null, null, null, null],
    [null, 1500, null, null, null],
  ]);
  expect(sheets.locate("A2:B2").range.getDisplayValues()).toEqual([["20%", "2026-02-01"]]);
  await sheets.close();
});

test("dates that count from 1904 are moved, and times are not", async () => {
  const bytes = await written((sheet, book) => {
    book.properties.date1904 = true;
    sheet.addRow([44592, 0.5]);
    sheet.getCell("A1").numFmt = "d-mmm";
    sheet.getCell("B1").numFmt = "[Red]h:mm";
  });
  expect((await read(bytes)).plans[0]!.cells).toEqual([[46054, 0.5]]);
});

test("a formula gives its stored value; without one it is text, and is named", async () => {
  const { plans, warnings } = await read(
    await rows(
      '<row><c><f>1-1</f><v>0</v></c><c><f>A1*2</f></c><c t="str"><f>""</f><v></v></c><c><f>A1*3</f><v/></c></row>',
    ),
  );
  expect(plans[0]!.cells).toEqual([[0, "=A1*2", null, "=A1*3"]]);
  expect(warnings[0]).toContain("no value for the formula in Prices & co!B1, Prices & co!D1");
});

test("the zero that some programs store for an uncalculated formula is not taken for its value", async () => {
  const zip = await JSZip.loadAsync(await rows("<row><c><f>2*3</f><v>0</v></c></row>"));
  const workbook = await zip.file("xl/workbook.xml")!.async("string");
  zip.file("xl/workbook.xml", workbook.replace("<calcPr", '<calcPr fullCalcOnLoad="1"'));
  expect((await read(await zip.generateAsync({ type: "nodebuffer" }))).plans[0]!.cells).toEqual([["=2*3"]]);
});

test("prefixed tags, inline text, ISO dates, and a validation over a whole column", async () => {
  const bytes = await withSheet(`<x:worksheet xmlns:x="main"><x:sheetData><x:row r="2">
    <x:c t="inlineStr"><x:is><x:t>a_x000A_&#322;</x:t></x:is></x:c><x:c r="C2" t="s"><x:v>0</x:v></x:c>
    <x:c t="d"><x:v>2026-02-01T12:00:00</x:v></x:c></x:row><x:row r="1048576"><x:c r="XFD1048576" s="0"/></x:row></x:sheetData>
    <x:dataValidations><x:dataValidation sqref="A1:XFD1048576"/></x:dataValidations></x:worksheet>`);
  expect((await read(bytes)).plans[0]!.cells[1]).toEqual(["a\nł", null, "shared", 46054.5]);
});

test("numbers stored as text with two readings are settled by the others, or asked about", async () => {
  const { plans, notes } = await read(await written((sheet) => sheet.addRow(["8.000,5", "4.000", 1.25])));
  expect([plans[0]!.cells, notes]).toEqual([
    [["8.000,5", 4000, 1.25]],
    ['"4.000" in Prices & co!B1 was read as 4000.'],
  ]);

  const doubtful = await written((sheet) => sheet.addRow([20.5, "1.500"]));
  expect(await read(doubtful)).toMatchObject({ question: expect.stringContaining("could be 1500 or 1.5") });
  expect(await readFile("list.xlsx", doubtful, { decimalMark: "," })).toMatchObject({
    plans: [{ cells: [[20.5, 1500]] }],
  });
});

test("hidden rows come in, with a note", async () => {
  const { plans, notes } = await read(await rows('<row hidden="1"><c><v>5</v></c></row>'));
  expect([plans[0]!.cells, notes]).toEqual([[[5]], ['What was hidden in "Prices & co" is shown here.']]);
});

test.each([
  ["little-endian with a mark", (xml: string) => Buffer.from(`\ufeff${xml}`, "utf16le")],
  ["big-endian without one", (xml: string) => Buffer.from(xml, "utf16le").swap16()],
])("XML in UTF-16, %s, is read", async (_, encoded) => {
  const zip = await JSZip.loadAsync(await written((sheet) => sheet.addRow(["Siła", 5])));
  for (const file of zip.file(/\.(xml|rels)$/)) {
    zip.file(file.name, encoded((await file.async("string")).replace("UTF-8", "UTF-16")));
  }
  expect((await read(await zip.generateAsync({ type: "nodebuffer" }))).plans[0]!.cells).toEqual([["Siła", 5]]);
});

test("a few values among very many formatted empty cells are read, and the empty cells are not kept", async () => {
  const empty = (row: number) => [..."BCDEFGHIJKLMNOPQRSTU"].map((column) => `<c r="${column}${row}" s="1"/>`).join("");
  const line = (row: number) =>
    `<row r="${row}">${row < 3 ? `<c r="A${row}"><v>${row}</v></c>` : ""}${empty(row)}</row>`;
  const book = await readXlsx(await rows(Array.from({ length: 10_000 }, (_, row) => line(row + 1)).join("")));
  expect(book.sheets[0]!.cells.map(({ value }) => value)).toEqual([1, 2]);
  expect(book.leftOut).toEqual(["the formats of very many empty cells"]);
});

test.each([
  ["a file cut short", async () => (await rows("")).subarray(0, 900), "it is damaged"],
  ["a sheet cut short", () => withSheet("<worksheet><sheetData><row><c><v>1</v></c></row>"), "it is damaged"],
  ["another kind of zip", () => new JSZip().file("a.txt", "a").generateAsync({ type: "nodebuffer" }), "not an .xlsx"],
  ["a lost text", () => rows('<row><c t="s"><v>7</v></c></row>'), "it is damaged"],
  ["no values", () => rows(""), "it is empty"],
  ["too much unpacked", () => rows(" ".repeat(50_000_001)), "larger than 50 MB unpacked"],
  ["too many cells", () => rows("<row><c><v>1</v></c></row>".repeat(200_001)), "more than 200 000 filled cells"],
  ["too wide a span", () => rows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), "span more than"],
])("%s is refused", async (_, make, message) => {
  await expect(read(await make())).rejects.toThrow(message);
});
