import { printedCatalogue } from "../../cells/catalogue/catalogue";
import { findNut } from "../../cells/catalogue/nutName";
import { sizeOf } from "../../core/catalogue/nut";
import { checkOrder, classValue, codeMaker, type Order, orderCode, orderName } from "../../core/catalogue/order";
import { attempt, invalid, notAvailable, quoted } from "../../core/errors";
import { groupedBy } from "../../core/purchasing/groups";
import { orderKey } from "../../core/purchasing/lines";
import { substituteFor } from "../../core/purchasing/substitute";
import { columnOf, SheetBuilder } from "../builder";
import type { Content, Format, Picture, SheetPlan } from "../plan";
import { INPUT, TEXT, TWO_DECIMALS } from "../style";
import type { EnquiryAxis } from "./enquiryAxis";
import { type Language, type Say, speaking } from "./polish";
import { makerQuestions } from "./questionnaire";
import { addSpans, addTechnicalPage, VALUE } from "./technicalPage";

export const ENQUIRY_KIND = "enquiry";
export const LONGEST_ENTRY = 200;
export const MAKERS = ["AVIA", "MICRON"] as const;
export type Maker = (typeof MAKERS)[number];

/** A screw that is needed, of either maker. */
export interface Wanted {
  readonly order: Order;
  readonly quantity?: number;
  readonly axis?: EnquiryAxis;
}

/** The head of the letter, as typed. */
export interface Letterhead {
  readonly reference?: string;
  readonly company?: string;
  readonly address?: string;
  readonly contact?: string;
  readonly drawing?: string;
  readonly note?: string;
}

export interface Enquiry extends Letterhead {
  readonly maker: Maker;
  readonly wanted: readonly Wanted[];
  /** "2026-03-31". */
  readonly date: string;
  /** MICRON is always asked in English. */
  readonly language?: Language;
}

export interface Line extends Wanted {
  readonly number: number;
  /** Before any substitution. */
  readonly asked: Order;
  /** The maker's catalogue has no such screw, so `order` is the other's and is only described. */
  readonly isUnlisted: boolean;
}

const HEADS = ["No.", "Order code", "Quantity", "Unit price", "Min. quantity", "Delivery [days]", "Remarks"];
const WIDTHS = [40, 300, 72, 100, 92, 80, 180];
const EXTRAS = ["Transport", "Packing"];

/** The maker's cells. They are not the house's yellow, which marks the user's own and is taken out of a download. */
const ANSWER: Format = { ...INPUT, fill: "#EAF3FC", border: "#8FB2D6" };
const SPARE_ROWS = 5;
const REQUEST =
  "Please fill in the currency, the prices and the delivery times, and send this sheet back. Give net prices for one screw. Where you offer another screw, change its code. For a price from a greater quantity, repeat the line's number in a spare row.";
const UNLISTED = "We found no such screw in your catalogue. If you can offer one, please write its code in its place.";

/** A screw that the list has twice is asked for once, with the sum, unless each has an axis to show. */
export function linesOf({ maker, wanted }: Enquiry): Line[] {
  const groups = groupedBy(wanted, (each) => (each.axis ? String(wanted.indexOf(each)) : orderKey(each.order)));
  return [...groups.values()].map((same, index) => {
    const [{ order: asked, axis }] = same;
    if (asked.nut.isOwn)
      throw notAvailable(`${asked.nut.name} is your own nut; only AVIA's and MICRON's forms are known`);
    // The maker is quoted its own catalogue, whatever the user's range has changed.
    const printed = checkOrder({ ...asked, nut: findNut(asked.nut.name, printedCatalogue()) });
    const order =
      codeMaker(printed.nut) === maker
        ? printed
        : substituteFor(printed, printedCatalogue().sized(sizeOf(printed.nut)));
    const quantity = same.reduce((sum, each) => sum + (each.quantity ?? NaN), 0) || undefined;
    return { number: index + 1, order: order ?? printed, asked: printed, isUnlisted: !order, quantity, axis };
  });
}

export function hasOwnPage({ isUnlisted, axis }: Line, lines: readonly Line[]): boolean {
  return !isUnlisted && (axis !== undefined || lines.length === 1);
}

function lineText({ order, isUnlisted }: Line, say: Say): string {
  const code = isUnlisted ? undefined : attempt(() => orderCode(order));
  if (typeof code === "string") return code;
  const { nut, hand, length, threadLength, accuracy } = order;
  const terms = [
    hand && `${hand} hand`,
    length && `length ${length} mm`,
    threadLength && `thread ${threadLength} mm`,
    accuracy && `class ${classValue(accuracy)}`,
  ];
  const subject = isUnlisted ? `${say("Ball screw")} ${sizeOf(nut)}` : orderName(order);
  return [subject, ...terms.flatMap((term) => (term ? [say(term)] : []))].join(", ");
}

