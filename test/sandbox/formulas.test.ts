import fc from "fast-check";
import type { Grid } from "../../src/cells/values/cell";
import { invalid } from "../../src/core/errors";
import { declare, type ResultTable } from "../../src/functions/declaration";
import { exampleFormula, literal } from "../../src/functions/help";
import { FUNCTIONS } from "../../src/functions/registry";
import { arrayConstant } from "../../src/hosts/sandbox/formulas/values";
import { openUniver, type HeadlessSheets } from "../support/univer";

const probe = { group: "Teaching", summary: "", source: "", example: { args: [], result: 0 } } as const;
const whole = (name: string) =>
  ({ name, label: name, help: "", optional: true, whole: true, read: (grid: Grid) => grid }) as const;

const PROBES = [
  declare({
    ...probe,
    name: "ECHO",
    returns: "table",
    args: [whole("a"), whole("b"), whole("c")],
    compute: (...grids) => [[JSON.stringify(grids)]],
  }),
  declare({
    ...probe,
    name: "TEXTS",
    returns: "table",
    args: [],
    compute: () => [["2-1", "007", "=x", "1e3", "TRUE", "#N/A", "{1,2}", '"a"', "", true, invalid("one bad cell")]],
  }),
  declare({
    ...probe,
    name: "BLOCK",
    returns: "table",
    args: [whole("rows"), whole("columns")],
    compute: (rows, columns): ResultTable =>
      Array.from({ length: Number(rows[0]![0]) }, (_, row) =>
        Array.from({ length: Number(columns[0]![0]) }, (_, column) => (row + 1) * 100 + column + 1),
      ),
  }),
  declare({
    ...probe,
    name: "BUG",
    returns: "table",
    args: [],
    compute: () => {
      throw new TypeError("a fault of ours");
    },
  }),
];

let sheets: HeadlessSheets;
beforeEach(async () => (sheets = await openUniver({ functions: [...FUNCTIONS, ...PROBES] })));
afterEach(() => sheets.close());

async function echo(args: string): Promise<unknown> {
  await sheets.type("Sheet1!Z1", `=BS.ECHO(${args})`);
  return JSON.parse((await sheets.cell("Sheet1!Z1")) as string);
}

test("every function's example gives its result as a real formula", async () => {
  for (const declaration of FUNCTIONS) {
    const { result } = declaration.example;
    const expected = typeof result === "object" ? result : [[result]];
    await sheets.type("A1", exampleFormula(declaration));
    const values = await sheets.values();
    const corner = expected.map((row, down) =>
      row.map((wanted, across) => {
        const got = values[down]?.[across];
        // The examples are rounded to three or more figures.
        const isNear = typeof got === "number" && typeof wanted === "number" && Math.abs(got / wanted - 1) < 2e-3;
        return isNear ? wanted : got;
      }),
    );
    expect([declaration.name, corner]).toEqual([declaration.name, expected]);
  }
});

