import { ACCEPTANCE_ROWS } from "../../core/standards/acceptance";
import { cellAt, type SheetBuilder } from "../builder";
import { bs, formula, literal } from "../formulas";
import { HEAD } from "../style";
import { addLine, type Line } from "./lines";

/** Each is formula text, as BS.CHECK gets it. `nutName` comes to "" when no nut is chosen. */
export interface AcceptanceCells {
  readonly nutName: string;
  readonly duty: string;
  readonly spec: string;
  readonly catalogue?: string;
}

/** AVIA 4.3, 4.5 and 4.7. */
const MOUNTING_AND_CARE: readonly Line[] = [
  ["misalignment", 0.01, "mm", "At most, between the nut's seat and the bearing bores (AVIA 4.5)."],
  ["out of square", 0.01, "mm", "At most, per 100 mm, of the face that the flange rests on."],
  ["fit of the nut", "H7/g6", null, "Where its body centres it in the housing (AVIA 4.3)."],
  [
    "mounting",
    null,
    null,
    "Never run the nut off the thread: the balls fall out. Do not drive it into its seat or drill through its flange. Clean the faces and tighten the bolts evenly. Chamfer the tapped holes.",
  ],
  [
    "grease",
    "⅓ to ½ full",
    null,
    "Of the room in the nut. Rolling-bearing grease suits moderate speeds and temperatures, a thicker one slow, heavy work. Regrease once or twice a year (AVIA 4.7).",
  ],
  [
    "oil",
    "VG 68 to 220",
    null,
    'For higher speeds, or where the machine is oiled anyway. BS.SOURCETABLE("oils") lists the grades; ask the maker for the viscosity.',
  ],
];

/** The limits to inspect the chosen screw against, and AVIA's advice on mounting and lubrication. */
export function addAcceptanceBlock(sheet: SheetBuilder, { nutName, duty, spec, catalogue }: AcceptanceCells): void {
  sheet.heading("Acceptance");
  // One call for the whole table. Nothing spills into merged cells, so its remarks run on over the empty ones.
  const call = bs("ACCEPTANCE", nutName, duty, spec, ...(catalogue ? [literal(""), catalogue] : []));
  sheet.format(sheet.restOfRow(), { fill: HEAD.fill });
  const limits = sheet.spill(formula(`IF(${nutName}="","No nut is chosen.",${call})`), 1 + ACCEPTANCE_ROWS, [
    {},
    { align: "right" },
    {},
    { ...sheet.remark, wrap: false },
  ]);
  // The last four rows are the drag torque, its tolerance in whole percent, and the two ends of its band.
  for (const fromEnd of [4, 2, 1]) {
    sheet.format(cellAt({ row: limits.row + limits.rows - fromEnd, column: 1 }), { numberFormat: "0.000" });
  }

  sheet.heading("Mounting and lubrication");
  for (const line of MOUNTING_AND_CARE) addLine(sheet, line);
}
