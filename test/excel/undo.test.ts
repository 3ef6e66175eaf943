import { ExcelWorkbook } from "../../src/hosts/excel/excelWorkbook";
import { FULL_PLAN } from "../hosts/workbookContract";
import { openExcel, Refusal } from "../support/office";

/** The npm copy of office.js is older than undo groups, so they are watched from outside it. */
async function openWithGroups(hasGroups: boolean, cannotUndo = "") {
  const { window, host, book } = await openExcel();
  /** For each call that Excel got, the number of its undo group, or 0. */
  const calls: [name: string, group: number][] = [];
  let [groups, current] = [0, 0];
  const run = (options: Excel.RunOptions, batch: (context: Excel.RequestContext) => Promise<unknown>) =>
    window.Excel.run(options, (context) => {
      const group = options.mergeUndoGroup ? ++groups : 0;
      const sync = context.sync.bind(context);
      context.sync = (value) => ((current = group), sync(value));
      return batch(context);
    });
  host.beforeCall = (name) => {
    if (current && name === cannotUndo) throw new Refusal("UndoNotSupported", "This cannot be undone.");
    calls.push([name, current]);
  };
  const context = { requirements: { isSetSupported: (_: string, version: string) => hasGroups && version === "1.20" } };
  const workbook = new ExcelWorkbook({ Excel: { run }, Office: { context } } as never);
  const action = () =>
    workbook.asOneStep(async () => {
      await workbook.addSheets([FULL_PLAN]);
      await workbook.write("Sheet1", [{ content: 7 }]);
      await workbook.keepRange("duty", { sheet: "Sheet1", row: 0, column: 0, rows: 1, columns: 1 });
    });
  const groupsOfChanges = () => [
    ...new Set(calls.flatMap(([name, group]) => (/^(Add|Formulas)$/.test(name) ? group : []))),
  ];
  return { workbook, book, action, groupsOfChanges };
}

test.each([
  [true, [1]],
  [false, [0]],
])("where Excel has undo groups (%s), all the changes of an action are in one", async (hasGroups, groups) => {
  const { action, groupsOfChanges } = await openWithGroups(hasGroups);
  await action();
  expect(groupsOfChanges()).toEqual(groups);
});

test.each(["AddImage", "Orientation"])(
  "an Excel that cannot undo %s still gets the whole sheet, once",
  async (call) => {
    const { action, book } = await openWithGroups(true, call);
    await action();
    expect(book.sheets.map(({ name }) => name)).toEqual(["Sheet1", "Selection"]);
    expect(book.sheet("Selection")).toMatchObject({ pictures: { length: 1 }, print: { orientation: "Landscape" } });
    expect([book.sheet("Sheet1").cell("A1").value, book.names.size]).toEqual([7, 1]);
  },
);

test("a task's own error comes through as it is", async () => {
  const { workbook } = await openWithGroups(true);
  await expect(workbook.asOneStep(() => Promise.reject(new Error("Pick a nut.")))).rejects.toThrow(/^Pick a nut\.$/);
});
