import { absolute, reference } from "../address";
import { bodyOf, columnOf, type SheetBuilder } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Content } from "../plan";
import { INPUT, MIXED, TEXT, WHOLE } from "../style";
import { across, GREY, PAGE_WIDTHS, putHeading, RESULTS_COLUMN, TABLE_HEAD, UNSEEN } from "./page";
import { type AxisCells, type DutyChoice, rangeArgument } from "./references";

export const DUTY_COLUMNS = 5;
export const SPARE_PHASES = 4;

type DutyCells = Pick<AxisCells, "spec" | "duty" | "phases">;

/** By the names of their cells. All three change when another duty is picked. */
export type DutyFormulas = Readonly<Record<"duty" | "dutySource" | "dutyCaution", Content>>;

export function dutyFormulas({ spec, duty, phases }: DutyCells, table: DutyChoice | undefined): DutyFormulas {
  const further = `COUNTA(${absolute(phases)})>0`;
  if (!table) {
    return {
      duty: formula(bs("MOVE", keepBlanks(absolute(spec)))),
      dutySource: formula(`"Duty: the move"&IF(${further},", and further phases for the screw alone"," out and back")`),
      dutyCaution: formula('""'),
    };
  }
  const cells = reference(table.place);
  const room = duty.rows - phases.rows - 1;
  const read = bs("DUTY", rangeArgument(table.place), ...(table.columns ? [literal(table.columns)] : []));
  const tooLong = '"Too long to print. Its mean and greatest figures are on page 2."';
  return {
    // The first test spares a long trace two more trips to the add-in.
    duty: formula(`IF(ROWS(${cells})>${3 * room},${tooLong},IF(ROWS(${read})>${room},${tooLong},${read}))`),
    dutySource: "Duty: a table in this workbook, as it was read",
    dutyCaution: formula(
      `IF(COUNTA(OFFSET(${cells},ROWS(${cells}),0,1))>0,"The row under the duty table is filled, and is not counted. ","")&IF(${further},"The further phases are not counted beside a duty table. ","")`,
    ),
  };
}

export function putDuty(sheet: SheetBuilder, cells: AxisCells, table: DutyChoice | undefined): void {
  const { duty, phases, dutySource, dutyCaution } = cells;
  const formulas = dutyFormulas(cells, table);
  putHeading(sheet, across(dutySource.row, RESULTS_COLUMN), formulas.dutySource);
  sheet.put(duty, formulas.duty);
  sheet.put(dutyCaution, formulas.dutyCaution, UNSEEN);

  sheet.format(across(duty.row, RESULTS_COLUMN), TABLE_HEAD);
  sheet.format({ ...duty, column: duty.column + 1, rows: 1, columns: DUTY_COLUMNS - 1 }, { wrap: true });
  sheet.setHeight(duty.row, 32);
  sheet.format(phases, INPUT);
  sheet.format(columnOf(phases, 0), { numberFormat: TEXT });
  [WHOLE, WHOLE, MIXED, WHOLE].forEach((numberFormat, index) => {
    sheet.format(columnOf(duty, index + 1), { align: "right" });
    sheet.format({ ...columnOf(bodyOf(duty), index + 1), rows: duty.rows - phases.rows - 1 }, { numberFormat });
  });
  const note = across(phases.row + phases.rows, RESULTS_COLUMN, PAGE_WIDTHS.length - RESULTS_COLUMN);
  sheet.putAcross(note, "The four rows above take further phases of a move. A load's sign is its direction.", GREY);
}
