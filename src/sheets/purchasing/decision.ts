import { readQuotes } from "../../cells/purchasing/quotes";
import type { Rates } from "../../core/purchasing/money";
import { OFFER_HEADS, QUOTATION_HEADS } from "../../functions/declarations/offers";
import { evaluate } from "../../functions/registry";
import { absolute, reference } from "../address";
import { bodyOf, columnOf, SheetBuilder, textHeight } from "../builder";
import { bs, formula, keepBlanks } from "../formulas";
import type { Area, Format, SheetPlan } from "../plan";
import { BAD, BODY, DOUBTFUL, GOOD, INPUT, REMARK, TEXT, TWO_DECIMALS, UNKNOWN } from "../style";
import type { PickedRange, Place } from "../workbook";

export const DECISION_KIND = "decision";
export const DECISION_SHEETS = ["Decision", "Offers", "Quotations"];

/** The name of the cells with the exchange rates, under their heads. */
export const RATES = "rates";

export interface Quotation extends PickedRange {
  readonly supplier?: string;
  /** Of the prices that state none. */
  readonly currency?: string;
}

export interface Purchase {
  readonly items: PickedRange;
  readonly quotations: readonly Quotation[];
  readonly home: string;
  /** Those known so far, in the home currency. */
  readonly rates?: Rates;
  /** Free names for `DECISION_SHEETS`, which refer to each other. */
  readonly names: readonly string[];
}

const SPARE_LINES = 25;
const SPARE_RATES = 1;
const REMARK_WIDTH = 400;

const WORDS: Format = { ...BODY, verticalAlign: "top", fontSize: 10 };
/** A code that is cut short would look like another. */
const CODE: Format = { ...WORDS, wrap: true };
const CENTRED: Format = { ...WORDS, align: "center" };
const MONEY: Format = { ...WORDS, align: "right", numberFormat: TWO_DECIMALS };
const WRAPPED: Format = { ...WORDS, wrap: true, fontSize: 9 };
const MATCH_COLOURS = { exact: GOOD, equivalent: DOUBTFUL, differs: BAD, unread: BAD, "no offer": UNKNOWN };

/** The heights that a result's texts need today. Where prices are still to come, each row gets room for a remark. */
function fitRows(sheet: SheetBuilder, area: Area, rows: readonly (readonly unknown[])[], least = 0): void {
  rows.slice(1).forEach((row, index) => {
    const heights = [textHeight(String(row.at(-1)), REMARK_WIDTH, 8), least];
    sheet.heighten(area.row + index + 1, Math.max(...heights));
  });
}

function quotationsSheet({ quotations, names: [, , name = ""] }: Purchase): { plan: SheetPlan; place: Place } {
  const sheet = new SheetBuilder({
    name,
    exactName: true,
    kind: "quotations",
    columnWidths: [150, 290, 90, 80, 110, 90, 220, REMARK_WIDTH],
    orientation: "landscape",
  });
  sheet.title("The quotations, as they are read");
  sheet.paragraph(
    "Each follows its own sheet: mend a line there. Where one has outgrown its room and shows #SPILL!, build the decision again.",
  );
  sheet.headRow(["Supplier", "Sheet", "Currency, if not stated"]);
  const sources = sheet.rows(
    quotations.map(({ supplier, place, currency }) => [supplier ?? null, place.sheet, currency ?? null]),
  );
  for (const column of [0, 2]) sheet.format(columnOf(sources, column), { ...INPUT, numberFormat: TEXT });
  sheet.skip();
  const top = sheet.row;
  quotations.forEach((quotation, index) => {
    const typed = [0, 2].map((column) => keepBlanks(absolute({ row: sources.row + index, column })));
    const lines = readQuotes(quotation.values, "quotation", quotation).length;
    const formats = [WORDS, CODE, MONEY, CENTRED, CENTRED, CENTRED, WORDS, WORDS];
    const call = bs("QUOTATION", keepBlanks(reference(quotation.place)), ...typed);
    const area = sheet.spill(formula(call), lines + 1 + SPARE_LINES, formats);
    sheet.highlightFilled(columnOf(bodyOf(area), QUOTATION_HEADS.indexOf("problem")), BAD);
  });
  const place = { sheet: name, row: top, column: 0, rows: sheet.row - top, columns: QUOTATION_HEADS.length };
  return { plan: sheet.plan(), place };
}

function offersSheet(
  name: string,
  args: readonly string[],
  today: readonly (readonly unknown[])[],
  rows: number,
): SheetPlan {
  const sheet = new SheetBuilder({
    name,
    exactName: true,
    kind: "offers",
    columnWidths: [280, 72, 100, 280, 80, 85, 72, 90, 75, 45, REMARK_WIDTH],
    orientation: "landscape",
  });
  sheet.title("Every offer, item by item");
  sheet.paragraph(
    "Totals are in the home currency. The best is an item's cheapest offer that serves it, before extras.",
  );
  sheet.frozenRows = sheet.row + 1;
  sheet.frozenColumns = 1;
  const formats = [CODE, CENTRED, WORDS, CODE, CENTRED, MONEY, CENTRED, MONEY, CENTRED, CENTRED, WRAPPED];
  const area = sheet.spill(formula(bs("OFFERS", ...args)), rows, formats);
  fitRows(sheet, area, today, 32);
  sheet.highlight(columnOf(bodyOf(area), OFFER_HEADS.indexOf("match")), MATCH_COLOURS);
  sheet.highlight(columnOf(bodyOf(area), OFFER_HEADS.indexOf("best")), { yes: GOOD });
  return sheet.plan();
}

