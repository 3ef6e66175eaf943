import { isEstimated, type Nut } from "../catalogue/nut";
import { codeMaker } from "../catalogue/order";
import { figure, tidy } from "../figures";
import { KEYWAY_ZONE, LAND_ZONE, SEAT_ZONE } from "../standards/endRows";
import { DRIVE_ZONE, type EndKeyway, FIXED_SEAT_ZONE, type FixedEnd, SHOULDER_RADIUS } from "../standards/fixedEnd";
import { minorDiameter } from "../standards/lockNuts";
import type { StandardEnd } from "../standards/screwEnds";
import { KEY_MARGIN, type SteppedEnd } from "../standards/steppedEnd";
import { GROOVE_ZONE, type SupportedEnd } from "../standards/supportedEnd";
import { centreHoleAt, undercutAt } from "../standards/turning";

/** The marks after or before a figure, which the drawing's notes explain. */
export const PROPOSED = "*";
export const ESTIMATED = "~";
export const UNKNOWN = "?";
export const LEGEND = `${PROPOSED} our proposal; ${ESTIMATED} estimated or assumed; ${UNKNOWN} not known.`;

/** A cylinder of the shaft, from `from` to `to` along the axis, in mm. */
export interface Step {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly diameter: number;
  /** The root of a thread. */
  readonly core?: number;
  /** What its diameter is dimensioned as. */
  readonly label?: string;
}

export interface Length {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** 0 for a detail, 1 for a step, and more for what holds several. */
  readonly tier: number;
}

type Keyway = EndKeyway & { readonly mark: string };

/** A machined end, measured from its face inwards. */
export interface End {
  readonly steps: readonly Step[];
  readonly length: number;
  readonly lengths: readonly Length[];
  readonly keyway: Keyway | undefined;
  /** What is too small to dimension, and the parts that go on it. */
  readonly remarks: readonly string[];
}

export function mm(value: number): string {
  return String(Number(value.toFixed(3)));
}

export function rootLabel(nut: Nut): string {
  return `root ${isEstimated(nut, "root") ? ESTIMATED : ""}Ø${mm(nut.root)}`;
}

/** A size is the maker's only if that maker prints it for this screw. */
export function markOf(standard: StandardEnd | undefined, nut: Nut): string {
  return standard?.d0 === nut.d0 && standard.maker === codeMaker(nut) ? "" : PROPOSED;
}

type Cut = Omit<Step, "from" | "to"> & { readonly length: number };

/** One step, or several under one dimension. Without a mark it gets none. */
type Stretch = readonly [mark: string | undefined, ...cuts: Cut[]];

/** Grooves that get a length of their own. */
const DETAILS = ["thread relief"];

function endOf(stretches: readonly Stretch[], keyway: Keyway | undefined, remarks: (string | false)[]): End {
  const steps: Step[] = [];
  const lengths: Length[] = [];
  const reached = (): number => steps.at(-1)?.to ?? 0;
  const measure = (from: number, to: number, mark: string, tier: number): void =>
    void lengths.push({ from, to, tier, label: mark === UNKNOWN ? mark : mm(to - from) + mark });
  for (const [mark, ...cuts] of stretches) {
    const start = reached();
    for (const { length, ...cut } of cuts) {
      const step = { ...cut, from: reached(), to: tidy(reached() + length) };
      steps.push(step);
      if (DETAILS.includes(cut.name)) measure(step.from, step.to, PROPOSED, 0);
    }
    if (mark !== undefined) measure(start, reached(), mark, 1);
  }
  if (keyway) {
    measure(0, KEY_MARGIN, PROPOSED, 0);
    measure(KEY_MARGIN, KEY_MARGIN + keyway.length, PROPOSED, 0);
  }
  const marks = stretches.map(([mark]) => mark);
  const whole = marks.includes(UNKNOWN) ? UNKNOWN : mm(reached()) + PROPOSED;
  // A length that the others add up to is for information only, and stands in brackets.
  lengths.push({ from: 0, to: reached(), tier: 2, label: marks.includes(undefined) ? whole : `(${whole})` });
  return { steps, length: reached(), lengths, keyway, remarks: remarks.filter((remark) => remark !== false) };
}

export function centreHoleRemark(diameter: number): string {
  const hole = centreHoleAt(diameter);
  return `Centre hole ${hole ? `ISO 6411-B ${hole.size}/${hole.face}${PROPOSED}` : "at the maker's choice"}.`;
}

function journal(diameter: number, length: number, label: string): Cut[] {
  const undercut = undercutAt(diameter);
  const plain = { name: "drive journal", diameter, length: length - (undercut?.b ?? 0), label };
  return undercut
    ? [plain, { name: "undercut", diameter: tidy(diameter - 2 * undercut.a), length: undercut.b }]
    : [plain];
}

function journalRemark(diameter: number, keyway: Keyway | undefined): string | false {
  const undercut = undercutAt(diameter);
  const parts = [
    keyway && `Keyway ${keyway.depth}${keyway.mark} deep.`,
    undercut && `Undercut C ${undercut.r}${PROPOSED} (PN-M-02043), ${undercut.b} wide and ${undercut.a} deep.`,
  ];
  return parts.filter(Boolean).join(" ") || false;
}

