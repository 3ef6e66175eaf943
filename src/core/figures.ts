/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

/** Removes the noise of binary arithmetic, so that 63 − 9.525 is 53.475 and 64.9 kN is 64 900 N. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}

/** A number for a sentence: at most `digits` significant digits, whole numbers in full, "41 200" from five digits on. */
export function figure(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-6 && size > 0)) return value.toExponential(digits - 1);
  const text = String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return size < 10_000 ? text : text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, " "));
}

function roundTo(value: number, digits: number, round: (scaled: number) => number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return tidy(round(tidy(value / step)) * step);
}

/** A least value as advice gives it: rounded up, so that following the advice passes. */
export function atLeast(value: number, digits = 3): string {
  return figure(roundTo(value, digits, Math.ceil), digits);
}

/** A greatest value as advice gives it: rounded down. */
export function atMost(value: number, digits = 3): string {
  return figure(roundTo(value, digits, Math.floor), digits);
}

/** "a, b or c". */
export function listed(items: readonly (string | number)[], conjunction = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

const MOST_NAMED = 3;

/** The first few, and how many more there are. */
export function someOf(items: readonly (string | number)[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