function addRates(sheet: SheetBuilder, { home, rates }: Purchase, currencies: readonly string[]): Area {
  sheet.heading("Exchange rates");
  const heads = sheet.headRow(["currency", "worth"]);
  const foreign = [...new Set([...currencies, ...(rates?.keys() ?? [])])].filter((currency) => currency !== home);
  const spare = Array.from({ length: SPARE_RATES }, () => [null, null]);
  const body = sheet.rows(
    [[home, 1], ...foreign.map((currency) => [currency, rates?.get(currency) ?? null]), ...spare],
    INPUT,
  );
  const help =
    "What one unit of each currency is worth in the home currency, which is the one worth 1. Every total is in that one.";
  sheet.putAcross({ ...body, column: 2, columns: 5 }, help, { ...REMARK, verticalAlign: "top" });
  const area = { ...heads, rows: body.rows + 1 };
  sheet.name(RATES, area);
  return area;
}

/** The decision, all offers, and the quotations as they are read. They follow the list, the quotations and the rates. */
export function decisionSheets(purchase: Purchase): SheetPlan[] {
  const {
    items,
    quotations,
    home,
    rates,
    names: [name = "", offersName = ""],
  } = purchase;
  const read = quotations.flatMap(({ values, supplier, currency }) =>
    evaluate("QUOTATION", values, supplier, currency),
  );
  const currencies = read.flatMap(([, , price, currency]) =>
    typeof price === "number" && currency ? String(currency) : [],
  );
  // Any rate gives the remarks that will stand there once the real ones are typed.
  const anyRates = [
    [home, 1],
    ...currencies.map((currency) => [currency, currency === home ? 1 : (rates?.get(currency) ?? 2)]),
  ];
  const today = evaluate("DECISION", items.values, read, anyRates);
  const suppliers = Array.from({ length: ((today[0]?.length ?? 0) - 5) / 3 });
  const sheet = new SheetBuilder({
    name,
    exactName: true,
    kind: DECISION_KIND,
    columnWidths: [280, 70, 92, 88, ...suppliers.flatMap(() => [84, 88, 80]), REMARK_WIDTH],
    orientation: "landscape",
  });
  sheet.title("Decision");
  const advice = { ...sheet.restOfRow(), columns: Math.min(7, sheet.columns) };
  sheet.heighten(sheet.row, 66);
  sheet.skip();

  const quotes = quotationsSheet(purchase);
  const ratesArea = addRates(sheet, purchase, currencies);
  const lists = [items.place, quotes.place].map(reference).map(keepBlanks);
  const args = [...lists, keepBlanks(absolute(ratesArea))];
  sheet.heading("Totals, with each supplier's extras");
  const totalFormats = [WORDS, CENTRED, MONEY, MONEY, { ...MONEY, bold: true }, CENTRED, { fontSize: 9 }];
  const totals = sheet.spill(formula(bs("DECISION", ...args, '"totals"')), suppliers.length + 2, totalFormats);
  const firstRemark = { row: totals.row + 1, column: totalFormats.length - 1 };
  const hasFailed = `ISERROR(${absolute({ row: totals.row, column: 0 })})`;
  const sentence = `IF(${hasFailed},"No decision: see the error below, and the sheet of quotations.",${absolute(firstRemark)})`;
  sheet.putAcross(advice, formula(sentence), { bold: true, wrap: true, verticalAlign: "top", fontSize: 12 });
  // It stands at the top in full.
  sheet.format({ ...firstRemark, rows: 1, columns: 1 }, { numberFormat: ";;;" });

  sheet.heading("Item by item; the last column says how an offer differs");
  const formats = [
    CODE,
    CENTRED,
    { ...CENTRED, bold: true },
    { ...MONEY, bold: true },
    ...suppliers.flatMap(() => [CENTRED, MONEY, CENTRED]),
    WRAPPED,
  ];
  sheet.heighten(sheet.row, 44);
  const table = sheet.spill(formula(bs("DECISION", ...args)), today.length, formats);
  sheet.format({ ...table, rows: 1 }, { fontSize: 9 });
  fitRows(sheet, table, today, 32);
  sheet.highlight(columnOf(bodyOf(table), 2), { "no offer": BAD, unread: BAD });
  suppliers.forEach((_, index) => sheet.highlight(columnOf(bodyOf(table), 4 + 3 * index), MATCH_COLOURS));
  sheet.print = { repeatedRows: { row: table.row, rows: 1 }, pageNumbers: true };

  const offers = evaluate("OFFERS", items.values, read, anyRates);
  const rows = Math.max(offers.length, today.length * suppliers.length);
  const offersArgs = [...lists, keepBlanks(reference({ ...ratesArea, sheet: name }))];
  return [sheet.plan(), offersSheet(offersName, offersArgs, offers, rows), quotes.plan];
}