/**
 * The end in a support bearing; with no `driveLength`, that at the far end of a screw that is fixed at both.
 * `unknownSeat` is the length to draw where the bearing's width is not known.
 */
export function drawnFixedEnd(end: FixedEnd, nut: Nut, unknownSeat: number): End {
  const { bearing, thread, seat, drive, driveLength } = end;
  const [seatMark, driveMark] = [markOf(end.standardSeat, nut), markOf(end.standardDrive, nut)];
  const keyway = driveLength > 0 && end.keyway ? { ...end.keyway, mark: driveMark } : undefined;
  const driven: Stretch = [PROPOSED, ...journal(drive, driveLength, `Ø${drive} ${DRIVE_ZONE}${driveMark}`)];
  const locked: Stretch = [
    PROPOSED,
    {
      name: "lock thread",
      diameter: thread.diameter,
      core: minorDiameter(thread.diameter, thread.pitch),
      length: thread.length - thread.reliefWidth,
      label: `${thread.name}-6g${seatMark}`,
    },
    {
      name: "thread relief",
      diameter: thread.reliefDiameter,
      length: thread.reliefWidth,
      label: `Ø${thread.reliefDiameter}${PROPOSED}`,
    },
  ];
  const label = `Ø${seat} ${FIXED_SEAT_ZONE}${seatMark}`;
  const seated: Stretch = [
    bearing.width ? "" : UNKNOWN,
    { name: "bearing seat", diameter: seat, length: bearing.width ?? unknownSeat, label },
  ];
  return endOf(driveLength > 0 ? [driven, locked, seated] : [locked, seated], keyway, [
    `For ${bearing.name} and a lock nut ${thread.nut?.name ?? thread.name}.`,
    `R${SHOULDER_RADIUS}${PROPOSED} at the bearing's shoulder.`,
    driveLength > 0 && journalRemark(drive, keyway),
    centreHoleRemark(driveLength > 0 ? drive : thread.diameter),
  ]);
}

/** The end in a deep groove bearing, which a circlip holds. */
export function drawnSupportedEnd({ standard, bearing, length }: SupportedEnd, nut: Nut): End {
  const { journal: seat, groove, grooveWidth } = standard;
  const mark = markOf(standard, nut);
  const label = `Ø${seat} ${FIXED_SEAT_ZONE}${mark}`;
  const stretches: Stretch[] = [
    [undefined, { name: "collar", diameter: seat, length: length - bearing.width - grooveWidth }],
    [
      mark,
      { name: "circlip groove", diameter: groove, length: grooveWidth, label: `Ø${groove} ${GROOVE_ZONE}${mark}` },
    ],
    [PROPOSED, { name: "bearing seat", diameter: seat, length: bearing.width, label }],
  ];
  return endOf(stretches, undefined, [
    `For ${bearing.name}${PROPOSED} and a circlip; it takes no thrust.`,
    `R${SHOULDER_RADIUS}${PROPOSED} at the shoulder.`,
    centreHoleRemark(seat),
  ]);
}

/** The driven end of standard parts in a deep groove bearing. */
export function drawnSteppedEnd(end: SteppedEnd): End {
  const { journal: drive, nut, washer, bearing, seal, key } = end;
  const keyway = { width: end.keyway.b, depth: end.keyway.t, length: key.length, mark: "" };
  const thread = { diameter: nut.d, core: minorDiameter(nut.d, nut.pitch), label: `${nut.thread}-6g` };
  const seat = { diameter: bearing.bore, label: `Ø${bearing.bore} ${SEAT_ZONE}${PROPOSED}` };
  const stretches: Stretch[] = [
    ["", ...journal(drive.d, end.journalLength, `Ø${drive.d} ${drive.fit}`)],
    [PROPOSED, { name: "lock thread", length: end.threadLength, ...thread }],
    [PROPOSED, { name: "bearing seat", length: end.seatLength, ...seat }],
  ];
  if (seal) {
    const label = `Ø${seal.d} ${LAND_ZONE}${PROPOSED}`;
    stretches.push([PROPOSED, { name: "seal land", diameter: seal.d, length: end.landLength, label }]);
  }
  return endOf(stretches, keyway, [
    `For ${bearing.name}, ${nut.name}, ${washer.name}${seal ? `, a felt ring ${seal.d}` : ""} and a key ${key.name}.`,
    `R${figure(end.fillet)} at the bearing's shoulder.`,
    journalRemark(drive.d, keyway),
    centreHoleRemark(drive.d),
    `${PROPOSED} marks our proposal.`,
  ]);
}

export function keywayLabel({ width, mark }: Keyway): string {
  return `${width} ${KEYWAY_ZONE}${mark}`;
}

/** The steps that have a dimension, in words. */
export function describeEnd({ steps, lengths }: End): string {
  const described = lengths
    .filter(({ tier }) => tier === 1)
    .map(({ from, label }) => `${steps.find((step) => step.from === from)?.label}, ${label} long`);
  return described.join("; ");
}
