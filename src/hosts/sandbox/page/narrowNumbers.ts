import { SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";

const MOST_DECIMALS = 10;
const DOES_NOT_FIT = /E[+-]|^#/;

interface Drawn {
  displayText?: string;
  readonly cellData?: { readonly v?: unknown };
}

type Fit = (row: number, column: number, drawn: Drawn, style: { n?: { pattern: string } | null }) => void;

/**
 * Where a number without a format is too long for its column, Univer draws 2485.7284 as 2.49E+03. Excel first drops
 * decimals, and so does this. Univer has no hook for it but this private method, which affects nothing but the drawing.
 */
export function roundNarrowNumbers(): void {
  const skeleton = SpreadsheetSkeleton.prototype as unknown as { _applyNumberDisplay: Fit };
  const fit = skeleton._applyNumberDisplay;
  skeleton._applyNumberDisplay = function (row, column, drawn, style) {
    fit.call(this, row, column, drawn, style);
    const { displayText: scientific = "" } = drawn;
    const value = Number(drawn.cellData?.v);
    if (!DOES_NOT_FIT.test(scientific) || (style.n?.pattern ?? "General") !== "General") return;
    // A small number keeps at least two digits, or its exponent.
    for (let decimals = MOST_DECIMALS; decimals >= 0 && Math.abs(value) * 10 ** decimals >= 10; decimals--) {
      const rounded = String(Number(value.toFixed(decimals)));
      drawn.displayText = rounded;
      fit.call(this, row, column, drawn, style);
      if (drawn.displayText === rounded && !rounded.includes("e")) return;
    }
    drawn.displayText = scientific;
  };
}
