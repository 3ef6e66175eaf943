import { checks, DUTY, NUT, SPEC } from "../selection/axis";
import { failure, records, table, value } from "../support/functions";
import { grid } from "./tables";

describe("a spec", () => {
  it.each([
    ["Key|Value|Unit / length|1200|mm / mounting|2-1 / life|10|years at two shifts", /life .*years/],
    ["length|1200|mm / mounting|2-1 / life|10|years at two shifts", /life .*years/],
    ["length|1200 / mounting|2-1 / life|10|(years)", /life .*years/],
    ["Key|Value|Unit / length|4|imperial feet / mounting|2-1 / life|20000", /length .*"imperial feet"/],
    [
      "All lengths in inches / length|48 / mounting|2-1 / life|20000",
      /"All lengths in inches", but length has no unit/,
    ],
    ["length|1200|2400 / mounting|2-1|2-2 / life|20000|20000", /row 1 has two values, 1200 and 2400/],
    ["length|mounting|life / 1200|2-1|20000 / 2400|2-2|20000", /column 1 has two values/],
  ])("%s is questioned", (typed, message) => expect(failure("CHECK", NUT, DUTY, grid(typed))).toMatch(message));

  it("may have its headed columns in any order", () => {
    const typed = grid("Unit|Value|Key / m|1.2|length / |2-1|mounting / h|20000|life");
    expect(checks(NUT, DUTY, typed)).toEqual(checks(NUT, DUTY, SPEC));
  });

  it("hints at a key only where one is near", () => {
    expect(failure("CHECK", NUT, DUTY, `${SPEC}; cycle tme=4`)).toMatch(/the nearest is "cycle time"/);
    expect(failure("CHECK", NUT, DUTY, `${SPEC}; operating_factor_fp=1.3`)).toMatch(/not known; the keys are length/);
  });

  it.each([
    ["Fixed bearing – no bearing", "2-0"],
    ["fixed bearing - loose bearing", "2-1"],
    ["no support / fixed", "2-0"],
  ])("takes the mounting %s", (words, code) =>
    expect(value("CRITSPEED", 34, 1200, words)).toBe(value("CRITSPEED", 34, 1200, code)),
  );
});

describe("a maker's table", () => {
  const figures = (name, typed, fields = "d0, lead, root, C, C0") =>
    table("NUT", name, [fields.split(", ")], grid(typed))[0];
  const PRINTED = "Article number|ds|P|dk|Dynamic load rating Cdyn [N]|C0 [N] / R25-05K4|24.9|5|22.3|14900|41500";

  it.each([
    PRINTED,
    "Model No.|Shaft diameter|Lead|Root diameter|Ca (kN)|Coa (kN) / R25-05K4|24.9|5|22.3|14.9|41.5",
    "part_number|d_mm|lead_mm|root_diameter_mm|dynamic_load_rating_kN|static_load_rating_N / R25-05K4|24.9|5|22.3|14.9|41500",
    "Model|Nominal Ø|Lead|dk|Basic load rating [kN]| / ||||Ca|C0a / R25-05K4|24.9|5|2.6|14.9|41.5",
    "Model|Screw diameter|Lead|Root|Dynamic load|Static load / |d|Ph|dr|Ca|C0a / |mm|mm|mm|daN|daN / R25-05K4|24.9|5|22.3|1490|4150",
    "Model No.|Dia (mm)|l|Da|L|Ca (kN)|Coa (kN)|Max lash / R25-05K4|24.9|5|2.6|50|14.9|41.5|≤0.05",
    "Type||R25-05K4 / Diameter|mm|24.9 / Lead|mm|5 / Root|mm|22.3 / Dynamic load rating|kN|14.9 / C0|kN|41.5",
    "name|d0|lead|root|C|C0 / R25-05K4|24.9|5|22.3|#14,900|#41,500",
  ])("loads as it is printed: %s", (typed) =>
    expect(figures("R25-05K4", typed)).toEqual([24.9, 5, 22.3, 14_900, 41_500]),
  );

  it("takes d0 and lead from a column of sizes", () => {
    expect(figures("R1512", "Size d0 x P|Part number|C / 32 x 10R x 3.969|R1512|38000", "d0, lead")).toEqual([32, 10]);
  });

  it("says that dk was the root", () => {
    expect(records("READING", grid(PRINTED), "catalogue").map((row) => row["read as"])).toEqual([
      "name",
      "d0",
      "lead",
      "root",
      "C",
      "C0",
    ]);
  });

  describe("with a nut's own limits", () => {
    const own = grid(
      "name|d0|lead|ball|C|C0|preload_type|max_axial_play_mm|dn_limit / SFU2505-4|25|5|3.175|17000|43000|none|0.05|70000",
    );
    const rows = (keys, list = own) =>
      records("CHECK", "SFU2505", [[500, 3100, 1]], `length=600; mounting=2-1; life=1000${keys}`, list);
    const row = (name, keys = "", list = own) => rows(keys, list).find(({ check }) => check === name);

    it("reads its preload and its play, under the start of its name", () => {
      expect(table("NUT", "SFU2505", [["preload", "backlash", "dn limit", "preload_type"]], own)).toEqual([
        ["none", 0.05, 70_000, "none"],
      ]);
      expect(row("overall", "; backlash=none").verdict).toBe("fails");
    });

    it("holds it to its own dn limit, or to a lower one of the spec", () => {
      expect(row("dn")).toMatchObject({ value: 77_500, limit: 70_000, verdict: "fails" });
      expect([row("dn", "; dn limit=60000").limit, row("dn", "; dn limit=90000").limit]).toEqual([60_000, 70_000]);
    });

    it("takes a highest speed for one", () => {
      const list = grid("name|d0|lead|ball|C|C0|Max. speed [rpm] / SFU2505-4|25|5|3.175|17000|43000|2800");
      expect(row("dn", "", list).limit).toBe(70_000);
    });
  });

  it("names the rows that a short name fits", () => {
    expect(failure("NUT", "SFU1605", "lead", grid("name|d0|lead / SFU1605-3|16|5 / SFU1605-4|16|5"))).toMatch(
      /fits 2 rows/,
    );
  });
});

