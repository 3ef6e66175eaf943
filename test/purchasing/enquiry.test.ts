import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findOrder } from "../../src/cells/catalogue/orderTerms";
import { readCatalogue } from "../../src/cells/catalogue/ownCatalogue";
import { printedNuts } from "../../src/core/catalogue/makers";
import { codeMaker, type Order, orderName } from "../../src/core/catalogue/order";
import { isFormula, type SheetPlan } from "../../src/sheets/plan";
import { type Enquiry, enquirySheet, type Wanted } from "../../src/sheets/purchasing/enquiry";
import { readEnquiryAxis } from "../../src/sheets/purchasing/enquiryAxis";
import { TO_FILL_IN } from "../../src/sheets/purchasing/technicalPage";
import { records, table } from "../support/functions";

const AVIA = "3VNBK3-40x10Lx1000x800x3";
const DUTY = [
  [9000, 100, 20],
  [4000, 500, 50],
  [-1000, 1500, 30],
];
const SPEC = "length=900; mounting=2-1; life=20000";

const axisOf = (more = "", duty: typeof DUTY | ReturnType<typeof table> = DUTY) =>
  readEnquiryAxis({ duty, spec: [[`${SPEC}; ${more}`]] });
const date = "2026-03-31";
const orderOf = (code: string) => findOrder(code, printedCatalogue());
const enquireFor = (order: Order, { quantity, axis, ...rest }: Partial<Enquiry & Wanted> = {}) =>
  enquirySheet({ maker: codeMaker(order.nut) ?? "AVIA", date, wanted: [{ order, quantity, axis }], ...rest });
const enquire = (code: string, rest: Partial<Enquiry & Wanted> = {}) => enquireFor(orderOf(code), rest);
const values = ({ cells }: SheetPlan) => Object.fromEntries(cells.map(([label, , value]) => [label, value]));
const linesOf = ({ cells }: SheetPlan) =>
  cells.filter(([number]) => typeof number === "number").map((row) => row.slice(1, 3));
const textsOf = ({ cells }: SheetPlan) => cells.flat().filter((cell) => typeof cell === "string");

/** In pixels. A4 has 1030 between its margins, and the sheet is printed at about 0.8 of its size. */
const PAGE_HEIGHT = 1030 / 0.8;
const lastPageHeight = ({ cells, rowHeights, print }: SheetPlan) =>
  cells.reduce((sum, _, row) => sum + (row < print.pageBreaks!.at(-1)! ? 0 : (rowHeights.get(row) ?? 20)), 0);

