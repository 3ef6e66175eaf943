import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { readCodeList } from "../../src/cells/catalogue/codeList";
import { findOrder } from "../../src/cells/catalogue/orderTerms";
import { inspectCatalogue, readCatalogue } from "../../src/cells/catalogue/ownCatalogue";
import type { Grid } from "../../src/cells/values/cell";
import { printedNuts } from "../../src/core/catalogue/makers";
import { sizeOf } from "../../src/core/catalogue/nut";
import type { Order } from "../../src/core/catalogue/order";
import { address } from "../../src/sheets/address";
import { CAUTIONS } from "../../src/sheets/purchasing/cautions";
import { type Comparison, comparisonSheet } from "../../src/sheets/purchasing/comparison";
import { crossReferenceSheet } from "../../src/sheets/purchasing/crossReference";
import { enquirySheet } from "../../src/sheets/purchasing/enquiry";
import { partsListSheet } from "../../src/sheets/purchasing/partsList";
import { ownCatalogueTemplate, priceListTemplate } from "../../src/sheets/purchasing/templates";
import { column, records, value } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver } from "../support/univer";

const AVIA = "3VNBK3-40x10x1000x800x3";
const MICRON = "OMB50 4+4B2-40x10R1-1000x800-00-P3";
const PRICES = [
  ["name", "price [PLN]", "delivery", "note"],
  ["3VNBK3 40x10", "1 234,50", 21, "+48 22 000"],
  ["OMB50 40x10", 990, 45, null],
];
const PRICE_PLACE = { sheet: "Sheet1", row: 0, column: 0, rows: 3, columns: 4 };

function compared(names: string[], rest: Partial<Comparison> = {}) {
  const catalogue = rest.catalogue ?? printedCatalogue();
  const orders = names.map((name) => findOrder(name, catalogue)) as [Order, ...Order[]];
  return comparisonSheet({ orders, catalogue, ...rest });
}

const listed = (values: Grid) => ({
  values,
  place: { sheet: "BOM", row: 4, column: 2, rows: values.length, columns: 1 },
});

