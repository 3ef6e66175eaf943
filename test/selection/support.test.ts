import { expectNear, failure, number, records, value } from "../support/functions";

const all = records("SUPPORT");
const of = (maker: string) => all.filter((row) => row.maker === maker);

test("the table has each maker's rows once, and every name finds its own", () => {
  expect(["INA", "NSK", "THK"].map((maker) => of(maker).length)).toEqual([60, 14, 19]);
  for (const row of all) expect(records("SUPPORT", row.name)).toEqual([row]);
});

test("a bearing's figures agree with each other", () => {
  for (const row of all) {
    expect(row["preload [N]"] / row["Ca [N]"]).toBeGreaterThan(0.069);
    expect(row["preload [N]"] / row["Ca [N]"]).toBeLessThan(0.13);
    expect(row["permitted [N]"]).toBeGreaterThan(2 ** 1.5 * row["preload [N]"]);
    if (row.maker !== "THK") expect(row["outer [mm]"]).toBeGreaterThan(row["bore [mm]"] + 20);
  }
  for (const row of of("INA")) expect(row["permitted [N]"]).toBe(row["C0a [N]"] / 2.5);
});

test("lip seals double the drag and lower the speed, and change no rating", () => {
  for (const sealed of of("INA").filter(({ name }) => name.includes("2RS"))) {
    const [open] = records("SUPPORT", sealed.name.replace("2RS", "2Z"));
    expect(sealed["drag [N·m]"]).toBe(2 * open["drag [N·m]"]);
    expect(sealed["speed [rpm]"]).toBeLessThan(0.6 * open["speed [rpm]"]);
    expect(sealed["Ca [N]"]).toBe(open["Ca [N]"]);
  }
});

test("NSK's pairs grow stiffer, stronger and slower together", () => {
  const rows = of("NSK").sort((a, b) => a["Ca [N]"] - b["Ca [N]"]);
  for (const [index, row] of rows.slice(1).entries()) {
    for (const head of ["permitted [N]", "preload [N]", "stiffness [N/µm]", "drag [N·m]"])
      expect(row[head]).toBeGreaterThanOrEqual(rows[index][head]);
    expect(row["speed [rpm]"]).toBeLessThanOrEqual(rows[index]["speed [rpm]"]);
  }
});

test.each([
  ["zkln 3062.2RS", "ZKLN3062-2RS-XL"],
  ["INA ZKLF 2575-2Z-XL", "ZKLF2575-2Z-XL"],
  ["30 TAC 62B", "30TAC62B DF"],
  ["ВК-20", "BK20"],
])("%s is %s", (typed, name) => expect(value("SUPPORT", typed, "name")).toBe(name));

test("what is not printed or not one bearing is said", () => {
  expect(value("SUPPORT", "BK20", "estimated")).toBe("preload");
  expect(value("SUPPORT", "30TAC62B", "estimated")).toBe("");
  expect(failure("SUPPORT", "BK20", "speed")).toMatch(/^#N\/A speed/);
  expect(failure("SUPPORT", "ZKLN3062")).toMatch(/write ZKLN3062-2RS-XL or ZKLN3062-2Z-XL/);
  expect(failure("SUPPORT", "BK/BF")).toMatch(/"mounting"/);
  expect(failure("SUPPORT", "6205")).toMatch(/^#N\/A .*bearing rating/);
});

test("sag is that of a beam under its own weight", () => {
  const [weight, moment] = [((Math.PI * 34 ** 2) / 4) * 7850e-9 * 9.80665, (Math.PI * 34 ** 4) / 64];
  const factors = { "2-0": 1 / 8, "1-1": 5 / 384, "2-1": 1 / 184.6, "2-2": 1 / 384 };
  for (const [mounting, factor] of Object.entries(factors))
    expectNear(number("SAG", 34, "2 m", mounting), (factor * weight * 2000 ** 4) / (210_000 * moment));
});

test("a bearing's life has no step where its idle row lifts off, nor viscosity at 1000 rpm", () => {
  const liftOff = 2 ** 1.5 * 2000;
  expectNear(number("BEARINGLIFE", 32_000, liftOff - 0.01, 720, 2000), number("LIFE", 32_000, liftOff, 720));
  expectNear(number("BEARINGLIFE", 32_000, 0, 720, 2000), number("LIFE", 32_000, 2000, 720));
  expect(number("VISCOSITY", 40, 1000)).toBeCloseTo(22.5);
  expectNear(number("VISCOSITY", 40, 999.9), 22.5, 0.03);
});
