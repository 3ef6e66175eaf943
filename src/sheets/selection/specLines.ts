import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import type { Grid, Value } from "../../cells/values/cell";
import { readTypedValue } from "../../cells/values/typedArgument";
import { unitLabel } from "../../cells/values/units";
import { MOUNTINGS } from "../../core/screw/mounting";

/** How the pane and the sheet ask for one key of the spec. */
export interface SpecLine {
  readonly key: SpecKey;
  /** Short enough for a narrow column. */
  readonly help: string;
  readonly options?: readonly string[];
  /** Nearly every axis has it, so it is asked for even while blank. */
  readonly isMain?: boolean;
  /** A duty table takes its place, so beside one it is not asked for. */
  readonly needsMove?: boolean;
}

export interface SpecGroup {
  readonly title: string;
  readonly lines: readonly SpecLine[];
}

/** What was typed for each key. */
export type SpecTexts = Readonly<Partial<Record<SpecKey, string>>>;

/** Every key but `rows` and `scope`, which the pane and the sheet set themselves. */
export const SPEC_GROUPS: readonly SpecGroup[] = [
  {
    title: "Move",
    lines: [
      { key: "mass", help: "All that moves: table, fixture, workpiece.", isMain: true },
      { key: "stroke", help: "The nut's travel.", isMain: true },
      { key: "feed", help: "The top speed. A unit may follow: 15 m/min.", isMain: true, needsMove: true },
      { key: "acceleration", help: "The same for speeding up and slowing down.", isMain: true },
      {
        key: "orientation",
        help: "Of the way out. Or degrees above the horizontal.",
        options: ["horizontal", "up", "down"],
        isMain: true,
      },
      { key: "work force", help: "Resists the way out, as a cut or a press does.", isMain: true, needsMove: true },
      { key: "work feed", help: "The speed while working. Blank: the feed.", needsMove: true },
      { key: "work stroke", help: "The last part of the way out. Blank: all of it.", needsMove: true },
      { key: "hold", help: "At the far end, under the work force.", needsMove: true },
      { key: "dwell", help: "The standstill at each end.", needsMove: true },
      { key: "cycle time", help: "For out and back, instead of a dwell." },
      { key: "acceleration time", help: "To reach the feed, instead of an acceleration.", needsMove: true },
      { key: "counterweight", help: "Takes off weight, and adds inertia." },
      { key: "guide friction", help: "About 0.005 rolling, 0.1 sliding.", needsMove: true },
      { key: "guide drag", help: "Of seals, wipers and covers.", needsMove: true },
    ],
  },
  {
    title: "Screw and demands",
    lines: [
      { key: "length", help: "Between the bearings, or to a free end.", isMain: true },
      { key: "life", help: "Standstill included. Or in km or cycles.", isMain: true },
      { key: "mounting", help: "Per end: 2 fixed, 1 supported, 0 free.", options: MOUNTINGS, isMain: true },
      { key: "backlash", help: "“none” asks for a preloaded nut.", options: ["allowed", "none"], isMain: true },
      { key: "class", help: "Accuracy class: 1 is the finest.", options: ["1", "3", "5"] },
      { key: "lead error", help: "The most over the stroke. Blank: not checked." },
      { key: "stiffness", help: "The least of the whole axis. Blank: not checked." },
      { key: "frequency", help: "The least axial natural one. Blank: not checked." },
      { key: "temperature rise", help: "Of the screw, for the position error and the lead compensation." },
      { key: "max sag", help: "Blank: length/1000, our rule of thumb." },
      { key: "screw length", help: "For travel and inertia. Blank: the length." },
      { key: "buckling length", help: "Thrust bearing to furthest nut. Blank: the length." },
      {
        key: "buckling mounting",
        help: "“none” if only pulled. Blank: the mounting.",
        options: [...MOUNTINGS, "none"],
      },
      { key: "preload", help: "Or 5% of C. Blank: a third of the greatest load." },
    ],
  },
  {
    title: "Fixed bearing",
    lines: [
      { key: "bearing", help: "Such as BK25. Blank: the smallest that passes." },
      { key: "bearing rating", help: "Ca of a bearing of your own." },
      { key: "bearing load", help: "The thrust that your own bearing permits." },
      { key: "support stiffness", help: "Of the supports. Blank: the bearing's own." },
      { key: "drive journal", help: "Its diameter. Blank: the maker's standard." },
    ],
  },
  {
    title: "Motor and brake",
    lines: [
      { key: "motor torque", help: "Rated; 80 % may be used. Blank: not checked." },
      { key: "motor peak torque", help: "80 % may be used. Blank: not checked." },
      { key: "motor speed", help: "Its highest. Blank: not checked." },
      { key: "motor inertia", help: "Of the rotor. At 0 the torques leave it out." },
      { key: "max inertia ratio", help: "Load to rotor. Blank: not checked." },
      { key: "brake torque", help: "At the motor. Blank: not checked." },
      { key: "brake factor", help: "On the torque of the unbalanced weight." },
      { key: "ratio", help: "Motor turns per turn of the screw." },
      { key: "motor teeth", help: "With the screw teeth, instead of a ratio." },
      { key: "screw teeth", help: "Of the pulley or gear on the screw." },
      { key: "drive inertia", help: "Coupling, gears and brake, at the motor." },
      { key: "efficiency", help: "Of the screw." },
      { key: "gear efficiency", help: "Of the belt or gears." },
    ],
  },
  {
    title: "Factors",
    lines: [
      { key: "load factor", help: "1.2 smooth, 1.5 light shock, 3 heavy shock." },
      { key: "static factor", help: "1 normal, 2 variable, more for shock." },
      { key: "hardness", help: "Of the raceways. Below 58 it lowers the ratings." },
      {
        key: "reliability",
        help: "The share of screws that reach the life.",
        options: ["90", "95", "96", "97", "98", "99"],
      },
      { key: "speed safety", help: "The usable share of the critical speed." },
      { key: "buckling safety", help: "The usable share of the buckling load." },
      { key: "method", help: "Whose constants for speed and buckling.", options: ["AVIA", "MICRON"] },
      { key: "dn limit", help: "The greatest d0 × rpm of the ball returns." },
    ],
  },
  {
    title: "Narrow the shortlist",
    lines: [
      { key: "maker", help: "Blank: any, here and below.", options: ["AVIA", "MICRON"] },
      { key: "series", help: "One or several, such as K3 | OMB45." },
      { key: "form", help: "How the nut is mounted.", options: ["flanged", "cylindrical", "threaded", "block"] },
      { key: "d0", help: "The nominal diameter, or a range: 32..50." },
      { key: "lead", help: "One or several, such as 10 | 20." },
      { key: "max body", help: "The greatest diameter of the nut's body." },
      { key: "max nut length", help: "The greatest length of the nut." },
      { key: "sort", help: "Prices come from a price list.", options: ["best", "size", "torque", "life", "price"] },
    ],
  },
];

