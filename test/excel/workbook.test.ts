import fc from "fast-check";
import type { Block, Content, Picture, SheetPlan } from "../../src/sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheets/workbook";
import { openExcel, parseArea, Refusal, type TestExcel } from "../support/office";
import { PAYLOAD_LIMIT } from "../support/office/host";

const PICTURE: Picture = { png: "iVBORw0KGgoAAAA", width: 400, height: 200, description: "Speed against length" };

const block = (cells: Content[][], rest: Partial<Block> = {}): Block => ({
  cells,
  formats: [],
  columnWidths: [],
  ...rest,
});

const plan = (name: string, rest: Partial<SheetPlan> = {}): SheetPlan => ({
  ...block([[name]]),
  name,
  kind: "test",
  rowHeights: new Map(),
  merges: [],
  dropDowns: [],
  highlights: [],
  pictures: [],
  frozenRows: 0,
  gridlines: true,
  print: { orientation: "portrait", onePage: true },
  ...rest,
});

const filled = (rows: number, columns: number, content: (row: number) => Content) =>
  Array.from({ length: rows }, (_, row) => Array<Content>(columns).fill(content(row)));

let excel: TestExcel;
beforeEach(async () => {
  excel = await openExcel();
  excel.host.requests.length = 0;
});

const sheet = (name = "Sheet1") => excel.book.sheet(name);
const sheetNames = () => excel.book.sheets.map(({ name }) => name);

/** Runs `action` just before the `count`th call of that name. */
function atCall(name: string, count: number, action: () => void) {
  let seen = 0;
  excel.host.beforeCall = (called) => {
    if (called === name && ++seen === count) action();
  };
}

function refuse(): never {
  throw new Refusal("GeneralException", "Out of memory.");
}

describe("the test Excel", () => {
  it("parses written text as if it were typed", async () => {
    await excel.window.Excel.run(async (context) => {
      const range = context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(0, 0, 1, 3);
      range.formulas = [["2-1", "00", "+A1"]];
    });
    expect(sheet().contents("A1:C1")).toEqual([[46054, 0, { formula: "=+A1" }]]);
  });

  it.each(["=ROUND(A1;2)", '=TEXT(A1,"0.0")', "=TAKE(A1:A9,2)"])("refuses %s, which fails in some Excels", (entry) => {
    expect(() => sheet().type("B1", entry)).toThrow(entry);
  });

  it("refuses a call from beyond the manifest's requirement set", async () => {
    const dependents = excel.window.Excel.run(async (context) => context.workbook.getSelectedRange().getDependents());
    await expect(dependents).rejects.toMatchObject({ message: expect.stringContaining("ExcelApi 1.15") });
  });
});

describe("text and number formats", () => {
  const TEXTS = ["2-1", "00", "3+3", "=1+1", "+48 22", "-x", "@home", "'quoted", "TRUE", "#N/A", "1e5", " 7"];

  it.each([undefined, "@", "0.00"])(
    "keeps text, numbers and formulas apart under the format %s",
    async (numberFormat) => {
      const cells = [[...TEXTS, 1.5, true, { formula: "=A1" }, null]];
      await excel.workbook.insert(block(cells, { formats: [{ area: parseArea("A1:P1"), format: { numberFormat } }] }));
      expect(sheet().contents("A1:P1")).toEqual(cells);
    },
  );

  it("keeps any text as it is", async () => {
    const texts = fc.sample(fc.string({ minLength: 1, unit: fc.constantFrom(..."=+-@'\"(#01e./ Aж") }), 500);
    await excel.workbook.insert(block([texts]));
    expect(sheet().contents({ row: 0, column: 0, rows: 1, columns: 500 })).toEqual([texts]);
  });

  it("leaves formats under which a cell survives being edited", async () => {
    const formats = [{ area: parseArea("C1:E1"), format: { numberFormat: "@" } }];
    await excel.workbook.insert(block([["2-1", "smooth", { formula: "=A1" }, null, 5]], { formats }));
    expect(sheet().map("A1:E1", (cell) => cell.numberFormat)).toEqual([["@", "General", "General", "@", "@"]]);
  });

  it("writes a formula and a number into empty cells that had the text format", async () => {
    sheet().map("A1:B1", (cell) => (cell.numberFormat = "@"));
    await excel.workbook.insert(block([[{ formula: "=B1" }, 5]]));
    expect(sheet().contents("A1:B1")).toEqual([[{ formula: "=B1" }, 5]]);
  });

  it("formats spare rows below a plan's cells", async () => {
    await excel.workbook.addSheets([
      plan("A", { formats: [{ area: parseArea("A1:B3"), format: { numberFormat: "@" } }] }),
    ]);
    expect(sheet("A").map("A1:B3", (cell) => cell.numberFormat)).toEqual(filled(3, 2, () => "@"));
  });
});

