import type { Catalogue } from "../../cells/catalogue/catalogue";
import { equivalentsOf } from "../../core/catalogue/equivalents";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { redesignsOf } from "../../core/purchasing/redesign";
import { swapOf } from "../../core/purchasing/swap";
import { columnOf, SheetBuilder } from "../builder";
import type { Content, SheetPlan } from "../plan";
import { BODY, DOUBTFUL, TWO_DECIMALS, WHOLE } from "../style";
import { addCautions, colourBadges } from "./cautions";

const HEADS = [
  "size",
  "maker",
  "nut",
  "C [N]",
  "best equivalent",
  "fit",
  "its C [N]",
  "length difference [mm]",
  "differences",
];
const WIDTHS = [60, 75, 145, 75, 145, 130, 75, 130, 480];
const PRICE_HEADS = ["price of the nut, any length", "currency", "its price", "its currency"];

function rowOf(nut: Nut, nuts: readonly Nut[], withPrices: boolean): Content[][] {
  const sameSize = nuts.filter(({ d0, lead }) => d0 === nut.d0 && lead === nut.lead);
  const other = equivalentsOf(nut, sameSize)[0]?.nut ?? redesignsOf(nut, nuts)[0];
  if (!other) return [];
  const best = swapOf({ nut }, { nut: other });
  const rating = ({ C }: Nut): Content => C ?? "not rated";
  const price = ({ price, currency }: Nut): Content[] => (withPrices ? [price ?? null, currency ?? null] : []);
  return [
    [
      sizeOf(nut),
      nut.maker,
      nut.name,
      rating(nut),
      best.nut.name,
      best.badge,
      rating(best.nut),
      best.lengthDifference ?? "unknown",
      best.differences,
      ...price(nut),
      ...price(best.nut),
    ],
  ];
}

/** Every printed nut, with the other maker's best or, failing its size, nearest. It holds values, so that it can be sorted and filtered. */
export function crossReferenceSheet(catalogue: Catalogue): SheetPlan {
  const nuts = catalogue.nuts.filter(({ isOwn }) => !isOwn).sort((a, b) => a.d0 - b.d0 || a.lead - b.lead);
  const withPrices = nuts.some(({ price }) => price !== undefined);
  const sheet = new SheetBuilder({
    name: "Cross-reference",
    kind: "cross-reference",
    columnWidths: [...WIDTHS, ...(withPrices ? PRICE_HEADS.map(() => 90) : [])],
    orientation: "landscape",
  });
  sheet.title("Cross-reference: AVIA and MICRON");
  addCautions(sheet);
  const heads = sheet.headRow([...HEADS, ...(withPrices ? PRICE_HEADS : [])]);
  sheet.frozenRows = sheet.row;
  const body = sheet.rows(
    nuts.flatMap((nut) => rowOf(nut, nuts, withPrices)),
    { ...BODY, wrap: true, verticalAlign: "top" },
  );
  for (const column of [3, 6]) sheet.format(columnOf(body, column), { numberFormat: WHOLE });
  // Set to the right, these figures would run into the names and texts beside them.
  for (const column of [3, 6, 7])
    for (const area of [heads, body]) sheet.format(columnOf(area, column), { align: "center" });
  if (withPrices) for (const column of [9, 11]) sheet.format(columnOf(body, column), { numberFormat: TWO_DECIMALS });
  sheet.format(columnOf(body, 5), DOUBTFUL);
  colourBadges(sheet, columnOf(body, 5));
  return sheet.plan();
}
