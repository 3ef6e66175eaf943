import { readSourceTable } from "../../../cells/standards/standardsNames";
import { SOURCE_TABLES } from "../../../core/standards/sourceTables";
import { cellArgument, optional } from "../../arguments";
import { declare } from "../../declaration";
import { group, tableOf } from "./lookUp";

export const SOURCE_TABLE = declare({
  name: "SOURCETABLE",
  group,
  summary: "A whole table of the catalogues and standards, or without a name their list.",
  remarks: [
    "The list holds each table's source, and its notes with the corrections made to it. The nuts are in BS.NUTS.",
  ],
  args: [optional(cellArgument({ name: "name", help: 'Such as "bearings" or "AVIA 2.3"' }, readSourceTable))],
  returns: "table",
  source: "Named for each table in the list",
  example: {
    args: ["undercuts"],
    result: [
      ["over [mm]", "upTo [mm]", "r [mm]"],
      [10, 18, 1],
    ],
  },
  compute: (table) =>
    table
      ? tableOf(table.columns, table.rows())
      : [
          ["name", "title", "source", "notes"],
          ...SOURCE_TABLES.map(({ name, title, source, notes }) => [name, title, source, notes.join(" ")]),
        ],
});
