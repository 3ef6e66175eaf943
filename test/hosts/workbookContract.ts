import { SHEET_FORMAT_VERSION } from "../../src/sheets/plan";
import type { Area, Block, Content, DropDown, Format, Highlight, Picture } from "../../src/sheets/plan";
import type { Position, PrintSetup, SheetPlan } from "../../src/sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS, WorkbookError } from "../../src/sheets/workbook";
import type { Change, FileToSave, Place, Workbook, WorkbookProblem } from "../../src/sheets/workbook";

type Eventually<T> = T | Promise<T>;

/** What a sheet holds besides its cells, in the plan's own terms. Sizes are in pixels. */
export interface SheetLayout {
  readonly merges: readonly Area[];
  readonly dropDowns: readonly DropDown[];
  readonly highlights: readonly Highlight[];
  readonly pictures: readonly { readonly at: Position; readonly picture: Picture }[];
  readonly frozenRows: number;
  readonly frozenColumns: number;
  readonly gridlines: boolean;
  readonly kind?: string;
  readonly formatVersion?: number;
  readonly print?: PrintSetup;
}

/** A host with one empty sheet, "Sheet1", and A1 selected: the user's hands and eyes beside the `Workbook`. */
export interface WorkbookDriver {
  readonly workbook: Workbook;
  /** Shows the sheet and selects the cells. */
  select(place: Place): Eventually<void>;
  readonly savedFiles: readonly FileToSave[];
  type(sheet: string, at: Position, entry: number | string): Eventually<void>;
  insertRow(sheet: string, row: number): Eventually<void>;
  rename(sheet: string, name: string): Eventually<void>;
  remove(sheet: string): Eventually<void>;
  /** Puts an error value into a cell, as the formula `=NA()` would. */
  putError(sheet: string, at: Position): Eventually<void>;
  startEditing(): Eventually<void>;
  protect(sheet: string): Eventually<void>;
  sheetNames(): Eventually<string[]>;
  activeSheet(): Eventually<string>;
  /** What was entered: a formula, a value of its own type, or `null`. */
  content(sheet: string, at: Position): Eventually<Content>;
  /** The properties that are set; others may be there too. */
  format(sheet: string, at: Position): Eventually<Format>;
  columnWidth(sheet: string, column: number): Eventually<number>;
  rowHeight(sheet: string, row: number): Eventually<number>;
  layout(sheet: string): Eventually<SheetLayout>;
  close(): Eventually<void>;
}

const FIRST = "Sheet1";

/** One transparent pixel. */
export const PICTURE: Picture = {
  png: "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYAAAAAYAAjCB0C8AAAAASUVORK5CYII=",
  width: 240,
  height: 120,
  description: "Speed against length",
};

/** Text that a spreadsheet changes when it is typed. */
export const TRICKY_TEXTS = ["2-1", "007", "=1+1", "+48 22", "-x", "@home", "3+3", "1e3", "50%", "TRUE", "'a", "#N/A"];

export const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });
const place = (...cells: Parameters<typeof area>): Place => ({ sheet: FIRST, ...area(...cells) });
const block = (cells: Content[][], rest: Partial<Block> = {}): Block => ({
  cells,
  formats: [],
  columnWidths: [],
  ...rest,
});

export function plainPlan(name: string, cells: Content[][] = [[name]]): SheetPlan {
  const bare = { merges: [], dropDowns: [], highlights: [], pictures: [], frozenRows: 0, gridlines: true };
  return {
    ...block(cells),
    ...bare,
    name,
    kind: "test",
    rowHeights: new Map(),
    print: { orientation: "portrait", onePage: false },
  };
}

const HEAD: Format = {
  bold: true,
  italic: true,
  fontSize: 14,
  color: "#1F3A5F",
  fill: "#E4EAF2",
  align: "center",
  verticalAlign: "top",
  wrap: true,
  border: "#C8D0DA",
};

