import { keepBlanks } from "../../src/sheets/formulas";
import { plainPlan } from "./workbookContract";
import { openUniver } from "../support/univer";

test("where an empty cell arrives as 0, only keepBlanks and an omitted argument stay blank", async () => {
  const sheets = await openUniver({ blanksAsZero: true });
  await sheets.fill("A1", [[10], [null]]);
  await sheets.fill("C1", [
    ["=BS.RPM(A1:A2,5)", `=BS.RPM(${keepBlanks("A1:A2")},5)`, "=BS.RPM(A2,5)", `=BS.RPM(${keepBlanks("A2")},5)`],
  ]);
  const [first, second] = await sheets.range("C1:F2");
  expect([first![0], second![0], first![2]]).toEqual([2, 0, 0]);
  expect(first![1]).toBe(2);
  expect([second![1], first![3]]).not.toContain(0);
  await sheets.fill("C5", [["=BS.LIFE(1000,100,50,,1)", "=BS.LIFE(1000,100,50)"]]);
  expect(await sheets.range("C5:D5")).toEqual([[expect.closeTo(1e9 / 3000), expect.closeTo(1e9 / 3000)]]);
  await sheets.close();
});

test("unless a test says otherwise, that holds on the sheets that the pane builds, and only there", async () => {
  const sheets = await openUniver();
  const cells = [[{ formula: "=BS.RPM(B1,5)" }]];
  await sheets.add({ ...plainPlan("Built", cells), kind: "axis" }, plainPlan("Own", cells));
  expect(await sheets.cell("Built!A1")).toBe(0);
  expect(await sheets.cell("Own!A1")).not.toBe(0);
  await sheets.close();
});
