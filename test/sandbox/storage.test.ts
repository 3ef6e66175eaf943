import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { parseSaved, serialise, type SavedWorkbook } from "../../src/hosts/sandbox/storage/savedWorkbook";
import { WORKBOOK_KEY, WorkbookStore } from "../../src/hosts/sandbox/storage/store";
import { sheetRecord } from "../../src/hosts/sandbox/workbook/newSheet";
import { picturesOn } from "../../src/hosts/sandbox/workbook/pictures";
import { openUniver } from "../support/univer";

/** localStorage with a quota in characters. */
class Shelf {
  readonly items = new Map<string, string>();
  constructor(public quota = Infinity) {}
  get length() {
    return this.items.size;
  }
  key = (index: number) => [...this.items.keys()][index] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  setItem(key: string, text: string) {
    const after = new Map(this.items).set(key, text);
    if ([...after].flat().join("").length > this.quota) throw new Error("QuotaExceededError");
    this.items.set(key, text);
  }
}

const book = (name: string): SavedWorkbook => ({ workbook: { sheetOrder: ["s"], sheets: { s: { name } } } });
const stored = (change: object) => JSON.stringify({ ...JSON.parse(serialise(book("A"))), ...change });

function tab(shelf: Shelf): WorkbookStore {
  const store = new WorkbookStore(shelf);
  store.load();
  return store;
}

test("what is saved is loaded", () => {
  const shelf = new Shelf();
  expect(tab(shelf).save(book("A"))).toBe("saved");
  expect(new WorkbookStore(shelf).load()).toEqual(book("A"));
});

test.each([
  ["cut short", serialise(book("A")).slice(0, -9), "damaged"],
  ["of another program", '{"version":1}', "damaged"],
  ["without its sheet", stored({ workbook: { sheetOrder: ["s"], sheets: {} } }), "damaged"],
  [
    "with broken pictures",
    stored({ workbook: { ...book("A").workbook, resources: [{ name: "x", data: "{" }] } }),
    "damaged",
  ],
  ["from a newer version", stored({ version: 2 }), "newer"],
])("a workbook %s is kept aside, also through later saves", (_, text, reason) => {
  const shelf = new Shelf();
  shelf.setItem(WORKBOOK_KEY, text);
  const store = new WorkbookStore(shelf);
  expect(store.load()).toBeUndefined();
  expect(store.save(book("B"))).toBe("saved");
  expect(tab(shelf).keptAside()).toMatchObject([{ text, reason }]);
  store.discard(store.keptAside()[0]!);
  expect([...shelf.items.values()]).toEqual([serialise(book("B"))]);
});

test("what cannot even be moved aside blocks saving until it is discarded", () => {
  const shelf = new Shelf();
  shelf.setItem(WORKBOOK_KEY, "x".repeat(500));
  const setItem = shelf.setItem.bind(shelf);
  shelf.setItem = (key, text) => (key === WORKBOOK_KEY ? setItem(key, text) : new Shelf(0).setItem(key, text));
  const store = tab(shelf);
  expect(store.save(book("B"))).toBe("full");
  expect(store.keptAside()).toMatchObject([{ text: "x".repeat(500) }]);
  store.discard(store.keptAside()[0]!);
  expect(store.save(book("B"))).toBe("saved");
});

test("a full store is reported, and keeps the last workbook that fitted", () => {
  const shelf = new Shelf(300);
  const store = tab(shelf);
  store.save(book("A"));
  expect(store.save(book("B".repeat(300)))).toBe("full");
  expect(new WorkbookStore(shelf).load()).toEqual(book("A"));
  expect(store.save(book("C"))).toBe("saved");
});

test("a tab does not save over another's work, unless that is set aside first", () => {
  const shelf = new Shelf();
  const [first, second] = [tab(shelf), tab(shelf)];
  first.save(book("first"));
  expect(second.save(book("second"))).toBe("conflict");
  second.setAside();
  expect(second.save(book("second"))).toBe("saved");
  expect(second.keptAside()).toMatchObject([{ text: serialise(book("first")), reason: "replaced" }]);
  expect(first.save(book("first again"))).toBe("conflict");
});

test("a workbook that is replaced is kept, and without room for that the stored one stays", () => {
  const shelf = new Shelf(400);
  const store = tab(shelf);
  store.save(book("A"));
  expect(store.keep(book("A".repeat(400)))).toBe(false);
  expect(new WorkbookStore(shelf).load()).toEqual(book("A"));
  expect([store.keep(book("A")), store.save(book("B"))]).toEqual([true, "saved"]);
  expect(store.keptAside()).toMatchObject([{ text: serialise(book("A")) }]);
});

test("no stored text makes loading throw, or is lost", () => {
  const text = fc.oneof(
    fc.string(),
    fc.json(),
    fc.jsonValue().map((workbook) => stored({ workbook })),
  );
  fc.assert(
    fc.property(text, (held) => {
      const shelf = new Shelf();
      shelf.setItem(WORKBOOK_KEY, held);
      tab(shelf).save(book("B"));
      expect([...shelf.items.values()]).toContain(held);
    }),
  );
});

test("spills and their messages come back, in the sandbox that saved them too", async () => {
  const sheets = await openUniver();
  await sheets.fill("A1", [["=BS.RPM({1000;2000;3000},{5;5;0})", "=A2:A3*2", "=B1+1"]]);
  const [values, errors] = [await sheets.values(), await sheets.errors()];
  const saved = serialise(sheets.spreadsheet.snapshot());
  await sheets.type("A1", "=SEQUENCE(9,1)");
  await sheets.type("F1", "=SEQUENCE(9,2)");
  await sheets.spreadsheet.open(parseSaved(saved) as SavedWorkbook);
  expect(values[0]).toEqual([200, 800, 801]);
  expect([await sheets.values(), await sheets.errors()]).toEqual([values, errors]);
  await sheets.close();
});

// This file stands for what users have stored. Never write it anew.
test("a workbook stored by version 1 opens, whole and live", async () => {
  const saved = parseSaved(readFileSync(path.join(__dirname, "stored-version-1.txt"), "utf8")) as SavedWorkbook;
  const sheets = await openUniver({ saved });
  expect(sheets.sheetNames()).toEqual(["Sheet1", "Selection"]);
  expect(await sheets.values("Sheet1")).toEqual([
    [2400, 1870.3125, 200, "007"],
    [null, null, 400, "=x"],
  ]);
  await sheets.type("Sheet1!A1", 1200);
  expect(await sheets.cell("Sheet1!B1")).toBeCloseTo(4 * 1870.3125);

  const sheet = sheets.spreadsheet.sheet();
  expect(sheetRecord(sheet)).toEqual({
    kind: "selection",
    formatVersion: 1,
    print: { orientation: "landscape", onePage: false, pageBreaks: [2] },
  });
  expect(sheet.getDataValidations()).toHaveLength(2);
  expect(sheet.getConditionalFormattingRules()).toHaveLength(1);
  expect(picturesOn(sheet)).toMatchObject([{ at: { row: 5, column: 1 }, width: 240, height: 120 }]);
  await sheets.close();
});
