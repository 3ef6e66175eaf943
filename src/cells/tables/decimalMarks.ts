import { invalid, quoted } from "../../core/errors";
import type { Grid } from "../values/cell";

const DECIMAL_COMMA = /^[\s\p{Pd}−]*\d[\d.\s]{0,20},\d{1,2}(?![\d,.])/u;
const POINT_BEFORE_THREE_DIGITS = /^[\s\p{Pd}−]*[1-9]\d{0,2}\.\d{3}(?![\d,.])/u;

/** Alone, "4.000" is 4. Among numbers with decimal commas it is more likely 4000, so there it is refused. */
export function requireClearPoints(table: Grid, columns: readonly number[], label: string): void {
  const firstWith = (pattern: RegExp): string | undefined => {
    for (const row of table) {
      for (const column of columns) {
        const cell = row[column];
        if (typeof cell === "string" && cell.length > 2 && pattern.test(cell)) return cell.trim();
      }
    }
    return undefined;
  };
  const point = firstWith(POINT_BEFORE_THREE_DIGITS);
  const comma = point && firstWith(DECIMAL_COMMA);
  if (!comma) return;
  throw invalid(
    `${label} has a decimal comma in ${quoted(comma)}, so the point in ${quoted(point)} may part thousands; write that number without it, or with a comma`,
  );
}
