import { CommandType, ICommandService, type IRange, type IUnitRange, type Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import {
  BaseReferenceObject,
  FormulaDataModel,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationResultMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  type ISetFormulaCalculationNotificationMutation,
  type ISetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../sheets/workbook";
import { areaOf, grow } from "../workbook/ranges";

/** Univer starts to calculate 10 ms after the last change. */
const QUIET_MS = 15;
const MOST_CELLS_IN_REFERENCE = 5_000_000;

// Univer answers #NAME? to a reference past the rows that a sheet has so far. In Excel those cells are blank.
BaseReferenceObject.prototype.isExceedRange = function (this: BaseReferenceObject): boolean {
  const range = this.getRangePosition();
  if (range.startRow < 0 || range.startColumn < 0) return true;
  if (range.endRow < this.getActiveSheetRowCount() && range.endColumn < this.getActiveSheetColumnCount()) return false;
  const { rows, columns } = areaOf(range);
  return range.endRow >= SHEET_ROWS || range.endColumn >= SHEET_COLUMNS || rows * columns > MOST_CELLS_IN_REFERENCE;
};

function keyOf({ sheetId, range }: IUnitRange): string {
  return `${sheetId}!${range.startRow},${range.startColumn}`;
}

/** A spill without its formula's own cell. */
function spilledCells(spill: IUnitRange): IUnitRange[] {
  const { range } = spill;
  const parts: IRange[] = [
    { ...range, startColumn: range.startColumn + 1, endRow: range.startRow },
    { ...range, startRow: range.startRow + 1 },
  ];
  return parts
    .filter((part) => part.startRow <= part.endRow && part.startColumn <= part.endColumn)
    .map((part) => ({ ...spill, range: part }));
}

/**
 * Carries Univer's calculation through to the result that Excel would reach. Univer does not order formulas by the
 * spilled cells that they read, and gives #SPILL! where a sheet is merely too short. So after each pass the sheets grow
 * to hold their spills, and whatever reads a spill of that pass is calculated again, until none changes.
 */
export class Calculation {
  private readonly commands: ICommandService;
  private running = false;
  private quietTimer: ReturnType<typeof setTimeout> | undefined;
  private waiting: (() => void)[] = [];
  private spillsBefore: IUnitRange[] = [];
  private readonly lastResults = new Map<string, string>();
  /** A chain of spills is no longer than their number, which ends the passes over volatile and circular ones. */
  private readonly chain = { spills: new Set<string>(), passes: 0 };

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
  ) {
    this.commands = univer.__getInjector().get(ICommandService);
    this.commands.beforeCommandExecuted(({ id, type, params }) => {
      if (type === CommandType.MUTATION) this.stir();
      if (id === SetFormulaCalculationResultMutation.id) dropOldMessages(params as Result);
      if (id !== SetFormulaCalculationStartMutation.id) return;
      this.running = true;
      this.spillsBefore = this.spills();
      const standing = new Set(this.spillsBefore.map(keyOf));
      for (const key of this.lastResults.keys()) if (!standing.has(key)) this.lastResults.delete(key);
    });
    this.commands.onCommandExecuted(({ id, type, params }, options) => {
      if (type !== CommandType.MUTATION) return;
      this.stir();
      if (!options?.onlyLocal) this.chain.passes = 0;
      if (id === SetFormulaCalculationResultMutation.id) this.followUp(params as Result);
      if (id !== SetFormulaCalculationNotificationMutation.id) return;
      if ((params as ISetFormulaCalculationNotificationMutation).functionsExecutedState !== undefined) {
        this.running = false;
      }
    });
  }

  /** Resolves once every change so far has been calculated. */
  settled(): Promise<void> {
    if (this.quietTimer === undefined && !this.running) return Promise.resolve();
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private stir(): void {
    clearTimeout(this.quietTimer);
    const quiet = (): void => {
      this.quietTimer = undefined;
      if (!this.running) for (const resolve of this.waiting.splice(0)) resolve();
    };
    // Counted from the next turn, by when Univer has set its own timer, however slow the machine.
    this.quietTimer = setTimeout(() => (this.quietTimer = setTimeout(quiet, QUIET_MS)));
  }

  /** Calculates the formulas that lie in these ranges or read them. */
  recalculate(dirtyRanges: readonly IUnitRange[]): void {
    void this.commands.executeCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { dirtyRanges },
      { onlyLocal: true },
    );
  }

  /** The range of every formula that spills or would spill. */
  spills(): IUnitRange[] {
    const units = this.model.getArrayFormulaRange();
    return Object.entries(units).flatMap(([unitId, sheets]) =>
      Object.entries(sheets ?? {}).flatMap(([sheetId, rows]) =>
        Object.values(rows ?? {}).flatMap((row) =>
          Object.values<IRange>(row).map((range) => ({ unitId, sheetId, range: { ...range } })),
        ),
      ),
    );
  }

  private get model(): FormulaDataModel {
    return this.univer.__getInjector().get(FormulaDataModel);
  }

  private followUp({ unitData }: Result): void {
    const calculated = [...this.spillsBefore, ...this.spills()].filter(
      ({ unitId, sheetId, range }) => unitData[unitId]?.[sheetId]?.[range.startRow]?.[range.startColumn],
    );
    for (const spill of calculated) this.chain.spills.add(keyOf(spill));
    const grown = calculated.filter(({ unitId, sheetId, range }) => {
      const sheet = this.api.getWorkbook(unitId)?.getSheetBySheetId(sheetId);
      return sheet && grow(sheet, areaOf(range));
    });
    if ((this.noteChanges(calculated) || grown.length > 0) && this.chain.passes++ < this.chain.spills.size) {
      this.recalculate([...grown, ...calculated.flatMap(spilledCells)]);
    } else {
      this.chain.spills.clear();
      this.chain.passes = 0;
    }
  }

  /** Whether any of these spills differs from its last result. If none does, no formula can have read an old value. */
  private noteChanges(calculated: readonly IUnitRange[]): boolean {
    const spilled = this.model.getArrayFormulaCellData();
    const results = new Map<string, string>();
    for (const spill of calculated) {
      const { startRow, endRow, startColumn, endColumn } = spill.range;
      const rows = spilled[spill.unitId]?.[spill.sheetId] ?? {};
      const values: unknown[] = [endRow, endColumn];
      // A spill that is blocked has no cells past its first, however large its range.
      for (let row = startRow; row <= endRow && rows[row]; row++) {
        for (let column = startColumn; column <= endColumn; column++) {
          const cell = rows[row]?.[column];
          values.push(cell?.custom ?? cell?.v, cell?.t);
        }
      }
      results.set(keyOf(spill), JSON.stringify(values));
    }
    const changed = [...results].some(([key, result]) => this.lastResults.get(key) !== result);
    for (const [key, result] of results) this.lastResults.set(key, result);
    return changed;
  }
}

type Result = ISetFormulaCalculationResultMutation;

/** Univer merges a result into its cell, where the message of an earlier error would otherwise stay. */
function dropOldMessages({ unitData }: Result): void {
  for (const sheets of Object.values(unitData)) {
    for (const rows of Object.values(sheets ?? {})) {
      for (const row of Object.values(rows ?? {})) {
        for (const cell of Object.values<{ custom?: unknown } | null>(row)) if (cell) cell.custom ??= null;
      }
    }
  }
}
