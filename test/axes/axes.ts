import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { address } from "../../src/sheets/address";
import type { AxisContents } from "../../src/sheets/axis/axisSheet";
import type { SpecTexts } from "../../src/sheets/selection/specLines";
import { STARTING_POINTS } from "../../src/sheets/selection/startingPoints";
import { inputsOf } from "../../src/taskpane/axes/buildAxis";
import type { Shown } from "../support/univer";

/** Passes with this nut, at 97 % of its life. */
export const LIFT = { texts: STARTING_POINTS["Vertical lift"] as SpecTexts, nutName: "4VNBK1 32x8" };

export function axis(name: string, more: Partial<AxisContents> = {}, texts = LIFT.texts): AxisContents {
  return { name, project: "Stacker", nutName: LIFT.nutName, inputs: inputsOf(texts), ...more };
}

/** A sheet's values, looked up as a reader would: by the label to the left. */
export function page(values: Shown[][]) {
  const find = (label: string, column?: number) => {
    const row = values.findIndex((line) => (column === undefined ? line.includes(label) : line[column] === label));
    if (row < 0) throw new Error(`The sheet has no "${label}"`);
    return { row, column: column ?? values[row]!.indexOf(label) };
  };
  return {
    verdict: values[1]![0],
    summary: values[1]![1],
    cautions: values[2]![0],
    /** The cells to the right of the label. */
    after(label: string, column?: number) {
      const at = find(label, column);
      return values[at.row]!.slice(at.column + 1);
    },
    input: (label: string) => address({ row: find(label, 0).row, column: 1 }),
  };
}

/** A workbook as the sandbox of version 1.0 stored it, with a sheet of each kind, and the values that they showed. */
export function storedByVersion1(): { stored: string; values: Record<string, Shown[][]> } {
  return JSON.parse(gunzipSync(readFileSync(path.join(__dirname, "stored-1.0.json.gz"))).toString());
}