describe("inserting at the selection", () => {
  it("applies formats in order, and only widens columns", async () => {
    excel.book.select("C5:H20");
    sheet().columnWidths.set(3, 300);
    const formats: Block["formats"] = [
      { area: parseArea("A1:B2"), format: { bold: true, fill: "#EEEEEE", border: "#111111", numberFormat: "0" } },
      { area: parseArea("B2"), format: { bold: false, italic: true, fontSize: 9, color: "#FF0000" } },
      { area: parseArea("B2"), format: { align: "right", verticalAlign: "middle", wrap: true, numberFormat: "0.0" } },
    ];
    const outcome = await excel.workbook.insert(
      block(
        filled(2, 2, () => 1),
        { formats, columnWidths: [120, 120] },
      ),
    );
    expect(outcome).toEqual({ status: "inserted", place: { sheet: "Sheet1", ...parseArea("C5:D6") } });
    expect(sheet().cell("C5")).toMatchObject({ bold: true, numberFormat: "0" });
    expect(sheet().cell("D6")).toMatchObject({
      ...{ bold: false, italic: true, fontSize: 9, color: "#FF0000", fill: "#EEEEEE" },
      ...{ align: "Right", verticalAlign: "Center", wrap: true, numberFormat: "0.0" },
      borders: { top: "#111111", bottom: "#111111", left: "#111111", right: "#111111" },
    });
    expect(Object.fromEntries(sheet().columnWidths)).toEqual({ 2: 90, 3: 300 });
  });

  it.each([
    ["a zero", { value: 0 }],
    ["a formula that shows nothing", { value: "", formula: '=""' }],
    ["a spilled value", { value: 7, spilled: true }],
    ["spilled empty text", { value: "", spilled: true }],
  ])("writes nothing over %s", async (_, held) => {
    Object.assign(sheet().cell("B1"), held);
    expect((await excel.workbook.insert(block([[1, null]]))).status).toBe("occupied");
    expect(sheet().cell("A1").value).toBeNull();
  });

  it.each<[string, string, () => unknown]>([
    ["editing", "a cell is being edited", () => excel.host.startEditing()],
    ["protected", "the sheet is protected", () => (sheet().protected = true)],
    ["edge", "at the last row", () => excel.book.select(`A${SHEET_ROWS}`)],
    ["edge", "at the last column", () => excel.book.select({ ...parseArea("A1"), column: SHEET_COLUMNS - 1 })],
    ["table", "in a table", () => sheet().tables.push(parseArea("D4:F9"))],
    ["merged", "a merge starts in the block", () => sheet().merges.push(parseArea("D4:E4"))],
    ["merged", "a merge reaches into the block", () => sheet().merges.push(parseArea("A1:C3"))],
    ["hidden", "a filter hides one of the rows", () => sheet().hiddenRows.add(3)],
    ["hidden", "all the rows are hidden", () => sheet().hiddenRows.add(2).add(3)],
    ["hidden", "one of the columns is hidden", () => sheet().hiddenColumns.add(3)],
    ["selection", "two ranges are selected", () => excel.book.select("A1", "C3")],
    ["selection", "a chart is selected", () => excel.book.select()],
  ])("reports %s: %s", async (problem, _, arrange) => {
    excel.book.select("C3");
    arrange();
    await expect(excel.workbook.insert(block(filled(2, 2, () => ({ formula: "=1" }))))).rejects.toMatchObject({
      problem,
    });
    expect(sheet().usedArea()).toBeUndefined();
  });

  it("puts values into a table, and beside merged and hidden cells", async () => {
    sheet().hiddenRows.add(1).add(3);
    sheet().hiddenColumns.add(4);
    excel.book.select("C3");
    sheet().tables.push(parseArea("C2:D9"));
    sheet().merges.push(parseArea("A1:D1"));
    expect((await excel.workbook.insert(block([[1, 2]]))).status).toBe("inserted");
  });

  it("says so when the sheet to overwrite is gone", async () => {
    await expect(excel.workbook.overwrite(block([[1]]), { sheet: "Old", ...parseArea("A1") })).rejects.toThrow(/"Old"/);
  });

  it("puts back what it overwrote when Excel fails half way", async () => {
    ["=SUM(B1:C1)", "'2-1", 4.5, "#N/A", "'=text", "''s"].forEach((entry, column) =>
      sheet().type({ row: 0, column }, entry),
    );
    sheet().cell("C1").numberFormat = "0.000";
    const read = () => [sheet().contents("A1:G1"), sheet().map("A1:G1", (cell) => cell.numberFormat)];
    const before = read();
    atCall("Bold", 1, refuse);
    const bold = block(
      filled(1, 7, () => "x1"),
      { formats: [{ area: parseArea("A1"), format: { bold: true } }] },
    );
    await expect(excel.workbook.overwrite(bold, { sheet: "Sheet1", ...parseArea("A1:G1") })).rejects.toMatchObject({
      problem: "failed",
      message: expect.stringContaining("Out of memory."),
    });
    expect(read()).toEqual(before);
  });

  it("splits a block of 12 MB into requests that Excel on the web takes", async () => {
    const cells = filled(3000, 10, (row) => `${row} ${"ж".repeat(200)}`);
    await excel.workbook.insert(block(cells));
    expect(sheet().contents("A1:J3000")).toEqual(cells);
    expect(Math.max(...excel.host.requests)).toBeLessThan(PAYLOAD_LIMIT / 2);
  });

  it("floats a picture over the selection, unless the sheet is protected", async () => {
    excel.book.select("C3:D9");
    await excel.workbook.insertPicture(PICTURE);
    expect(sheet().pictures).toEqual([{ ...PICTURE, left: 96, top: 30, width: 300, height: 150 }]);
    sheet().protected = true;
    await expect(excel.workbook.insertPicture(PICTURE)).rejects.toMatchObject({ problem: "protected" });
  });
});

