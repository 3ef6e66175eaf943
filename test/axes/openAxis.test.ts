import { parseSaved, type SavedWorkbook } from "../../src/hosts/sandbox/storage/savedWorkbook";
import { address } from "../../src/sheets/address";
import { AXIS_CELLS } from "../../src/sheets/axis/axisSheet";
import type { Workbook } from "../../src/sheets/workbook";
import { buildAxis, carriedOver, listOnMachine } from "../../src/taskpane/axes/buildAxis";
import { setSources } from "../../src/taskpane/axes/linkedSheets";
import { OpenAxis } from "../../src/taskpane/axes/openAxis";
import { readAxis } from "../../src/taskpane/axes/readAxes";
import { DUTY } from "../selection/axis";
import { expectNear } from "../support/functions";
import { openExcel } from "../support/office";
import { type HeadlessSheets, openUniver, type Shown } from "../support/univer";
import { axis, LIFT, page, storedByVersion1 } from "./axes";

async function opened(workbook: Workbook) {
  const store = new OpenAxis(workbook);
  await store.refresh();
  return store;
}

const sheetNamed = async (workbook: Workbook, wanted: string) =>
  (await workbook.listSheets()).find(({ name }) => name === wanted)!;

describe("an axis that was built", () => {
  let sheets: HeadlessSheets;
  const shown = async (name = "Z") => page(await sheets.values(name));
  beforeEach(async () => {
    sheets = await openUniver({ blanksAsZero: true });
    await buildAxis(sheets.workbook, axis("Z"));
  });
  afterEach(() => sheets.close());

  test("is read back as it was typed, and a change on either side shows on the other", async () => {
    const store = await opened(sheets.workbook);
    expect(store.state.axis).toMatchObject({ ...LIFT, name: "Z", project: "Stacker", duty: undefined });
    await store.setTexts({ ...store.state.axis!.texts, mass: "0,45 t" });
    expect(await shown()).toMatchObject({ verdict: "fails" });
    await sheets.type((await shown()).input("Stroke"), 900);
    await store.refresh();
    expect(store.state).toMatchObject({ axis: { texts: { mass: "0,45 t", stroke: "900" } }, problem: undefined });
  });

  test("keeps the user's formula, and is still found after a rename and an inserted row", async () => {
    await sheets.type((await shown()).input("Mass"), "=100*2");
    sheets.spreadsheet.sheet("Z").insertRowBefore(4).setName("Lift");
    const store = await opened(sheets.workbook);
    expect(store.state.axis).toMatchObject({ texts: { mass: "200" }, formulas: { mass: "=100*2" } });
    await store.setTexts({ ...store.state.axis!.texts, mass: "900", stroke: "700" });
    const { after, verdict } = await shown("Lift");
    expect([after("Mass")[0], after("Stroke")[0], verdict]).toEqual([200, 700, "ok"]);
  });

  test("loses nothing that was typed while the sheet refuses it", async () => {
    const store = await opened(sheets.workbook);
    sheets.editing = true;
    await store.setTexts({ ...store.state.axis!.texts, mass: "310" });
    expect(store.state).toMatchObject({
      axis: { texts: { mass: "310" } },
      problem: expect.stringMatching(/not on the/),
    });
    sheets.editing = false;
    await store.refresh();
    expect([(await shown()).after("Mass")[0], store.state.problem]).toEqual([310, undefined]);
  });

  test("writes a refused change where its row is by then, and not over a newer entry", async () => {
    const store = await opened(sheets.workbook);
    sheets.editing = true;
    await store.setTexts({ ...store.state.axis!.texts, mass: "310", stroke: "700" });
    sheets.editing = false;
    await sheets.type((await shown()).input("Stroke"), 800);
    sheets.spreadsheet.sheet("Z").insertRowBefore(4);
    await store.refresh();
    const { after } = await shown();
    expect([after("Mass")[0], after("Stroke")[0], store.state.axis?.texts.stroke]).toEqual([310, 800, "800"]);
  });

  test("gets the last keystroke, though another axis was opened at once", async () => {
    const store = await opened(sheets.workbook);
    for (const mass of ["3", "31", "310"]) void store.setTexts({ ...store.state.axis!.texts, mass });
    await store.open(undefined);
    expect((await shown()).after("Mass")[0]).toBe(310);
  });

  test("has a live line on the Machine sheet, as has a second one, and the pane follows the shown sheet", async () => {
    await buildAxis(sheets.workbook, axis("Jan's Y", { nutName: "4VNBK3 40x10" }));
    expect(sheets.sheetNames()).toEqual(["Sheet1", "Z", "Z annex", "Machine", "Jan's Y", "Jan's Y annex"]);
    await sheets.type(`Z!${(await shown()).input("Mass")}`, 450);
    const { after } = await shown("Machine");
    const z = await shown();
    expect(after("Z").slice(0, 5)).toEqual([
      LIFT.nutName,
      z.after("bearing", AXIS_CELLS.figures.column)[0],
      "fails",
      z.after("Peak torque")[0],
      z.after("Order code")[0],
    ]);
    expect(after("Jan's Y")[0]).toBe("4VNBK3 40x10");

    const store = await opened(sheets.workbook);
    expect(store.state.sheet?.name).toBe("Jan's Y");
    await sheets.workbook.showSheet("Z annex");
    await store.refresh();
    expect(store.state.sheet?.name).toBe("Z");
  });

  test("can be copied, and the copy is an axis of its own", async () => {
    const copy = sheets.spreadsheet.book.duplicateSheet(sheets.spreadsheet.sheet("Z")).getSheetName();
    const store = await opened(sheets.workbook);
    await store.open((await sheetNamed(sheets.workbook, copy)).id);
    await store.setTexts({ ...store.state.axis!.texts, mass: "450" });
    await listOnMachine(sheets.workbook, store.state.sheet!);
    const verdicts = (await sheets.values("Machine")).filter(([name]) => name === "Z").map((line) => line[3]);
    expect(verdicts).toEqual(["ok", "fails"]);
  });

  test("takes a duty table with its annex, reads it anew, and says when it is gone", async () => {
    await sheets.fill("Sheet1!A1", DUTY as (string | number)[][]);
    const place = { sheet: "Sheet1", row: 0, column: 0, rows: DUTY.length, columns: DUTY[0]!.length };
    const store = await opened(sheets.workbook);
    await setSources(sheets.workbook, store.state.sheet!, { duty: { place, columns: "" }, ownCatalogue: undefined });
    await sheets.type("Sheet1!A2", 9000);
    await store.refresh();
    expect(store.state.axis?.duty?.values[1]?.[0]).toBe(9000);
    expect([(await shown()).after("Greatest load")[0], (await shown("Z annex")).after("force")[0]]).toEqual([
      9000, 9000,
    ]);
    expect(JSON.stringify((await sheets.workbook.readSheet("Z annex")).formulas)).not.toContain("'Z'!$D$");

    sheets.spreadsheet.book.deleteSheet(sheets.spreadsheet.sheet("Sheet1"));
    await store.refresh();
    expect([store.state.problem, (await shown()).verdict]).toEqual([expect.stringMatching(/deleted/), "no result"]);
    await setSources(sheets.workbook, store.state.sheet!, { duty: undefined });
    expect((await shown()).verdict).toBe("ok");
  });

  test("takes a price list, and leaves the user's own call alone", async () => {
    const own = '=BS.NUT("4VNBK3 40x10","C")';
    await sheets.fill("Sheet1!A1", [
      ["name", "price"],
      [LIFT.nutName, 480],
    ]);
    await sheets.type("Z!A150", own);
    const ownCatalogue = { sheet: "Sheet1", row: 0, column: 0, rows: 2, columns: 2 };
    const sheet = await sheetNamed(sheets.workbook, "Z");
    await setSources(sheets.workbook, sheet, { ownCatalogue });
    expect((await shown()).after(LIFT.nutName, AXIS_CELLS.shortlist.column)[9]).toBe(480);
    expect((await readAxis(sheets.workbook, sheet)).ownCatalogue).toEqual(ownCatalogue);
    expect((await sheets.workbook.readSheet("Z")).formulas[149]![0]).toBe(own);
    expect([await sheets.errors("Z"), await sheets.errors("Z annex")]).toEqual([[], []]);
  });
});