describe("the enquiry for a list", () => {
  const MICRON = "OMB50 4+4B2-40x10L1-1000x800-00-P3";
  const wanted = [
    { order: orderOf(AVIA), quantity: 2 },
    { order: orderOf("4VNBK1-40x8x900x700x5"), quantity: 1 },
    { order: orderOf(AVIA), quantity: 3 },
  ];

  it("asks each maker in its own codes, once for a screw, and describes one that it lacks", () => {
    const plan = enquirySheet({ maker: "MICRON", date, wanted, reference: "Z-7", company: "Works" });
    expect(linesOf(plan)).toEqual([
      [MICRON, 5],
      ["Ball screw 40x8, right hand, length 900 mm, thread 700 mm, class 5", 1],
    ]);
    expect(values(plan)).toMatchObject({ Supplier: "MICRON", Date: date, Reference: "Z-7", Company: "Works" });
    expect(textsOf(plan).join()).not.toMatch(/VNB|AVIA/);
  });

  it("asks AVIA for the next finer class that it makes", () => {
    const order = orderOf("OMB50 4+4B2-40x10R1-1000x800-00-T7");
    expect(linesOf(enquirySheet({ maker: "AVIA", date, wanted: [{ order }] }))).toEqual([
      ["4VNBK2-40x10x1000x800x5", null],
    ]);
  });

  it("leaves nothing of ours in English when it is in Polish", () => {
    const move = table("MOVE", "mass=200; stroke=800; feed=30 m/min; acceleration=5; dwell=1");
    const axes = [
      axisOf("stiffness=150; orientation=30; load factor=light shock; stroke=500; lead error=20", move),
      axisOf("", Array(13).fill(DUTY[0])),
    ];
    const codes = [
      "4VNBK1-40x10x1000x800x5",
      "OMB45 3A1-16x2.5L1-500x400-00-P3",
      "3VNBK1 40x10",
      "3VNBK3-40x10x1500x800x3",
    ];
    const lists = [
      [{ order: orderOf(AVIA) }],
      codes.map((code, index) => ({ order: orderOf(code), axis: axes[index % 2] })),
    ];
    for (const list of lists) {
      const [english, polish] = (["English", "Polish"] as const).map((language) =>
        textsOf(enquirySheet({ maker: "AVIA", date, wanted: list, language })).flatMap((text) => text.split(/[,;:] /)),
      );
      expect(polish!.filter((text) => english!.includes(text) && /[a-z]{3}/.test(text))).toEqual(["Transport"]);
    }
  });

  it.each(["English", "Polish"] as const)("reads as a quotation once it is filled in, in %s", (language) => {
    const plan = enquirySheet({
      maker: "AVIA",
      date,
      language,
      wanted: [{ ...wanted[0]!, axis: axisOf() }, wanted[1]!],
    });
    const cells = plan.cells.map((row) => [...row]) as (string | number | null)[][];
    expect(records("QUOTATION", cells).map(({ price }) => price)).toEqual(["", ""]);
    const first = cells.findIndex(([number]) => number === 1);
    cells[first - 3]![2] = "zł";
    cells[first]!.splice(3, 3, "2 100,00", null, "21");
    cells[first + 2]![3] = 150;
    cells[first + 4]!.splice(0, 5, 1, null, null, 1900, 5);
    expect(
      table("QUOTATION", cells)
        .slice(1)
        .map((row) => row.filter((cell) => cell !== "")),
    ).toEqual([
      ["FOP AVIA", AVIA, 2100, "PLN", 2, 21],
      ["FOP AVIA", "4VNBK1-40x8x900x700x5", "PLN"],
      ["FOP AVIA", "Transport", 150, "PLN"],
      ["FOP AVIA", AVIA, 1900, "PLN", 5],
    ]);
  });
});

describe("the enquiry to AVIA", () => {
  it("answers the questionnaire from the order and the axis, in AVIA's units", () => {
    const axis = axisOf("stiffness=150; orientation=pionowo; load factor=light shock");
    const plan = enquire(AVIA, { axis, quantity: 4, company: "Works" });
    expect(linesOf(plan)).toEqual([[AVIA, 4]]);
    expect(values(plan)).toMatchObject({
      Company: "Works",
      "Nominal diameter": 40,
      Lead: 10,
      "Hand of the thread": "left",
      "Thread length": 800,
      "Overall length": 1000,
      "Nut type": "3VNBK3 40x10",
      "Accuracy class": 3,
      // DRAGTORQUE(3000, 40, 10), at a third of the greatest load.
      "Drag torque of the preload": 0.85,
      Stiffness: 15,
      "Greatest backlash": 0,
      "Working position": "vertical",
      "Nature of the load": "light shock",
      "Greatest speed": 1500,
      Bearings: "fixed-supported",
      "Life wanted": 20_000,
      "Greatest load": 9000,
    });
    expect(plan.cells.slice(-3).map((row) => [row[2], row[4], row[5]])).toEqual(DUTY);
  });

  it("does not pass the spec's defaults off as requirements", () => {
    const axis = axisOf();
    expect(values(enquire(AVIA, { axis }))).toMatchObject({
      "Working position": null,
      "Nature of the load": null,
      Stiffness: null,
    });
  });

  it("asks about a screw longer than table 2.10's", () => {
    expect(enquire("3VNBK3-40x10x1500x800x3").cells.join()).toContain("up to 1200 mm");
  });
});

