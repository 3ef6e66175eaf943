import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findOrder } from "../../src/cells/catalogue/orderTerms";
import { inspectCatalogue, readCatalogue } from "../../src/cells/catalogue/ownCatalogue";
import type { Grid } from "../../src/cells/values/cell";
import { printedNuts } from "../../src/core/catalogue/makers";
import { withNut } from "../../src/core/catalogue/order";
import { address } from "../../src/sheets/address";
import { CAUTIONS, MIXED_CURRENCIES } from "../../src/sheets/purchasing/cautions";
import { type Comparison, comparisonSheet } from "../../src/sheets/purchasing/comparison";
import { crossReferenceSheet } from "../../src/sheets/purchasing/crossReference";
import { DECISION_SHEETS, decisionSheets } from "../../src/sheets/purchasing/decision";
import { enquirySheet } from "../../src/sheets/purchasing/enquiry";
import { partsListSheet } from "../../src/sheets/purchasing/partsList";
import { ownCatalogueTemplate, priceListTemplate } from "../../src/sheets/purchasing/templates";
import { records, table, value } from "../support/functions";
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
  const orders = names.map((name) => findOrder(name, catalogue));
  const screws = orders.map((order) => ({
    order: order.length ? order : { ...withNut(orders[0]!, order.nut), circuits: order.circuits, flange: order.flange },
    hasOwnScrew: order.length !== undefined,
    warnings: ["Fails in your axis: life."],
  }));
  return comparisonSheet({ compared: [screws[0]!, ...screws.slice(1)], catalogue, ...rest });
}

const picked = (values: Grid, row = 4, column = 2) => ({
  values,
  place: { sheet: "Sheet1", row, column, rows: values.length, columns: values[0]!.length },
});

const ITEMS = [
  ["code", "qty"],
  [AVIA, 2],
  [null, null],
];
const OFFER = [
  ["code", "price", "delivery"],
  [AVIA, 2100, null],
  ["Transport", 100, null],
];
const OTHER_OFFER = [
  ["Kod", "Cena [€]"],
  [MICRON, 480],
];
const decision = () =>
  decisionSheets({
    items: picked(ITEMS),
    quotations: [
      { ...picked(OFFER, 10), currency: "PLN" },
      { ...picked(OTHER_OFFER, 20), supplier: "=Dealer" },
    ],
    home: "PLN",
    names: DECISION_SHEETS,
  });

