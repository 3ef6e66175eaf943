import { type Field, printedCatalogue } from "../../cells/catalogue/catalogue";
import { CODE_COLUMNS, codeField, codeTable, findEquivalents } from "../../cells/catalogue/codeFields";
import { findOrder, HANDS, readCodeClass, readCodeLength, readEnds, readNuts } from "../../cells/catalogue/orderTerms";
import type { Value } from "../../cells/values/cell";
import { vocabulary } from "../../cells/values/words";
import type { Nut } from "../../core/catalogue/nut";
import { ENDS_TO_DRAWING, nutAsOrdered, orderCode } from "../../core/catalogue/order";
import { currenciesOf } from "../../core/catalogue/prices";
import { CONTACT, ratingFactors, ratingsOf, USUAL_CONFORMITY } from "../../core/catalogue/rating";
import { type Swap, swapOf } from "../../core/purchasing/swap";
import { tidy } from "../../core/figures";
import {
  cellArgument,
  fieldArgument,
  gridArgument,
  numberArgument,
  optional,
  textArgument,
  withDefault,
  wordArgument,
} from "../arguments";
import { type CellArgument, declare } from "../declaration";
import { catalogue, nutName } from "./catalogue";

const group = "Catalogue";
const TABLES = "AVIA chapter 5; MICRON, series tables";
const CODES = "AVIA section 2.4; MICRON, coding for order";

export const RATINGS_WARNING =
  "The makers rate nearly the same geometry very differently (40x10 with 4 circuits: 39.7 kN against 64.9 kN), so a higher printed C is no proof of a stronger nut.";
export const FIT_WARNING =
  '"Drop-in" is about the mounting only. Screw and nut are replaced as a set, a longer nut costs stroke, and there may be backlash where there was preload.';
export const ESTIMATES_WARNING =
  "MICRON prints no ball diameter, stiffness or number of flange holes. Estimates are marked, and a figure that is not published is never taken for zero.";

const RATINGS = vocabulary({ C: "Ca, Cdyn, dynamic", C0: "Co, C0a, Coa, Cstat, static" });

/** How far the second nut's figure lies above the first's, in per cent. */
function difference(field: Field, nuts: readonly Nut[]): Value {
  const [first, second] = nuts.map((nut) => field.of(nut));
  if (typeof first !== "number" || typeof second !== "number") return "";
  if (field.name === "price" && currenciesOf(nuts).length > 1) return "mixed currencies";
  const percent = first === second ? 0 : tidy((100 * (second - first)) / Math.abs(first));
  return Number.isFinite(percent) ? percent : "";
}

/** The help shows the default, but a blank stays apart from it: a left-hand code must not turn right-handed unasked. */
function unlessInCode<T>(argument: CellArgument<T>, fallback: Value): CellArgument<T | undefined> {
  return { ...optional(argument), fallback };
}