/** A plan that uses every property. */
export const FULL_PLAN: SheetPlan = {
  name: "Selection",
  kind: "selection",
  cells: [
    ["Title", null, null],
    ["Mounting", "2-1", 1234.5],
    ["OK", "FAIL", { formula: "=C2*2" }],
    [true, null, null],
  ],
  formats: [
    { area: area(0, 0, 1, 3), format: HEAD },
    { area: area(1, 1), format: { numberFormat: "@" } },
    { area: area(1, 2, 2, 1), format: { numberFormat: "#,##0.0", bold: true, color: "#0B3FA8" } },
    { area: area(2, 2), format: { color: "#9C1010" } },
  ],
  columnWidths: [200, 120, 96],
  rowHeights: new Map([[0, 40]]),
  merges: [area(0, 0, 1, 3)],
  dropDowns: [
    { area: area(1, 1), options: ["fixed-free", "2-1"] },
    { area: area(3, 1), options: area(2, 0, 1, 2) },
  ],
  highlights: [{ area: area(2, 0, 1, 2), equals: "FAIL", fill: "#FBD9D9", color: "#9C1010" }],
  pictures: [{ at: { row: 5, column: 1 }, picture: PICTURE }],
  frozenRows: 1,
  frozenColumns: 2,
  gridlines: false,
  print: {
    orientation: "landscape",
    onePage: false,
    pageBreaks: [2],
    area: area(0, 0, 4, 2),
    repeatedRows: { row: 0, rows: 2 },
    pageNumbers: true,
    margin: 0.4,
  },
};

