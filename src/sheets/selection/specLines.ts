import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { unitLabel } from "../../cells/values/units";
import { MOUNTINGS } from "../../core/screw/mounting";

/** How the pane and the sheet ask for one key of the spec. */
export interface SpecLine {
  readonly key: SpecKey;
  readonly help: string;
  readonly options?: readonly string[];
}

export interface SpecGroup {
  readonly title: string;
  /** Its keys describe a move, so an axis with a duty table of its own has no use for them. */
  readonly needsMove?: boolean;
  readonly lines: readonly SpecLine[];
}

/** What was typed for each key. */
export type SpecTexts = Readonly<Partial<Record<SpecKey, string>>>;

/** Every key but `rows`: the sheet keeps room for its default. */
export const SPEC_GROUPS: readonly SpecGroup[] = [
  {
    title: "Screw and demands",
    lines: [
      {
        key: "length",
        help: "The greatest unsupported length: between the bearings, or from the fixed one to a free end.",
      },
      {
        key: "mounting",
        help: "2-0 fixed-free, 1-1 supported-supported, 2-1 fixed-supported, 2-2 fixed-fixed.",
        options: MOUNTINGS,
      },
      { key: "life", help: "Hours of running this cycle, its standstill included." },
      { key: "stroke", help: "The nut's travel. A stroke of only a few turns lowers the rating." },
      {
        key: "backlash",
        help: "“none” rules out nuts without preload, and preloads the optional ones.",
        options: ["allowed", "none"],
      },
      { key: "class", help: "Accuracy class: 1 is the finest.", options: ["1", "3", "5"] },
      { key: "lead error", help: "The greatest mean error over the stroke. Blank: not checked." },
      { key: "stiffness", help: "The least axial stiffness of screw, nut and supports together. Blank: not checked." },
    ],
  },
  {
    title: "Move",
    needsMove: true,
    lines: [
      { key: "mass", help: "Everything that moves: table, fixture and workpiece." },
      { key: "feed", help: "The highest speed. Any input may carry its own unit, as in 15 m/min." },
      { key: "acceleration", help: "The same for speeding up and slowing down." },
      { key: "orientation", help: "Or degrees above the horizontal. Out is up.", options: ["horizontal", "vertical"] },
      { key: "work force", help: "Resists the steady part of the way out, as a cut does." },
      { key: "work feed", help: "The speed on the way out. Blank: the feed." },
      { key: "dwell", help: "The standstill at each end." },
      { key: "guide friction", help: "About 0.005 for rolling guides, and 0.1 for sliding ones." },
      { key: "guide drag", help: "The constant drag of seals, wipers and covers." },
    ],
  },
  {
    title: "Factors",
    lines: [
      {
        key: "load factor",
        help: "fd: 1.2 smooth, 1.5 light shock, 3 heavy shock.",
      },
      {
        key: "static factor",
        help: "On the greatest load: 0.5 smooth, 1 normal, 2 variable, and more for shock.",
      },
      { key: "hardness", help: "Of the raceways. Below 58 it lowers both ratings." },
      {
        key: "reliability",
        help: "The share of screws that reach the life.",
        options: ["90", "95", "96", "97", "98", "99"],
      },
      { key: "speed safety", help: "The share of the critical speed that may be used." },
      { key: "buckling safety", help: "The share of the buckling load that may be used." },
      {
        key: "method",
        help: "Whose constants for speed and buckling. They apply to the nuts of both makers.",
        options: ["AVIA", "MICRON"],
      },
      { key: "dn limit", help: "The greatest d0 × rpm that the ball returns stand." },
    ],
  },
  {
    title: "Details of the screw",
    lines: [
      { key: "screw length", help: "For the travel, the inertia and the maker's greatest length. Blank: the length." },
      { key: "buckling length", help: "From the thrust bearing to the furthest place of the nut. Blank: the length." },
      {
        key: "buckling mounting",
        help: "“none” for a screw that is only ever pulled. Blank: the mounting.",
        options: [...MOUNTINGS, "none"],
      },
      {
        key: "preload",
        help: "Or a share of C, such as 5%. Blank: a third of the greatest load, within the series' limit.",
      },
      { key: "support stiffness", help: "Of the bearings and housings. Blank: rigid." },
    ],
  },
  {
    title: "Narrow the shortlist",
    lines: [
      { key: "maker", help: "Blank: any, here and below.", options: ["AVIA", "MICRON"] },
      { key: "series", help: "One or several, such as K3 | OMB45." },
      { key: "form", help: "How the nut is mounted.", options: ["flanged", "cylindrical", "threaded", "block"] },
      { key: "d0", help: "The nominal diameter, or a range such as 32..50." },
      { key: "lead", help: "The lead, or several such as 10 | 20." },
      { key: "max body", help: "The greatest diameter of the nut's body." },
      { key: "max nut length", help: "The greatest length of the nut." },
      { key: "sort", help: "Prices come from a price list.", options: ["size", "life", "price"] },
    ],
  },
  {
    title: "Drive",
    needsMove: true,
    lines: [
      { key: "efficiency", help: "Of the screw." },
      { key: "motor inertia", help: "Of the rotor. While it is 0, the peak torque leaves the rotor out." },
      { key: "ratio", help: "Motor turns per turn of the screw." },
    ],
  },
];

export function groupsFor(hasMove: boolean): SpecGroup[] {
  return SPEC_GROUPS.filter((group) => hasMove || !group.needsMove);
}

/** The key as a label. The spec reader takes it back in any letter case. */
export function labelOf(key: SpecKey): string {
  return key.startsWith("d0") || key.startsWith("dn") ? key : key.charAt(0).toUpperCase() + key.slice(1);
}

export function unitOf(key: SpecKey): string {
  return key === "orientation" ? "" : unitLabel(SPEC_KEYS[key].unit ?? "");
}
