import {
  ArrayValueObject,
  BooleanValueObject,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
} from "@univerjs/engine-formula";
import type { Cell, ErrorCell, Grid, Value } from "../../../cells/values/cell";
import type { ResultTable } from "../../../functions/declaration";

function cellOf(value: BaseValueObject | null | undefined): Cell {
  if (!value || value.isNull()) return null;
  if (!value.isError()) return value.getValue();
  const error = value as ErrorValueObject;
  return { code: error.getErrorType(), message: error.getErrorContent() };
}

/** An argument as Excel hands it to an add-in: always a matrix, with `null` for a blank. */
export function gridOf(value: BaseValueObject): Grid {
  if (!value.isArray()) return [[cellOf(value)]];
  const array = value as ArrayValueObject;
  const rows = Math.max(array.getRowCount(), 1);
  const columns = Math.max(array.getColumnCount(), 1);
  const grid = new Array<Cell[]>(rows);
  for (let row = 0; row < rows; row++) {
    const cells = new Array<Cell>(columns);
    for (let column = 0; column < columns; column++) cells[column] = cellOf(array.get(row, column) || null);
    grid[row] = cells;
  }
  return grid;
}

const CONSTANT_ITEM = /(?:\s*"(.*?)"\s*|([^,;"}]*))([,;]|}$)/gsy;

function bareConstant(text: string): Cell {
  const word = text.trim().toUpperCase();
  if (word === "") return null;
  if (word === "TRUE" || word === "FALSE") return word === "TRUE";
  if (word.startsWith("#")) return { code: word };
  return Number.isFinite(Number(word)) ? Number(word) : { code: "#NAME?" };
}

/**
 * Reads an array constant such as `{1,"2,5 kN";3,4}`, or returns undefined if it is malformed or ragged.
 * Univer's own reader also splits at the commas and semicolons inside quotes. Its lexer has already made each
 * doubled quote single, so a text ends at the first quote that a separator follows.
 */
export function arrayConstant(source: string): Grid | undefined {
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  for (const [, quoted, bare = "", separator] of source.trim().slice(1).matchAll(CONSTANT_ITEM)) {
    row.push(quoted ?? bareConstant(bare));
    if (separator === ",") continue;
    rows.push(row);
    if (separator === "}") return rows.every(({ length }) => length === row.length) ? rows : undefined;
    row = [];
  }
  return undefined;
}

/** An error's message goes to a calling function as its content, and into the cell as custom data. */
export function errorObject({ code, message = "" }: ErrorCell): BaseValueObject {
  const error = ErrorValueObject.create(code as ErrorType, message);
  return message === "" ? error : error.withCustomData({ code, message });
}

function valueObject(value: Value | ErrorCell): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  return errorObject(value);
}

/** Builds the result by type, since Univer's factory would read the text "2-1" as a date. */
export function resultObject(table: ResultTable): BaseValueObject {
  const values = table.map((row) => row.map(valueObject));
  const [firstRow = []] = values;
  if (values.length === 1 && firstRow.length === 1 && firstRow[0]) return firstRow[0];
  return ArrayValueObject.create({
    calculateValueList: values,
    rowCount: values.length,
    columnCount: firstRow.length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
