import type { Value } from "../../cells/values/cell";
import type { Table } from "../../core/standards/table";
import { SOURCE_TABLE } from "../../functions/declarations/standards/sourceTable";
import { callBlock, callResult } from "../example";
import type { Area, Block, Content } from "../plan";
import { INK, REMARK } from "../style";

/** A source's table under its title, with its notes below: as one BS.SOURCETABLE formula, or as values. */
export function tableBlock({ name, title, source, notes }: Table, as: "formula" | "values"): Block {
  const call = { declaration: SOURCE_TABLE, args: [name] };
  const { cells, formats, columnWidths } = callBlock(call);
  const body =
    as === "formula" ? cells : callResult(call).map((row) => row.map((cell) => (cell === "" ? null : (cell as Value))));
  const line = (text: string): Content[] => columnWidths.map((_, column) => (column === 0 ? text : null));
  const lines = (row: number, rows: number): Area => ({ row, rows, column: 0, columns: 1 });
  return {
    cells: [line(title), ...body, line(`Source: ${source}.`), ...notes.map(line)],
    formats: [
      { area: lines(0, 1), format: { bold: true, color: INK } },
      ...formats.map(({ area, format }) => ({ area: { ...area, row: area.row + 1 }, format })),
      { area: lines(1 + body.length, 1 + notes.length), format: { ...REMARK, wrap: false } },
    ],
    columnWidths,
  };
}