describe("in a calculating spreadsheet", () => {
  let sheets: HeadlessSheets;
  beforeEach(async () => {
    sheets = await openUniver();
    await sheets.fill("A1", PRICES);
  });
  afterEach(() => sheets.close());

  const rowOf = async (label: string) => (await sheets.values()).findIndex(([first]) => first === label);
  const line = async (label: string, count: number) =>
    (await sheets.values())[await rowOf(label)]!.slice(1, 1 + count).map((cell) => cell ?? "");
  const change = async (label: string, at: number, entry: string | number | null) =>
    sheets.type(address({ row: await rowOf(label), column: at }), entry);

  it("the comparison gives codes, fit, prices and totals, and follows every input", async () => {
    await sheets.add(
      compared([AVIA, "OMB50 40x10"], { quantity: 4, catalogue: readCatalogue(PRICES), ownPlace: PRICE_PLACE }),
    );
    expect(await sheets.errors()).toEqual([]);
    expect((await sheets.values()).flat()).toEqual(expect.arrayContaining(CAUTIONS));
    expect(await line("Order code", 2)).toEqual([AVIA, MICRON]);
    expect(await line("Fit in place of the first", 2)).toEqual(["", "drop-in"]);
    expect(await line("Total", 2)).toEqual([4938, 3960]);
    expect(await line("Currency", 2)).toEqual(["PLN", "PLN"]);
    expect(await line("C [N]", 4)).toEqual([31_000, 54_000, expect.closeTo(74.19, 1), "differs"]);
    expect(await line("body [mm]", 4)).toEqual([63, 63, 0, ""]);
    expect(await line("root [mm]", 4)).toEqual([34, 32.8, expect.any(Number), "estimated"]);
    expect(await line("stiffness [N/µm]", 4)).toEqual([750, "", "", "incomplete"]);
    expect(await line("delivery", 2)).toEqual([21, 45]);

    await sheets.type("Sheet1!B3", 1000);
    await change("Quantity", 2, 2);
    expect(await line("Total", 2)).toEqual([4938, 2000]);
    await change("Nut", 2, "OMB45 40x10");
    await change("Hand", 1, "left");
    await change("Class", 1, 7);
    expect(await line("Order code", 2)).toEqual([
      "check the lengths, class and ends",
      "OMB45 4B2-40x10L1-1000x800-00-P7",
    ]);
    expect((await line("Differences", 2))[1]).toContain("backlash unless ordered with preload");
    expect(await line("Total", 2)).toEqual([4938, "no price"]);
  });

  it("the comparison takes six nuts, no prices and no lengths", async () => {
    await sheets.add(
      compared(["3VNBK3 40x10", "4VNBK1 40x10", "OMB45 4C4-40x10", "OMB25 4-40x10", "OMB01 40x10", "OMB65 32x20"]),
    );
    expect(await sheets.errors()).toEqual([]);
    expect(await line("Order code", 1)).toEqual(["needs the lengths and the class"]);
    const none = "not among its equivalents";
    expect(await line("Fit in place of the first", 6)).toEqual(["", none, "unknown", "unknown", "rework", none]);
    await change("Price", 1, 100);
    expect(await line("Total", 2)).toEqual([100, "no price"]);
    await change("Screw length", 1, 1000);
    await change("Thread length", 1, 800);
    await change("Class", 1, 5);
    expect((await line("Order code", 4)).slice(2)).toEqual([
      "OMB45 4C4-40x10R1-1000x800-00-P5",
      "OMB25 4B2-40x10R1-1000x800-00-P5",
    ]);
  });

  it("the comparison keeps a name and a note that start with = as text", async () => {
    const own = [
      ["name", "d0", "lead", "note"],
      ['=1+"1"', 40, 10, "=SUM(A1)"],
    ];
    await sheets.workbook.overwrite({ cells: own, formats: [], columnWidths: [] }, { ...PRICE_PLACE, rows: 2 });
    await sheets.add(compared(['=1+"1"'], { catalogue: readCatalogue(own), ownPlace: { ...PRICE_PLACE, rows: 2 } }));
    expect(await sheets.errors()).toEqual([]);
    expect([await line("Nut", 1), await line("note", 1)]).toEqual([['=1+"1"'], ["=SUM(A1)"]]);
  });

  it("the comparison does not take a name for a pattern", async () => {
    const own = [
      ["name", "d0", "lead", "body"],
      ["OMB5*", 40, 10, 99],
    ];
    await sheets.workbook.overwrite({ cells: own, formats: [], columnWidths: [] }, { ...PRICE_PLACE, rows: 2 });
    await sheets.add(
      compared([AVIA, "OMB5*"], { catalogue: readCatalogue(own), ownPlace: { ...PRICE_PLACE, rows: 2 } }),
    );
    expect((await line("Fit in place of the first", 2))[1]).toBe("rework");
  });

  it("the parts list gives a row for each code, and a bad one spoils only its own", async () => {
    const codes = column(
      "Order code",
      AVIA,
      null,
      "=A1",
      "4VNBK1-40x8x900x700x5",
      "OMB50 40x10",
      { code: "#REF!" },
      "Razem",
    );
    await sheets.add(partsListSheet(listed(codes), PRICE_PLACE));
    expect(await sheets.errors()).toEqual([]);
    const pick = async (cell: string, ...columns: number[]) => {
      const cells = await line(cell, 14);
      return columns.map((index) => cells[index]);
    };
    expect(await pick("C6", 0, 1, 2, 3, 4, 5, 6, 9, 11, 12)).toEqual([
      AVIA,
      "ok",
      "3VNBK3 40x10",
      AVIA,
      "OMB50 4+4-40x10",
      "drop-in",
      MICRON,
      1234.5,
      990,
      "PLN",
    ]);
    expect(await pick("C8", 0, 1, 2, 3, 4, 9)).toEqual([
      "=A1",
      expect.stringContaining("must be written like"),
      "",
      "",
      "",
      "",
    ]);
    expect(await pick("C9", 1, 4, 9)).toEqual(["ok", "none of this size", ""]);
    expect(await pick("C10", 3, 4)).toEqual(["needs hand, lengths and class", "4VNBK2 40x10"]);
    expect(await pick("C11", 0)).toEqual(["#REF!"]);
    await change("C8", 1, MICRON);
    expect(await pick("C8", 1, 6)).toEqual(["ok", "4VNBK2-40x10x1000x800x3"]);
  });

  it.each([
    [AVIA, "ok"],
    ["SFU1605", expect.stringContaining("nearest 16x5")],
  ])("the parts list takes %s alone", async (code, status) => {
    await sheets.add(partsListSheet(listed([[code]]), PRICE_PLACE));
    expect(await sheets.errors()).toEqual([]);
    expect(await line("C5", 2)).toEqual([code, status]);
  });

  it("the templates are read as they come, titles and all, and once filled", async () => {
    await sheets.add(priceListTemplate());
    await change("3VNBK3 40x10", 1, 1200);
    sheets.select("A:E");
    const prices = (await sheets.workbook.readSelection()).values;
    expect(inspectCatalogue(prices)).toMatchObject({ changed: 551, added: 0, problems: [] });
    expect(value("NUT", "3VNBK3 40x10", "price", prices)).toBe(1200);

    await sheets.add(ownCatalogueTemplate());
    expect(inspectCatalogue(await sheets.values())).toMatchObject({ added: 0, problems: [], layout: { own: [] } });
    await sheets.fill(address({ row: (await rowOf("name")) + 1, column: 0 }), [
      [
        "Spare",
        "Works",
        40,
        10,
        "39.7 kN",
        96_500,
        34,
        4,
        "always",
        "flanged",
        63,
        90,
        93,
        78,
        8,
        9,
        14,
        500,
        "EUR",
        "Stock",
      ],
    ]);
    expect(records("EQUIVALENT", "Spare", await sheets.values())[0]).toMatchObject({ fit: "drop-in" });
  });
});

