import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findOrder } from "../../src/cells/catalogue/orderTerms";
import { paperDrawing } from "../../src/core/drawing/pages";
import { enquiryScrews } from "../../src/sheets/drawing/enquiryScrews";
import { type Enquiry, enquirySheet } from "../../src/sheets/purchasing/enquiry";
import { readEnquiryAxis } from "../../src/sheets/purchasing/enquiryAxis";
import { labelsOf, wordsOf } from "./support";

const AXIS = readEnquiryAxis({
  duty: [[2000, 200, 100]],
  spec: [["length=1000; mounting=2-2; life=5000; scope=axis"]],
});

function enquiry(code: string, more: Partial<Enquiry> = {}, axis?: typeof AXIS): Enquiry {
  return { maker: "AVIA", date: "2026-03-31", wanted: [{ order: findOrder(code, printedCatalogue()), axis }], ...more };
}
const drawing = (asked: Enquiry) => paperDrawing(enquiryScrews(asked).screws.get(1)!, "picture");

test("an axis's screw is drawn with its mounting and preload, on a page of its own", () => {
  const asked = enquiry("3VNBK3-40x10x1100x950x3", { language: "Polish" }, AXIS);
  expect(wordsOf(drawing(asked))).toMatch(/Preload \d+ N.*fixed-fixed/);
  const picture = { png: "", width: 790, height: 1117, description: "" };
  const { pictures, print, cells } = enquirySheet(asked, new Map([[1, picture]]));
  const top = print.pageBreaks!.at(-1)!;
  expect(pictures).toEqual([{ at: { row: top + 1, column: 0 }, picture }]);
  expect(cells[top][0]).toMatch(/^Rysunek do wyceny, pozycja 1/);
});

test("the other maker is shown the same ends, marked as ours", () => {
  // AVIA's seat for a 50 is Ø40 with a key of 12; MICRON's own key is 10.
  const [avia, micron] = (["AVIA", "MICRON"] as const).map((maker) =>
    drawing(enquiry("3VNBK3-50x10x1100x900x3", { maker }, AXIS)),
  );
  expect(labelsOf(avia)).toEqual(expect.arrayContaining(["Ø40 h6", "12 P9"]));
  expect(labelsOf(micron)).toEqual(expect.arrayContaining(["Ø40 h6*", "12 P9*"]));
  expect(wordsOf(micron)).toContain("OMB");
  expect(wordsOf(micron)).not.toContain("AVIA");
});

test("no drawing names the other maker, though a 16 borrows its end", () => {
  expect(wordsOf(drawing(enquiry("3VNBK2-16x5x400x329x5")))).not.toContain("MICRON");
});

test.each([
  ["the user names their own", enquiry("3VNBK3-40x10x1000x800x3", { drawing: "4711-02" }), "you name your own"],
  ["the lengths are open", enquiry("3VNBK3 40x10"), "screw length is open"],
  ["the ends are the maker's types", enquiry("OMB45 4B2-40x10R1-1000x800-25-P3", { maker: "MICRON" }), "end types"],
])("there is no drawing where %s, and it says so", (_, asked, reason) =>
  expect(enquiryScrews(asked)).toEqual({ screws: new Map(), gaps: [expect.stringContaining(reason)] }),
);

test("a list names the lines that have no drawing", () => {
  const codes = ["3VNBK3-40x10x1100x950x3", "3VNBK3-50x10x1100x900x3", "3VNBK3-32x10x900x700x5"];
  const wanted = codes.flatMap((code, at) => enquiry(code, {}, at === 1 ? AXIS : undefined).wanted);
  const { screws, gaps } = enquiryScrews({ ...enquiry(codes[0]), wanted });
  expect([[...screws.keys()], gaps]).toEqual([[2], [expect.stringMatching(/^Lines 1, 3 have no drawing: in a list/)]]);
});

test("a long list names only its first lines", () => {
  const wanted = Array.from({ length: 40 }, (_, at) => enquiry(`3VNBK3-40x10x${1100 + at}x950x3`).wanted).flat();
  const { gaps } = enquiryScrews({ ...enquiry("3VNBK3 40x10"), wanted });
  expect(gaps).toEqual([expect.stringMatching(/^Lines 1, 2, 3 and 37 more have no drawing/)]);
});
