import fc from "fast-check";
import { printedNuts } from "../../src/core/catalogue/makers";
import { ownNut } from "../../src/core/catalogue/ownNut";
import { geometricRatings, ratingCaution } from "../../src/core/catalogue/rating";
import { expectNear, failure, number } from "../support/functions";

describe("RATING", () => {
  it("gives the worked example, and HIWIN's printed 40-10K5 within 1.2 %", () => {
    expectNear(number("RATING", 40, 10, 6, 4), 37_722);
    expectNear(number("RATING", "4 cm", 10, 6, 4, "c0"), 102_705);
    expectNear(number("RATING", 41.4, 10, 6.35, 5, "C", 0.5225), 62_174, 0.012);
    expectNear(number("RATING", 41.4, 10, 6.35, 5, "C0", 0.5225), 180_442, 0.012);
  });

  it("scales by Hertz's and Lundberg's laws", () => {
    const sizes = fc.tuple(fc.integer({ min: 16, max: 100 }), fc.integer({ min: 2, max: 40 }), fc.constantFrom(2, 3.5));
    fc.assert(
      fc.property(sizes, ([d0, lead, ball]) => {
        const ratio = (field: string, scale: number, circuits: number) =>
          number("RATING", scale * d0, scale * lead, scale * ball, circuits, field) /
          number("RATING", d0, lead, ball, 1, field);
        expectNear(ratio("C0", 2, 3), 2 ** 2 * 3);
        expectNear(ratio("C", 2, 3), 2 ** 1.8 * 3 ** 0.86);
      }),
    );
  });

  it("refuses a ball that does not fit, a groove that cannot hold it, and another field", () => {
    expect(failure("RATING", 40, 10, 34, 4)).toContain("less than half of d0");
    expect(failure("RATING", 40, 10, 6, 4, "C", 0.5)).toContain("conformity must be more than 0.5");
    expect(failure("RATING", 40, 10, 6, 4, "root")).toContain('"C" or "C0"');
  });

  it.each([
    ["AVIA", 1.04],
    ["MICRON", 1.13],
  ])("puts the median printed C of %s at %f of it", (maker, median) => {
    const ratios = printedNuts()
      // OMB40 repeats the ratings of OMB45.
      .filter((nut) => nut.maker === maker && nut.C && nut.series !== "OMB40")
      .map((nut) => nut.C! / geometricRatings(nut)!.C)
      .sort((a, b) => a - b);
    expectNear(ratios[Math.floor(ratios.length / 2)], median, 0.01);
  });
});

describe("the caution for a rating in the wrong unit", () => {
  it("spares every printed row, and catches each of them in daN or tenfold", () => {
    for (const nut of printedNuts()) {
      expect(ratingCaution(nut)).toBeUndefined();
      if (!nut.C) continue;
      expect(ratingCaution({ ...nut, C: nut.C / 10 })).toContain("daN");
      expect(ratingCaution({ ...nut, C0: nut.C0! * 10 })).toMatch(/^C0 .* was it in N/);
    }
  });

  it("needs no more than d0, lead and the rating", () => {
    for (const { d0, lead, C, C0 } of printedNuts().filter((nut) => nut.C)) {
      expect(ratingCaution(ownNut("Spare", { d0, lead, C, C0 }))).toBeUndefined();
      expect(ratingCaution(ownNut("Spare", { d0, lead, C: C! / 10, C0: C0! / 10 }))).toContain("daN");
    }
  });
});
