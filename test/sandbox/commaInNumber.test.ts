import { commaInNumber } from "../../src/hosts/sandbox/formulas/commaInNumber";

test.each([
  ["=MIN(9600/3,0,15*50700)", "0,15"],
  ["=2,5*E9", "2,5"],
  ["=BS.RPM((1,5+2)*1000,5)", "1,5"],
  ["=SQRT(2,25)", "2,25"],
  ["=MAX(E4,1,2*E5)", "1,2"],
  ["=POWER(1,05,3)", "1,05"],
])("%s seems to hold the decimal %s", (formula, number) => {
  expect(commaInNumber(formula)).toBe(number);
});

test.each([
  "=MIN(9600/3,0.15*50700)",
  "=MAX(0, 15*E4)",
  "=MAX(E4-5,0)",
  "=SUM(1,2,3)",
  "=ROUND(E4/3,2)",
  "=IF(E4>0,1,0)",
  "=BS.LIFE(39700,3000,720)",
  '=BS.RPM({1,2;3,4},"2,5 mm")',
])("%s raises no doubt", (formula) => {
  expect(commaInNumber(formula)).toBeUndefined();
});
