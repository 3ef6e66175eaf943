import { statSync } from "node:fs";
import vm from "node:vm";
import { isExplainable } from "../../src/functions/explain";
import { argumentHelp } from "../../src/functions/help";
import { evaluate, FUNCTIONS } from "../../src/functions/registry";
import { built, readBuilt } from "../support/built";
import { column } from "../support/functions";
import { builtMetadata, openFunctions } from "../support/office/dispatcher";

const near = (value: number) => ({
  asymmetricMatch: (actual: unknown) =>
    typeof actual === "number" && Math.abs(actual - value) <= 2e-4 * Math.abs(value),
  toAsymmetricMatcher: () => `about ${value}`,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
});

describe("dist/functions.js", () => {
  it("holds no help text, and does not grow past 410 kB", () => {
    expect(FUNCTIONS.filter(({ summary }) => readBuilt("functions.js").includes(summary))).toEqual([]);
    expect(statSync(built("functions.js")).size).toBeLessThan(410_000);
  });

  it("registers every function with no DOM and no error class, and answers at once", () => {
    const registered = new Map();
    vm.runInNewContext(readBuilt("functions.js"), { CustomFunctions: { associate: registered.set.bind(registered) } });
    expect([...registered.keys()]).toEqual(builtMetadata().functions.map(({ id }) => id));
    expect(registered.get("CRITSPEED")([[57]], [[2400]], [["2-1"]], null, { address: "A1" })).toEqual([[near(1870.3)]]);
  });
});

describe("dist/functions.json", () => {
  it("lets errors in, and data types not", () => {
    expect(builtMetadata()).toEqual({ allowErrorForDataTypeAny: true, functions: expect.any(Array) });
  });

  it("keeps each description within the 255 characters of Excel's help", () => {
    const described = builtMetadata().functions.flatMap((entry) => [entry, ...entry.parameters]);
    expect(described.filter(({ description }) => description.length > 255)).toEqual([]);
  });

  it("says what the declarations say, with a matrix of anything for each argument", () => {
    expect(builtMetadata().functions).toEqual(
      FUNCTIONS.map(({ name, summary, args }) => ({
        id: name,
        name,
        description: summary,
        helpUrl: `https://localhost:3000/help.html#${name}`,
        parameters: args.map((argument) => ({
          name: argument.name,
          description: argumentHelp(argument),
          type: "any",
          dimensionality: "matrix",
          ...(argument.optional && { optional: true }),
        })),
        result: { dimensionality: "matrix" },
      })),
    );
  });
});

describe("through Microsoft's dispatcher", () => {
  let call: Awaited<ReturnType<typeof openFunctions>>;
  beforeAll(async () => (call = await openFunctions()));

  it("every example gives its stated result", async () => {
    const results = await Promise.all(
      FUNCTIONS.map(({ name, example }) => call(name, ...example.args.map((argument) => argument ?? undefined))),
    );
    FUNCTIONS.forEach(({ name, example: { result } }, index) => {
      const stated = typeof result === "object" ? result : [[result]];
      const actual = results[index]!;
      const corner = Array.isArray(actual) ? stated.map((row, at) => actual[at]?.slice(0, row.length)) : actual;
      const expected = stated.map((row) => row.map((cell) => (typeof cell === "number" ? near(cell) : cell)));
      expect({ [name]: corner }).toEqual({ [name]: expected });
    });
  });

  it("every example, and its working, is cell for cell what the source code gives", async () => {
    const calls = FUNCTIONS.flatMap((declaration) => {
      const { name, example } = declaration;
      const own = { name, args: example.args };
      return isExplainable(declaration) ? [own, { name: "EXPLAIN", args: [name, ...example.args] }] : [own];
    });
    expect(await Promise.all(calls.map(({ name, args }) => call(name, ...args)))).toEqual(
      calls.map(({ name, args }) => evaluate(name, ...args)),
    );
  });

  it("a nut's rating feeds its life", async () => {
    const rating = await call("NUT", "3VNBK3 40x10", "C");
    // (31 000 / 3100)³ million revolutions at 1000 rpm.
    expect(await call("LIFE", rating as number[][], 3100, 1000)).toEqual([[near(1e9 / 60_000)]]);
  });

  it("bad input and a missing nut are errors with a message", async () => {
    expect(await Promise.all([call("CRITSPEED", 57, -5, "2-1"), call("NUT", "no such nut", "C")])).toEqual([
      { code: "#VALUE!", message: expect.stringMatching(/length.*-5/) },
      { code: "#N/A", message: expect.stringContaining("no such nut") },
    ]);
  });

  it("a blank is never zero: it is an error where a value is needed, and else the default", async () => {
    const needed = [undefined, null, ""].map((blank) => call("CRITSPEED", blank, 2400, "2-1"));
    const optional = [undefined, null, ""].map((blank) => call("MAXSPEED", 57, 2400, "2-1", blank));
    expect(await Promise.all(needed)).toEqual(
      Array(3).fill({ code: "#VALUE!", message: expect.stringMatching(/blank/) }),
    );
    expect(await Promise.all(optional)).toEqual(Array(3).fill([[near(1496.3)]]));
  });

  it("error cells pass through, or become #VALUE! where an add-in cannot return them", async () => {
    const codes = ["#N/A", "#DIV/0!", "#NUM!", "#NULL!", "#VALUE!", "#REF!", "#NAME?"];
    const results = await Promise.all(codes.map((code) => call("CRITSPEED", { code }, 2400, "2-1")));
    expect(results).toMatchObject([...codes.slice(0, 5), "#VALUE!", "#VALUE!"].map((code) => ({ code })));
  });

  it("a column against a row makes a grid, and a bad cell spoils only its own results", async () => {
    const bad = { code: "#VALUE!", message: expect.stringContaining("abc") };
    expect(await call("CRITSPEED", column(57, "abc", { code: "#DIV/0!" }), [[2400, "1,2 m"]], "2-1")).toEqual([
      [near(1870.3), near(4 * 1870.3)],
      [bad, bad],
      [{ code: "#DIV/0!" }, { code: "#DIV/0!" }],
    ]);
  });

  it("a mounting that Excel turned into 1 February 2026 is read back", async () => {
    expect(await call("CRITSPEED", 57, 2400, 46054)).toEqual([[near(1870.3)]]);
  });
});

describe("on the web, where a request holds 5 MB", () => {
  const feeds = (count: number, feed: number | string) => Array.from({ length: count }, () => [feed]);
  const tooLarge = { code: "#VALUE!", message: expect.stringMatching(/on the web.*split the range/) };

  it("a result that could never arrive is an error, and holds up no other cell", async () => {
    const call = await openFunctions("OfficeOnline");
    const results = await Promise.all([
      call("RPM", feeds(300_000, 1000), 3),
      call("RPM", feeds(30_000, "много"), 3),
      call("RPM", 1000, 5),
    ]);
    expect(results).toEqual([tooLarge, tooLarge, [[200]]]);
  });

  it("100 000 results arrive", async () => {
    const call = await openFunctions("OfficeOnline");
    expect(await call("RPM", feeds(100_000, 1000), 3)).toHaveLength(100_000);
  });
});