function addLetterhead(sheet: SheetBuilder, enquiry: Enquiry, say: Say): void {
  const { maker, date, reference, company, address, contact, drawing, note } = enquiry;
  const entries = {
    Supplier: maker === "AVIA" ? "FOP AVIA" : maker,
    Date: date,
    Reference: reference,
    Company: company,
    Address: address,
    Contact: contact,
    ...(drawing?.trim() && { Drawings: drawing }),
    ...(note?.trim() && { Note: note }),
    "Currency of your prices": undefined,
  };
  for (const [label, typed] of Object.entries(entries)) {
    const text = typed?.trim();
    if (text && text.length > LONGEST_ENTRY) {
      throw invalid(
        `To fit on the page, a text may have at most ${LONGEST_ENTRY} characters; ${quoted(text)} has ${text.length}.`,
      );
    }
    // A blank is typed into later, and a phone number such as +48 22 … must then stay text.
    addSpans(sheet, [
      [say(label), 2],
      [text || null, 5, text ? {} : { ...INPUT, numberFormat: TEXT }],
    ]);
  }
  const currency = { row: sheet.row - 1, column: 2, rows: 1, columns: 5 };
  sheet.format(currency, ANSWER);
  sheet.dropDown(columnOf(currency, 0), ["PLN", "EUR", "USD", "UAH"]);
}

function addLines(sheet: SheetBuilder, lines: readonly Line[], say: Say): void {
  const filledUp = (cells: readonly Content[]): Content[] => HEADS.map((_, column) => cells[column] ?? null);
  sheet.headRow(HEADS.map(say));
  const rows = [
    ...lines.map((line) => [line.number, lineText(line, say), line.quantity ?? null]),
    ...EXTRAS.map((extra) => [null, say(extra)]),
    ...Array.from({ length: SPARE_ROWS }, () => []),
  ];
  const body = sheet.rows(rows.map(filledUp), VALUE);
  sheet.format({ ...body, column: 3, columns: 4 }, ANSWER);
  sheet.format({ ...body, row: sheet.row - SPARE_ROWS, rows: SPARE_ROWS }, ANSWER);
  sheet.format({ ...body, column: 2, columns: 4 }, { align: "right" });
  sheet.format(columnOf(body, 3), { numberFormat: TWO_DECIMALS });
  // A delivery such as 4-6 must not turn into a date.
  for (const column of [1, 5, 6]) sheet.format(columnOf(body, column), { numberFormat: TEXT });
}

function addQuestions(sheet: SheetBuilder, lines: readonly Line[], say: Say): void {
  const asked = lines.flatMap(({ number, order, isUnlisted }) =>
    (isUnlisted ? [UNLISTED] : makerQuestions(order)).map((question) => ({ number, question })),
  );
  if (asked.length > 0) sheet.heading(say("Questions"));
  for (const [question, same] of groupedBy(asked, (each) => each.question)) {
    sheet.paragraph(`${say("No.")} ${same.map(({ number }) => number).join(", ")}: ${say(question)}`, {});
  }
}

/**
 * Values only, so that the maker opens it without the add-in. It holds no price and nothing of the other maker. Filled
 * in, it reads as a quotation.
 */
export function enquirySheet(enquiry: Enquiry, drawings?: ReadonlyMap<number, Picture>): SheetPlan {
  const { maker, language = "English" } = enquiry;
  const say = speaking(maker === "AVIA" ? language : "English");
  const lines = linesOf(enquiry);
  if (lines.length === 0) throw invalid("The list holds no screw to ask for.");
  const sheet = new SheetBuilder({
    name: `Enquiry ${maker}`,
    kind: ENQUIRY_KIND,
    formatVersion: 2,
    columnWidths: WIDTHS,
  });
  sheet.title(say("Ball screw enquiry"));
  addLetterhead(sheet, enquiry, say);
  sheet.paragraph(say(REQUEST), {});
  addLines(sheet, lines, say);
  addQuestions(sheet, lines, say);
  for (const line of lines) {
    if (!hasOwnPage(line, lines)) continue;
    sheet.skip();
    sheet.pageBreak();
    sheet.paragraph(`${say(`Technical data of line ${line.number}`)}: ${lineText(line, say)}`, { bold: true });
    addTechnicalPage(sheet, line.order, line.axis, say);
    const drawing = drawings?.get(line.number);
    if (!drawing) continue;
    sheet.pageBreak();
    sheet.paragraph(`${say(`Drawing to quote for line ${line.number}`)}: ${lineText(line, say)}`, { bold: true });
    sheet.picture(drawing);
  }
  sheet.print = { pageNumbers: true };
  return sheet.plan();
}
