import { printedNuts } from "../../core/catalogue/makers";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { nutAsOrdered } from "../../core/catalogue/order";
import { type BallScrewError, notAvailable, quoted, shorten } from "../../core/errors";
import { once } from "../../core/once";
import { foldLetters, LONGEST_WORD } from "../values/words";
import { type Catalogue, nameKey, printedCatalogue } from "./catalogue";
import { fitsDesignation, readDesignation } from "./designation";

const MOST_SUGGESTIONS = 4;

/** The nuts that a full name, a shorter one or an order code stands for. */
export function nutsCalled(text: string, catalogue: Catalogue): readonly Nut[] {
  if (text.length > LONGEST_WORD) return [];
  const nut = catalogue.named(nameKey(text));
  if (nut) return [nut];
  const designation = readDesignation(text);
  if (!designation) return catalogue.startingWith(nameKey(text));
  // A series names a printed row, so the user's own nuts, which can be very many, need no search.
  const candidates = (designation.series ? printedCatalogue() : catalogue).sized(designation.size);
  const fitting = candidates.filter((candidate) => fitsDesignation(candidate, designation));
  return designation.series ? fitting.map((row) => catalogue.named(nameKey(row.name)) ?? row) : fitting;
}

/** The first few names, with both makers among them where both have a row. */
function someNames(nuts: readonly Nut[]): string {
  const ofOtherMaker = nuts.slice(0, 100).find((nut) => nut.maker !== nuts[0]?.maker && nut.C !== undefined);
  const shown = new Set([...nuts.slice(0, MOST_SUGGESTIONS - 1), ofOtherMaker ?? nuts[MOST_SUGGESTIONS - 1]]);
  const names = [...shown].flatMap((nut) => (nut ? [shorten(nut.name, 24)] : []));
  return names.join(", ") + (nuts.length > names.length ? ", …" : "");
}

/** The size in a name of any maker: "40x10", "R16-5", or "SFU1605", whose last two digits are the lead. */
function guessSize(text: string): { d0: number; lead: number } | undefined {
  const name = foldLetters(text.slice(0, LONGEST_WORD));
  const [, d0, lead] =
    /(1\d\d|\d\d) ?x ?(\d+(?:[.,]\d)?)/.exec(name) ??
    /(?<!\d)0?(1\d\d|\d\d)(?:-|(?=\d\d(?!\d)))(\d\d?)/.exec(name) ??
    [];
  return lead === undefined ? undefined : { d0: Number(d0), lead: Number(lead.replace(",", ".")) };
}

const printedSizes = once(() => [...new Map(printedNuts().map((nut) => [sizeOf(nut), nut])).values()]);

function unknownName(text: string, label: string): BallScrewError {
  const subject = `${label} ${quoted(text)}`;
  if (/^[o0]mb55/.test(nameKey(text.slice(0, LONGEST_WORD)))) {
    return notAvailable(`${subject}: MICRON describes OMB55 but prints no table for it; ask the maker`);
  }
  const size = guessSize(text);
  if (!size)
    return notAvailable(`${subject} is not in these catalogues; names look like 3VNBK3 40x10 or OMB45 4-40x10`);
  const gap = (nut: Nut): number => 10 * Math.abs(nut.d0 - size.d0) + Math.abs(nut.lead - size.lead);
  const nearestSize = sizeOf(printedSizes().reduce((best, nut) => (gap(nut) < gap(best) ? nut : best)));
  const rows = printedCatalogue().sized(nearestSize);
  const series = readDesignation(text.slice(0, LONGEST_WORD))?.series;
  const ofSeries = rows.filter((nut) => nut.series === series);
  return notAvailable(
    `${subject} is not in these catalogues; the nearest ${nearestSize} rows are ${someNames(ofSeries.length > 0 ? ofSeries : rows)}`,
  );
}

/** The one nut that the text names, or an error that lists the nearest rows. */
export function findNut(text: string, catalogue: Catalogue, label = "name"): Nut {
  const nuts = nutsCalled(text, catalogue);
  if (nuts.length > 1)
    throw notAvailable(`${label} ${quoted(text)} fits ${nuts.length} rows; name one: ${someNames(nuts)}`);
  if (!nuts[0]) throw unknownName(text, label);
  return nuts[0];
}

/** The same, without the flange's figures where an order code asks for another flange than the table's. */
export function findNutAsOrdered(text: string, catalogue: Catalogue): Nut {
  const nut = findNut(text, catalogue);
  return text === nut.name || nut.isOwn ? nut : nutAsOrdered({ nut, ...readDesignation(text)?.terms });
}
