import type { Cell, Grid } from "../../src/cells/values/cell";
import { FUNCTIONS } from "../../src/functions/registry";
import { expectNear, failure, records, table, value } from "../support/functions";

const NUT = "4VNBK1 40x10";
const DUTY = [
  [8000, 100, 20],
  [4000, 500, 50],
  [-1000, 1500, 30],
];
const SPEC = "length=1200; mounting=2-1; life=20000";
const MOVE = "mass=200; stroke=800; feed=30 m/min; acceleration=5; length=1000";

const OWN = [
  ["name", "maker", "d0", "lead", "ball", "C [kN]", "C0 [kN]", "price", "delivery time [days]", "note"],
  [" 4vnbk1-40x10 ", null, null, null, null, null, null, "1 234,50 zł", 21, "=SUM(A1:A9)"],
  ["OMB45 40x10", null, null, null, null, null, null, 990, 45, null],
  ["=Spare 40", "Works", 40, 10, 6, 39.7, 96.5, 500, 0, "+48 22 000"],
];

/** The first arguments of each function that takes one. */
const CALLS: Record<string, (Grid | Cell)[]> = {
  NUT: [NUT],
  NUTS: ["d0=40; lead=10"],
  COMPARE: [[[NUT, "OMB45 40x10"]]],
  EQUIVALENT: [NUT],
  CHECK: [NUT, DUTY, SPEC],
  SHORTLIST: [DUTY, SPEC],
  MOTOR: [NUT, MOVE],
  BOLTSTEPS: [8500, "dynamic eccentric", "torque wrench", 12.9, NUT],
  ACCEPTANCE: [NUT, DUTY, SPEC],
  FIXEDEND: [NUT, DUTY, SPEC],
  AXIS: [NUT, DUTY, SPEC],
};

const TAKERS = FUNCTIONS.filter(({ args }) => args.some(({ name }) => name === "catalogue"));