/** What the pane may rely on in every host. */
export function workbookContract(name: string, open: () => Eventually<WorkbookDriver>): void {
  describe(`the Workbook contract in ${name}`, () => {
    let host: WorkbookDriver;
    beforeEach(async () => (host = await open()));
    afterEach(() => host.close());

    async function contents(sheet: string, { row, column, rows, columns }: Area): Promise<Content[][]> {
      const cell = (down: number, across: number) => host.content(sheet, { row: row + down, column: column + across });
      const line = (down: number) => Promise.all(Array.from({ length: columns }, (_, across) => cell(down, across)));
      return Promise.all(Array.from({ length: rows }, (_, down) => line(down)));
    }

    async function problemOf(action: Promise<unknown>): Promise<WorkbookProblem | "none"> {
      try {
        await action;
        return "none";
      } catch (error) {
        if (error instanceof WorkbookError) return error.problem;
        throw error;
      }
    }

    /** Hosts keep sizes in units of their own. */
    async function expectPixels(actual: Eventually<number>, wanted: number): Promise<void> {
      expect(Math.abs((await actual) - wanted)).toBeLessThanOrEqual(1);
    }

    describe("insert", () => {
      test("writes at the selection's top left cell", async () => {
        const cells = [
          ["name", 1.5, true],
          [null, { formula: "=SUM(C3,1)" }, 0],
        ];
        await host.select(place(2, 1, 5, 1));
        expect(await host.workbook.insert(block(cells))).toEqual({ status: "inserted", place: place(2, 1, 2, 3) });
        expect(await contents(FIRST, area(2, 1, 2, 3))).toEqual(cells);
      });

      test("keeps text as text", async () => {
        await host.workbook.insert(block([TRICKY_TEXTS]));
        expect(await contents(FIRST, area(0, 0, 1, TRICKY_TEXTS.length))).toEqual([TRICKY_TEXTS]);
      });

      test("counts formats from the block, and only widens columns", async () => {
        await host.select(place(4, 2));
        const narrow = await host.columnWidth(FIRST, 3);
        const formats = [{ area: area(0, 1), format: { bold: true, numberFormat: "0.00" } }];
        await host.workbook.insert(block([[1, 2]], { formats, columnWidths: [200, 20] }));
        expect(await host.format(FIRST, { row: 4, column: 3 })).toMatchObject({ bold: true, numberFormat: "0.00" });
        expect((await host.format(FIRST, { row: 4, column: 2 })).bold).toBeFalsy();
        await expectPixels(host.columnWidth(FIRST, 2), 200);
        await expectPixels(host.columnWidth(FIRST, 3), narrow);
      });

      test("only heightens rows", async () => {
        await host.select(place(4, 2));
        const low = await host.rowHeight(FIRST, 5);
        const rowHeights = new Map([
          [0, 80],
          [1, 8],
        ]);
        await host.workbook.insert(block([[1], [2]], { rowHeights }));
        await expectPixels(host.rowHeight(FIRST, 4), 80);
        await expectPixels(host.rowHeight(FIRST, 5), low);
      });

      test.each([["text"], [0], [false], [{ formula: '=""' }]])("writes nothing over %j", async (held) => {
        await host.workbook.overwrite(block([[held]]), place(1, 1));
        await host.select(place(0, 0));
        const outcome = await host.workbook.insert(
          block([
            [1, 2],
            [3, null],
          ]),
        );
        expect(outcome).toEqual({ status: "occupied", place: place(0, 0, 2, 2) });
        expect(await contents(FIRST, area(0, 0, 2, 2))).toEqual([
          [null, null],
          [null, held],
        ]);
      });

      test("is refused over merged cells", async () => {
        const [sheet] = await host.workbook.addSheets([
          { ...plainPlan("Merged", [[null]]), merges: [area(1, 0, 1, 2)] },
        ]);
        await host.select({ sheet: sheet!, ...area(0, 0) });
        expect(await problemOf(host.workbook.insert(block([[1], [2]])))).toBe("merged");
        expect(await host.content(sheet!, area(0, 0))).toBeNull();
      });

      test("reaches far down and right", async () => {
        await host.select(place(998, 50));
        await host.workbook.insert(
          block([
            [1, 2, 3],
            [4, 5, 6],
            [7, 8, 9],
          ]),
        );
        expect(await host.content(FIRST, { row: 1000, column: 52 })).toBe(9);
      });
    });

    describe("overwrite", () => {
      test("writes where it was agreed, and empties the cells that the block leaves empty", async () => {
        await host.workbook.insert(block([["2-1", { formula: "=1+1" }, "old", "kept"]]));
        await host.select(place(9, 9));
        await host.workbook.overwrite(block([[5, "new", null]]), place(0, 0, 1, 3));
        expect(await contents(FIRST, area(0, 0, 1, 4))).toEqual([[5, "new", null, "kept"]]);
        expect(await host.content(FIRST, area(9, 9))).toBeNull();
      });

      test("puts a working formula into a cell that was formatted as text", async () => {
        await host.workbook.insert(
          block([["007"]], { formats: [{ area: area(0, 0), format: { numberFormat: "@" } }] }),
        );
        await host.workbook.overwrite(block([[{ formula: "=1+1" }]]), place(0, 0));
        expect(await host.content(FIRST, area(0, 0))).toEqual({ formula: "=1+1" });
        expect((await host.format(FIRST, area(0, 0))).numberFormat).not.toBe("@");
      });

      test("is refused past the last row or column", async () => {
        const square = block([
          [1, 2],
          [3, 4],
        ]);
        expect(await problemOf(host.workbook.overwrite(square, place(SHEET_ROWS - 1, 0, 2, 2)))).toBe("edge");
        expect(await problemOf(host.workbook.overwrite(square, place(0, SHEET_COLUMNS - 1, 2, 2)))).toBe("edge");
      });

      test("fails if the sheet has gone", async () => {
        expect(await problemOf(host.workbook.overwrite(block([[1]]), { ...place(0, 0), sheet: "Gone" }))).toBe(
          "missing",
        );
      });
    });

    describe("readSelection", () => {
      test("gives values, with null for a blank and a code for an error", async () => {
        await host.workbook.insert(
          block([
            ["2-1", 0, null],
            [false, "007", null],
          ]),
        );
        await host.putError(FIRST, { row: 1, column: 2 });
        await host.select(place(0, 0, 2, 3));
        expect(await host.workbook.readSelection()).toEqual({
          place: place(0, 0, 2, 3),
          values: [
            ["2-1", 0, null],
            [false, "007", { code: "#N/A" }],
          ],
        });
      });

      test("cuts whole columns to the used cells", async () => {
        await host.workbook.overwrite(
          block([
            [1, 2],
            [3, 4],
          ]),
          place(1, 1, 2, 2),
        );
        await host.select(place(0, 1, SHEET_ROWS, 5));
        expect(await host.workbook.readSelection()).toEqual({
          place: place(0, 1, 3, 2),
          values: [
            [null, null],
            [1, 2],
            [3, 4],
          ],
        });
      });

      test("gives one blank cell on an empty sheet", async () => {
        await host.select(place(3, 3, 4, 4));
        expect(await host.workbook.readSelection()).toEqual({ place: place(3, 3), values: [[null]] });
      });

      test("refuses more than 200 000 cells", async () => {
        await host.workbook.overwrite(block([[1]]), place(0, 0));
        await host.workbook.overwrite(block([[1]]), place(5000, 40));
        await host.select(place(0, 0, 5001, 41));
        expect(await problemOf(host.workbook.readSelection())).toBe("tooLarge");
      });
    });

    describe("addSheets", () => {
      test("builds all of a plan", async () => {
        expect(await host.workbook.addSheets([FULL_PLAN])).toEqual(["Selection"]);
        expect(await contents("Selection", area(0, 0, 4, 3))).toEqual(FULL_PLAN.cells);
        expect(await host.format("Selection", area(0, 0))).toMatchObject({ ...HEAD });
        expect(await host.format("Selection", area(1, 1))).toMatchObject({ numberFormat: "@" });
        expect(await host.format("Selection", area(2, 2))).toMatchObject({
          numberFormat: "#,##0.0",
          bold: true,
          color: "#9C1010",
        });
        await expectPixels(host.columnWidth("Selection", 0), 200);
        await expectPixels(host.columnWidth("Selection", 2), 96);
        await expectPixels(host.rowHeight("Selection", 0), 40);
        const { merges, dropDowns, highlights, pictures, frozenRows, gridlines, kind, print } = FULL_PLAN;
        expect(await host.layout("Selection")).toEqual({
          ...{ merges, dropDowns, highlights, pictures, frozenRows, gridlines, kind, print },
          frozenColumns: 2,
          formatVersion: SHEET_FORMAT_VERSION,
        });
      });

      test("keeps text as text", async () => {
        await host.workbook.addSheets([plainPlan("Texts", [TRICKY_TEXTS])]);
        expect(await contents("Texts", area(0, 0, 1, TRICKY_TEXTS.length))).toEqual([TRICKY_TEXTS]);
      });

      test("gives valid and unused names, reports progress, and shows the first", async () => {
        const progress: number[] = [];
        const plans = ["sheet1", "a/b: c", "a/b: c", "x".repeat(40)].map((wanted) => plainPlan(wanted));
        const names = await host.workbook.addSheets(plans, (done) => progress.push(done));
        expect(names).toEqual(["sheet1 (2)", "a b c", "a b c (2)", "x".repeat(31)]);
        expect(await host.sheetNames()).toEqual([FIRST, ...names]);
        expect(await host.activeSheet()).toBe("sheet1 (2)");
        expect(progress.at(-1)).toBe(4);
      });

      test("adds none if one fails", async () => {
        const tooWide = plainPlan("Too wide", [Array(SHEET_COLUMNS + 1).fill(1)]);
        expect(await problemOf(host.workbook.addSheets([plainPlan("Good"), tooWide]))).not.toBe("none");
        expect(await host.sheetNames()).toEqual([FIRST]);
      });
    });

    describe("a sheet that was built", () => {
      const AXIS: SheetPlan = {
        ...plainPlan("Jan's axis", [
          ["mass", 400],
          ["mounting", "2-1"],
          ["twice", { formula: "=B1*2" }],
        ]),
        formats: [{ area: area(0, 1), format: { numberFormat: "0.0", bold: true } }],
        kind: "axis",
        formatVersion: 2,
        names: { C0: area(0, 1), inputs: area(0, 0, 3, 2) },
        pictures: [{ at: { row: 5, column: 1 }, picture: PICTURE, name: "Drawing" }],
      };
      beforeEach(() => host.workbook.addSheets([AXIS]));

      test("is listed with its kind, and keeps its id through a rename", async () => {
        const [first, built] = await host.workbook.listSheets();
        expect(first).toEqual({ id: expect.any(String), name: FIRST, shown: false });
        expect(built).toMatchObject({ name: AXIS.name, shown: true, kind: "axis", formatVersion: 2 });
        await host.rename(AXIS.name, "Y");
        await host.workbook.showSheet(first!.id);
        expect((await host.workbook.listSheets())[1]).toEqual({ ...built, name: "Y", shown: false });
      });

      test("gives its cells with their formulas", async () => {
        await host.workbook.write(AXIS.name, [{ row: 3, content: "=text" }]);
        const { place: read, values, formulas } = await host.workbook.readSheet(AXIS.name);
        expect(read).toEqual({ sheet: AXIS.name, ...area(0, 0, 4, 2) });
        expect([values[0], values[3]]).toEqual([
          ["mass", 400],
          ["=text", null],
        ]);
        expect(formulas.flat().filter(Boolean)).toEqual(["=B1*2"]);
        expect((await host.workbook.read({ sheet: AXIS.name, ...area(1, 1, 1, 2) })).values).toEqual([["2-1", null]]);
      });

      test("is found by its names after a row was inserted and it was renamed", async () => {
        await host.insertRow(AXIS.name, 0);
        await host.insertRow(AXIS.name, 2);
        await host.rename(AXIS.name, "Y");
        await host.workbook.write("Y", [
          { name: "C0", content: 500 },
          { name: "inputs", row: 2, column: 1, content: "2-2" },
        ]);
        const names = await host.workbook.readNames("Y");
        expect(names.get("C0")).toEqual({ place: { sheet: "Y", ...area(1, 1) }, values: [[500]], formulas: [[null]] });
        expect(names.get("inputs")?.values.slice(1, 3)).toEqual([
          [null, null],
          ["mounting", "2-2"],
        ]);
        expect(await host.format("Y", area(1, 1))).toMatchObject({ numberFormat: "0.0", bold: true });
      });

      test("takes text as text, and all of a change or none", async () => {
        await host.workbook.write(
          AXIS.name,
          TRICKY_TEXTS.map((content, column) => ({ row: 9, column, content })),
        );
        expect(await contents(AXIS.name, area(9, 0, 1, TRICKY_TEXTS.length))).toEqual([TRICKY_TEXTS]);
        const changes = [
          { name: "C0", content: 1 },
          { name: "gone", content: 2 },
        ];
        expect(await problemOf(host.workbook.write(AXIS.name, changes))).toBe("missing");
        await host.protect(AXIS.name);
        expect(await problemOf(host.workbook.write(AXIS.name, changes.slice(0, 1)))).toBe("locked");
        expect(await host.content(AXIS.name, area(0, 1))).toBe(400);
      });

      test("can have a picture replaced, again and again", async () => {
        const picture = { ...PICTURE, width: 100, description: "New" };
        expect(await host.workbook.replacePicture(AXIS.name, "Other", picture)).toBe(false);
        await host.workbook.replacePicture(AXIS.name, "Drawing", PICTURE);
        expect(await host.workbook.replacePicture(AXIS.name, "Drawing", picture)).toBe(true);
        expect((await host.layout(AXIS.name)).pictures).toEqual([{ at: { row: 5, column: 1 }, picture }]);
      });

      test("can be removed", async () => {
        await host.workbook.removeSheet(AXIS.name);
        expect(await host.sheetNames()).toEqual([FIRST]);
      });

      test("does not give its name to a sheet that needs exactly that one", async () => {
        expect(await problemOf(host.workbook.addSheets([{ ...AXIS, exactName: true }]))).toBe("failed");
      });

      test("holds a kept range, which follows its cells until they are gone", async () => {
        const { workbook } = host;
        expect(await workbook.readKept("duty")).toBeUndefined();
        await workbook.keepRange("duty", place(0, 0));
        await workbook.keepRange("duty", { sheet: AXIS.name, ...area(0, 0, 2, 1) });
        await host.insertRow(AXIS.name, 0);
        await host.rename(AXIS.name, "Loads 2");
        await host.type("Loads 2", area(1, 0), 7);
        expect(await workbook.readKept("duty")).toEqual({
          place: { sheet: "Loads 2", ...area(1, 0, 2, 1) },
          values: [[7], ["mounting"]],
          continues: true,
        });
        await host.remove("Loads 2");
        expect(await workbook.readKept("duty")).toBe("lost");
        expect(await problemOf(workbook.readNames("Loads 2"))).toBe("missing");
        await workbook.keepRange("duty", undefined);
        expect(await workbook.readKept("duty")).toBeUndefined();
      });

      test("has its changes reported: the user's, and the pane's own", async () => {
        const reported = (wanted: Change, act: () => unknown) =>
          new Promise<Change>((resolve, reject) => {
            const stop = host.workbook.onChange((change) => change === wanted && (stop(), resolve(change)));
            void host.workbook.listSheets().then(act).catch(reject);
          });
        expect(await reported("cells", () => host.type(AXIS.name, area(0, 1), 1))).toBe("cells");
        expect(await reported("cells", () => host.workbook.keepRange("duty", place(0, 0)))).toBe("cells");
        expect(await reported("cells", () => host.workbook.write(FIRST, [{ content: 1 }]))).toBe("cells");
        expect(await reported("sheets", () => host.remove(AXIS.name))).toBe("sheets");
      });
    });

    test("settings are changed one by one, and hold any text", async () => {
      const company = `Müller & Söhne <"Ж">`;
      expect(await host.workbook.readSettings()).toEqual({});
      await host.workbook.writeSettings({ company, nuts: ["a"], id: 7 });
      await host.workbook.writeSettings({ nuts: ["b"], id: undefined });
      expect(await host.workbook.readSettings()).toEqual({ company, nuts: ["b"] });
    });

    test("saveFile hands the file over and says where it went", async () => {
      const file = { name: "X.dxf", type: "image/vnd.dxf", content: "0" };
      expect(await host.workbook.saveFile(file)).toMatch(/X\.dxf.*downloads/i);
      expect(host.savedFiles).toEqual([file]);
    });

    test("insertPicture floats a picture over the selection", async () => {
      await host.select(place(3, 2, 2, 2));
      await host.workbook.insertPicture(PICTURE);
      expect((await host.layout(FIRST)).pictures).toEqual([{ at: { row: 3, column: 2 }, picture: PICTURE }]);
    });

    test("while a cell is being edited, every change is refused", async () => {
      await host.startEditing();
      const { workbook } = host;
      expect(await problemOf(workbook.insert(block([[1]])))).toBe("editing");
      expect(await problemOf(workbook.overwrite(block([[1]]), place(0, 0)))).toBe("editing");
      expect(await problemOf(workbook.addSheets([plainPlan("New")]))).toBe("editing");
      expect(await problemOf(workbook.insertPicture(PICTURE))).toBe("editing");
      expect(await problemOf(workbook.readSelection())).toBe("editing");
      expect(await problemOf(workbook.write(FIRST, [{ content: 1 }]))).toBe("editing");
      expect(await problemOf(workbook.asOneStep(async () => 1))).toBe("editing");
      expect(await host.sheetNames()).toEqual([FIRST]);
    });

    test("a protected sheet takes nothing, but can be read, and new sheets can be added", async () => {
      await host.protect(FIRST);
      const { workbook } = host;
      expect(await problemOf(workbook.insert(block([[1]])))).toBe("protected");
      expect(await problemOf(workbook.overwrite(block([[1]]), place(0, 0)))).toBe("protected");
      expect(await problemOf(workbook.insertPicture(PICTURE))).toBe("protected");
      expect((await workbook.readSelection()).values).toEqual([[null]]);
      expect(await workbook.addSheets([plainPlan("New")])).toEqual(["New"]);
    });
  });
}
