import type { SpecKey } from "../../cells/selection/specKeys";
import { readTypedValue } from "../../cells/values/typedArgument";
import { labelOf, type SpecTexts } from "../../sheets/selection/specLines";
import type { CellChange, Workbook } from "../../sheets/workbook";
import { namedCells, readInputs } from "./readAxis";

/** What was typed in the pane for one sheet. A text stays until the sheet has been read with it, so none is lost. */
export class Unwritten {
  texts: SpecTexts = {};
  /** Why the last write failed. */
  problem: string | undefined;
  private written: SpecTexts = {};
  /** What the sheet held when it refused. A cell that the user has changed since then keeps its newer value. */
  private refusedOver: SpecTexts | undefined;

  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: string,
  ) {}

  add(texts: SpecTexts): void {
    this.texts = { ...this.texts, ...texts };
  }

  async write(): Promise<void> {
    const { texts, refusedOver } = this;
    if (Object.keys(texts).length === 0) return;
    try {
      // Rows may have moved since the pane last looked.
      const now = readInputs(namedCells(await this.workbook.readNames(this.sheet), "spec"));
      const changes = (Object.entries(texts) as [SpecKey, string][]).flatMap(([key, text]): CellChange[] => {
        const cell = now.cells[key];
        if (!cell && text.trim()) throw new Error(`The sheet has no row for “${labelOf(key)}”. Insert one for it.`);
        if (!cell || key in now.formulas || (refusedOver && refusedOver[key] !== now.texts[key])) return [];
        return [{ row: cell.row, column: cell.column, content: readTypedValue(text, key) }];
      });
      this.refusedOver ??= now.texts;
      await this.workbook.write(this.sheet, changes);
      this.written = texts;
      this.problem = this.refusedOver = undefined;
    } catch (error) {
      this.problem = `Your change is not on the sheet yet. ${error instanceof Error ? error.message : String(error)}`;
    }
  }

  /** Call it once the sheet has been read again. */
  forgetWritten(): void {
    const left = Object.entries(this.texts).filter(([key, text]) => this.written[key as SpecKey] !== text);
    this.texts = Object.fromEntries(left);
    this.written = {};
  }
}