describe.each(TAKERS)("the catalogue of $name", ({ name, args }) => {
  const inputs = (catalogue?: Grid) =>
    args.map((arg, index) => (arg.name === "catalogue" ? catalogue : CALLS[name]![index]));
  const call = (catalogue?: Grid) => table(name, ...inputs(catalogue));
  const refusal = (...rows: Cell[][]) => failure(name, ...inputs([["name", "price", "d0"], ...rows]));

  it("counts in its own call and leaks into no other", () => {
    const printed = structuredClone(call());
    const changed = call([
      ["name", "C [kN]", "lead", "d0", "holes", "stock"],
      [NUT, 50, 20, 50, 4, 3],
    ]);
    expect(changed).not.toEqual(printed);
    call(OWN);
    expect(call()).toEqual(printed);
    expect(
      call([
        [null, null],
        ["", null],
      ]),
    ).toEqual(printed);
  });

  it("names both rows of a repeated name", () => {
    expect(refusal([NUT, 10, null], ["OMB45 40x10", 20, null], ["4 VNB K1 40х10", 30, null])).toMatch(
      /^#VALUE! catalogue row 4: .* already in row 2/,
    );
  });

  it("names the row of an unreadable price", () => {
    expect(refusal([NUT, "on request", null])).toMatch(/^#VALUE! catalogue row 2: price must be .* "on request"/);
  });

  it("names a row that is short of d0 and lead", () => {
    expect(refusal([NUT, 10, null], ["Spare", 20, 40])).toMatch(/^#VALUE! catalogue row 3: .* needs d0 and lead/);
  });
});

describe("own nuts, prices and columns", () => {
  it("are fields of NUT and NUTS, and text stays as it was typed", () => {
    expect(table("NUT", NUT, [["price", "currency", "delivery time", "note", "C"]], OWN)).toEqual([
      [1234.5, "PLN", 21, "=SUM(A1:A9)", 39_700],
    ]);
    expect(table("NUTS", "delivery time<30", "name, C, note", OWN).slice(1)).toEqual([
      [NUT, 39_700, "=SUM(A1:A9)"],
      ["=Spare 40", 39_700, "+48 22 000"],
    ]);
    expect(failure("NUT", NUT, "price")).toMatch(/^#N\/A/);
    expect(failure("NUT", "=Spare 40", "C")).toMatch(/^#N\/A/);
  });

  it("stand side by side in COMPARE", () => {
    const rows = table("COMPARE", [["=Spare 40", "OMB45 40x10"]], OWN);
    expect(rows).toContainEqual(["price", 500, 990, 98]);
    expect(rows).toContainEqual(["delivery time [days]", 0, 45, ""]);
  });

  it("have equivalents, and are equivalents", () => {
    expect(records("EQUIVALENT", NUT, OWN)).toContainEqual(
      expect.objectContaining({ name: "=Spare 40", fit: "unknown", "C ratio": 1 }),
    );
    expect(records("EQUIVALENT", "=Spare 40", OWN)).toHaveLength(24);
  });

  it("are checked, driven and shortlisted like the printed nut with the same figures", () => {
    expectNear(records("CHECK", "=Spare 40", DUTY, SPEC, OWN)[1]!.value, 22_999);
    expect(table("MOTOR", "=Spare 40", MOVE, OWN)).toEqual(table("MOTOR", NUT, MOVE));
    const cheapest = records("SHORTLIST", DUTY, `${SPEC}; sort=price; rows=4`, OWN);
    expect(cheapest.map(({ price }) => price)).toEqual([500, 990, 1234.5, ""]);
  });

  it("are never compared in mixed currencies", () => {
    const mixed = [
      ["name", "price"],
      [NUT, "1 234,50 zł"],
      ["OMB45 40x10", "€1,234.50"],
    ];
    expect(table("COMPARE", [[NUT, "OMB45 40x10"]], mixed)).toContainEqual([
      "price",
      1234.5,
      1234.5,
      "mixed currencies",
    ]);
    expect(failure("SHORTLIST", DUTY, `${SPEC}; sort=price`, mixed)).toContain("mixed currencies");
  });
});

describe("a price list as people keep it", () => {
  const priced = (cell: Cell, head = "price") => [
    ["name", head],
    [NUT, cell],
  ];

  it.each([
    ["1 234,50 zł", "PLN"],
    ["€1,234.50", "EUR"],
    ["1.234,50 EUR", "EUR"],
    ["1\u00a0234,5 грн.", "UAH"],
    ["PLN 1234.5", "PLN"],
    ["$ 1,234.50", "USD"],
    ["CHF 1'234.50", "CHF"],
    ["1234,50 zł/szt.", "PLN"],
    ["1 234,50 zł netto", "PLN"],
    ["EUR 1234.50 each", "EUR"],
  ])("reads %s", (cell, currency) => {
    expect(table("NUT", NUT, [["price", "currency"]], priced(cell))).toEqual([[1234.5, currency]]);
  });

  it.each([
    "Cena netto [zł]",
    "Price, PLN",
    "Price in PLN",
    "cena zł",
    "Unit price (PLN)",
    "Cena [zł/szt.]",
    "Cena [PLN netto]",
    "Цена в PLN",
  ])("takes the currency from the head %s", (head) => {
    expect(table("NUT", NUT, [["price", "currency"]], priced("1234,-", head))).toEqual([[1234, "PLN"]]);
  });

  it.each(["1,234", "1.234", "-5", -5, "100-200", "12 kg", "5 zł / 10 szt", "1230 zł brutto", true])(
    "refuses the price %j",
    (cell) => {
      expect(failure("NUT", NUT, "price", priced(cell))).toMatch(/^#VALUE! catalogue row 2: price/);
    },
  );

  it.each([0, "–", null])("takes %j for no price, not for a free nut", (cell) => {
    expect(failure("NUT", NUT, "price", priced(cell))).toMatch(/^#N\/A/);
  });

  it("passes over a title, blank rows, a total and the rest of whole columns", () => {
    const blank = [null, null, null];
    const list = [
      ["Cennik 2026", null, null],
      blank,
      ["Lp.", "Oznaczenie", "Cena [zł]"],
      [1, "4VNBK1-40x10x1000x800x3", 1200],
      blank,
      [null, "Razem", 1200],
      ...Array(200_000).fill(blank),
    ];
    expect(value("NUT", NUT, "price", list)).toBe(1200);
  });

  it.each([
    ["1.234,-", 1234, ""],
    ["1.234,– zł", 1234, "PLN"],
    ["CHF 1,234.-", 1234, "CHF"],
    ["1 234,50 р.", 1234.5, "RUB"],
    ["1 234 zł/szt. netto", 1234, "PLN"],
    ["1234 netto", 1234, ""],
    ["1 234 грн без ПДВ", 1234, "UAH"],
    ["12 € per piece", 12, "EUR"],
  ])("reads %s as %d", (cell, price, currency) => {
    expect(records("NUT", NUT, null, priced(cell))[0]).toMatchObject({ price, currency });
  });

  it.each(["1.234 zł", "€1.234", "1.234.", "50p", "12 zł/m", "100,-200", "12 zł za 100 szt."])(
    "does not guess at %s",
    (cell) => {
      expect(failure("NUT", NUT, "price", priced(cell))).toMatch(/^#VALUE! catalogue row 2: price/);
    },
  );

  it.each([
    ["Цена с НДС, руб.", "RUB"],
    ["Ціна без ПДВ, грн", "UAH"],
    ["Цена за шт., р.", "RUB"],
    ["Cena z VAT 23% [zł]", "PLN"],
    ["Cena brutto/szt.", ""],
    ["Price (net)", ""],
    ["Price per piece excl. VAT (EUR)", "EUR"],
    ["Ціна, грн з ПДВ", "UAH"],
  ])("takes the column %s for the price", (head, currency) => {
    expect(records("NUT", NUT, null, priced(100, head))[0]).toMatchObject({ price: 100, currency });
  });

  it("takes the net price of two, and carries the gross one and a second note along", () => {
    const list = [
      ["name", "Price incl. VAT", "Cena netto", "Uwagi", "Remarks"],
      [NUT, 123, 100, "a", "b"],
    ];
    expect(records("NUT", NUT, null, list)[0]).toMatchObject({
      price: 100,
      "Price incl. VAT": 123,
      note: "a",
      Remarks: "b",
    });
    expect(
      failure("NUT", NUT, "price", [
        ["name", "Cena [zł]", "Cena [€]"],
        [NUT, 400, 100],
      ]),
    ).toContain("two columns for price");
  });

  it("says what is missing from a list without heads", () => {
    expect(failure("NUT", NUT, "price", [[NUT, 1200]])).toContain('needs a head row with "name"');
  });

  it("refuses a rating that was copied in kN", () => {
    expect(
      failure("NUT", NUT, "C", [
        ["name", "C"],
        [NUT, 39.7],
      ]),
    ).toContain("was it in kN?");
  });
});

describe("a unit in the title", () => {
  const titled = (title: string) => [
    [title, null, null, null, null],
    ["name", "d0", "lead", "C", "C0 [N]"],
    ["Spare", 2, 0.5, 35, 80_000],
  ];

  test.each([
    ["Dimensions in inches, load ratings in kN", [50.8, 12.7, 35_000, 80_000]],
    ["Размеры в см; грузоподъёмность, даН", [20, 5, 350, 80_000]],
    ["Dimensions in mm, weights in kg", [2, 0.5, 35, 80_000]],
  ])("serves the columns that have none: %s", (title, expected) => {
    expect(["d0", "lead", "C", "C0"].map((field) => value("NUT", "Spare", field, titled(title)))).toEqual(expected);
  });

  test("is refused where it names no column", () => {
    expect(failure("NUT", "Spare", "C", titled("Our nuts (kN)"))).toMatch(/column "C" has no unit, .* names kN/);
  });
});