/** A key that has a text is always among them: beside a duty table, the move still counts for the motor. */
export function groupsFor(hasMove: boolean, texts: SpecTexts = {}): SpecGroup[] {
  const isAsked = ({ key, needsMove }: SpecLine): boolean => hasMove || !needsMove || Boolean(texts[key]);
  return SPEC_GROUPS.map(({ title, lines }) => ({ title, lines: lines.filter(isAsked) }));
}

/** The `spec` argument of the functions. */
export function specGrid(texts: SpecTexts): Grid {
  const rows = SPEC_GROUPS.flatMap(({ lines }) => lines.map(({ key }) => [key, readTypedValue(texts[key] ?? "", key)]));
  return [...rows, ["scope", "axis"]];
}

/** Keys that the spec refuses, or that would go unread, beside the key that they stand in for. */
export const STAND_INS: Readonly<Partial<Record<SpecKey, readonly SpecKey[]>>> = {
  dwell: ["cycle time"],
  ratio: ["motor teeth", "screw teeth"],
};

/** What a blank stands for in an axis with these inputs, where that is one value. */
export function defaultOf(key: SpecKey, texts: SpecTexts = {}): Value | undefined {
  if (STAND_INS[key]?.some((other) => texts[other]?.trim())) return undefined;
  return key === "sort" ? "best" : SPEC_KEYS[key].fallback;
}

/** The key as a label. The spec reader takes it back in any letter case. */
export function labelOf(key: SpecKey): string {
  return key.startsWith("d0") || key.startsWith("dn") ? key : key.charAt(0).toUpperCase() + key.slice(1);
}

export function unitOf(key: SpecKey): string {
  return key === "orientation" ? "" : unitLabel(SPEC_KEYS[key].unit ?? "");
}
