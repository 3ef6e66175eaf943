import { attempt, BallScrewError } from "../../core/errors";
import { placeOfRow } from "../tables/layout";
import {
  columnLine,
  filledColumns,
  NOT_READ,
  type Reading,
  type ReadingLine,
  rowLine,
  rowText,
} from "../tables/reading";
import { isBlankRow } from "../tables/table";
import { describeCell, type Grid } from "../values/cell";
import { unitLabel } from "../values/units";
import { inspectSpec, specOf, type SpecInspection } from "./spec";
import { SPEC_KEYS } from "./specKeys";
import { isKey } from "./specLayout";
import { isBareNumber } from "./specUnits";

function columnLines({ layout }: SpecInspection): ReadingLine[] {
  const { key, value, unit, beside, columns } = layout;
  const useOf = (index: number): string => {
    if (index === key || index === value) return index === key ? "key" : "value";
    return index === unit ? "unit" : beside.includes(index) ? "unit or remark" : NOT_READ;
  };
  const filled = columns.length > 1 ? filledColumns({ ...layout, firstRow: 0 }) : [];
  return filled.map((column) => columnLine(layout, column, { readAs: useOf(column.index) }));
}

function rowLines({ layout, rows }: SpecInspection): ReadingLine[] {
  return layout.table.flatMap((row, index) => {
    const entries = rows[index] ?? [];
    if (index === layout.headRow || isBlankRow(row)) return [];
    if (entries.length === 0) return rowLine(layout, index, isKey(row[layout.key]) ? "no value" : "a heading");
    return entries.map(([key, { cell, unit }]) => ({
      where: placeOfRow(layout, index),
      text: entries.length > 1 ? `${key}=${String(cell)}` : rowText(row),
      readAs: key,
      unit: isBareNumber(cell) ? (unit ?? unitLabel(SPEC_KEYS[key].unit ?? "")) : "",
      note: `the value is ${describeCell(cell)}`,
    }));
  });
}

/** Which key each row sets. Whether its value will do is for the function that needs it to say. */
export function specReading(grid: Grid): Reading {
  const inspection = attempt(() => inspectSpec(grid));
  if (inspection instanceof BallScrewError) return { lines: [], problem: inspection };
  const spec = attempt(() => specOf(inspection));
  const lines = [...columnLines(inspection), ...rowLines(inspection)];
  return { lines, problem: spec instanceof BallScrewError ? spec : undefined };
}
