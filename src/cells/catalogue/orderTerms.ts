import type { Nut } from "../../core/catalogue/nut";
import { checkOrder, type Hand, nutAsOrdered, type Order } from "../../core/catalogue/order";
import { invalid, notAvailable, quoted } from "../../core/errors";
import { readAccuracyClass } from "../standards/accuracyClass";
import { type Cell, describeCell, type Grid, isBlank, textOf } from "../values/cell";
import { readQuantity } from "../values/quantity";
import { trimTable } from "../tables/table";
import { foldLetters, LONGEST_WORD, vocabulary } from "../values/words";
import type { Catalogue } from "./catalogue";
import { codeInText } from "./codeInText";
import { readDesignation } from "./designation";
import { findNut, nutsCalled } from "./nutName";

const MOST_NAMES = 1000;

/** mm. Eight times what either maker offers. */
const LONGEST_SCREW = 99_999;

export const HANDS = vocabulary<Hand>({
  right: "R, RH, right hand, right-handed, prawy, prawa, prawoskrętny, правая, правый, права, правий",
  left: "L, LH, left hand, left-handed, lewy, lewa, lewoskrętny, левая, левый, ліва, лівий",
});

/** To the hundredth of a millimetre that a code can hold. */
export function readCodeLength(cell: Cell, label: string): number {
  return Math.round(100 * readQuantity(cell, "mm", label, { least: 0.01, most: LONGEST_SCREW })) / 100;
}

/** "P3" or "T5". A bare number is a positioning class. */
export function readCodeClass(cell: Cell, label: string): string {
  const { grade, use = "P" } = readAccuracyClass(cell, label, [1, 3, 5, 7]);
  return `${use}${grade}`;
}

/** Two digits. A cell turns a typed 00 into 0, and 05 into a 5 that could as well mean 55. */
export function readEnds(cell: Cell, label: string): string {
  const digits = /^(?:0|\d[ /,+-]{0,3}\d)$/
    .exec(foldLetters(textOf(cell, label).slice(0, LONGEST_WORD)))?.[0]
    .replace(/\D/g, "");
  if (digits) return digits.padEnd(2, "0");
  throw invalid(
    `${label} must be two digits in quotes, one for each end, such as "00" or "15"; got ${describeCell(cell)}`,
  );
}

export function readPieces(cell: Cell, label: string): number {
  const bare = typeof cell === "string" ? cell.replace(/(?:pcs?|szt|шт)\.?$/i, "") : cell;
  const pieces = readQuantity(bare, "", label, { least: 1, most: 1_000_000 });
  if (Number.isInteger(pieces)) return pieces;
  throw invalid(`${label} must be a whole number; got ${describeCell(cell)}`);
}

/** The nut of a name or a code, with whatever else the text says. */
export function findOrder(text: string, catalogue: Catalogue, label = "name"): Order {
  const nut = findNut(text, catalogue, label);
  return nut.isOwn ? { nut } : { ...readDesignation(text)?.terms, nut };
}

/** As `findOrder`, for a text that is meant as an order code: all that it says must hold. */
export function readOrderCode(text: string, catalogue: Catalogue): Order {
  const start = foldLetters(text.slice(0, LONGEST_WORD));
  if (/omb[ -]?00/.test(start)) {
    throw notAvailable(`code ${quoted(text)} is of a special nut, OMB00, whose figures are only on its drawing`);
  }
  const isOtherMakers = /\d\d/.test(start) && !/vnb|omb/.test(start);
  const isBare = readDesignation(text) || nutsCalled(text, catalogue).length > 0;
  const code = isBare ? text : (codeInText(text) ?? (isOtherMakers && text));
  if (code) return checkOrder(findOrder(code, catalogue, "code"));
  throw invalid(
    `code must be written like 3VNBK3-40x10x1000x800x3 or OMB45 4B2-40x10R1-1000x800-00-P3; got ${quoted(text)}`,
  );
}

/** One text may hold several names, parted by semicolons, line breaks or commas that are no decimal marks. */
export function splitNames(text: string, catalogue: Catalogue): string[] {
  if (nutsCalled(text, catalogue).length > 0) return [text.trim()];
  return text.split(/[;\n\t]|,(?!\d(?!\s?vnb))/i).flatMap((part) => (isBlank(part) ? [] : [part.trim()]));
}

/** The nuts in a range of names, row by row. */
export function readNuts(grid: Grid, catalogue: Catalogue): Nut[] {
  const names: string[] = [];
  for (const row of trimTable(grid, "names")) {
    for (const cell of row) {
      if (isBlank(cell)) continue;
      for (const name of splitNames(textOf(cell, "names"), catalogue)) names.push(name);
      if (names.length > MOST_NAMES) throw invalid(`names must hold at most ${MOST_NAMES} nuts; got more`);
    }
  }
  if (names.length === 0) throw invalid("names are needed; got a blank");
  return names.map((name) => nutAsOrdered(findOrder(name, catalogue)));
}
