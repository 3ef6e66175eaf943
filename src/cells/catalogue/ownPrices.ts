import { attempt, BallScrewError, invalid, quoted } from "../../core/errors";
import { isUnitColumn } from "../tables/columnUnits";
import { wholeHead } from "../tables/layout";
import { filledCells, isFigure, isWords } from "../tables/tableRows";
import type { Cell } from "../values/cell";
import type { KnownColumn, OwnColumns } from "./ownColumns";
import { findCurrency, type Price, readPrice } from "./price";
import { currencyOfCaption, readPriceUnit, refuseBasisInCaption } from "./priceTerms";

/** Reads the prices of a list from the top down, since a section's title gives the currency of the rows under it. */
export interface PriceReader {
  readonly passCaption: (row: readonly Cell[]) => void;
  readonly read: (cell: Cell, row: readonly Cell[]) => Price;
}

const QUANTITY = /^(?:qty|quantity|pcs|ilość|szt|кол-во|количество|кількість)/i;
const MAY_BE_A_TOTAL = /^\s*(?:cost|koszt|стоимость|вартість)/i;

/** A section's title or a remark: words that name no size, alone in their row or with no figure beside a currency. */
export function isCaption(row: readonly Cell[]): boolean {
  const filled = [...new Set(filledCells(row))];
  if (!filled.every(isWords) || filled.some((text) => /\d ?[x×х*] ?\d/i.test(text))) return false;
  return filled.length === 1 || attempt(() => currencyOfCaption(filled)) !== undefined;
}

export function priceReader(layout: OwnColumns, price: KnownColumn): PriceReader {
  const { table, headRow, firstRow, columns, known } = layout;
  const lastFigures = table.length - 1 - [...table].reverse().findIndex((row) => row.some(isFigure));
  const around = [...table.slice(0, headRow), ...table.slice(Math.max(firstRow, lastFigures + 1))];
  for (const row of around) refuseBasisInCaption(row.filter(isWords).join(" "));
  const ofWholeList = attempt(() => currencyOfCaption(around.flat()));
  const isTaken = (index: number): boolean => known.some((each) => each.index === index || each.unitIndex === index);
  const free = columns.filter(({ index }) => !isTaken(index) && index !== layout.nameIndex);
  const unitColumns = free.filter(
    (column) =>
      /^(?:per|za|за|PE)$/i.test(column.name) ||
      (isUnitColumn(column) &&
        !/weight|mass|cost|pric.*\[/i.test(column.name) &&
        !/^unit\s/i.test(column.name.replace(/ of measure/i, ""))),
  );
  const beside = free.find((column) => column.index === price.index + 1 && wholeHead(column) === "");
  const quantity = MAY_BE_A_TOTAL.test(price.head) ? free.find(({ name }) => QUANTITY.test(name)) : undefined;
  const remarks = [...free, ...known.filter(({ field }) => field === "note")];
  let ofSection: string | undefined;
  return {
    passCaption: (row) => {
      refuseBasisInCaption(row.filter(isWords).join(" "));
      ofSection = currencyOfCaption(row) ?? ofSection;
    },
    read: (cell, row) => {
      const { amount, currency: ofCell } = readPrice(cell, "price");
      if (amount === 0) return { amount };
      for (const { index } of remarks) refuseBasisInCaption(row[index]);
      if (quantity && Number(row[quantity.index]) > 1 && !/шт|szt|unit|each/i.test(price.head))
        throw invalid(`${quoted(price.head)} could be for one nut or for all; head it "unit price" if it is for one`);
      const besideText = beside && row[beside.index];
      if (isWords(besideText) && /\//.test(besideText)) refuseBasisInCaption(`price ${besideText}`);
      const ofUnit = unitColumns.map(({ index }) => readPriceUnit(row[index])).find(Boolean);
      const own = ofCell ?? ofUnit ?? (isWords(besideText) ? findCurrency(besideText) : undefined);
      const ofColumn = known.some(({ field, index }) => field === "currency" && isWords(row[index]));
      if (own || ofColumn) return { amount, currency: own ?? price.currency };
      if (ofSection && price.currency && ofSection !== price.currency)
        throw invalid(`the price's head says ${price.currency}, but its section's title ${ofSection}; keep one`);
      const currency = ofSection ?? price.currency ?? ofWholeList;
      if (currency instanceof BallScrewError) throw currency;
      return { amount, currency };
    },
  };
}
