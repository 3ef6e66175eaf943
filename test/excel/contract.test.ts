import type { Content, Format, PrintSetup } from "../../src/sheets/plan";
import { type SheetLayout, workbookContract } from "../hosts/workbookContract";
import { openExcel, parseArea, type TestCell, type TestSheet } from "../support/office";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT } from "../support/office/model";

const pixels = (points: number) => (points * 96) / 72;

/** The row or column that starts this many points into the sheet. */
function indexAt(points: number, sizes: Map<number, number>, usual: number) {
  let index = 0;
  for (let reached = 0; reached < points; index++) reached += sizes.get(index) ?? usual;
  return index;
}

function formatOf({ align, verticalAlign, borders, ...cell }: TestCell) {
  const { top, bottom, left, right } = borders ?? {};
  return {
    ...cell,
    align: align?.toLowerCase(),
    verticalAlign: verticalAlign === "Center" ? "middle" : verticalAlign?.toLowerCase(),
    border: [bottom, left, right].every((side) => side === top) ? top : undefined,
  } as Format;
}

function layoutOf(sheet: TestSheet): SheetLayout {
  const { merges, frozenRows, frozenColumns, gridlines, record, print } = sheet;
  const [first = 0, last = 0] = print.titleRows?.match(/\d+/g)?.map(Number) ?? [];
  return {
    merges,
    frozenRows,
    gridlines,
    frozenColumns,
    kind: record?.split("/")[0],
    formatVersion: Number(record?.split("/")[1]),
    dropDowns: sheet.dropDowns.map(({ area, source }) => ({
      area,
      options: source.startsWith("=") ? parseArea(source.slice(1)) : source.split(","),
    })),
    highlights: sheet.highlights.map(({ area, operator, formula, fill, color }) => ({
      area,
      equals: operator === "EqualTo" ? formula!.slice(2, -1) : undefined,
      fill: fill!,
      color: color!,
    })),
    pictures: sheet.pictures.map(({ png, left, top, width, height, description }) => ({
      at: {
        row: indexAt(top, sheet.rowHeights, DEFAULT_ROW_HEIGHT),
        column: indexAt(left, sheet.columnWidths, DEFAULT_COLUMN_WIDTH),
      },
      picture: { png, width: pixels(width), height: pixels(height), description },
    })),
    print: {
      orientation: print.orientation?.toLowerCase() as PrintSetup["orientation"],
      onePage: print.zoom?.verticalFitToPages === 1,
      pageBreaks: print.pageBreaks,
      area: print.area === undefined ? undefined : parseArea(print.area),
      repeatedRows: { row: first - 1, rows: last - first + 1 },
      pageNumbers: /&P.*&N/.test(print.footer ?? ""),
      margin: print.margins?.left,
    },
  };
}

workbookContract("Excel", async () => {
  const { workbook, book, host, savedFiles } = await openExcel();
  return {
    workbook,
    select({ sheet, ...area }) {
      book.active = book.sheet(sheet);
      book.select(area);
    },
    savedFiles,
    type(sheet, at, entry) {
      book.sheet(sheet).type(at, entry);
      host.raise("DataChanged");
    },
    insertRow: (sheet, row) => book.insertRow(book.sheet(sheet), row),
    rename: (sheet, name) => void (book.sheet(sheet).name = name),
    remove(sheet) {
      book.sheets.splice(book.sheets.indexOf(book.sheet(sheet)), 1);
      book.active = book.sheets[0]!;
      host.raise("Deleted");
    },
    putError: (sheet, at) => book.sheet(sheet).type(at, "#N/A"),
    startEditing: () => void host.startEditing(),
    protect: (sheet) => void (book.sheet(sheet).protected = true),
    sheetNames: () => book.sheets.map(({ name }) => name),
    activeSheet: () => book.active.name,
    content: (sheet, at) => book.sheet(sheet).contents({ ...at, rows: 1, columns: 1 })[0]![0] as Content,
    format: (sheet, at) => formatOf(book.sheet(sheet).cell(at)),
    columnWidth: (sheet, column) => pixels(book.sheet(sheet).columnWidths.get(column) ?? DEFAULT_COLUMN_WIDTH),
    rowHeight: (sheet, row) => pixels(book.sheet(sheet).rowHeights.get(row) ?? DEFAULT_ROW_HEIGHT),
    layout: (sheet) => layoutOf(book.sheet(sheet)),
    close: () => undefined,
  };
});
