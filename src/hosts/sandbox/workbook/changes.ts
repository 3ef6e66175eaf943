import { CommandType, ICommandService, type ICommandInfo, type IExecutionOptions, type Univer } from "@univerjs/core";
import { SetFormulaCalculationResultMutation } from "@univerjs/engine-formula";
import type { Change } from "../../../sheets/workbook";
import type { Calculation } from "../formulas/calculation";
import { SET_SETTINGS } from "./settings";

/** Changes that Univer makes by itself, or to a cell's editor. */
const NOT_AN_EDIT = /^doc\.|^formula\.(?!.*defined-name$)|auto-height|mark-dirty|mutation\.empty/;
const OF_SHEETS = /\.(?:insert-sheet|remove-sheet|set-worksheet-(?:name|order|hidden|active))$/;

/** Whether the user or the pane has changed the workbook. */
export function isEdit({ id, type }: Readonly<ICommandInfo>, options?: IExecutionOptions): boolean {
  return type === CommandType.MUTATION && !options?.onlyLocal && !NOT_AN_EDIT.test(id);
}

/** Tells the pane of each kind of change once, as soon as all that follows from it is calculated. */
export class Changes {
  private readonly listeners = new Set<(change: Change) => void>();
  private readonly due = new Set<Change>();

  constructor(
    univer: Univer,
    private readonly calculation: Calculation,
  ) {
    const commands = univer.__getInjector().get(ICommandService);
    commands.onCommandExecuted((command, options) => {
      if (command.id === SET_SETTINGS) return;
      if (OF_SHEETS.test(command.id)) this.report("sheets");
      else if (command.id === SetFormulaCalculationResultMutation.id || isEdit(command, options)) this.report("cells");
    });
  }

  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  report(change: Change): void {
    if (this.due.has(change)) return;
    this.due.add(change);
    void this.calculation.settled().then(() => {
      this.due.delete(change);
      for (const listener of [...this.listeners]) listener(change);
    });
  }
}