describe.each([false, true])("in a calculating spreadsheet (blanks as 0: %s)", (blanksAsZero) => {
  let sheets: HeadlessSheets;
  beforeEach(async () => {
    sheets = await openUniver({ blanksAsZero });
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

    expect(await line("It is", 1)).toEqual(["a price for the nut, whatever the length"]);
    expect(await line("Geometry's C [N]", 1)).toEqual([expect.closeTo(37_722 * 0.75 ** 0.86, -1)]);
    expect(await line("C ratio", 1)).toEqual([expect.closeTo(31_000 / (37_722 * 0.75 ** 0.86), 3)]);
    expect(await line("The geometry is", 2)).toEqual(["as given", "an estimate"]);
    expect(await line("When the sheet was built", 1)).toEqual(["Fails in your axis: life."]);
    expect((await line("To settle", 2))[1]).toContain("Ends 00 need your drawing");

    await change("Price", 1, 1500);
    await change("Currency", 1, "EUR");
    const all = (await sheets.values()).flat();
    expect([all.includes(1234.5), all.includes(MIXED_CURRENCIES), await line("It is", 1)]).toEqual([
      false,
      true,
      ["as typed"],
    ]);
    await sheets.type("Sheet1!B3", 1000);
    await change("Quantity", 2, 2);
    expect(await line("Total", 2)).toEqual([6000, 2000]);
    await change("Nut", 2, "OMB45 40x10");
    await change("Hand", 1, "left");
    await change("Class", 1, 7);
    expect(await line("Order code", 2)).toEqual([
      "check the lengths, class and ends",
      "OMB45 4B2-40x10L1-1000x800-00-P7",
    ]);
    expect((await line("Differences", 2))[1]).toContain("backlash unless ordered with preload");
    expect(await line("Total", 2)).toEqual([6000, "no price"]);
    expect(await line("Fit in place of the first", 2)).toEqual(["", "drop-in, backlash"]);
    expect(await line("When the sheet was built", 1)).toEqual([expect.stringContaining("changed since")]);
  });

  it("the comparison keeps each code's own terms, and shows where they differ", async () => {
    const other = "OMB50 4+4B2-40x10L1-1600x1400-00-P5";
    await sheets.add(compared([AVIA, other]));
    expect(await line("Order code", 2)).toEqual([AVIA, other]);
    expect((await line("Screw against the first", 2))[1]).toBe(
      "length 1600, not 1000; thread 1400, not 800; class 5, not 3; hand left, not right",
    );
    expect((await line("Fit in place of the first", 2))[1]).toBe("another screw");
  });

  it("the decision follows the rate, the list and the quotations", async () => {
    for (const [where, rows] of [
      ["C5", ITEMS],
      ["C11", OFFER],
      ["C21", OTHER_OFFER],
    ] as const)
      await sheets.fill(where, rows);
    await sheets.add(...decision());
    for (const name of DECISION_SHEETS) expect(await sheets.errors(name)).toEqual([]);
    expect(await sheets.cell("A2")).toBe("No decision: no rate for EUR.");
    await change("EUR", 1, 4.3);
    expect(await line(AVIA, 8)).toEqual([2, "=Dealer", 4128, "exact", 4200, "", "equivalent", 4128]);
    await change("EUR", 1, 4.5);
    expect(await sheets.cell("A2")).toMatch(/^Buy 1 item from AVIA for 4\s300.00 PLN, 20.00 PLN less/);
    await sheets.type("Sheet1!D6", 1);
    await sheets.type("Sheet1!D12", 2000);
    expect(await line("the cheapest split", 4)).toEqual(["1 of 1", 2000, 100, 2100]);
    expect((await sheets.values("Offers")).find((row) => row[9] === "yes")!.slice(2, 6)).toEqual([
      "AVIA",
      AVIA,
      "exact",
      2000,
    ]);
    await sheets.type("Sheet1!D21", "Waga");
    expect(await sheets.cell("A2")).toMatch(/^No decision: see the error/);
  });

  it("the comparison takes six nuts, no prices and no lengths", async () => {
    await sheets.add(
      compared(["3VNBK3 40x10", "4VNBK1 40x10", "OMB45 4C4-40x10", "OMB25 4-40x10", "OMB01 40x10", "OMB65 32x20"]),
    );
    expect(await sheets.errors()).toEqual([]);
    expect(await line("Order code", 1)).toEqual(["needs the lengths and the class"]);
    expect(await line("Fit in place of the first", 6)).toEqual([
      "",
      ...[/^drop-in, backlash/, /^unknown/, /^unknown/, /^rework/, /^redesign/].map((badge) =>
        expect.stringMatching(badge),
      ),
    ]);
    await change("Price", 1, 100);
    expect(await line("Total", 2)).toEqual([100, "no price"]);
    await change("Screw length [mm]", 1, 1000);
    await change("Thread length [mm]", 1, 800);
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
    expect((await line("Fit in place of the first", 2))[1]).toMatch(/^rework/);
  });

  it("the parts list keeps the user's columns, follows the list, and a bad code spoils only its row", async () => {
    const list = [
      ["Poz.", "Nazwa", "Ilość"],
      [1, `Śruba kulowa ${AVIA}`, 2],
      [null, null, null],
      [2, "3VNBK3-40x10x1000x8000x3", 1],
      [3, "4VNBK1-40x8x900x700x5", null],
      [4, "OMB50 40x10", 1],
      [5, "Śruba M12x40", 8],
      [null, "Razem", 12],
    ];
    await sheets.fill("C5", list);
    await sheets.add(partsListSheet(picked(list), PRICE_PLACE));
    expect(await sheets.errors()).toEqual([]);
    const rows = async () => {
      const [, heads, ...body] = await sheets.values();
      return body.map((row) => Object.fromEntries(heads!.map((head, column) => [head, row[column] ?? ""])));
    };
    expect((await rows()).slice(0, 7)).toMatchObject([
      {
        check: "ok",
        "Poz.": 1,
        Ilość: 2,
        "order code": AVIA,
        fit: "drop-in",
        "its order code": MICRON,
        "price of the nut, any length": 1234.5,
      },
      { check: "", nut: "" },
      { check: "bad code", "what is wrong": expect.stringContaining("thread length must be"), nut: "–" },
      { Ilość: "", fit: "redesign", differences: expect.stringContaining("speed × 0.8") },
      { "order code": "needs hand, lengths and class", "the other maker's": "4VNBK2 40x10" },
      { check: "no screw", "what is wrong": "", Ilość: 8 },
      { "as listed": "" },
    ]);
    await sheets.type("Sheet1!D8", MICRON);
    expect((await rows())[2]).toMatchObject({ check: "ok", "its order code": "4VNBK2-40x10x1000x800x3" });
  });

  it.each([
    [[AVIA], ["ok"]],
    [["SFU1605"], ["bad code"]],
    [
      [AVIA, "OMB99"],
      ["ok", "bad code"],
    ],
  ])("the parts list takes the one row %j", async (codes, verdicts) => {
    await sheets.fill("C5", [codes]);
    await sheets.add(partsListSheet(picked([codes]), PRICE_PLACE));
    expect(await sheets.errors()).toEqual([]);
    expect(await sheets.range(`A3:B${2 + codes.length}`)).toEqual(codes.map((code, row) => [code, verdicts[row]]));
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

describe("the cross-reference", () => {
  it("has every nut, with the alternative that DECODE gives", () => {
    const { cells, frozenRows } = crossReferenceSheet(printedCatalogue());
    const rows = cells.slice(cells.findIndex(([first]) => first === "size") + 1);
    expect(frozenRows).toBeLessThan(6);
    expect(rows.map((row) => row[2]).sort()).toEqual(
      printedNuts()
        .map(({ name }) => name)
        .sort(),
    );
    for (const [, , nut, , name, fit, , , differences] of rows) {
      expect(table("DECODE", nut as string, [["alternative", "badge", "changes"]])).toEqual([[name, fit, differences]]);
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
    [
      "parts list",
      () =>
        partsListSheet(
          picked([
            ["code", "=A1"],
            [AVIA, "2-1"],
          ]),
          PRICE_PLACE,
        ),
    ],
    ...DECISION_SHEETS.map((name, index) => [name, () => decision()[index]!] as const),
    ["price list", priceListTemplate],
    ["own catalogue", ownCatalogueTemplate],
    [
      "enquiry",
      () =>
        enquirySheet({
          maker: "AVIA",
          language: "Polish",
          date: "2026-03-31",
          wanted: [{ order: findOrder(MICRON, printedCatalogue()) }],
          note: "=1+1",
          contact: "+48 22",
          drawing: "2-1",
        }),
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