export const PURCHASING_FUNCTIONS = [
  declare({
    name: "COMPARE",
    group,
    summary: "Nuts side by side, in the same units and under the same field names.",
    remarks: [
      'With two nuts, the last column says how far the second lies above the first. A figure that is not published is empty, and the row "estimated" names the estimates.',
      RATINGS_WARNING,
    ],
    args: [
      gridArgument({ name: "names", help: "The nuts: a range of names or order codes" }, (grid) => grid),
      catalogue,
    ],
    returns: "table",
    source: TABLES,
    example: {
      args: [[["4VNBK2 40x10", "OMB45 40x10"]]],
      result: [
        ["field", "4VNBK2 40x10", "OMB45 4-40x10"],
        ["maker", "AVIA", "MICRON"],
      ],
    },
    compute: (names, known) => {
      const nuts = readNuts(names, known);
      const isPair = nuts.length === 2;
      const rows = known.fields
        .slice(1)
        .map((field) => [
          field.head,
          ...nuts.map((nut) => field.of(nut) ?? ""),
          ...(isPair ? [difference(field, nuts)] : []),
        ]);
      return [["field", ...nuts.map((nut) => nut.name), ...(isPair ? ["difference [%]"] : [])], ...rows];
    },
  }),
  declare({
    name: "EQUIVALENT",
    group,
    summary: "Other makers' nuts of the same diameter and lead, best first, with their fit and differences.",
    remarks: [
      'The fit is "drop-in" when form, body, bolt circle, holes and key agree and the flange is no larger, "rework" when one of them differs or the nut is longer than an order code\'s thread, and "unknown" when one is not published.',
      'With "other", the one row is that nut\'s, of any maker and size. It has a further column, "badge": the fit with its drawbacks, such as "drop-in, backlash", or "redesign" for another size.',
      FIT_WARNING,
      RATINGS_WARNING,
    ],
    args: [
      nutName,
      catalogue,
      optional(textArgument({ name: "other", help: "A name or an order code, to hold only that nut against it" })),
    ],
    returns: "table",
    source: TABLES,
    example: {
      args: ["3VNBK3 40x10"],
      result: [
        ["name", "fit"],
        ["OMB50 4+4-40x10", "drop-in"],
      ],
    },
    compute: (name, known, other) => {
      const order = findOrder(name, known);
      const heads = ["name", "fit", "C ratio", "length difference [mm]", "differences"];
      const rowOf = ({ nut, fit, ratingRatio, lengthDifference, differences }: Swap): Value[] => [
        nut.name,
        fit,
        ratingRatio ?? "",
        lengthDifference ?? "",
        differences,
      ];
      if (other === undefined) {
        const equivalents = findEquivalents(nutAsOrdered(order), known, order.threadLength);
        return [heads, ...equivalents.map(({ nut }) => rowOf(swapOf(order, { nut })))];
      }
      const swap = swapOf(order, findOrder(other, known, "other"));
      return [
        [...heads, "badge"],
        [...rowOf(swap), swap.badge],
      ];
    },
  }),
  declare({
    name: "ORDERCODE",
    group,
    summary: "The maker's order code for a screw with this nut.",
    remarks: [
      'MICRON\'s hole pattern is assumed from DIN 69051-5, and a nut with no printed flange form gets none. For OMB25, 30 and 35 name the circuits, as in "OMB25 4-40x10", or the code has a "?" there. The field "note" of BS.DECODE lists what to settle with the maker.',
      "Where the name is itself an order code, its hand and ends stay unless you give others.",
    ],
    args: [
      nutName,
      cellArgument({ name: "length", help: "Overall length of the screw", unit: "mm" }, readCodeLength),
      cellArgument(
        { name: "threadLength", label: "thread length", help: "Length of its thread", unit: "mm" },
        readCodeLength,
      ),
      cellArgument(
        { name: "class", help: 'Accuracy class: 1, 3 or 5; for MICRON also 7, "T3", "T5" or "T7"' },
        readCodeClass,
      ),
      unlessInCode(wordArgument({ name: "hand", help: '"right" or "left"' }, HANDS), "right"),
      unlessInCode(
        cellArgument(
          { name: "ends", help: "MICRON's end types, a digit each: 1 to 7, or 0 for your drawing" },
          readEnds,
        ),
        ENDS_TO_DRAWING,
      ),
    ],
    returns: "value",
    source: CODES,
    example: { args: ["3VNBK3 40x10", 1000, 800, 3], result: "3VNBK3-40x10x1000x800x3" },
    compute: (name, length, threadLength, accuracy, hand, ends) => {
      const named = findOrder(name, printedCatalogue());
      return orderCode({
        ...named,
        length,
        threadLength,
        accuracy,
        hand: hand ?? named.hand ?? "right",
        ends: ends ?? named.ends,
      });
    },
  }),
  declare({
    name: "DECODE",
    group,
    summary: "What an order code says, and the other maker's best equivalent with its code.",
    remarks: [
      `Fields: ${CODE_COLUMNS.join(", ")}. The field "status" gives "ok", or says what is wrong with the code, and "verdict" gives "ok", "bad code" or "no screw".`,
      'The field "alternative" is the equivalent or, where the other maker lacks the size, its nearest nut. "badge" is its fit with the drawbacks, or "redesign", and "changes" says what differs.',
      "The code may stand inside a description. Words beside it that give another hand, class or length are refused.",
    ],
    args: [
      textArgument({ name: "code", help: "An order code of AVIA or MICRON, with or without spaces" }),
      fieldArgument('Which part, such as "name" or "length"; leave it out for all'),
    ],
    returns: "lookup",
    source: CODES,
    example: { args: ["3VNBK3-40x10x1000x800x3", "threadLength"], result: 800 },
    compute: (code, field) => (field === undefined ? codeTable(code) : codeField(code, field)),
  }),
  declare({
    name: "RATING",
    group,
    summary: "A nut's load rating from its geometry, on one basis for all makers.",
    remarks: [
      "It is a comparison and a check of plausibility, good to about ±30 %. It never passes a nut: the checks go by the printed ratings.",
      "The contact angle is 45°. With a conformity of 0.5225 it gives the ratings that HIWIN prints for its 40-10K5 within 1.2 %.",
    ],
    args: [
      numberArgument({ name: "d0", label: "nominal diameter", help: "Diameter at the balls' centres", unit: "mm" }),
      numberArgument({ name: "lead", help: "Travel per turn", unit: "mm/rev" }),
      numberArgument({ name: "ball", label: "ball diameter", help: "Diameter of the balls", unit: "mm" }),
      numberArgument(
        { name: "circuits", help: "Turns of balls loaded in one direction: 4+4 is 4" },
        { above: 0, most: 100 },
      ),
      withDefault(wordArgument({ name: "field", help: '"C" or "C0"' }, RATINGS), "C"),
      withDefault(
        numberArgument({ name: "conformity", help: "Groove radius over ball diameter" }, { above: 0.5, most: 1 }),
        USUAL_CONFORMITY,
      ),
    ],
    returns: "value",
    symbol: "R",
    unit: "N",
    formula: "fc · fn · (c · circuits)^0.86 · z^(2/3) · ball^1.8 · h^1.3",
    source: "The formulas of ISO 3408-5 as far as we know them; the standard's text was not at hand",
    example: { args: [40, 10, 6, 4], result: 37_722 },
    compute: (d0, lead, ball, circuits, field, conformity) =>
      ratingsOf({ d0, lead, ball, circuits }, conformity)[field],
    working: (d0, lead, ball, _circuits, field, conformity) => {
      const { balls, helix, k0, fc, nutShare } = ratingFactors({ d0, lead, ball }, conformity);
      const origin = "from the raceways' curvatures";
      const common = [
        { symbol: "z", value: balls, origin: "balls in a turn" },
        { symbol: "c", value: CONTACT, origin: "sin 45°" },
        { symbol: "h", value: helix, origin: "cosine of the lead angle" },
      ];
      return field === "C"
        ? { factors: [...common, { symbol: "fc", value: fc, origin }, { symbol: "fn", value: nutShare, origin }] }
        : { formula: "k0 · z · circuits · c · ball^2 · h", factors: [...common, { symbol: "k0", value: k0, origin }] };
    },
  }),
];