describe("a price list", () => {
  const [AVIA, MICRON] = ["3VNBK3 40x10", "OMB45 40x10"];
  const priced = (typed, name = AVIA) =>
    records("NUT", name, null, grid(typed)).map(({ price, currency }) => `${price} ${currency}`.trim())[0];

  it.each([
    [`name|qty|unit price|price / ${AVIA}|4|300|1200`, "300"],
    [`Nazwa|Ilość|J.m.|Cena jedn. netto|Wartość / ${AVIA}|4|szt.|300|1200`, "300"],
    [`Prices in EUR, valid until 31/12/2026 / name|price / ${AVIA}|300`, "300 EUR"],
    [`name|price / ${AVIA}|300 / All prices in PLN, CAD models on request`, "300 PLN"],
    [`name|price| / ${AVIA}|300|EUR`, "300 EUR"],
    [`name|d0|lead|C|price / ${AVIA}|40|10|39700|300 / Transport||||80 / Total|40|10|39700|380`, "300"],
    [`name|price|lead time / ${AVIA}|300|6 / Packing, 2 crates 120x80|40 / VAT 23%|78`, "300"],
  ])("%s gives %s", (typed, price) => expect(priced(typed)).toBe(price));

  it.each([
    [`name|Length (mm)|price / ${AVIA}|1200|900`, /1200 mm is not this nut's/],
    [`name|lead|price / ${AVIA}|6|900`, /has a lead of 10 mm, not 6/],
    [`name|price|unit / ${AVIA}|900|m`, /the price is per "m"/],
    [`name|Price unit|price / ${AVIA}|100|900`, /the price is per "100"/],
    [`name|per|price / ${AVIA}|100|900`, /the price is per "100"/],
    [`Prices per metre / name|price / ${AVIA}|900`, /not for one nut/],
    [`Cennik w tys. zł / name|price / ${AVIA}|1.2`, /not for one nut/],
    [`name|price / |per 100 pcs / ${AVIA}|900`, /not for one nut/],
    [`name|price|note / ${AVIA}|900|price per m`, /not for one nut/],
    [`name|qty|cost / ${AVIA}|4|1200`, /for one nut or for all/],
    [`name|price / 3VNBK3 41x10|900`, /catalogue row 2/],
    [`name|price / 3VNKB3 40x10|900`, /catalogue row 2/],
  ])("%s is questioned", (typed, message) => expect(failure("NUT", AVIA, "price", grid(typed))).toMatch(message));

  it("gives each section its currency, and lists what it passes over", () => {
    const typed = `name|price / AVIA, prices in PLN / ${AVIA}|1300 / MICRON, prices in EUR / ${MICRON}|500 / Transport|80 / Total|1880`;
    expect([priced(typed), priced(typed, MICRON)]).toEqual(["1300 PLN", "500 EUR"]);
    expect(failure("SHORTLIST", DUTY, `${SPEC}; sort=price`, grid(typed.replace(AVIA, NUT)))).toMatch(
      /mixed currencies/,
    );
    expect(records("READING", grid(typed), "catalogue").map(({ where }) => where)).toEqual([
      "column 1",
      "column 2",
      "row 2",
      "row 4",
      "row 6",
      "row 7",
    ]);
  });

  it("leaves the checks of a priced nut as they were", () => {
    expect(records("CHECK", NUT, DUTY, SPEC, grid(`name|price / ${NUT}|900`))[1]).toEqual(checks(NUT, DUTY, SPEC).life);
  });
});
