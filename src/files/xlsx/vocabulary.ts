/** The words that the reader and the writer must agree on. */

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const PRINT_AREA = "_xlnm.Print_Area";
export const PRINT_TITLES = "_xlnm.Print_Titles";

const CLASSIC_ERRORS: readonly string[] = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** A cell holds newer errors, such as #SPILL!, as #VALUE!. */
export function classicError(code: string): string {
  return CLASSIC_ERRORS.includes(code) ? code : "#VALUE!";
}

/** In inches. */
export const USUAL_MARGIN = 0.6;
