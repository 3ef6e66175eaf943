import fc from "fast-check";
import type { Grid } from "../../src/cells/values/cell";
import { failure, records, table } from "../support/functions";

const AVIA = "3VNBK3-40x10x1000x800x3";
const MICRON = "OMB50 4+4B2-40x10R1-1000x800-00-P3";
const LONG = "3VNBK3-40x10x1200x1000x3";
const LONG_MICRON = "OMB50 4+4B2-40x10R1-1200x1000-00-P3";
const HEADS = ["supplier", "code", "price", "currency", "min quantity", "delivery"];
const RATES = [
  ["PLN", 1],
  ["EUR", 4.3],
];

const quotes = (...rows: Grid) => [HEADS, ...rows.map((row) => HEADS.map((_, column) => row[column] ?? null))];
const pick = (rows: ReturnType<typeof records>, ...heads: string[]) =>
  rows.map((row) => heads.map((head) => row[head]));

describe("OFFERS", () => {
  const both = quotes(["AVIA", AVIA, 2100, "PLN", null, 21], ["MICRON", MICRON, 480, "EUR", null, "8 weeks"]);

  it("totals in the home currency, and marks the cheapest", () => {
    expect(table("OFFERS", [[AVIA, 2]], both, RATES)).toEqual([
      [
        "item",
        "quantity",
        "supplier",
        "offered",
        "match",
        "unit price",
        "currency",
        "total",
        "delivery",
        "best",
        "remark",
      ],
      [
        AVIA,
        2,
        "MICRON",
        MICRON,
        "equivalent",
        480,
        "EUR",
        4128,
        "8 weeks",
        "yes",
        expect.stringContaining("5 mm longer"),
      ],
      [AVIA, 2, "AVIA", AVIA, "exact", 2100, "PLN", 4200, 21, "", ""],
    ]);
  });

  it.each([[null], [[["PLN", 1]]], [[RATES[0]!, ["EUR", 0]]], [[["EUR", 4.3]]]])(
    "has no best with the rates %j",
    (rates) => {
      const rows = records("OFFERS", [[AVIA, 2]], both, rates);
      expect(pick(rows, "best").flat()).toEqual(["", ""]);
      expect(pick(rows, "remark").join()).toContain("no rate for");
    },
  );

  it.each([
    ["OMB50 4+4B2-40x10L1-1000x800-00-P3", "left hand, not right"],
    ["3VNBK3-40x10x1000x800x5", "class 5, not 3"],
    ["OMB50 4+4B2-40x10R1-1000x800-00-T3", "class T3, not 3"],
    ["3VNBK3-40x10x1100x800x3", "length 1100, not 1000"],
    ["3VNBK3-40x10x1000x700x3", "thread length 700, not 800"],
    ["OMB45 4B2-40x10R1-1000x800-00-P3", "backlash"],
    ["4VNBK3-40x10x1000x800x3", "mm longer"],
    ["3VNBC3-40x10x1000x800x3", "rework"],
    ["3VNBK3 40x10", "for the nut, whatever the length"],
  ])("never takes %s, however cheap, and says why", (code, remark) => {
    const rows = records("OFFERS", [[AVIA, 1]], quotes(["B", code, 1], ["A", AVIA, 2100]));
    expect(pick(rows, "supplier", "match", "best", "remark")).toEqual([
      ["A", "exact", "yes", ""],
      ["B", "differs", "", expect.stringContaining(remark)],
    ]);
  });

  it("takes a finer class, but not a lower printed C", () => {
    expect(records("OFFERS", [[AVIA]], quotes(["A", "3VNBK3-40x10x1000x800x1", 1]))[0]!.match).toBe("equivalent");
    expect(records("OFFERS", [[MICRON]], quotes(["A", AVIA, 1]))[0]).toMatchObject({
      match: "differs",
      remark: expect.stringContaining("printed C 43 % lower"),
    });
  });

  it("shows a line that serves no item once, at the nearest, and a supplier's nearest where it has no other", () => {
    const left = "3VNBK3-40x10Lx1200x1000x3";
    const rows = records("OFFERS", [[AVIA], [LONG]], quotes(["A", AVIA, 1], ["A", left, 1], ["B", LONG, 2]));
    expect(pick(rows, "item", "offered", "match")).toEqual([
      [AVIA, AVIA, "exact"],
      [AVIA, LONG, "differs"],
      [LONG, LONG, "exact"],
      [LONG, left, "differs"],
    ]);
  });

  it("keeps one nut's two lengths apart", () => {
    const rows = records(
      "OFFERS",
      [
        [AVIA, 1],
        [LONG, 1],
      ],
      quotes(["A", AVIA, 2100], ["A", LONG, 2500]),
    );
    expect(pick(rows, "item", "total")).toEqual([
      [AVIA, 2100],
      [LONG, 2500],
    ]);
  });

  it.each([
    [1, "differs", 2100],
    [2, "exact", 2100],
    [4, "exact", 2100],
    [5, "exact", 1900],
    [12, "exact", 1700],
  ])("takes the break that %i pieces reach", (quantity, match, price) => {
    const breaks = quotes(["A", AVIA, 1700, null, 10], ["A", AVIA, 2100, null, 2], ["A", AVIA, 1900, null, 5]);
    expect(pick(records("OFFERS", [[AVIA, quantity]], breaks), "match", "unit price")).toEqual([[match, price]]);
  });

  it("ends with the extras and the lines that it cannot read, and has a row for an item without an offer", () => {
    const lines = quotes(
      ["A", "Transport", 300],
      ["A", "3VNBK3-40x10x1000x8000x3", 5],
      ["A", "SFU4010-1000", 5],
      ["A", AVIA, 2100],
    );
    const rows = records(
      "OFFERS",
      [
        [AVIA, 1],
        ["4VNBK1-50x10x900x700x5", 3],
        ["3VNBK9-40x10", 1],
      ],
      lines,
    );
    expect(pick(rows, "match", "total", "remark")).toEqual([
      ["exact", 2100, ""],
      ["no offer", "", ""],
      ["unread", "", expect.stringContaining("3VNBK9")],
      ["extra", 300, ""],
      ["unread", "", expect.stringContaining("thread length must be at most")],
      ["unread", "", expect.stringContaining("SFU4010")],
    ]);
  });

  it("fails with a quotation that has failed, and so drops no supplier", () => {
    expect(failure("OFFERS", [[AVIA]], quotes(["A", AVIA, 1], [{ code: "#SPILL!" }]))).toContain("#SPILL!");
  });

  it.each<[Grid]>([
    [
      [
        ["Currency", "Rate"],
        ["zł", 1],
        ["€", "4,30"],
      ],
    ],
    [
      [
        ["Kursy NBP", null],
        ["Waluta", "Kurs [zł]"],
        ["EUR", "4,30 zł"],
        [null, null],
        ["PLN", 1],
        ["USD", null],
      ],
    ],
    [
      [
        ["PLN", "EUR"],
        [1, 4.3],
      ],
    ],
  ])("reads the rates %j", (rates) => {
    expect(table("OFFERS", [[AVIA, 2]], both, rates)).toEqual(table("OFFERS", [[AVIA, 2]], both, RATES));
  });

  it.each<[Grid, string]>([
    [
      [
        ["EUR", 4.3],
        ["EUR", 4.4],
      ],
      "a second rate",
    ],
    [[["EUR", 100, 430]], "two numbers"],
    [
      [
        ["PLN", 1],
        ["money", 2],
      ],
      "row 2 must be a currency",
    ],
  ])("refuses the rates %j", (rates, message) => {
    expect(failure("OFFERS", [[AVIA]], both, rates)).toContain(message);
  });
});

