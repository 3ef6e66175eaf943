import { type Cell, isErrorCell } from "../../cells/values/cell";
import { SheetBuilder } from "../../sheets/builder";
import { formula, keepBlanks } from "../../sheets/formulas";
import type { Content, SheetPlan } from "../../sheets/plan";

export const CHECK_KIND = "check";

/** What the scratch sheet showed, and what happened to it. */
export interface Seen {
  /** The cells of a probe's formula and of its spill, row by row. */
  readonly cells: (name: keyof typeof FORMULAS | "texts") => readonly Cell[];
  readonly hasNames: boolean;
  readonly keptSetting: boolean;
  readonly reportedChange: boolean;
  /** `follows` once its input has gone from 10 to 20. */
  readonly afterChange: Cell;
}

export interface Probe {
  readonly name: string;
  readonly passes: (seen: Seen) => boolean;
  /** What a failure means for the user. */
  readonly otherwise: string;
  /** Built sheets allow for it. */
  readonly isTolerated?: boolean;
}

const TEXTS = ["2-1", "=x", "007"];

/** A duty, a spec with a blank value, a speed above an empty cell, and texts. */
const INPUTS: readonly Content[][] = [
  [8000, 100, 20, "length", 1200, 10, ...TEXTS],
  [4000, 500, 50, "mounting", "2-1"],
  [-1000, 1500, 30, "life", 20_000],
  [null, null, null, "load factor"],
];
export const CHANGED_INPUT = { row: 0, column: 5, content: 20 };

/** Each with the rows that its result takes. */
const FORMULAS = {
  single: ['BS.CRITSPEED(57,2400,"2-1")', 1],
  blank: ["BS.RPM(F1:F2,5)", 2],
  keptBlank: [`BS.RPM(${keepBlanks("F1:F2")},5)`, 2],
  spill: ["BS.RPM({1000;2000},5)", 2],
  errorInSpill: ['BS.RPM({1000;"x"},5)', 2],
  nested: ["BS.RPM(BS.RPM(1000,5),2)", 1],
  follows: ["BS.RPM(F1,2)", 1],
  axis: [`BS.CHECK("4VNBK1 40x10",${keepBlanks("A1:C4")},${keepBlanks("D1:E4")})`, 3],
} as const;

const AXIS_COLUMNS = 7;

/** The sheet, and where each probe's cells lie in its `names`. */
export function scratchSheet(): SheetPlan {
  const sheet = new SheetBuilder({ name: "BallScrew check", kind: CHECK_KIND, columnWidths: [] });
  sheet.rows(INPUTS);
  sheet.name("texts", { row: 0, column: 6, rows: 1, columns: TEXTS.length });
  for (const [name, [text, rows]] of Object.entries(FORMULAS)) {
    sheet.name(name, { row: sheet.row, column: 0, rows, columns: name === "axis" ? AXIS_COLUMNS : 1 });
    sheet.put({ row: sheet.row, column: 0 }, formula(text));
    sheet.skip(rows);
  }
  return sheet.plan();
}

function near(cell: Cell, expected: number): boolean {
  return typeof cell === "number" && Math.abs(cell / expected - 1) < 1e-3;
}

function keepsBlank([first, second]: readonly Cell[]): boolean {
  return first === 2 && second !== 0;
}

export const PROBES: readonly Probe[] = [
  {
    name: "A function answers",
    passes: ({ cells }) => near(cells("single")[0], 1870.3),
    otherwise: "No BS formula will calculate. Restart Excel, and check that it can reach the add-in's address.",
  },
  {
    name: "An empty cell arrives as empty",
    passes: ({ cells }) => keepsBlank(cells("blank")),
    otherwise: `This Excel may pass it as 0. The pane's sheets allow for that. In your own formulas, write ${keepBlanks("A1:C9")} for a range with gaps, or update Excel.`,
    isTolerated: true,
  },
  {
    name: "The pane's sheets keep an empty cell empty",
    passes: ({ cells }) => keepsBlank(cells("keptBlank")),
    otherwise: "Blank inputs may be read as 0. Do not rely on the pane's sheets in this Excel.",
  },
  {
    name: "A result spills",
    passes: ({ cells }) => cells("spill").join() === "200,400",
    otherwise: "Tables of results show one cell or none, so the pane's sheets will not work.",
  },
  {
    name: "An error keeps to its cell of a spill",
    passes: ({ cells }) => cells("errorInSpill")[0] === 200 && isErrorCell(cells("errorInSpill")[1]),
    otherwise:
      "One bad cell in a range may spoil, or pass unmarked in, the whole result. Check such ranges cell by cell.",
  },
  {
    name: "One function feeds another",
    passes: ({ cells }) => cells("nested")[0] === 100,
    otherwise: "An axis with a duty table may give no result. Give each call a cell of its own.",
  },
  {
    name: "Text stays text",
    passes: ({ cells }) => TEXTS.every((text, index) => cells("texts")[index] === text),
    otherwise: "A mounting such as 2-1 may turn into a date, and a name into a formula. Check what the pane writes.",
  },
  {
    name: "Defined names are kept",
    passes: ({ hasNames }) => hasNames,
    otherwise: "The pane cannot reopen an axis or keep a picked range. The sheets still calculate.",
  },
  {
    name: "Settings are kept",
    passes: ({ keptSetting }) => keptSetting,
    otherwise: "The pane forgets its draft, the nuts compared and your company when it closes.",
  },
  {
    name: "Changes are reported",
    passes: ({ reportedChange }) => reportedChange,
    otherwise: "The pane does not notice what you change on a sheet. Where the two differ, trust the sheet.",
  },
  {
    name: "A result follows its input",
    passes: ({ afterChange }) => afterChange === 10,
    otherwise: "A verdict may be out of date. Choose Formulas > Calculation Options > Automatic.",
  },
  {
    // The worked example of the manual: the row under the overall verdict is the life.
    name: "A small axis gives its known life",
    passes: ({ cells }) =>
      near(cells("axis")[2 * AXIS_COLUMNS + 1], 22_999) && cells("axis")[AXIS_COLUMNS + 5] === "ok",
    otherwise: "Do not rely on a selection made in this Excel. Use the sandbox.",
  },
];
