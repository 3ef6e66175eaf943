import { ColorKit, DataValidationType, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import type { IHighlightCell } from "@univerjs/sheets-conditional-formatting";
import { sheetRecord } from "../../src/hosts/sandbox/workbook/newSheet";
import { picturesOn } from "../../src/hosts/sandbox/workbook/pictures";
import { areaOf, rangeOf } from "../../src/hosts/sandbox/workbook/ranges";
import { SheetCells } from "../../src/hosts/sandbox/workbook/reading";
import { address } from "../../src/sheets/address";
import type { Content, Format } from "../../src/sheets/plan";
import { openUniver } from "../support/univer";
import { area, FULL_PLAN, plainPlan, workbookContract, type WorkbookDriver } from "./workbookContract";

async function univerDriver(): Promise<WorkbookDriver> {
  const sheets = await openUniver();
  const sheet = (name?: string) => sheets.spreadsheet.sheet(name);
  return {
    workbook: sheets.workbook,
    select(place) {
      const rows = Math.min(place.rows, sheet(place.sheet).getMaxRows() - place.row);
      sheet(place.sheet).activate();
      sheet()
        .getRange(rangeOf({ ...place, rows }))
        .activate();
    },
    savedFiles: sheets.savedFiles,
    type: (name, at, entry) => sheets.type(`${name}!${address(at)}`, entry),
    insertRow: (name, row) => void sheet(name).insertRowBefore(row),
    rename: (name, to) => void sheet(name).setName(to),
    remove: (name) => void sheets.spreadsheet.book.deleteSheet(sheet(name)),
    putError: (name, at) => sheets.type(`${name}!${address(at)}`, "=NA()"),
    startEditing: () => void (sheets.editing = true),
    protect: async (name) => void (await sheet(name).getWorksheetPermission().protect()),
    sheetNames: () => sheets.sheetNames(),
    activeSheet: () => sheet().getSheetName(),
    content(name, at) {
      const formula = sheet(name).getSheet().getCellRaw(at.row, at.column)?.f;
      return formula ? { formula } : (new SheetCells(sheet(name)).value(at) as Content);
    },
    format(name, { row, column }) {
      const worksheet = sheet(name).getSheet();
      const style = sheet(name).getWorkbook().getStyles().getStyleByCell(worksheet.getCellRaw(row, column)) ?? {};
      return {
        numberFormat: style.n?.pattern,
        bold: style.bl === 1,
        italic: style.it === 1,
        fontSize: style.fs,
        color: style.cl?.rgb,
        fill: style.bg?.rgb,
        align: HorizontalAlign[style.ht!]?.toLowerCase(),
        verticalAlign: VerticalAlign[style.vt!]?.toLowerCase(),
        wrap: style.tb === WrapStrategy.WRAP,
        border: style.bd?.b?.cl.rgb,
      } as Format;
    },
    columnWidth: (name, column) => sheet(name).getColumnWidth(column),
    rowHeight: (name, row) => sheet(name).getRowHeight(row),
    layout(name) {
      const shown = sheet(name);
      return {
        ...sheetRecord(shown),
        merges: shown.getSheet().getMergeData().map(areaOf),
        dropDowns: shown.getDataValidations().map(({ rule }) => {
          expect(rule.type).toBe(DataValidationType.LIST);
          const source = rule.formula1!;
          return {
            area: areaOf(rule.ranges[0]),
            options: source.startsWith("=")
              ? areaOf(deserializeRangeWithSheet(source.slice(1)).range)
              : JSON.parse(source),
          };
        }),
        highlights: shown.getConditionalFormattingRules().map(({ ranges, rule }) => {
          const { value, style } = rule as IHighlightCell & { value: string };
          return { area: areaOf(ranges[0]!), equals: value, fill: hex(style.bg!.rgb!), color: hex(style.cl!.rgb!) };
        }),
        pictures: picturesOn(shown).map(({ at, source, width, height, description }) => ({
          at,
          picture: { png: source.split(",")[1]!, width, height, description },
        })),
        frozenRows: shown.getFrozenRows(),
        frozenColumns: shown.getFrozenColumns(),
        gridlines: !shown.hasHiddenGridLines(),
      };
    },
    close: () => sheets.close(),
  };
}

const hex = (colour: string) => new ColorKit(colour).toHexString().toUpperCase();

workbookContract("Univer", univerDriver);

test("a copied sheet has names of its own, and names and settings survive a reload", async () => {
  const sheets = await openUniver();
  await sheets.add({ ...plainPlan("X", [[7]]), names: { mass: area(0, 0) } });
  await sheets.workbook.writeSettings({ company: "Acme" });
  const copy = sheets.spreadsheet.book.duplicateSheet(sheets.spreadsheet.sheet("X")).getSheetName();
  await sheets.workbook.write(copy, [{ name: "mass", content: 8 }]);
  const again = await openUniver({ saved: JSON.parse(JSON.stringify(sheets.spreadsheet.snapshot())) });
  const mass = async (sheet: string) => (await again.workbook.readNames(sheet)).get("mass")?.values;
  expect([await mass("X"), await mass(copy)]).toEqual([[[7]], [[8]]]);
  expect(await again.workbook.readSettings()).toEqual({ company: "Acme" });
  await Promise.all([sheets.close(), again.close()]);
});

test("what is done as one step is undone as one", async () => {
  const sheets = await openUniver();
  await sheets.type("A1", 1);
  await sheets.workbook.asOneStep(async () => {
    await sheets.workbook.write("Sheet1", [{ content: 2 }]);
    await sheets.workbook.addSheets([FULL_PLAN]);
  });
  await sheets.settled();
  sheets.spreadsheet.book.undo();
  expect([sheets.sheetNames(), await sheets.cell("Sheet1!A1")]).toEqual([["Sheet1"], 1]);
  await sheets.close();
});

test("a spilled cell counts as occupied, and is read with the selection", async () => {
  const sheets = await openUniver();
  await sheets.add(plainPlan("Spill", [[{ formula: "=BS.RPM({1000;2000},5)" }], [null]]));
  sheets.select("A2");
  expect((await sheets.workbook.insert(plainPlan("x"))).status).toBe("occupied");
  expect((await sheets.workbook.readSelection()).values).toEqual([[400]]);
  await sheets.close();
});
