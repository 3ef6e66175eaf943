export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Curve {
  readonly label: string;
  readonly points: readonly Point[];
  /**
   * `main` applies to this axis, `other` is for comparison, `limit` is a bound and `lower limit` a second one,
   * `second` has the right-hand scale, and `dots` are not joined.
   */
  readonly role: "main" | "other" | "limit" | "lower limit" | "second" | "dots";
}

/** A chart as plain data. */
export interface Diagram {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly secondTitle?: string;
  readonly isLogarithmic: boolean;
  readonly curves: readonly Curve[];
  /** The one point that matters most, such as where this axis stands. */
  readonly mark?: Point & { readonly label: string };
}