describe("reading the selection", () => {
  it("cuts whole columns to the used cells, and tells errors from text", async () => {
    ["#N/A", "'#N/A", 0].forEach((entry, row) => sheet().type({ row, column: 1 }, entry));
    excel.book.select(`A1:F${SHEET_ROWS}`);
    expect(await excel.workbook.readSelection()).toEqual({
      place: { sheet: "Sheet1", ...parseArea("A1:B3") },
      values: [
        [null, { code: "#N/A" }],
        [null, "#N/A"],
        [null, 0],
      ],
    });
  });

  it("gives one blank cell of an empty sheet", async () => {
    excel.book.select("C3:E9");
    expect((await excel.workbook.readSelection()).values).toEqual([[null]]);
  });

  it("refuses too many cells before it reads any", async () => {
    sheet().type("C70000", 1);
    excel.book.select(`A1:C${SHEET_ROWS}`);
    await expect(excel.workbook.readSelection()).rejects.toMatchObject({ problem: "tooLarge" });
  });

  it("reads more than one answer can hold", async () => {
    const cells = filled(300, 1, (row) => `row ${row} ${"x".repeat(30_000)}`);
    cells.forEach(([text], row) => sheet().type({ row, column: 0 }, text as string));
    excel.book.select("A1:A300");
    expect((await excel.workbook.readSelection()).values).toEqual(cells);
  });
});

it("knows a sheet of version 1.0 by its custom properties", async () => {
  sheet().properties.set("BallScrew.kind", "selection").set("BallScrew.formatVersion", "1");
  expect(await excel.workbook.listSheets()).toMatchObject([{ name: "Sheet1", kind: "selection", formatVersion: 1 }]);
});

it("puts back the cells that it wrote when Excel fails at a later one", async () => {
  sheet().type("A1", "=B9");
  atCall("Formulas", 2, refuse);
  const changes = [0, 1].map((row) => ({ row, content: 5 }));
  await expect(excel.workbook.write("Sheet1", changes)).rejects.toThrow(/Out of memory/);
  expect(sheet().contents("A1:A2")).toEqual([[{ formula: "=B9" }], [null]]);
});

it("reads once an edit has ended, and shows a hidden sheet", async () => {
  setTimeout(excel.host.startEditing(), 20);
  expect(await excel.workbook.listSheets()).toHaveLength(1);
  excel.book.addSheet("Old").visibility = "Hidden";
  await excel.workbook.showSheet("Old", parseArea("B2:C3"));
  expect([excel.book.active.name, excel.book.selection]).toEqual(["Old", [parseArea("B2:C3")]]);
});