describe("the codes of a selection", () => {
  it("are found among other columns, or along one row", () => {
    const table = [
      ["No.", "Part", "Qty"],
      [1, AVIA, 2],
      [2, "bolt M8", 8],
    ];
    expect(readCodeList(table)).toEqual([
      { row: 1, column: 1, text: AVIA },
      { row: 2, column: 1, text: "bolt M8" },
    ]);
    expect(readCodeList([[AVIA, MICRON]]).map(({ text }) => text)).toEqual([AVIA, MICRON]);
  });

  it("are refused where there are none, or too many", () => {
    expect(() => readCodeList([[null]])).toThrow("holds no code");
    expect(() => readCodeList([[1, "bolt"]])).toThrow("None of the selected columns");
    expect(() => readCodeList(Array(5001).fill([AVIA]))).toThrow("at most 5000");
  });
});

describe("the cross-reference", () => {
  it("has every nut of every shared size, with the first row of EQUIVALENT", () => {
    const sizes = (maker: string) =>
      new Set(
        printedNuts()
          .filter((nut) => nut.maker === maker)
          .map(sizeOf),
      );
    const [avia, micron] = [sizes("AVIA"), sizes("MICRON")];
    const shared = printedNuts().filter((nut) => avia.has(sizeOf(nut)) && micron.has(sizeOf(nut)));
    const { cells, frozenRows } = crossReferenceSheet(printedCatalogue());
    const rows = cells.slice(cells.findIndex(([first]) => first === "size") + 1);
    expect(frozenRows).toBeLessThan(6);
    expect(rows.map((row) => row[2]).sort()).toEqual(shared.map(({ name }) => name).sort());
    for (const [, , nut, , name, fit, , , differences] of rows) {
      expect(records("EQUIVALENT", nut as string)[0]).toMatchObject({ name, fit, differences });
    }
    expect(cells.flat()).toEqual(expect.arrayContaining(CAUTIONS));
  });

  it("shows the user's prices with their currency", () => {
    const row = crossReferenceSheet(readCatalogue(PRICES)).cells.find((cells) => cells[2] === "3VNBK3 40x10");
    expect(row!.slice(-4)).toEqual([1234.5, "PLN", 990, "PLN"]);
  });
});

describe("through office.js", () => {
  it.each([
    [
      "comparison",
      () =>
        compared([AVIA, "OMB45 4B2-40x10R1-1000x800-05-P3"], {
          catalogue: readCatalogue(PRICES),
          ownPlace: PRICE_PLACE,
        }),
    ],
    ["cross-reference", () => crossReferenceSheet(printedCatalogue())],
    ["parts list", () => partsListSheet(listed(column(AVIA, "=A1", "2-1", "+48")), PRICE_PLACE)],
    ["price list", priceListTemplate],
    ["own catalogue", ownCatalogueTemplate],
    [
      "enquiry",
      () =>
        enquirySheet({ order: findOrder(MICRON, printedCatalogue()), note: "=1+1", contact: "+48 22", drawing: "2-1" }),
    ],
  ])("the %s arrives cell for cell, with text as text", async (_, build) => {
    const plan = build();
    const { workbook, book } = await openExcel();
    const [name] = await workbook.addSheets([plan]);
    const area = { row: 0, column: 0, rows: plan.cells.length, columns: plan.cells[0]!.length };
    expect(book.sheet(name!).contents(area)).toEqual(
      plan.cells.map((row) => row.map((cell) => (cell === "" ? null : cell))),
    );
  });
});
