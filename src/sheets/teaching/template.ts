import type { TemplateCells } from "../../cells/teaching/ownExercise";
import { drawnNumber } from "../../core/teaching/drawn";
import { absolute, address } from "../address";
import { columnOf, SheetBuilder } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Content, Format, SheetPlan } from "../plan";
import { HEAD, INPUT, REMARK, TEXT } from "../style";
import { CELL, LAB_KINDS, type Span, spanRow, VERDICT_COLOURS } from "./lab";

/** The keys of the template's named cells. Saved templates have them. */
export const TEMPLATE_PARTS = ["title", "task", "givens", "questions", "slips"] satisfies (keyof TemplateCells)[];
export const PREVIEW_ID = "variant";
export const PREVIEW_CHECK = "check";

const CHECK = { name: "check", min: 100_000, max: 999_999, step: 1 };

/** What the check cell shows once the sheet has been calculated for a variant. */
export function checkNumber(variant: string): number {
  return drawnNumber(variant, CHECK.name, CHECK.min, CHECK.max, CHECK.step);
}

const WIDTHS = [90, 250, 110, 70, 84, 116, 70, 190];
const ENTRY: Format = { ...CELL, ...INPUT };
const FIGURE: Format = { wrap: false, align: "right" };
const ROWS = { givens: 8, questions: 6, slips: 8 };
/** In pixels. */
const HEIGHTS = { task: 62, question: 48 };

type Row = readonly Content[];

/** The name takes in the blank row below, so that a row inserted after the last one belongs to the table. */
function writeTable(sheet: SheetBuilder, key: keyof typeof ROWS, heads: readonly Span[], rows: readonly Row[]): Area {
  spanRow(sheet, heads, HEAD);
  const area = { row: sheet.row, column: 0, rows: ROWS[key], columns: heads.length };
  for (let place = 0; place < area.rows; place++) {
    const spans = heads.map(([, columns, format], column): Span => [rows[place]?.[column] ?? null, columns, format]);
    spanRow(sheet, spans, ENTRY);
  }
  sheet.name(key, { ...area, row: area.row - 1, rows: area.rows + 2 });
  return area;
}

/** A verdict and a hint beside each question, for an answer that the teacher tries. */
function writeTrials(sheet: SheetBuilder, questions: Area, slips: Area): void {
  const column = questions.column + questions.columns;
  ["verdict", "hint"].forEach((head, place) =>
    sheet.put({ row: questions.row - 1, column: column + place }, head, HEAD),
  );
  for (let row = questions.row; row < questions.row + questions.rows; row++) {
    const [symbol, , expected, unit, tolerance, answer] = WIDTHS.map((_, each) => address({ row, column: each }));
    const own = `IF(EXACT(${absolute(columnOf(slips, 0))},${symbol}),${absolute({ ...slips, column: 1, columns: 2 })},"")`;
    const cells = [expected, unit, tolerance].map((cell) => keepBlanks(cell ?? ""));
    sheet.put({ row, column }, formula(`IF(ISBLANK(${answer}),"",${bs("MARK", answer ?? "", ...cells, own)})`), CELL);
    sheet.put({ row, column: column + 1 }, null, { ...CELL, fontSize: 9 });
    sheet.heighten(row, HEIGHTS.question);
  }
  sheet.highlight({ ...questions, column, columns: 1 }, VERDICT_COLOURS);
}

/** A sheet on which a teacher writes an exercise with ordinary formulas. It starts with one that works. */
export function exerciseTemplate(): SheetPlan {
  const sheet = new SheetBuilder({
    name: "Own exercise",
    kind: LAB_KINDS.template,
    columnWidths: WIDTHS,
    orientation: "landscape",
  });
  const field = (key: string, label: string, content: Content, columns: number, format?: Format): string => {
    const at = { row: sheet.row, column: 1 };
    spanRow(
      sheet,
      [
        [label, 1, { bold: true }],
        [content, columns, { ...ENTRY, ...format }],
      ],
      { verticalAlign: "middle" },
    );
    sheet.name(key, at);
    return absolute(at);
  };
  sheet.title("An exercise of your own");
  sheet.paragraph(
    "Change the yellow cells, and insert rows where you need more. Students get the title, the task, the givens and the questions as plain values. Keep this sheet to yourself: it is the key.",
  );
  field("title", "Title", "Motor for a feed axis", 5);
  sheet.heighten(sheet.row, HEIGHTS.task);
  field(
    "task",
    "Task",
    "A motor turns a ball screw directly. Find its speed, its torque and its power at the feed and the load given.",
    5,
  );
  const id = field(PREVIEW_ID, "Preview ID", "240117", 1, { numberFormat: TEXT });
  const check = { row: sheet.row - 1, column: 2 };
  const draw = (...args: [string, number, number, number]): Content =>
    formula(bs("DRAW", id, literal(args[0]), ...args.slice(1)));
  sheet.put(check, draw(CHECK.name, CHECK.min, CHECK.max, CHECK.step), {
    ...REMARK,
    numberFormat: '"check "0',
    align: "center",
  });
  sheet.putAcross({ ...check, column: 3, rows: 1, columns: 5 }, "Type any student's ID to see their variant.", REMARK);
  sheet.name(PREVIEW_CHECK, check);

  sheet.heading("Givens: draw them with BS.DRAW and BS.PICK, from the preview ID");
  const givens = writeTable(
    sheet,
    "givens",
    [["symbol"], ["text"], ["value", 1, FIGURE], ["unit"]],
    [
      ["F", "Axial load", draw("F", 2000, 8000, 100), "N"],
      ["v", "Feed", draw("v", 6, 24, 0.5), "m/min"],
      ["P", "Lead", formula(bs("PICK", id, literal("P"), literal("10; 16; 20"))), "mm"],
      ["η", "Efficiency", 0.9],
    ],
  );
  const valueAt = (table: Area, place: number): string => address({ row: table.row + place, column: 2 });
  const [load, feed, lead, efficiency] = [0, 1, 2, 3].map((place) => valueAt(givens, place));

  sheet.heading("Questions: work out each expected number or word from the givens");
  const heads: Span[] = [
    ["symbol"],
    ["text"],
    ["expected", 1, FIGURE],
    ["unit"],
    ["tolerance", 1, { numberFormat: "0.0%" }],
    ["try an answer", 1, FIGURE],
  ];
  const first = { ...givens, row: sheet.row + 1 };
  const [speed, torque] = [0, 1].map((place) => valueAt(first, place));
  const questions = writeTable(sheet, "questions", heads, [
    ["n", "Speed of the motor", formula(`1000*${feed}/${lead}`), "rpm"],
    ["T", "Torque", formula(`${load}*${lead}/(2000*PI()*${efficiency})`), "N·m"],
    ["Pm", "Power", formula(`${torque}*${speed}*PI()/30`), "W"],
  ]);

  sheet.heading("Slips: wrong values that you expect, and what to tell those who have them");
  const slips = writeTable(
    sheet,
    "slips",
    [["question"], ["wrong value", 1, FIGURE], ["hint", 6]],
    [
      ["T", formula(`${torque}*${efficiency}`), "The efficiency is left out."],
      ["Pm", formula(`${torque}*${speed}`), "The speed was taken in rpm as if it were in rad/s."],
    ],
  );
  writeTrials(sheet, questions, { ...slips, row: slips.row - 1, rows: slips.rows + 2 });
  sheet.heading("Your own steps and tables can go below, or on another sheet");
  return sheet.plan();
}
