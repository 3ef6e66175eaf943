/** The sandbox has no Excel tables, so `Duty[Load]` becomes the range that it stands for. */
import { absolute, address } from "../../sheets/address";
import type { Area, Position } from "../../sheets/plan";
import { areaIn, rewritten, sheetPrefix } from "../formulaText";
import { attribute, children, numberIn, type Xml } from "./xml";

export interface Table {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  readonly headRows: number;
  readonly totalRows: number;
  readonly heads: readonly string[];
}

export function tableOf(table: Xml | undefined, sheet: string): Table | undefined {
  const area = areaIn(attribute(table, "ref") ?? "");
  const heads = children(table, "tableColumns", "tableColumn").map((each) => attribute(each, "name") ?? "");
  const rows = { headRows: numberIn(table, "headerRowCount") ?? 1, totalRows: numberIn(table, "totalsRowCount") ?? 0 };
  const name = attribute(table, "displayName")?.toLowerCase();
  return area && name ? { name, sheet, area, ...rows, heads: heads.map((head) => head.toLowerCase()) } : undefined;
}

function cellsOf({ area, headRows, totalRows, heads }: Table, brackets: string, from?: Position): string | undefined {
  const items = Array.from(brackets.toLowerCase().matchAll(/\[((?:[^[\]']|'.)+)\]/gs), ([, item = ""]) => item);
  const columns = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => heads.indexOf(item.replace(/'(.)/gs, "$1")));
  if (columns.includes(-1)) return undefined;
  const [left, right] = columns.length > 0 ? [Math.min(...columns), Math.max(...columns)] : [0, area.columns - 1];
  const across = { column: area.column + left, columns: right - left + 1 };
  if (items.includes("#this row")) return from && address({ ...across, row: from.row, rows: 1 });

  const has = (part: string): boolean => items.includes(part) || items.includes("#all");
  const hasData = has("#data") || !(has("#headers") || has("#totals"));
  const [firstData, pastData] = [area.row + headRows, area.row + area.rows - totalRows];
  const row = has("#headers") ? area.row : hasData ? firstData : pastData;
  const past = has("#totals") ? area.row + area.rows : hasData ? pastData : firstData;
  return past > row ? absolute({ ...across, row, rows: past - row }) : undefined;
}

/** What cannot be resolved is left as it is. `from` is the formula's cell. */
export function withoutTables(formula: string, tables: readonly Table[], from?: Position): string {
  return rewritten(formula, ({ kind, text }) => {
    if (kind !== "table" && kind !== "name") return undefined;
    const [name = ""] = text.split("[");
    const table = tables.find((each) => each.name === name.toLowerCase());
    const cells = table && cellsOf(table, text.slice(name.length), from);
    return cells && sheetPrefix(table.sheet) + cells;
  });
}
