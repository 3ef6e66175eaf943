import { type BallScrewError, invalid, quoted } from "../../core/errors";
import { figure } from "../../core/figures";
import { type Cell, describeCell, valueOf } from "./cell";
import { leadingNumber } from "./number";
import { type Conversion, conversion, type Unit, UNIT_EXAMPLES, unitLabel } from "./units";

/** The values that a quantity may take. */
export interface Bounds {
  readonly above?: number;
  readonly least?: number;
  readonly most?: number;
}

export const ANY_SIGN: Bounds = {};
export const POSITIVE: Bounds = { above: 0 };
export const NOT_NEGATIVE: Bounds = { least: 0 };

/** No real quantity comes near these, and between them no formula overflows. */
export const LARGEST = 1e15;
export const SMALLEST = 1e-15;

/** Marks that stand before a number: a diameter sign, "about", "±", or the hardness scale. */
const PREFIXES: Readonly<Partial<Record<Unit, RegExp>>> = {
  mm: /^\s*(?:[Øø⌀∅ΦφϕФф~≈]|fi\b|dia\b\.?)/i,
  µm: /^\s*(?:±|\+\/-)/,
  HRC: /^\s*hrc/i,
};

function wrongUnit(label: string, unit: Unit, got: string): BallScrewError {
  const wanted = unit === "" ? "a plain number" : `a number in ${UNIT_EXAMPLES[unit] ?? unit}`;
  return invalid(`${label} must be ${wanted}; got ${got}`);
}

/** The conversion for a unit written apart from its numbers: in a head, a key or a cell beside them. */
export function readUnit(text: string, unit: Unit, label: string): Conversion {
  const convert = conversion(text, unit);
  if (!convert) throw wrongUnit(label, unit, `the unit ${quoted(text)}`);
  return convert;
}

/** The number in a text, and the unit written after it, if any. */
export function splitQuantity(text: string, unit: Unit, label: string): { value: number; written: string } {
  const number = leadingNumber(text.replace(PREFIXES[unit] ?? /^\s*[~≈]/, ""), label);
  if (!number) throw wrongUnit(label, unit, describeCell(text));
  return { value: number.value, written: number.rest };
}

function converted(cell: Cell, unit: Unit, label: string, bare?: Conversion): number {
  const content = valueOf(cell, label);
  if (typeof content === "number") return bare ? bare(content) : content;
  if (typeof content !== "string") throw wrongUnit(label, unit, describeCell(cell));
  const { value, written } = splitQuantity(content, unit, label);
  if (written === "") return bare ? bare(value) : value;
  // What follows may be a mere mark, as in "5-", or a second number, as in "240 x 1000 mm"; `conversion` takes both.
  const convert = /^[\s\d.-]*$|^[x×*]? ?\d\d/.test(written) ? undefined : conversion(written, unit);
  if (!convert) throw wrongUnit(label, unit, describeCell(cell));
  return convert(value);
}

/** What is wrong with a value, as the end of the sentence "… must be", or `undefined`. */
function breach(value: number, unit: Unit, { above, least, most }: Bounds): string | undefined {
  const amount = (bound: number): string => `${figure(bound)} ${unitLabel(unit)}`.trim();
  if (above !== undefined && value <= above) return `more than ${amount(above)}`;
  if (least !== undefined && value < least) return `at least ${amount(least)}`;
  if (most !== undefined && value > most) return `at most ${amount(most)}`;
  if (!(Math.abs(value) < LARGEST)) return "a number of at most 15 digits";
  if (above === 0 && value <= SMALLEST) return "more than 1e-15";
  return undefined;
}

/**
 * A cell as a number in `unit`. Text with a unit is converted; a bare number is taken as it is, or through `bare`
 * where a head names its unit.
 */
export function readQuantity(cell: Cell, unit: Unit, label: string, bounds = ANY_SIGN, bare?: Conversion): number {
  const value = converted(cell, unit, label, bare);
  const problem = breach(value, unit, bounds);
  if (problem) throw invalid(`${label} must be ${problem}; got ${describeCell(cell)}`);
  // Adding zero turns −0 into 0.
  return value + 0;
}
