import { figure } from "../figures";
import { limitsOf } from "./limits";
import { CLAMPING_GAP, type EndDesign, KEY_MARGIN, type SteppedEnd } from "./steppedEnd";
import { MM, type RowOf, sparse, WORDS } from "./table";
import { centreHoleAt, type Undercut } from "./turning";

const SIZE = sparse(MM);
export const END_COLUMNS = {
  item: WORDS,
  result: WORDS,
  size: SIZE,
  length: SIZE,
  min: SIZE,
  max: SIZE,
  remark: WORDS,
};

export type EndRow = Pick<RowOf<typeof END_COLUMNS>, "item" | "result" | "remark"> & Partial<RowOf<typeof END_COLUMNS>>;

/** The verdict, its four conditions and the screw's root come first, whether or not an end fits. */
export const VERDICT_ROWS = 6;
export const MOST_END_ROWS = 20;

/** The seat turns under its load, so its ring sits tight. The keyway is tight too, as on AVIA's ends. */
export const SEAT_ZONE = "k6";
export const LAND_ZONE = "h7";
export const KEYWAY_ZONE = "P9";

export function fitted(size: number, zone: string, sign = "Ø"): Pick<EndRow, "result" | "size" | "min" | "max"> {
  const { min, max } = limitsOf(size, zone);
  return { result: `${sign}${size} ${zone}`, size, min, max };
}

export function undercutRow(undercut: Undercut | undefined): EndRow {
  if (!undercut) return { item: "undercut", result: "none", remark: "PN-M-02043 has none up to Ø10." };
  const remark = `At the journal's shoulder, ${undercut.a} mm deep. PN-M-02043.`;
  return { item: "undercut", result: `C ${undercut.r}`, size: undercut.r, length: undercut.b, remark };
}

export function centreHoleRow(journal: number): EndRow {
  const hole = centreHoleAt(journal);
  const result = hole ? `B ${hole.size}/${hole.face}` : "none";
  return { item: "centre hole", result, size: hole?.size, remark: "PN-EN ISO 6411, protected." };
}

function journalRows({ journal, journalLength, key, keyway, undercut }: SteppedEnd): EndRow[] {
  return [
    { item: "drive journal", ...fitted(journal.d, journal.fit), length: journalLength, remark: "PN-M-85000." },
    { item: "key", result: key.name, size: keyway.b, length: key.length, remark: "PN-M-85005." },
    {
      item: "keyway width",
      ...fitted(keyway.b, KEYWAY_ZONE, ""),
      length: key.length,
      remark: `It begins ${KEY_MARGIN} mm from the end face.`,
    },
    { item: "keyway depth", result: `t = ${keyway.t}`, size: keyway.t, remark: `Draw s = ${keyway.s} mm.` },
    undercutRow(undercut),
    centreHoleRow(journal.d),
  ];
}

function seatRows({ nut, washer, bearing, threadLength, seatLength, fillet }: SteppedEnd): EndRow[] {
  const tab = `Its tab needs a slot ${washer.tabWidth} mm wide that leaves at most ${washer.m} mm.`;
  return [
    {
      item: "thread",
      result: `${nut.thread}-6g`,
      size: nut.d,
      length: threadLength,
      remark: "The length is a proposal.",
    },
    { item: "lock nut", result: nut.name, size: nut.outer, length: nut.width, remark: "Size is the outer diameter." },
    { item: "lock washer", result: washer.name, size: washer.outer, length: washer.width, remark: tab },
    {
      item: "bearing seat",
      ...fitted(bearing.bore, SEAT_ZONE),
      length: seatLength,
      remark: `For one bearing, and ${CLAMPING_GAP} mm shorter, so that the nut clamps its ring.`,
    },
    {
      item: "bearing",
      result: bearing.name,
      size: bearing.outer,
      length: bearing.width,
      remark: `Variant ${bearing.variant}. Check its axial rating in its maker's catalogue.`,
    },
    { item: "fillet", result: `R${fillet}`, size: fillet, max: bearing.fillet, remark: "At the bearing's shoulder." },
  ];
}

function sealRows({ seal, landLength }: SteppedEnd): EndRow[] {
  if (!seal) {
    return [
      { item: "seal land", result: "none", remark: "The bearing rests against the screw itself." },
      { item: "seal", result: "none", remark: "No felt ring fits between shoulder and root. Use a sealed bearing." },
    ];
  }
  const groove = `Cover bore Ø${seal.d1}; groove Ø${seal.d2}, ${seal.f} mm wide at its floor. PN-M-86488.`;
  return [
    {
      item: "seal land",
      ...fitted(seal.d, LAND_ZONE),
      length: landLength,
      remark: "It is the bearing's shoulder too. The length is a proposal.",
    },
    { item: "seal", result: `felt ring ${seal.d}`, size: seal.d, remark: groove },
  ];
}

/** The design as a table, from the verdict to the parts. */
export function endRows({ conditions, end, summary }: EndDesign, root: number): EndRow[] {
  const verdict = (holds: boolean): string => (holds ? "ok" : "fails");
  return [
    { item: "overall", result: verdict(end !== undefined), remark: summary },
    ...conditions.map(({ name, holds, text }) => ({ item: name, result: verdict(holds), remark: text })),
    { item: "screw root", result: `Ø${figure(root, 6)}`, size: root, remark: "" },
    ...(end ? [...journalRows(end), ...seatRows(end), ...sealRows(end)] : []),
  ];
}