describe("adding sheets", () => {
  it("applies all of a plan", async () => {
    await excel.workbook.addSheets([
      plan("Axis X", {
        kind: "selection",
        columnWidths: [200, 40],
        rowHeights: new Map([
          [0, 40],
          [9, 1000],
        ]),
        merges: [parseArea("A1:B1")],
        dropDowns: [
          { area: parseArea("B2"), options: ["2-1", "2-2"] },
          { area: parseArea("B3"), options: parseArea("H1:H9") },
        ],
        highlights: [{ area: parseArea("C1:C9"), equals: 'a "b"', fill: "#00FF00", color: "#003300" }],
        pictures: [{ at: { row: 2, column: 2 }, picture: PICTURE }],
        frozenRows: 1,
        gridlines: false,
        print: { orientation: "landscape", onePage: false, pageBreaks: [30] },
      }),
    ]);
    expect(excel.book.active).toMatchObject({
      name: "Axis X",
      record: "selection/1",
      rowHeights: new Map([
        [0, 30],
        [9, 409],
      ]),
      merges: [parseArea("A1:B1")],
      dropDowns: [
        { area: parseArea("B2"), source: "2-1,2-2", refusesOthers: false },
        { area: parseArea("B3"), source: "=$H$1:$H$9", refusesOthers: false },
      ],
      highlights: [{ operator: "EqualTo", formula: '="a ""b"""', fill: "#00FF00", color: "#003300" }],
      pictures: [{ left: 180, top: 45, width: 300, height: 150, description: PICTURE.description }],
      frozenRows: 1,
      gridlines: false,
      print: {
        orientation: "Landscape",
        paperSize: "A4",
        zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
        titleRows: "$1:$1",
        pageBreaks: [30],
      },
    });
  });

  it("prints a wide sheet across pages that repeat its heads and first columns", async () => {
    const print = { orientation: "landscape", onePage: false, across: { pages: 3, repeatedColumns: 2 } } as const;
    await excel.workbook.addSheets([plan("Marks", { frozenRows: 5, print })]);
    expect(excel.book.active.print).toMatchObject({
      zoom: { horizontalFitToPages: 3, verticalFitToPages: 0 },
      titleRows: "$5:$5",
      titleColumns: "$A:$B",
    });
  });

  const worksheet = (index: number) =>
    plan(`Student ${index}`, {
      cells: filled(40, 6, (row) => `text ${row}`),
      formats: Array.from({ length: 40 }, (_, row) => ({
        area: { row, column: 0, rows: 1, columns: 6 },
        format: { bold: true, fill: "#EEEEEE", border: "#999999" },
      })),
      pictures: [{ at: { row: 1, column: 7 }, picture: PICTURE }],
    });
  const CLASS = Array.from({ length: 30 }, (_, index) => worksheet(index + 1));

  it("adds 30 sheets in a dozen small requests, and reports its progress", async () => {
    const progress: number[] = [];
    expect(await excel.workbook.addSheets(CLASS, (done) => progress.push(done))).toHaveLength(30);
    expect(excel.host.requests.length).toBeLessThanOrEqual(12);
    expect(Math.max(...excel.host.requests)).toBeLessThan(PAYLOAD_LIMIT / 2);
    expect(progress.length).toBeGreaterThan(1);
    expect(progress.at(-1)).toBe(30);
  });

  it.each([
    ["Add", 2],
    ["Formulas", 3],
    ["AddImage", 2],
    ["Activate", 1],
  ])("leaves no sheet behind when %s fails", async (call, count) => {
    atCall(call, count, refuse);
    await expect(excel.workbook.addSheets(CLASS.slice(0, 3))).rejects.toThrow(/Out of memory\.$/);
    expect(sheetNames()).toEqual(["Sheet1"]);
  });

  it("spares a co-author's sheet that took the name meanwhile", async () => {
    atCall("Add", 2, () => excel.book.addSheet("B"));
    await expect(excel.workbook.addSheets([plan("A"), plan("B")])).rejects.toMatchObject({ problem: "failed" });
    expect(sheetNames()).toEqual(["Sheet1", "B"]);
  });

  it("says so when it cannot take its sheets back", async () => {
    excel.host.beforeCall = (name) => (name === "Formulas" || name === "Delete") && refuse();
    await expect(excel.workbook.addSheets([plan("A")])).rejects.toThrow(/may remain/);
  });

  it("waits for an edit that starts while it writes", async () => {
    atCall("Add", 1, () => setTimeout(excel.host.startEditing(), 50));
    await excel.workbook.addSheets([plan("A")]);
    expect(sheet("A").cell("A1").value).toBe("A");
  });

  it.each(["Orientation", "Zoom", "PaperSize"])("keeps the sheets when the printer refuses %s", async (setting) => {
    atCall(setting, 1, refuse);
    expect(await excel.workbook.addSheets([plan("A"), plan("B")])).toEqual(["A", "B"]);
    expect(sheetNames()).toEqual(["Sheet1", "A", "B"]);
  });

  it("fits every sheet to the page when the printer has no A4", async () => {
    atCall("PaperSize", 1, refuse);
    await excel.workbook.addSheets([plan("A"), plan("B")]);
    expect(sheet("B").print.zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 1 });
  });

  it.each<[string, () => unknown]>([
    ["structure", () => (excel.book.structureProtected = true)],
    ["editing", () => excel.host.startEditing()],
  ])("reports %s", async (problem, arrange) => {
    arrange();
    await expect(excel.workbook.addSheets([plan("A")])).rejects.toMatchObject({ problem });
    expect(sheetNames()).toEqual(["Sheet1"]);
  });
});
