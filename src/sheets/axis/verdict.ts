import { absolute } from "../address";
import { bodyOf, cellAt, columnOf, type SheetBuilder } from "../builder";
import { bs, formula } from "../formulas";
import type { Area } from "../plan";
import { DOUBTFUL, MIXED, PERCENT } from "../style";
import {
  across,
  atMost,
  PROSE,
  putHeading,
  RESULTS_COLUMN,
  VERDICT_COLOURS,
  TABLE_HEAD,
  UNSEEN,
  LINE_CHARACTERS,
} from "./page";
import { type AxisCells, type AxisReferences, catalogueOf } from "./references";
import { SHORTLIST_VERDICT } from "./workingTables";

/** The columns of BS.CHECK. */
const [CHECK, VALUE, LIMIT, UTILISATION, VERDICT, ADVICE] = [0, 1, 2, 4, 5, 6];
export const CHECK_COLUMNS = 7;

export const CAUTION_LINES = 3;
export const ADVICE_LINES = 10;

function cellOf(table: Area, row: number, column: number): string {
  return absolute({ row: table.row + row, column: table.column + column });
}

/** Names the shortlist's first nut where the pinned one does not pass. */
function wayOut({ shortlist, verdict }: AxisCells): string {
  const [head, first] = [cellOf(shortlist, 0, 0), cellOf(shortlist, 1, 0)];
  const offer = `" "&${first}&" would pass"&IF(${cellOf(shortlist, 1, SHORTLIST_VERDICT)}="ok",".",", if the maker agrees.")`;
  const none = `IF(ISNA(${head})," No nut passes."," The shortlist has an error.")`;
  return `IF(OR(${absolute(verdict)}="fails",${absolute(verdict)}="unknown"),IF(ISERROR(${head}),${none},${offer}),"")`;
}

/** Formula text. */
export function cautionsOf({ checks, dutyCaution }: AxisCells): string {
  return `${absolute(dutyCaution)}&${cellOf(checks, 1, ADVICE)}`;
}

/** The verdict, what governs it and the cautions, in the rows that stay in sight. */
export function putVerdict(sheet: SheetBuilder, cells: AxisCells, refs: AxisReferences): void {
  const { verdict, checks, duty } = cells;
  const overall = (column: number): string => cellOf(checks, 1, column);
  const failed = `ISERROR(${cellOf(checks, 0, CHECK)})`;
  sheet.put(verdict, formula(`IF(${failed},"no result",${overall(VERDICT)})`), {
    bold: true,
    fontSize: 12,
    align: "center",
  });
  sheet.highlight(verdict, VERDICT_COLOURS);

  const share = `IF(ISNUMBER(${overall(UTILISATION)})," at "&ROUND(100*${overall(UTILISATION)},0)&" %","")`;
  const summary = `${refs.nut}&", governed by "&${overall(VALUE)}&${share}&"."&${wayOut(cells)}`;
  const mend = `"An input needs mending. The pane says which, and so does the error under "&IF(ISERROR(${cellOf(duty, 0, 0)}),"Duty.","Checks.")`;
  sheet.putAcross(across(verdict.row, 1), formula(`" "&IF(${failed},${mend},${summary})`), {
    bold: true,
    fontSize: 11,
  });

  const cautions = across(verdict.row + 1);
  const shown = atMost(cautionsOf(cells), LINE_CHARACTERS * CAUTION_LINES, "… (more on page 2)");
  sheet.putAcross(cautions, formula(shown), PROSE);
  sheet.highlightFilled(cautions, DOUBTFUL);
}

/** CHECK's last column is too long for a row. It spills unseen beyond the page, and is gathered under the table. */
export function putChecks(sheet: SheetBuilder, { checks }: AxisCells, refs: AxisReferences): void {
  const body = bodyOf(checks);
  putHeading(sheet, across(checks.row - 1, RESULTS_COLUMN), "Checks");
  sheet.put(checks, formula(bs("CHECK", refs.nut, refs.duty, refs.spec, ...catalogueOf(refs))));
  sheet.format(across(checks.row, RESULTS_COLUMN), TABLE_HEAD);
  sheet.format(across(body.row, RESULTS_COLUMN), { bold: true });
  for (const column of [VALUE, LIMIT, UTILISATION]) {
    sheet.format(columnOf(checks, column), { align: "right" });
    sheet.format(columnOf(body, column), { numberFormat: column === UTILISATION ? PERCENT : MIXED });
  }
  sheet.format(columnOf(checks, VERDICT), { align: "center" });
  sheet.format(columnOf(checks, ADVICE), UNSEEN);
  sheet.highlight(columnOf(body, VERDICT), VERDICT_COLOURS);

  const single = bodyOf(body);
  const [names, advice] = [CHECK, ADVICE].map((column) => absolute(columnOf(single, column)));
  const gathered = { row: checks.row + checks.rows, column: checks.column + ADVICE };
  sheet.put(gathered, formula(`TEXTJOIN("  ",TRUE,IF(${advice}="","","•\u00a0"&${names}&": "&${advice}))`), UNSEEN);
  sheet.putAcross(
    { ...across(gathered.row, RESULTS_COLUMN), rows: ADVICE_LINES },
    formula(atMost(absolute(cellAt(gathered)), 76 * ADVICE_LINES, "… (the pane shows the rest)")),
    PROSE,
  );
}
