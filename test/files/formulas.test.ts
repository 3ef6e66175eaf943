import fc from "fast-check";
import { moved, tokensOf, withSheetsRenamed } from "../../src/files/formulaText";
import { isStorable, storedFormula, typedFormula } from "../../src/files/xlsx/storedFormula";

test("the tokens of any text join to that text", () => {
  const text = fc.string({ unit: fc.constantFrom(..."AB1$:!'\"[]#(),.ł \n") });
  fc.assert(
    fc.property(
      text,
      (each) =>
        tokensOf(each)
          .map((token) => token.text)
          .join("") === each,
    ),
  );
});

test.each([
  ['=BS.LIFE(BS.NUT(A1,"C"),B1,720)', '_xldudf_BS_LIFE(_xldudf_BS_NUT(A1,"C"),B1,720)'],
  ["=\"BS.LIFE(\"&'BS.LIFE(x)'!A1", "\"BS.LIFE(\"&'BS.LIFE(x)'!A1"],
  ["=SORT(UNIQUE(A1:A9))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))"],
  ["=LET(load,A1,load*2)", "_xlfn.LET(_xlpm.load,A1,_xlpm.load*2)"],
])("%s is stored as %s, and read back", (typed, stored) => {
  expect([storedFormula(typed), typedFormula(stored)]).toEqual([stored, typed]);
});

test("letter case does not matter, and a spill's reference is stored as a call", () => {
  expect(storedFormula("=bs.rpm(Duty!a1#,5)")).toBe("_xldudf_BS_RPM(_xlfn.ANCHORARRAY(Duty!A1),5)");
  expect(typedFormula("_XLDUDF_bs_rpm(1,5)")).toBe("=BS.RPM(1,5)");
});

test.each(["=1+", "=SUM(1", "=2 kN", "=40x10", "=", "=SUM(1;2)"])("%s is not written into a file", (formula) => {
  expect(isStorable(formula)).toBe(false);
});

test("references move and follow a renamed sheet, and text does not", () => {
  expect(moved('=LOG10(A1)+$A1+A$1+SUM(B:B)&"A1"', 2, 1)).toBe('=LOG10(B3)+$A3+B$1+SUM(C:C)&"A1"');
  expect(moved("=A1", -1, 0)).toBe("=#REF!");
  expect(withSheetsRenamed('=duty!A1&"Duty!A1"', new Map([["duty", "Jan's"]]))).toBe("='Jan''s'!A1&\"Duty!A1\"");
});
