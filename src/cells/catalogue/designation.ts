import type { Nut } from "../../core/catalogue/nut";
import type { Terms } from "../../core/catalogue/order";
import { once } from "../../core/once";
import { foldLetters, LONGEST_WORD } from "../values/words";

/** What a short name or an order code says. */
export interface Designation {
  readonly maker?: string;
  readonly series?: string;
  /** "40x10". */
  readonly size: string;
  readonly starts?: number;
  readonly terms: Terms;
}

const SIZE = String.raw`(?<d0>1\d\d|[1-9]\d)x(?<lead>\d\d?(?:\.\d+)?)`;
const HAND = "(?<hand>[lr])h?";
const LENGTH = String.raw`[1-9]\d{0,5}(?:\.\d\d?)?`;
const LENGTHS = `(?<length>${LENGTH})x(?<thread>${LENGTH})`;
const CLASS = String.raw`(?<use>[pt])-?(?<grade>\d\d?)`;

const MICRON_NUT = String.raw`(?<series>omb\d\d)-?(?:(?<circuits>[2-9](?:[+.]\d)?)|\?)??-?(?<flange>[abc](?:-[1-4](?=-)|[1-4])?)?-?${SIZE}`;

/**
 * MICRON's code has numbers that only a dash keeps apart: starts and length, thread length and ends. With its dashes,
 * parts may be left out. Without them it must be whole, since R1500 could otherwise mean 500 or 1500 mm.
 */
const PATTERNS = [
  // AVIA. A lone length needs its x: in "40x10 L1000" the L is hardly a left hand.
  String.raw`(?<circuits>\d)?-?(?:vnb)?-?(?<series>[kc]-?\d)-?${SIZE}(?:[x-]?${HAND})?` +
    String.raw`(?:(?:x|(?:-|(?<=[lrh]))(?=[\d.]+x))(?<length>${LENGTH})(?:x(?<thread>${LENGTH})(?:[x-](?<use>[pt])?(?<grade>\d\d?))?)?)?`,
  String.raw`${MICRON_NUT}(?:-?${HAND}(?:-?(?<starts>\d))?)?(?:-${LENGTHS}(?:-(?<ends>\d-?\d))?(?:-?${CLASS})?)?`,
  String.raw`${MICRON_NUT}${HAND}(?<starts>\d)${LENGTHS}(?<glued>\d\d)${CLASS}`,
  SIZE,
].map((pattern) => new RegExp(`^${pattern}$`));

/** What parts lists write before a code. */
const prefixPattern = once(
  () =>
    new RegExp(
      foldLetters(
        "^(?:(?:ball-?screw|ball-?nut|nut|śruba(?:-kulkowa)?|nakrętka(?:-kulkowa)?|przekładnia|швп|кгп|гайка):?-?)?(?:(?:fop-?)?(avia)|(micron|mikron|микрон|мікрон))?-?",
      ),
    ),
);

/** With one dash for every gap that may part two numbers. */
function plain(folded: string): string {
  return folded
    .replace(/["'„“”«»ø⌀∅]/g, "")
    .replaceAll(",", ".")
    .replace(/[\s_-]+/g, "-")
    .replace(/(?<=\d)-?mm/g, "")
    .replace(/-?([x+])-?/g, "$1")
    .replace(/^-|[-.;]+$/g, "");
}

function numberIn(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

/** The one reader of short names and order codes. A text that could be read in two ways is not read at all. */
export function readDesignation(text: string): Designation | undefined {
  if (text.length > LONGEST_WORD) return undefined;
  const folded = foldLetters(text);
  // Every name has a size, so most other texts need no pattern.
  if (!folded.includes("x")) return undefined;
  const whole = plain(folded);
  const [prefix = "", avia, micron] = prefixPattern().exec(whole) ?? [];
  const code = whole
    .slice(prefix.length)
    .replace(/^[o0]m[bб]-?/, "omb")
    .replace(/^ombo/, "omb0");
  for (const pattern of PATTERNS) {
    const groups = pattern.exec(code)?.groups;
    if (!groups) continue;
    const {
      series,
      circuits,
      flange,
      d0,
      lead,
      hand,
      starts,
      length,
      thread,
      glued,
      ends = glued,
      use,
      grade,
    } = groups;
    // The last two digits may then as well belong to the thread length.
    if (glued && Number(thread + glued) <= Number(length) && !thread?.includes(".")) return undefined;
    const joined = (part: string | undefined): string | undefined => part?.replace("-", "").toUpperCase();
    // AVIA writes no letter for a right hand.
    const isRight = hand === "r" || (pattern === PATTERNS[0] && length !== undefined);
    return {
      maker: avia ? "AVIA" : micron && "MICRON",
      series: joined(series),
      size: `${d0}x${Number(lead)}`,
      starts: numberIn(starts),
      terms: {
        circuits,
        flange: joined(flange),
        hand: hand === "l" ? "left" : isRight ? "right" : undefined,
        length: numberIn(length),
        threadLength: numberIn(thread),
        ends: joined(ends),
        accuracy: grade && `${joined(use) ?? "P"}${Number(grade)}`,
      },
    };
  }
  return undefined;
}

/** Whether a nut of the designation's size also fits the rest of it. A row with no circuit count fits any. */
export function fitsDesignation(nut: Nut, { maker, series, starts, terms: { circuits } }: Designation): boolean {
  const sameCircuits =
    circuits === undefined ||
    nut.circuits === undefined ||
    circuits === nut.printedCircuits ||
    circuits === String(nut.circuits);
  return (
    sameCircuits &&
    (maker ?? nut.maker) === nut.maker &&
    (series ?? nut.series) === nut.series &&
    (starts ?? nut.starts) === nut.starts
  );
}
