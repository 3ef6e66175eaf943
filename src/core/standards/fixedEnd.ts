import type { Nut } from "../catalogue/nut";
import { notAvailable } from "../errors";
import { tidy } from "../figures";
import { KEYWAYS, longestKey } from "./keys";
import { type LockNut, lockNut, minorDiameter } from "./lockNuts";
import { type StandardEnd, standardEnd } from "./screwEnds";
import { SHAFT_ENDS } from "./shaftEnds";
import { KEY_MARGIN } from "./steppedEnd";
import { inRange } from "./table";

/** What an end needs to know of its bearing, in mm. The user's own has no sizes, and a housed unit no width. */
export interface SeatedBearing {
  readonly name: string;
  readonly bore?: number;
  readonly width?: number;
}

export interface EndKeyway {
  readonly width: number;
  readonly depth: number;
  readonly length: number;
}

export interface LockThread {
  /** Such as "M30x1.5". */
  readonly name: string;
  readonly diameter: number;
  readonly pitch: number;
  /** With the relief, which lies next to the seat. */
  readonly length: number;
  readonly reliefDiameter: number;
  readonly reliefWidth: number;
  /** No KM nut has two of MICRON's threads. */
  readonly nut: LockNut | undefined;
}

/** From the end face inwards: drive journal, lock nut's thread, bearing seat. All in mm. */
export interface FixedEnd {
  readonly bearing: SeatedBearing;
  /** The maker's end, where it gives the seat and the thread. */
  readonly standardSeat: StandardEnd | undefined;
  /** The maker's end, where it gives the drive journal and its keyway. */
  readonly standardDrive: StandardEnd | undefined;
  readonly drive: number;
  readonly driveLength: number;
  /** The standard prints no key lengths below Ø9 and above Ø85. */
  readonly keyway: EndKeyway | undefined;
  readonly thread: LockThread;
  readonly seat: number;
  /** From the end face to the bearing's shoulder; unknown with the bearing's width. */
  readonly length: number | undefined;
  /** The lock nut passes over the drive journal. */
  readonly assembles: boolean;
  /** The seat is the maker's own, or leaves a shoulder below the root. */
  readonly hasShoulder: boolean;
}

/** MICRON's fits. AVIA prints none, and the inner rings of preloaded bearings must not be stretched. */
export const FIXED_SEAT_ZONE = "h6";
export const DRIVE_ZONE = "h7";

/** mm on the diameter, between a seat that is not the maker's and the root. */
export const LEAST_SHOULDER = 1;

/** The radius at a bearing's shoulder, mm: ours, and small enough for the corner of any ring of these bores. */
export const SHOULDER_RADIUS = 0.3;

/** Our own lengths: room for two KM nuts or one precision nut, and a relief of three pitches. */
function lockThread(seat: number, standard: StandardEnd | undefined): LockThread {
  const nut = lockNut({ d: seat });
  const name = standard?.thread ?? nut.thread;
  const [diameter = seat, pitch = nut.pitch] = name.slice(1).split("x").map(Number);
  return {
    name,
    diameter,
    pitch,
    length: Math.ceil(2 * nut.width + 4 * pitch),
    reliefDiameter: Math.round(10 * (diameter - 1.6 * pitch)) / 10,
    reliefWidth: 3 * pitch,
    nut: name === nut.thread ? nut : undefined,
  };
}

/** The standard's key for a journal, as long as leaves a margin at both ends. */
function keywayIn(drive: number, driveLength: number): EndKeyway | undefined {
  const room = driveLength - 3 * KEY_MARGIN;
  const key = KEYWAYS.rows().find(inRange(drive));
  if (!key || (key.minLength ?? Infinity) > room) return undefined;
  return { width: key.b, depth: key.t, length: longestKey(drive, room).length };
}

/** The short shaft end of PN-M-85000 for that diameter, or for the next larger. */
function journalLength(drive: number): number {
  const ends = SHAFT_ENDS.rows();
  const end = ends.find(({ d }) => d >= drive) ?? ends.at(-1);
  return end?.short ?? end?.long ?? drive;
}

/** Whether the lock nut of a bearing's bore passes over a drive journal. Both in mm. */
export function lockNutPasses(bore: number, drive: number): boolean {
  return drive <= minorDiameter(bore, lockNut({ d: bore }).pitch);
}

/**
 * The driven end of a screw for its support bearing. Without `chosenDrive` the journal is the maker's or, for a size
 * that has no standard end, the thickest of PN-M-85000 that the lock nut passes over.
 */
export function fixedEnd(nut: Nut, bearing: SeatedBearing, chosenDrive?: number): FixedEnd {
  const standard = standardEnd(nut);
  const seat = bearing.bore ?? standard?.journal;
  if (seat === undefined) throw notAvailable(`no maker has a standard end for d0 = ${nut.d0} mm; name a bearing`);
  const standardSeat = seat === standard?.journal ? standard : undefined;
  const thread = lockThread(seat, standardSeat);
  const passage = minorDiameter(thread.diameter, thread.pitch);
  const passing = SHAFT_ENDS.rows().filter(({ d }) => d <= thread.reliefDiameter);
  const drive = chosenDrive ?? standard?.drive ?? passing.at(-1)?.d ?? passage;
  const standardDrive = drive === standard?.drive ? standard : undefined;
  const driveLength = standardDrive?.driveLength ?? journalLength(drive);
  return {
    bearing,
    standardSeat,
    standardDrive,
    drive,
    driveLength,
    keyway: standardDrive
      ? { width: standardDrive.keyWidth, depth: standardDrive.keyDepth, length: standardDrive.keyLength }
      : keywayIn(drive, driveLength),
    thread,
    seat,
    length: bearing.width && driveLength + thread.length + bearing.width,
    assembles: drive <= passage,
    hasShoulder: (standardSeat && !nut.isOwn) || seat <= tidy(nut.root - LEAST_SHOULDER),
  };
}

/**
 * The end with up to `missing` mm less. Our own limits: the drive journal stays as long as it is thick and keeps its
 * shortest key; then the thread gives up the room for a second lock nut.
 */
export function shortened(end: FixedEnd, missing: number): FixedEnd {
  if (missing <= 0) return end;
  const { drive, keyway, thread } = end;
  const forKey = keyway ? (KEYWAYS.rows().find(inRange(drive))?.minLength ?? 0) + 3 * KEY_MARGIN : 0;
  const offDrive = Math.max(0, Math.min(missing, end.driveLength - Math.ceil(Math.max(drive, forKey))));
  const offThread = Math.min(missing - offDrive, lockNut({ d: end.seat }).width);
  const driveLength = tidy(end.driveLength - offDrive);
  const keyLength = offDrive > 0 ? keywayIn(drive, driveLength)?.length : undefined;
  return {
    ...end,
    driveLength,
    keyway: keyway && { ...keyway, length: Math.min(keyway.length, keyLength ?? Infinity) },
    thread: { ...thread, length: tidy(thread.length - offThread) },
    length: end.length && tidy(end.length - offDrive - offThread),
  };
}
