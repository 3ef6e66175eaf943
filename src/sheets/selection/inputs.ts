import type { Value } from "../../cells/values/cell";
import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { readTypedValue } from "../../cells/values/typedArgument";
import type { Duty, DutyPhase } from "../../core/selection/cycle";
import { absolute } from "../address";
import { columnOf, type SheetBuilder } from "../builder";
import { bs, formula } from "../formulas";
import type { Area, Content } from "../plan";
import { BODY, INK, INPUT, MIXED, TEXT, WHOLE } from "../style";
import { groupsFor, labelOf, type SpecTexts, unitOf } from "./specLines";

const SPARE_PHASES = 4;
const MOVE_ROWS = 9;

/** What is typed into these would otherwise turn into a date. */
const CODE_KEYS: readonly SpecKey[] = ["mounting", "buckling mounting", "d0", "lead"];

/** A default is written out, so that the record shows every figure that went into the result. */
export function specValue(texts: SpecTexts, key: SpecKey): Value | null {
  return readTypedValue(texts[key] ?? "", key) ?? SPEC_KEYS[key].fallback ?? null;
}

/** Returns the range of keys, values and units. */
export function addSpec(sheet: SheetBuilder, texts: SpecTexts, hasMove: boolean): Area {
  sheet.heading("Inputs: change the yellow cells");
  const row = sheet.row;
  for (const { title, lines } of groupsFor(hasMove)) {
    sheet.putAcross(sheet.restOfRow(), title, { bold: true, color: INK });
    sheet.skip();
    for (const { key, help, options } of lines) {
      const numberFormat = CODE_KEYS.includes(key) ? TEXT : undefined;
      sheet.input({
        label: labelOf(key),
        value: specValue(texts, key),
        unit: unitOf(key),
        help,
        options,
        numberFormat,
      });
    }
  }
  return { row, column: 0, rows: sheet.row - row, columns: 3 };
}

/** Adds phases to fill in, and returns the whole table from its head row on. */
function addPhaseRows(sheet: SheetBuilder, headRow: number, phases: readonly Content[][], columns: number): Area {
  const spare = Array.from({ length: SPARE_PHASES }, () => Array<Content>(columns).fill(null));
  const filledIn = sheet.rows([...phases, ...spare], INPUT);
  sheet.format(columnOf(filledIn, 0), { numberFormat: TEXT });
  sheet.format({ ...filledIn, column: 1, columns: columns - 1 }, { align: "right" });
  return { row: headRow, column: 0, rows: sheet.row - headRow, columns };
}

export function addMoveDuty(sheet: SheetBuilder, spec: Area): Area {
  sheet.heading("Duty");
  sheet.paragraph(
    "The move out and back. A load's sign is its direction. Further phases go into the yellow rows; they count for the screw, but not for the motor.",
  );
  const whole = { ...BODY, numberFormat: WHOLE, align: "right" } as const;
  const formats = [BODY, whole, whole, { ...whole, numberFormat: MIXED }, whole];
  sheet.heighten(sheet.row, 54);
  const { row } = sheet.spill(formula(bs("MOVE", absolute(spec))), MOVE_ROWS, formats);
  return addPhaseRows(sheet, row, [], formats.length);
}

/** A copy of the user's table in our units, so that the record stands alone. */
export function addOwnDuty(sheet: SheetBuilder, { phases, timeUnit }: Duty): Area {
  sheet.heading("Duty");
  sheet.paragraph("A row per phase. A load's sign is its direction. Blank rows are passed over.");
  const isLinear = phases.some((phase) => phase.isLinear);
  const speedUnit = isLinear ? "mm/min" : "rpm";
  const hasPeaks = phases.some((phase) => phase.peakSpeed > phase.speed);
  const speedOf = (phase: DutyPhase, speed: number): Value => (phase.isLinear === isLinear ? speed : `${speed} rpm`);
  const heads = ["phase", "load [N]", `speed [${speedUnit}]`, timeUnit ? `time [${timeUnit}]` : "time"];
  const head = sheet.headRow(hasPeaks ? [...heads, `peak speed [${speedUnit}]`] : heads);
  sheet.format({ ...head, column: 1, columns: head.columns - 1 }, { align: "right" });
  const rows = phases.map((phase, index) => [
    phase.name ?? `phase ${index + 1}`,
    phase.load,
    speedOf(phase, phase.speed),
    phase.time,
    ...(hasPeaks ? [speedOf(phase, phase.peakSpeed)] : []),
  ]);
  return addPhaseRows(sheet, head.row, rows, head.columns);
}
