import type { Cell, Grid } from "../../cells/values/cell";
import { BallScrewError, invalid } from "../../core/errors";
import type { Declaration, ResultTable } from "../../functions/declaration";
import { FUNCTIONS } from "../../functions/registry";
import { run } from "../../functions/runner";

// `CustomFunctions.Error` does not exist yet while this module loads, so it is looked up at each call.
function excelError({ code, message }: BallScrewError): CustomFunctions.Error {
  const carriesMessage = code === "#VALUE!" || code === "#N/A";
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, carriesMessage ? message : undefined);
}

/** Excel on the web takes 5 MB in a request, which may carry the results of other cells too. */
const MOST_WEB_MEGABYTES = 4;

/** office.js sends a refused result again and again, and the cells that travel with it stay #BUSY! for good. */
function deliverable(result: ResultTable): ResultTable {
  if (typeof Office === "undefined" || String(Office.context?.platform) !== "OfficeOnline") return result;
  if (new TextEncoder().encode(JSON.stringify(result)).length <= MOST_WEB_MEGABYTES * 1e6) return result;
  throw invalid(
    `Excel on the web takes results of up to ${MOST_WEB_MEGABYTES} MB; split the range, or use the desktop app`,
  );
}

function customFunction(declaration: Declaration): (...inputs: (Grid | Cell)[]) => ResultTable {
  return (...inputs) => {
    try {
      return deliverable(run(declaration, inputs, excelError));
    } catch (error) {
      throw error instanceof BallScrewError ? excelError(error) : error;
    }
  };
}

for (const declaration of FUNCTIONS) CustomFunctions.associate(declaration.name, customFunction(declaration));
