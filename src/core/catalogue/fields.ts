import type { Nut } from "./nut";

export type FieldName = Exclude<keyof Nut, "doubt" | "preloadLimit" | "printedCircuits" | "isOwn" | "ownCells">;

export interface FieldDefinition {
  readonly meaning: string;
  /** "" for a plain number; a text field has none. */
  readonly unit?: "" | "mm" | "mm/rev" | "N" | "N/µm";
}

/** The columns of a catalogue row, in the order that workbooks rely on. A new one goes at the end. */
export const FIELDS: Readonly<Record<FieldName, FieldDefinition>> = {
  name: { meaning: "Designation" },
  maker: { meaning: "Maker" },
  series: { meaning: "Series" },
  d0: { meaning: "Nominal diameter", unit: "mm" },
  lead: { meaning: "Lead", unit: "mm/rev" },
  starts: { meaning: "Thread starts", unit: "" },
  circuits: { meaning: "Circuits loaded in one direction", unit: "" },
  ball: { meaning: "Ball diameter", unit: "mm" },
  root: { meaning: "Root diameter", unit: "mm" },
  C: { meaning: "Dynamic rating", unit: "N" },
  C0: { meaning: "Static rating", unit: "N" },
  stiffness: { meaning: "Stiffness at a preload of 0.1·C", unit: "N/µm" },
  backlash: { meaning: "Greatest backlash", unit: "mm" },
  preload: { meaning: "Preload" },
  form: { meaning: "Form" },
  body: { meaning: "Body diameter", unit: "mm" },
  length: { meaning: "Nut length", unit: "mm" },
  flange: { meaning: "Flange diameter", unit: "mm" },
  boltCircle: { meaning: "Bolt circle", unit: "mm" },
  holes: { meaning: "Flange holes", unit: "" },
  holeDiameter: { meaning: "Hole diameter", unit: "mm" },
  flangeThickness: { meaning: "Flange thickness", unit: "mm" },
  flats: { meaning: "Flange across both flats", unit: "mm" },
  price: { meaning: "Price", unit: "" },
  note: { meaning: "Note" },
  currency: { meaning: "Currency of the price" },
  estimated: { meaning: "Fields that are estimated" },
  oneFlat: { meaning: "Flange across one flat", unit: "mm" },
  flangeForm: { meaning: "MICRON's flange form" },
  centringLength: { meaning: "Centring length", unit: "mm" },
  counterbore: { meaning: "Counterbore diameter", unit: "mm" },
  counterboreDepth: { meaning: "Counterbore depth", unit: "mm" },
  lubeThread: { meaning: "Lubrication thread" },
  lubeHole: { meaning: "Lubrication hole", unit: "mm" },
  keyWidth: { meaning: "Keyway width", unit: "mm" },
  keyDepth: { meaning: "Keyway depth", unit: "mm" },
  keyLength: { meaning: "Keyway length", unit: "mm" },
  nutThread: { meaning: "Mounting thread" },
  nutThreadLength: { meaning: "Mounting thread length", unit: "mm" },
  width: { meaning: "Block width", unit: "mm" },
  height: { meaning: "Block height", unit: "mm" },
  otherDimensions: { meaning: "Other printed dimensions" },
  dnLimit: { meaning: "Greatest d0 × rpm, where the nut has a limit of its own", unit: "" },
};

/** The columns of every catalogue. A dn limit is one only where the user's range gives it. */
export const FIELD_NAMES = (Object.keys(FIELDS) as FieldName[]).filter((name) => name !== "dnLimit");
