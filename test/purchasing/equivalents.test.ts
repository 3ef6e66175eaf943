import { printedNuts } from "../../src/core/catalogue/makers";
import { attempt } from "../../src/core/errors";
import { column, expectNear, failure, records, table } from "../support/functions";

const byField = (...inputs: Parameters<typeof table>[1][]) =>
  Object.fromEntries(table("COMPARE", ...inputs).map(([field, ...cells]) => [field, cells]));

describe("COMPARE", () => {
  it("puts daN and kN, and each maker's letters, under the same fields", () => {
    const rows = byField(column("4VNBK2 40x10", "OMB45 40x10"));
    expect(rows.field).toEqual(["4VNBK2 40x10", "OMB45 4-40x10", "difference [%]"]);
    expect(rows["C [N]"].slice(0, 2)).toEqual([39_700, 64_900]);
    expectNear(rows["C [N]"][2], 63.476);
    expect([rows["body [mm]"], rows["flange [mm]"]]).toEqual([
      [63, 63, 0],
      [93, 93, 0],
    ]);
    expect(rows["stiffness [N/µm]"]).toEqual([510, "", ""]);
    expect(rows.estimated).toEqual(["", "ball, root, holes", ""]);
  });

  it("has the difference only for two nuts, and none from a zero", () => {
    expect(byField("3VNBK3 40x10").field).toEqual(["3VNBK3 40x10"]);
    expect(byField([["3VNBK3 40x10", null, "OMB45 40x10", "OMB50 40x10"]]).field).toEqual([
      "3VNBK3 40x10",
      "OMB45 4-40x10",
      "OMB50 4+4-40x10",
    ]);
    expect(byField("3VNBK3 40x10; 3VNBK1 40x10")["backlash [mm]"]).toEqual([0, 0.02, ""]);
  });

  it("tells the commas between names from decimal commas", () => {
    expect(byField("OMB45 16x2,5,3VNBK1 16x5, OMB65 5,6-32x20").field).toEqual([
      "OMB45 3-16x2.5",
      "3VNBK1 16x5",
      "OMB65 5.6-32x20",
    ]);
  });

  it("refuses a blank, an unknown name, an error cell and too many", () => {
    expect(failure("COMPARE", column(null, ""))).toContain("names are needed");
    expect(failure("COMPARE", column("OMB45 40x10", "SFU1605"))).toMatch(/^#N\/A name "SFU1605"/);
    expect(failure("COMPARE", column("OMB45 40x10", { code: "#DIV/0!" }))).toMatch(/^#DIV\/0!/);
    expect(failure("COMPARE", Array(1001).fill(["OMB45 40x10"]))).toContain("at most 1000");
  });
});

describe("EQUIVALENT", () => {
  it("puts the preloaded drop-in first for a preloaded nut, and lists what differs", () => {
    const [first, second, ...rest] = records("EQUIVALENT", "3VNBK3-40x10x1000x800x3");
    expect(first).toMatchObject({ name: "OMB50 4+4-40x10", fit: "drop-in", "length difference [mm]": 142 - 137 });
    expectNear(first!["C ratio"], 54 / 31);
    expect(first!.differences).toContain("5 mm longer, which costs stroke");
    expect(second).toMatchObject({ name: "OMB45 4-40x10", fit: "drop-in" });
    expect(second!.differences).toContain("backlash unless ordered with preload");
    expect(rest.find(({ name }) => name === "OMB25 40x10")).toMatchObject({ fit: "unknown", "C ratio": "" });
    expect(rest.find(({ name }) => name === "OMB01 3+3-40x10")!.differences).toContain("bolt circle 88 mm, not 78");
  });

  it("lists backlash where there was preload", () => {
    const plain = records("EQUIVALENT", "OMB50 40x10").find(({ name }) => name === "4VNBK1 40x10");
    expect(plain!.differences).toContain("backlash where there was preload");
  });

  it.each([
    [{}, "drop-in"],
    [{ holeDiameter: 9.5 }, "drop-in"],
    [{ holeDiameter: 9.6 }, "rework"],
    [{ flange: 92 }, "drop-in"],
    [{ flange: 94 }, "rework"],
    [{ body: 62.5 }, "rework"],
    [{ boltCircle: 78.5 }, "rework"],
    [{ holes: 6 }, "rework"],
    [{ form: "block" }, "rework"],
    [{ holes: null }, "unknown"],
    [{ form: null }, "unknown"],
    [{ holes: null, body: 70 }, "rework"],
  ])("calls a twin of 3VNBK3 40x10 with %j %s", (change, fit) => {
    const twin = {
      name: "Twin",
      d0: 40,
      lead: 10,
      form: "flanged",
      body: 63,
      flange: 93,
      boltCircle: 78,
      holes: 8,
      holeDiameter: 9,
      ...change,
    };
    const rows = records("EQUIVALENT", "3VNBK3 40x10", [Object.keys(twin), Object.values(twin)]);
    expect(rows.find(({ name }) => name === "Twin")!.fit).toBe(fit);
  });

  it("gives each row all of the other maker's nuts of its size, drop-ins first", () => {
    const order = ["drop-in", "unknown", "rework"];
    for (const nut of printedNuts()) {
      const others = printedNuts().filter(
        ({ maker, d0, lead }) => maker !== nut.maker && d0 === nut.d0 && lead === nut.lead,
      );
      const found = attempt(() => records("EQUIVALENT", nut.name));
      const rows = Array.isArray(found) ? found : [];
      expect(rows.map(({ name }) => name).sort()).toEqual(others.map(({ name }) => name).sort());
      const ranks = rows.map(({ fit }) => order.indexOf(String(fit)));
      expect(ranks).toEqual([...ranks].sort());
    }
  });

  it("calls no nut a drop-in that needs another key", () => {
    const fitOf = (name: string, other: string) => records("EQUIVALENT", name).find((row) => row.name === other)!;
    // 6 mm wide against 5.
    expect(fitOf("4VNBC1 40x10", "OMB40 4-40x10")).toMatchObject({
      fit: "rework",
      differences: expect.stringContaining("needs a stepped key or a new keyway"),
    });
    // The same width: a key of 12 mm sits in a keyway of 20, but not the other way round.
    const [micron] = records("EQUIVALENT", "4VNBC1 32x5");
    expect(micron).toMatchObject({ name: expect.stringContaining("OMB40"), fit: "drop-in" });
    expect(fitOf(String(micron!.name), "4VNBC1 32x5")).toMatchObject({
      fit: "rework",
      differences: expect.stringContaining("needs another key"),
    });
  });

  it("counts whether the nut fits a code's thread", () => {
    // OMB50 is 142 mm long, and OMB45 less than 140.
    const rows = records("EQUIVALENT", "3VNBK3-40x10x300x140x3");
    expect(rows[0]).toMatchObject({ name: "OMB45 4-40x10", fit: "drop-in" });
    expect(rows.find(({ name }) => name === "OMB50 4+4-40x10")).toMatchObject({
      fit: "rework",
      differences: expect.stringContaining("longer than the thread of 140 mm"),
    });
    expect(table("DECODE", "3VNBK3-40x10x300x140x3", "equivalent")).toEqual([["OMB45 4-40x10"]]);
    // Only a nut of unpublished length is left that might fit 72 mm.
    expect(table("DECODE", "3VNBK1-40x10x300x72x3", "fit")).toEqual([["unknown"]]);
  });

  it("says so where only one maker has the size", () => {
    expect(failure("EQUIVALENT", "4VNBK1 40x8")).toContain(
      "#N/A no other maker lists 40x8, so 4VNBK1 40x8 has no equivalent",
    );
  });
});