describe("a parts list", () => {
  const items = (list: Grid) =>
    pick(records("OFFERS", list, quotes(["A", "Transport", 1])).slice(0, -1), "item", "quantity");

  it.each<[Grid]>([
    [
      [
        ["Lp.", "Nazwa", "Masa [kg]", "Ilość"],
        [1, `Śruba kulowa ${AVIA}`, 12, "2 szt."],
        [2, MICRON, 14, 3],
        [null, "Razem", 26, 5],
      ],
    ],
    [
      [
        ["Machine 7", null, null],
        [null, null, null],
        ["Qty", "Axis", "Order code"],
        [2, "X left", AVIA],
        [3, "Y", MICRON],
      ],
    ],
    [
      [
        ["X", AVIA, 2],
        ["Y", MICRON, 3],
      ],
    ],
    [
      [
        ["Part no", "Description", "Qty"],
        [AVIA, null, 2],
        [null, `Screw ${MICRON}`, 3],
      ],
    ],
    [
      [
        ["Наименование", "Кол-во"],
        [AVIA, 2],
        [MICRON, 3],
        [0, 0],
      ],
    ],
  ])("is read from %j", (list) => {
    expect(items(list)).toEqual([
      [AVIA, 2],
      [MICRON, 3],
    ]);
  });

  it("says where it counts a missing quantity as 1, and leaves a bad one unread", () => {
    const rows = records(
      "OFFERS",
      [
        ["code", "qty"],
        [AVIA, null],
        [LONG, 2.5],
      ],
      quotes(["A", AVIA, 5], ["A", LONG, 5]),
    );
    expect(pick(rows, "match", "remark")).toEqual([
      ["exact", "no quantity is given, so 1 is counted"],
      ["unread", expect.stringContaining("whole number")],
    ]);
  });

  it.each<[Grid, string]>([
    [[[AVIA, 2, 12]], "several columns of numbers"],
    [
      [
        ["code", "qty per machine", "qty in all"],
        [AVIA, 2, 12],
      ],
      "rename",
    ],
    [[[1, "bolt"]], "no column with a code"],
    [Array(5001).fill([AVIA]), "at most 5000"],
  ])("is refused where it is unclear or too long (%#)", (list, message) => {
    expect(failure("OFFERS", list, quotes(["A", AVIA, 1]))).toContain(message);
  });
});