test("through office.js, three axes are built, listed, read and changed", async () => {
  const { workbook, book } = await openExcel();
  for (const name of ["X", "Y", "Z"]) await buildAxis(workbook, axis(name));
  expect(book.sheet("Machine").contents("B6:B8").flat()).toEqual(
    ["X", "Y", "Z"].map((name) => ({ formula: `='${name}'!$B$4&""` })),
  );
  const store = await opened(workbook);
  expect(store.state).toMatchObject({ axes: { length: 3 }, axis: { ...LIFT, name: "Z" }, problem: undefined });
  const { cells, texts } = store.state.axis!;
  await store.setTexts({ ...texts, mounting: "2-2", mass: "450" });
  expect([cells.mounting!, cells.mass!].map((cell) => book.sheet("Z").cell(address(cell)).value)).toEqual(["2-2", 450]);
});

describe("a workbook that version 1.0 stored", () => {
  const { stored, values } = storedByVersion1();
  let sheets: HeadlessSheets;
  beforeEach(
    async () => (sheets = await openUniver({ saved: parseSaved(stored) as SavedWorkbook, blanksAsZero: false })),
  );
  afterEach(() => sheets.close());

  test("opens whole, and calculates the figures and verdicts that it had", async () => {
    expect(sheets.sheetNames()).toEqual(Object.keys(values));
    // Sentences may be worded anew.
    const gist = (rows: Shown[][]) =>
      rows.map((row) =>
        row.map((cell) =>
          typeof cell === "number"
            ? Number(cell.toPrecision(6))
            : typeof cell === "string" && cell.length > 30
              ? "text"
              : cell,
        ),
      );
    for (const [name, before] of Object.entries(values))
      expect([name, gist(await sheets.values(name))]).toEqual([name, gist(before)]);
    await sheets.type(`Selection!${page(values.Selection!).input("Mass")}`, 450);
    expect(await sheets.cell("Selection!C2")).not.toBe(values.Selection![1]![2]);
  });

  test.each(["Selection", "Selection (2)"])(
    "%s is read, and a new sheet beside it gives the same life",
    async (name) => {
      const sheet = await sheetNamed(sheets.workbook, name);
      const before = await sheets.workbook.readSheet(name);
      const old = await readAxis(sheets.workbook, sheet);
      expect(old).toMatchObject({ problem: undefined, nutName: page(values[name]!).after("Nut checked")[0] });
      await buildAxis(sheets.workbook, carriedOver(old, sheet));
      expect(await sheets.errors()).toEqual([]);
      expectNear(page(await sheets.values()).after("life", 3)[0], page(values[name]!).after("life", 0)[0] as number);
      expect(await sheets.workbook.readSheet(name)).toEqual(before);
    },
  );
});
