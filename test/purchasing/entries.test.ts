import fc from "fast-check";
import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findOrder } from "../../src/cells/catalogue/orderTerms";
import { codeOf } from "../../src/core/purchasing/lines";
import { readEnquiryAxis } from "../../src/sheets/purchasing/enquiryAxis";
import { areEntries, type Entry, screwsOf, withFirst, withOrder, without } from "../../src/taskpane/compare/entries";
import { records } from "../support/functions";

const DRAWING = "3VNBK3-40x10x1000x800x3";
const CODES = [DRAWING, "3VNBK3-40x10Lx1200x900x5", "OMB50 4+4B2-40x10L1-1600x1400-15-P5", "4VNBK1-50x10x900x700x1"];

const added = (entries: readonly Entry[], text: string, leads = false) =>
  withOrder(entries, findOrder(text, printedCatalogue()), leads);
const listOf = (...texts: string[]) => texts.reduce<readonly Entry[]>((entries, text) => added(entries, text), []);
const codesOf = (entries: readonly Entry[]) =>
  screwsOf(entries, printedCatalogue()).map(({ order }) => codeOf({ text: "", order }));

it("no code that is added or made first changes another", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...CODES), fc.boolean(), fc.nat()), { minLength: 1 }), (steps) => {
      let entries: readonly Entry[] = [];
      for (const [code, leads, choice] of steps) {
        entries = added(entries, code, leads);
        entries = withFirst(entries, entries[choice % entries.length]!);
      }
      expect(codesOf(entries).sort()).toEqual([...new Set(steps.map(([code]) => code))].sort());
      expect(areEntries(JSON.parse(JSON.stringify(entries)))).toBe(true);
    }),
    { seed: 3, numRuns: 100 },
  );
});

it("a name follows the drawing's terms, and keeps them when the drawing's nut is removed", () => {
  const entries = listOf(DRAWING, "OMB50 40x10");
  const code = "OMB50 4+4B2-40x10R1-1000x800-00-P3";
  expect([codesOf(entries), codesOf(without(entries, entries[0]!))]).toEqual([[DRAWING, code], [code]]);
});

it("a name with another hand is a mismatch, and a class that the first leaves open is none", () => {
  const mismatches = (...texts: string[]) => screwsOf(listOf(...texts), printedCatalogue())[1]!.mismatches;
  expect(mismatches(DRAWING, "4VNBK2 40x10L")).toEqual(["left hand, not right"]);
  expect(mismatches("3VNBK3-40x10x1000x800", "4VNBK2-40x10x1000x800x5")).toEqual([]);
});

it("a bare name takes the order code that its axis has", () => {
  const [duty, spec] = [[[3000, 500, 1]], [["length=900; mounting=2-1; life=20000; stroke=600; scope=axis"]]];
  const [screw] = screwsOf(listOf("4VNBK2 40x10"), printedCatalogue(), readEnquiryAxis({ duty, spec }));
  const row = records("AXIS", "4VNBK2 40x10", duty, spec).find(({ quantity }) => quantity === "order code");
  expect(codeOf({ text: "no code", order: screw!.order })).toBe(row!.value);
});

it.each([null, [{ name: 1 }], [{ name: "x", form: { hand: "up" } }], [null]])(
  "a stored %j is passed over",
  (stored) => {
    expect(areEntries(stored)).toBe(false);
  },
);