describe("DECISION", () => {
  const items = [
    [AVIA, 2],
    [LONG, 1],
  ];
  const totals = (lines: Grid, rates: Grid | null = RATES, list: Grid = items) =>
    records("DECISION", list, lines, rates, "totals");
  const priced = [
    ["A", AVIA, 2000, "PLN"],
    ["A", LONG, 3000, "PLN"],
    ["M", MICRON, 400, "EUR"],
    ["M", LONG_MICRON, 800, "EUR"],
  ];

  it("splits the order, and counts each supplier's extras", () => {
    // 2 × 400 × 4.3 + 3000 + 50 × 4.3 + 100.
    const rows = totals(quotes(...priced, ["A", "Transport", 100, "PLN"], ["M", "Packing", 50, "EUR"]));
    expect(pick(rows, "buy from", "items", "extras", "total")).toEqual([
      ["the cheapest split", "2 of 2", 315, 6755],
      ["A", "2 of 2", 100, 7100],
      ["M", "2 of 2", 215, 7095],
    ]);
    expect(rows[0]!.remark).toBe(
      "Buy 1 item from M and 1 item from A for 6\u00a0755.00 PLN, 340.00 PLN less than all from M.",
    );
  });

  it("passes over an item's best offer where its transport eats the saving", () => {
    const lines = quotes(...priced, ["M", "Transport", 200, "EUR"]);
    expect(records("OFFERS", items, lines, RATES)[0]).toMatchObject({ supplier: "M", best: "yes" });
    expect(pick(records("DECISION", items, lines, RATES), "buy from", "M total")).toEqual([
      ["A", 3440],
      ["A", 3440],
    ]);
  });

  it("shows beside an item that a supplier's price for it was not read", () => {
    expect(
      records("DECISION", items, quotes(...priced.slice(0, 3), ["M", LONG_MICRON, "ask"]), RATES)[1],
    ).toMatchObject({
      M: "unread",
      remark: expect.stringContaining('"ask"'),
    });
  });

  it("gives no total to a supplier that lacks an item", () => {
    expect(totals(quotes(...priced.slice(0, 3)))[2]).toMatchObject({
      items: "1 of 2",
      total: "",
      remark: expect.stringContaining("not comparable"),
    });
  });

  it("decides nothing while a rate is missing, and says what the sums leave out", () => {
    expect(totals(quotes(...priced), [["PLN", 1]])[0]).toMatchObject({
      total: "",
      remark: "No decision: no rate for EUR.",
    });
    const lines = quotes(...priced, ["M", "OMB99 40x10", 1, "EUR"], ["A", "3VNBK3-50x10x1000x800x3", 1, "PLN"]);
    expect(totals(lines, RATES, [...items, ["4VNBK1-63x10x900x700x5", 1]])[0]!.remark).toContain(
      "Left out: 1 item that no offer serves, 1 unread quoted line and 1 quoted screw of another size.",
    );
  });

  it("finds the least of all the ways to split", () => {
    const price = fc.integer({ min: 1, max: 3000 });
    const supplier = fc.tuple(price, price, price);
    fc.assert(
      fc.property(fc.array(supplier, { minLength: 1, maxLength: 4 }), (suppliers) => {
        const lines = suppliers.flatMap(([short, long, transport], index) => [
          [`S${index}`, AVIA, short],
          [`S${index}`, LONG, long],
          [`S${index}`, "Transport", transport],
        ]);
        const ways = suppliers.flatMap((a) => suppliers.map((b) => 2 * a[0] + b[1] + a[2] + (a === b ? 0 : b[2])));
        expect(totals(quotes(...lines), null)[0]!.total).toBe(Math.min(...ways));
      }),
      { seed: 7, numRuns: 50 },
    );
  });
});
