import { attempt, invalid } from "../../core/errors";
import { figure, tidy } from "../../core/figures";
import { type Entry, isScrew, type QuotedLine } from "../../core/purchasing/lines";
import { readPieces } from "../catalogue/orderTerms";
import { type Price, readPrice } from "../catalogue/price";
import { readPriceUnit } from "../catalogue/priceTerms";
import { isEmptyMark } from "../tables/tableRows";
import type { Cell } from "../values/cell";
import { readQuantity } from "../values/quantity";
import { cellText } from "./items";
import { roleOfHead } from "./listColumns";
import type { PriceColumn, QuoteColumns } from "./quoteColumns";
import { readCurrency } from "./rates";

type Row = readonly Cell[];
export type Priced = Pick<QuotedLine, "price" | "currency" | "least" | "problem">;

const NO_CHARGE = /^(?:incl|free|gratis|w cenie|bezpłat|вкл|бесплат|безкошт)/i;

/** Older Excel hands over a blank as 0. */
export function isNothing(cell: Cell): boolean {
  return cell === 0 || isEmptyMark(cell);
}

/** The lower end of "5-9", "5+" or "from 5". */
function leastOf(cell: Cell, label: string): number | undefined {
  if (isNothing(cell)) return undefined;
  const bare =
    typeof cell === "string" ? cell.replace(/^\s*(?:from|od|от|від|min\.?|≥|>=)|\+|(?<=\d) ?[-–] ?\d+/gi, "") : cell;
  return readPieces(bare, label);
}

/** Only a rebate may be negative, and it is so however it is written. */
function amountOf(cell: Cell, entry: Entry): Price {
  const isRebate = !isScrew(entry) && (roleOfHead(entry.text) === "discount" || /^[-−]/.test(cellText(cell)));
  if (!isRebate) return readPrice(cell, "price");
  const price = readPrice(typeof cell === "number" ? Math.abs(cell) : cellText(cell).replace(/^[-−]/, ""), "a rebate");
  if (price.amount < 1 || /(?<!\d ?)%/.test(entry.text)) throw invalid("a rebate must be an amount, not a percentage");
  return { ...price, amount: -price.amount };
}

function shareLeft(cell: Cell): number {
  if (isNothing(cell)) return 1;
  const percent = readQuantity(typeof cell === "string" ? cell.replace("%", "") : cell, "", "discount in %", {
    least: 0,
    most: 99,
  });
  // A cell that shows 5 % holds 0.05.
  return 1 - (typeof cell === "number" && percent < 1 ? percent : percent / 100);
}

/** A screw's price for one piece, or an extra's for all of it. */
function pricedAt(row: Row, entry: Entry, column: PriceColumn, columns: QuoteColumns): Priced {
  const isTotal = column === columns.total;
  const { amount, currency: signed } = amountOf(row[column.index], entry);
  const named = isNothing(row[columns.currency]) ? undefined : readCurrency(row[columns.currency], "currency");
  if (signed && named && signed !== named) throw invalid(`the price is in ${signed}, but its currency is ${named}`);
  const quantity = leastOf(row[columns.quantity], "quantity");
  if (isTotal && isScrew(entry) && !quantity) throw invalid("a line's total needs its quantity, or a unit price");
  const inUnit = isScrew(entry) ? readPriceUnit(row[columns.unit]) : undefined;
  const each = isTotal ? amount / (quantity ?? 1) : amount * shareLeft(row[columns.discount]);
  const whole = each * (quantity ?? 1);
  const stated = row[columns.total?.index ?? -1];
  const isInSameCurrency = (columns.total?.currency ?? column.currency) === column.currency;
  if (!isTotal && quantity && columns.prices.length === 1 && !isNothing(stated) && isInSameCurrency) {
    const total = amountOf(stated, entry).amount;
    if (Math.abs(total - whole) > 0.01 * Math.abs(whole)) {
      throw invalid(`${quantity} × ${figure(each, 8)} is not the line's total of ${figure(total, 8)}; mend one`);
    }
  }
  return {
    price: tidy(isScrew(entry) ? each : whole),
    currency: signed ?? named ?? inUnit ?? column.currency,
    least: isScrew(entry) ? (column.least ?? leastOf(row[columns.least], "min quantity") ?? quantity) : undefined,
  };
}

/** One for each filled price of the row. */
export function pricesOf(row: Row, entry: Entry, columns: QuoteColumns): Priced[] {
  const isFilled = ({ index }: PriceColumn): boolean => !isNothing(row[index]) && !NO_CHARGE.test(cellText(row[index]));
  const filled = columns.prices.filter(isFilled);
  const used = filled.length === 0 && columns.total && isFilled(columns.total) ? [columns.total] : filled;
  return used.flatMap((column) => {
    const priced = attempt(() => pricedAt(row, entry, column, columns));
    return priced instanceof Error ? { problem: priced.message } : priced.price === 0 ? [] : priced;
  });
}
