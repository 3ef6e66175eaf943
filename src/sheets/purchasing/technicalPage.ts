import { codeMaker, type Order } from "../../core/catalogue/order";
import { shorten } from "../../core/errors";
import { figure } from "../../core/figures";
import { totalTime } from "../../core/screw/duty";
import type { Duty } from "../../core/selection/cycle";
import type { SheetBuilder } from "../builder";
import type { Content, Format } from "../plan";
import { BODY, HEAD, HEADING, INPUT, REMARK, TEXT, TWO_DECIMALS } from "../style";
import { type EnquiryAxis, fittingOf } from "./enquiryAxis";
import type { Say } from "./polish";
import { aviaItems, axisItems, type Item, micronItems } from "./questionnaire";

export const TO_FILL_IN = "to fill in";

/** More would not fit on the page. A move out and back has eight. */
export const MOST_PHASES = 12;
const EMPTY_PHASES = 3;

export const VALUE: Format = { ...BODY, align: "left", verticalAlign: "top", wrap: true };

/** A content, how many columns it takes, and its look. */
type Span = readonly [content: Content, columns: number, format?: Format];

/** No span below starts in the column of prices, so nothing here is read as a price when the sheet comes back. */
export function addSpans(sheet: SheetBuilder, spans: readonly Span[]): void {
  let column = 0;
  for (const [content, columns, format] of spans) {
    sheet.putAcross({ row: sheet.row, column, rows: 1, columns }, content, { ...VALUE, ...format });
    column += columns;
  }
  sheet.skip();
}

function addItem(sheet: SheetBuilder, [label, value, unit, remark]: Item, say: Say): void {
  const isKnown = value !== undefined;
  const aside = [!isKnown && say(TO_FILL_IN), remark && say(remark)].filter(Boolean).join("; ");
  addSpans(sheet, [
    [say(label), 2],
    [
      typeof value === "string" ? say(value) : (value ?? null),
      3,
      isKnown ? {} : { ...INPUT, ...(!unit && { numberFormat: TEXT }) },
    ],
    [unit ? say(unit) : null, 1],
    [aside || null, 1, REMARK],
  ]);
}

function phaseRows({ phases }: Duty, lead: number, say: Say): Content[][] {
  const total = totalTime(phases);
  return phases.map(({ name, load, speed, peakSpeed, time, isLinear }, index) => {
    const rpm = (value: number): number => (isLinear ? value / lead : value);
    const peak = peakSpeed > speed ? say(`peak ${figure(rpm(peakSpeed))} rpm`) : null;
    return [say(name ? shorten(name, 28) : `Phase ${index + 1}`), load, rpm(speed), (100 * time) / total, peak];
  });
}

function addPhases(sheet: SheetBuilder, duty: Duty | undefined, lead: number, say: Say): void {
  if (duty && duty.phases.length > MOST_PHASES) {
    const count = figure(duty.phases.length);
    sheet.paragraph(say(`The duty has ${count} phases, too many for this page. Its table is sent separately.`), {});
    return;
  }
  const addRow = (cells: readonly Content[], formats: readonly Format[]): void =>
    addSpans(
      sheet,
      [2, 2, 1, 1, 1].map((columns, index) => [cells[index] ?? null, columns, formats[index]]),
    );
  addRow(["Phase", "Load [N]", "Speed [rpm]", "Time [%]"].map(say), [HEAD, HEAD, HEAD, HEAD, HEAD]);
  const rows = duty
    ? phaseRows(duty, lead, say)
    : Array.from({ length: EMPTY_PHASES }, (_, index) => [
        say(`Phase ${index + 1}`),
        null,
        null,
        null,
        say(TO_FILL_IN),
      ]);
  // No thousands mark: on paper, both makers would read 3,099 as a decimal.
  const whole = { numberFormat: "0", ...(!duty && INPUT) };
  for (const row of rows) addRow(row, [{}, whole, whole, { ...whole, numberFormat: TWO_DECIMALS }, REMARK]);
}

/** AVIA's selection questionnaire or MICRON's acceptance list for one screw, with its duty. */
export function addTechnicalPage(sheet: SheetBuilder, order: Order, axis: EnquiryAxis | undefined, say: Say): void {
  const fitting = axis && fittingOf(order, axis);
  const sections = {
    ...(codeMaker(order.nut) === "AVIA" ? aviaItems(order, fitting, axis) : micronItems(order, fitting)),
    Duty: axisItems(fitting),
  };
  for (const [heading, items] of Object.entries(sections)) {
    // Without the blank row of the house style, for which one page has no room.
    sheet.putAcross(sheet.restOfRow(), say(heading), HEADING);
    sheet.skip();
    for (const item of items) addItem(sheet, item, say);
  }
  addPhases(sheet, axis?.duty, order.nut.lead, say);
}
