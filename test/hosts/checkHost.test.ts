import type { Cell } from "../../src/cells/values/cell";
import type { Workbook } from "../../src/sheets/workbook";
import { checkHost, type Finding } from "../../src/taskpane/hostCheck/checkHost";
import { PROBES, scratchSheet } from "../../src/taskpane/hostCheck/probes";
import { openExcel, Refusal } from "../support/office";
import { openUniver } from "../support/univer";

const notOk = (findings: Finding[]) => findings.filter(({ outcome }) => outcome !== "ok");

test("a sound host passes, and is left as it was", async () => {
  const sheets = await openUniver({ blanksAsZero: false });
  await sheets.type("A1", "mine");
  await sheets.workbook.writeSettings({ company: "Acme" });
  expect(notOk(await checkHost(sheets.workbook))).toEqual([]);
  expect([sheets.sheetNames(), await sheets.values()]).toEqual([["Sheet1"], [["mine"]]]);
  expect(await sheets.workbook.readSettings()).toEqual({ company: "Acme" });
  await sheets.close();
});

test("a host that passes an empty cell as 0 gets a note, and nothing fails", async () => {
  const sheets = await openUniver({ blanksAsZero: true });
  expect(notOk(await checkHost(sheets.workbook))).toEqual([
    { name: "An empty cell arrives as empty", outcome: "note", meaning: expect.stringContaining("ISBLANK") },
  ]);
  await sheets.close();
});

type Fault = (sound: Workbook) => Partial<Workbook>;

/** A host that shows these values from a cell of the scratch sheet down. */
const showing =
  (name: string, shown: Cell[], { down = 0, across = 0 } = {}): Fault =>
  (sound) => ({
    async readSheet(sheet) {
      const cells = await sound.readSheet(sheet);
      const { row, column } = scratchSheet().names![name]!;
      shown.forEach((cell, index) => ((cells.values as Cell[][])[row + down + index]![column + across] = cell));
      return cells;
    },
  });

const VALUE = { code: "#VALUE!" };
const FAULTS: Record<string, Fault> = {
  "A function answers": showing("single", [{ code: "#BUSY!" }]),
  "An empty cell arrives as empty": showing("blank", [2, 0]),
  "The pane's sheets keep an empty cell empty": showing("keptBlank", [2, 0]),
  "A result spills": showing("spill", [200, null]),
  "An error keeps to its cell of a spill": showing("errorInSpill", [VALUE, null]),
  "One function feeds another": showing("nested", [VALUE]),
  "Text stays text": showing("texts", [46_054]),
  "Defined names are kept": () => ({ readNames: async () => new Map() }),
  "Settings are kept": () => ({ writeSettings: async () => undefined }),
  "Changes are reported": () => ({ onChange: () => () => undefined }),
  "A result follows its input": showing("follows", [5]),
  "A small axis gives its known life": showing("axis", [27_000], { down: 2, across: 1 }),
};

test.each(PROBES.map(({ name }) => name))("“%s”, and no other, fails on a host with that fault", async (name) => {
  const sheets = await openUniver({ blanksAsZero: false });
  const faulty = Object.assign(Object.create(sheets.workbook), FAULTS[name]!(sheets.workbook));
  expect(notOk(await checkHost(faulty, 300))).toMatchObject([{ name, meaning: expect.any(String) }]);
  expect(sheets.sheetNames()).toEqual(["Sheet1"]);
  await sheets.close();
});

test("through office.js, it notices an Excel that raises no events and refuses settings", async () => {
  const { workbook, host, book } = await openExcel();
  host.onEvent = () => undefined;
  host.beforeCall = (name) => {
    if (name === "GetByNamespace") throw new Refusal("GeneralException", "No.");
  };
  const failed = notOk(await checkHost(workbook, 600)).map(({ name }) => name);
  expect(failed).toEqual(expect.arrayContaining(["Changes are reported", "Settings are kept"]));
  expect(failed).not.toContain("Defined names are kept");
  expect(book.sheets).toHaveLength(1);
});