describe("arguments arrive as in Excel", () => {
  test("omitted arguments and blank cells are null, and keep their places", async () => {
    await sheets.fill("A1", [[0, null, "x"]]);
    expect(await echo(",,5")).toEqual([[[null]], [[null]], [[5]]]);
    expect(await echo("1, , 5")).toEqual([[[1]], [[null]], [[5]]]);
    expect(await echo("B1,A1:C1,")).toEqual([[[null]], [[0, null, "x"]], [[null]]]);
  });

  test("text is not read as a number or a date", async () => {
    await sheets.fill("A1", [["2-1", "007", "1,500", "#N/A"]]);
    expect(await echo('A1:D1,"2-1","50%"')).toEqual([[["2-1", "007", "1,500", "#N/A"]], [["2-1"]], [["50%"]]]);
  });

  test("an array constant keeps the commas, semicolons, quotes and braces in its text", async () => {
    const [grid] = (await echo('{"7,4 kN","a; b";-1.5,1e3;TRUE,"say ""2-1"" {x}"}')) as Grid[];
    expect(grid).toEqual([
      ["7,4 kN", "a; b"],
      [-1.5, 1000],
      [true, 'say "2-1" {x}'],
    ]);
  });

  test("quotes in text arrive once", async () => {
    expect(await echo('"3/8""","a""""b",{"3/8""",""}')).toEqual([[['3/8"']], [['a""b']], [['3/8"', ""]]]);
  });

  test("a ragged array constant is refused", async () => {
    await sheets.type("A1", "=BS.ECHO({1,2;3})");
    expect(await sheets.errors()).toEqual([expect.stringMatching(/^A1 #VALUE!/)]);
  });

  test("any array constant reads back as it was written", () => {
    const value = fc.oneof(
      fc.string().map((text) => text.replaceAll('"', "'")),
      fc.boolean(),
      fc.integer(),
      fc.double({ min: 1e-9, max: 1e30, noNaN: true }),
    );
    const rows = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(rows, (grid) => {
        expect(arrayConstant(`{${grid.map((row) => row.map(literal).join(",")).join(";")}}`)).toEqual(grid);
      }),
    );
  });

  test("whole columns, other sheets and ranges past the sheet's last row", async () => {
    sheets.spreadsheet.book.insertSheet("Duty's, 1");
    await sheets.fill("Duty's, 1!A1", [
      [100, 20],
      [500, 50],
      [1500, 30],
    ]);
    await sheets.fill("Sheet1!A1", [
      ["=BS.MEANSPEED('Duty''s, 1'!A:A,'Duty''s, 1'!B:B)"],
      ["=BS.MEANSPEED('Duty''s, 1'!$A$1:$A$5000,'Duty''s, 1'!B1:B5000)"],
    ]);
    expect(await sheets.values("Sheet1")).toEqual([[720], [720]]);
    await sheets.fill("Duty's, 1!A4000", [[0, 100]]);
    expect(await sheets.values("Sheet1")).toEqual([[360], [360]]);
  });

  test("too many arguments are an error, not ignored", async () => {
    await sheets.type("A1", "=BS.RPM(1000,5,7)");
    expect(await sheets.errors()).toEqual(["A1 #VALUE! 3 arguments are too many for BS.RPM(feed, lead)"]);
  });
});

describe("results", () => {
  test("text stays text, in a spill and for the formulas that read it", async () => {
    await sheets.fill("A1", [["=BS.TEXTS()"], ["=ISTEXT(A1:H1)"], ["=INDEX(BS.TEXTS(),1,2)"], ["=A1"]]);
    const texts = ["2-1", "007", "=x", "1e3", "TRUE", "#N/A", "{1,2}", '"a"'];
    expect(await sheets.range("A1:K1")).toEqual([[...texts, "", true, { code: "#VALUE!" }]]);
    expect(await sheets.range("A2:H2")).toEqual([texts.map(() => true)]);
    expect(await sheets.range("A3:A4")).toEqual([["007"], ["2-1"]]);
    expect(await sheets.errors()).toEqual(["K1 #VALUE! one bad cell"]);
  });

  test("a fault in one function leaves the others calculating", async () => {
    const log = jest.spyOn(console, "error").mockImplementation(() => undefined);
    await sheets.fill("A1", [["=BS.BUG()", "=BS.RPM(1000,5)"]]);
    expect(await sheets.values()).toEqual([[{ code: "#VALUE!" }, 200]]);
    expect(log).toHaveBeenCalled();
    log.mockRestore();
  });
});

describe("spills", () => {
  test("a sheet grows to hold one", async () => {
    await sheets.fill("AX900", [["=BS.BLOCK(552,40)"]]);
    await sheets.type("A1", "=CK1451");
    expect(await sheets.cell("A1")).toBe(55240);
  });

  test("one that is blocked says so, and spills once the way is free", async () => {
    await sheets.fill("A1", [["=BS.BLOCK(3,1)", "=SUM(A2:A3)"], [null], [7]]);
    expect(await sheets.range("A1:B1")).toEqual([[{ code: "#SPILL!" }, 7]]);
    await sheets.type("A3", null);
    expect(await sheets.range("A1:B1")).toEqual([[101, 502]]);
  });

  test("what read one follows when it shrinks, fails or is deleted", async () => {
    await sheets.fill("A1", [[4, "=BS.BLOCK(A1,1)", "=B2:B4*2", "=SUM(C2:C3)"]]);
    expect(await sheets.cell("D1")).toBe(2 * (301 + 401));
    await sheets.type("A1", 3);
    expect(await sheets.cell("D1")).toBe(2 * 301);
    await sheets.type("A1", 1);
    expect(await sheets.cell("D1")).toBe(0);
    await sheets.type("A1", 4);
    expect(await sheets.cell("D1")).toBe(2 * (301 + 401));
    await sheets.type("B1", null);
    expect(await sheets.cell("D1")).toBe(0);
  });

  // Each link reads only spilled cells of the one before, and halves them: rpm = feed / lead.
  test.each([
    ["left to right", ["B", "C", "D", "E", "F", "G", "H"]],
    ["right to left", ["H", "G", "F", "E", "D", "C", "B"]],
    ["in no order", ["E", "B", "H", "C", "G", "D", "F"]],
  ])("a chain of seven laid out %s is right at once and after a change", async (_, columns) => {
    const row: string[] = [];
    columns.forEach((column, link) => {
      const feed = link === 0 ? "SEQUENCE(3,1,$A$1,0)" : `${columns[link - 1]}2:${columns[link - 1]}3`;
      row[column.charCodeAt(0) - 66] = `=BS.RPM(${link === 0 ? feed : `SEQUENCE(3,1,INDEX(${feed},2),0)`},2)`;
    });
    await sheets.fill("A1", [[12800, ...row, `=INDEX(${columns[6]}2:${columns[6]}3,2)`]]);
    expect(await sheets.cell("I1")).toBe(100);
    await sheets.type("A1", 25600);
    expect(await sheets.cell("I1")).toBe(200);
  });

  test("they move with inserted and deleted rows", async () => {
    await sheets.fill("A2", [["=BS.BLOCK(3,1)", "=A4"]]);
    sheets.spreadsheet.sheet().insertRowsBefore(0, 2);
    expect(await sheets.range("A3:B6")).toEqual([
      [null, null],
      [101, 301],
      [201, null],
      [301, null],
    ]);
    sheets.spreadsheet.sheet().deleteRows(0, 3);
    expect(await sheets.values()).toEqual([
      [101, 301],
      [201, null],
      [301, null],
    ]);
  });

  test("volatile and circular ones come to an end", async () => {
    await sheets.fill("A1", [["=RANDARRAY(3)", "=C2:C3+1", "=B2:B3+1", "=BS.RPM(1000,5)"]]);
    expect(await sheets.cell("D1")).toBe(200);
  });
});
