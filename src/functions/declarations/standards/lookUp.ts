import type { Value } from "../../../cells/values/cell";
import { headText } from "../../../cells/tables/heads";
import { MAKERS } from "../../../cells/screw/screwWords";
import { type AskedField, fieldReader } from "../../../cells/standards/standardsNames";
import { TORQUE_CASES } from "../../../cells/standards/standardsWords";
import { tidy } from "../../../core/figures";
import { type Columns, printed, type Row } from "../../../core/standards/table";
import { cellArgument, numberArgument, optional, withDefault, wordArgument } from "../../arguments";
import type { CellArgument, ResultTable } from "../../declaration";

export const group = "Accuracy, shaft ends, bolts";

export const diameter = numberArgument({ name: "d", label: "diameter", help: "Diameter of the shaft", unit: "mm" });

export const maker = withDefault(wordArgument({ name: "maker", help: '"AVIA" or "MICRON"' }, MAKERS), "AVIA");

export const torqueCase = withDefault(
  wordArgument({ name: "case", help: 'Bending is "T1" negligible, "T2" known or "T3" unknown' }, TORQUE_CASES),
  "T3",
);

/** A head row and the rows, with "" for what is not printed. */
export function tableOf(columns: Columns, rows: readonly Row[]): ResultTable {
  const fields = Object.keys(columns);
  const heads = fields.map((field) => headText(field, columns[field]?.unit));
  return [heads, ...rows.map((row) => fields.map((field) => row[field] ?? ""))];
}

/** The two halves that every look-up shares. */
export interface LookUp {
  readonly field: CellArgument<AskedField | undefined>;
  /** That field of the first row, or without a field the table of all the rows. */
  readonly answer: (rows: readonly Row[], field: AskedField | undefined, source?: string) => Value | ResultTable;
}

/** `others` are fields that can be asked for but are no columns of the look-up's table. */
export function lookUp(from: { columns: Columns; source: string }, help: string, others: Columns = {}): LookUp {
  return {
    field: optional(cellArgument({ name: "field", help }, fieldReader({ ...from.columns, ...others }))),
    answer: (rows, field, source = from.source) => {
      if (field === undefined) return tableOf(from.columns, rows);
      // A row without a note has nothing to say, whereas a missing figure is unknown.
      const { name, unitSize } = field;
      const entry = printed(rows[0]?.[name] ?? (name === "note" ? "" : undefined), { source }, `${name} for this size`);
      return typeof entry === "number" ? tidy(entry / unitSize) : entry;
    },
  };
}