describe("the enquiry to MICRON", () => {
  const ways = (plan: SheetPlan) =>
    [
      "Greatest backlash",
      "Light preload, 4-point contact",
      "Preload by lead shift, single nut",
      "Preload by a double nut",
    ].map((label) => values(plan)[label]);

  it("puts the preload under the way that the series has it, as a share of C", () => {
    // 3000 N of 54 000 and of 64 900.
    expect(ways(enquire("OMB50 40x10", { axis: axisOf() }))).toEqual([0, "no", 5.56, "no"]);
    expect(ways(enquire("OMB45 40x10", { axis: axisOf("backlash=none") }))).toEqual([0, 4.62, "no", "no"]);
    expect(ways(enquire("OMB45 40x10", { axis: axisOf() }))).toEqual([null, null, "no", "no"]);
    expect(ways(enquire("OMB25 40x10", { axis: axisOf() }))).toEqual([0, "no", "no", null]);
  });

  it("quotes the printed ratings in kN, and no price", () => {
    const own = readCatalogue([
      ["name", "C", "price"],
      ["OMB45 40x10", 50_000, 987.65],
    ]);
    const plan = enquireFor(findOrder("OMB45 4B2-40x10R1-1000x800-15-T5", own));
    expect(values(plan)).toMatchObject({
      "Dynamic rating C": 64.9,
      "Accuracy class": "T5",
      Ends: "types 1 and 5",
      "Loaded turns": "4",
    });
    expect(JSON.stringify(plan.cells)).not.toContain("987");
  });
});

describe("any enquiry", () => {
  it("holds values only, and marks every item that it leaves blank", () => {
    for (const nut of printedNuts()) {
      const { cells, merges } = enquireFor({ nut });
      expect(cells.flat().some(isFormula)).toBe(false);
      const items = merges.filter(({ column, columns }) => column === 2 && columns === 3).map(({ row }) => cells[row]!);
      const marked = items.filter((row) => String(row[6]).startsWith(TO_FILL_IN));
      expect(marked).toEqual(items.filter((row) => row[2] === null));
      expect(marked.map(([label]) => label)).toEqual(expect.arrayContaining(["Thread length", "Life wanted"]));
      expect(findOrder(orderName({ nut }), printedCatalogue()).nut).toBe(nut);
    }
  });

  it("turns a move's feeds into the rpm of its lead", () => {
    const move = table("MOVE", "mass=200; stroke=800; feed=30 m/min; acceleration=5");
    const row = enquire(AVIA, { axis: axisOf("", move) }).cells.find(([label]) => label === "out, speeding up");
    expect([row![4], row![6]]).toEqual([1500, "peak 3000 rpm"]);
  });

  it.each([12, 500])("has a screw's technical data on one page with %i phases", (count) => {
    const axis = axisOf("stroke=500; lead error=20; stiffness=100", Array(count).fill([1000, 100, 1]));
    for (const code of [AVIA, "OMB25 40x10"]) {
      expect(lastPageHeight(enquire(code, { axis, language: "Polish" }))).toBeLessThan(PAGE_HEIGHT);
    }
  });

  it("refuses what the maker does not offer, an own nut, and a text too long for the page", () => {
    expect(() => enquire("3VNBK3-40x10x1000x800x7")).toThrow("1, 3 or 5 for AVIA");
    expect(() =>
      enquireFor(
        findOrder(
          "Spare",
          readCatalogue([
            ["name", "d0", "lead"],
            ["Spare", 40, 10],
          ]),
        ),
      ),
    ).toThrow("your own nut");
    expect(() => enquire(AVIA, { note: "x".repeat(201) })).toThrow("at most 200 characters");
  });
});
