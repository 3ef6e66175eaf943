import { notAvailable } from "../errors";
import { figure, listed, tidy } from "../figures";
import { type Bearing, BEARINGS, bearings } from "./bearings";
import { FELT_SEALS, type FeltSeal } from "./feltSeals";
import { type Key, type Keyway, keyway, longestKey } from "./keys";
import { type LockNut, lockNut, type LockWasher, lockWasher, minorDiameter } from "./lockNuts";
import { SHAFT_ENDS, type ShaftEnd, shaftEnd, type TorqueCase } from "./shaftEnds";
import { printed } from "./table";
import { type CentreHole, centreHole, standardRadius, type Undercut, undercutAt } from "./turning";

export interface EndRequest {
  /** The screw's root diameter, mm. */
  readonly root: number;
  /** N·m. */
  readonly torque: number;
  readonly torqueCase: TorqueCase;
  readonly journalLength: "long" | "short";
  /** The drive journal's diameter and the bearing are chosen unless these fix them. */
  readonly drive?: number;
  readonly bore?: number;
  readonly variant?: number;
}

export interface Condition {
  readonly name: "torque" | "assembly" | "clamping" | "shoulder";
  readonly holds: boolean;
  readonly text: string;
}

/** A bearing with the parts that its bore settles. */
interface Seat {
  readonly bearing: Bearing;
  readonly nut: LockNut;
  readonly washer: LockWasher;
  /** On a land between the bearing and the screw, where there is room for one. */
  readonly seal: FeltSeal | undefined;
}

/** From the end face inwards: drive journal, thread, bearing seat, seal land. Lengths in mm. */
export interface SteppedEnd extends Seat {
  readonly journal: ShaftEnd;
  readonly journalLength: number;
  readonly keyway: Keyway;
  readonly key: Key;
  /** At the journal's shoulder. The table has none up to 10 mm. */
  readonly undercut: Undercut | undefined;
  readonly centreHole: CentreHole;
  readonly threadLength: number;
  readonly seatLength: number;
  /** At the bearing's shoulder, where an undercut's larger radius could lift the ring. */
  readonly fillet: number;
  readonly landLength: number;
}

export interface EndDesign {
  readonly conditions: readonly Condition[];
  /** Only where every condition holds. */
  readonly end: SteppedEnd | undefined;
  readonly summary: string;
}

const UNRATED_BEARING = "The bearing's axial rating is not checked: its table gives sizes only.";

/** The 62 series first, then lighter ones, whose shoulders are lower. */
const PREFERRED_VARIANTS = [4, 3, 2];

/** The least journal with a key whose lengths are printed. */
const LEAST_JOURNAL = 9;

/** From the keyway to the end face, mm. */
export const KEY_MARGIN = 2;

/** The seat is shorter than its bearing by this, so that the lock nut presses on the ring, mm. */
export const CLAMPING_GAP = 1;

function seatsFor({ root, bore, variant }: EndRequest): Seat[] {
  const offered = bore === undefined ? BEARINGS.rows() : bearings(bore);
  return (variant === undefined ? PREFERRED_VARIANTS : [variant]).flatMap((wanted) => {
    const seats = offered
      .filter((bearing) => bearing.variant === wanted)
      .map((bearing) => ({
        bearing,
        nut: lockNut({ d: bearing.bore }),
        washer: lockWasher({ d: bearing.bore }),
        seal: FELT_SEALS.rows().find(({ d }) => d >= bearing.shoulder && d <= root && d < bearing.outerRing),
      }));
    // The largest seat is the stiffest, but one with room for its seal comes first.
    return seats.sort((a, b) => Number(!a.seal) - Number(!b.seal) || b.bearing.bore - a.bearing.bore);
  });
}

/** The least opening that must pass over the journal: the nut's minor diameter, or the washer's tab. */
function passage({ nut, washer }: Seat): number {
  return Math.min(minorDiameter(nut.d, nut.pitch), washer.m);
}

function clamps({ nut, bearing }: Seat): boolean {
  return nut.contact < bearing.outerRing;
}

function seatConditions(seat: Seat, journal: ShaftEnd, root: number): Condition[] {
  const { nut, washer, bearing } = seat;
  const opening = `${nut.name} and ${washer.name} pass over Ø${figure(passage(seat))}`;
  const rings = `the outer ring of ${bearing.name} begins at Ø${bearing.outerRing}`;
  return [
    { name: "assembly", holds: journal.d <= passage(seat), text: `${opening}; the journal is Ø${journal.d}.` },
    { name: "clamping", holds: clamps(seat), text: `${nut.name} bears up to Ø${nut.contact}; ${rings}.` },
    {
      name: "shoulder",
      holds: bearing.shoulder <= tidy(root),
      text: `${bearing.name} needs a shoulder of Ø${bearing.shoulder}; the root is Ø${figure(root, 6)}.`,
    },
  ];
}

function detailed(seat: Seat, journal: ShaftEnd, journalLength: number): SteppedEnd {
  const { nut, washer, bearing, seal } = seat;
  const undercut = undercutAt(journal.d);
  return {
    ...seat,
    journal,
    journalLength,
    keyway: keyway(journal.d),
    key: longestKey(journal.d, journalLength - KEY_MARGIN - Math.max(KEY_MARGIN, undercut?.b ?? 0)),
    undercut,
    centreHole: centreHole(journal.d),
    threadLength: Math.ceil(CLAMPING_GAP + washer.width + nut.width + 2 * nut.pitch),
    seatLength: bearing.width - CLAMPING_GAP,
    fillet: standardRadius(bearing.fillet, 2, "down"),
    landLength: seal ? 3 * seal.f : 0,
  };
}

/** The journals that have a key, a length of the kind asked for, and a torque in the case asked for. */
function journalsFor({ torqueCase, journalLength }: EndRequest): ShaftEnd[] {
  return SHAFT_ENDS.rows().filter((end) => end.d >= LEAST_JOURNAL && end[torqueCase] && end[journalLength]);
}

function chosenJournal(drive: number, { torqueCase, journalLength }: EndRequest): ShaftEnd {
  const journal = shaftEnd(drive, "drive");
  if (drive < LEAST_JOURNAL)
    throw notAvailable(`drive must be at least ${LEAST_JOURNAL} mm to take a key; got ${drive}`);
  printed(journal[torqueCase], SHAFT_ENDS, `${torqueCase} for a drive of ${drive} mm`);
  printed(journal[journalLength], SHAFT_ENDS, `a ${journalLength} journal of ${drive} mm`);
  return journal;
}

/** Words for the thickest journal that the parts of one of these seats pass over, if there is one. */
function thickestJournal(request: EndRequest, seats: readonly Seat[], over = 0): string | undefined {
  const { root, torqueCase } = request;
  const usable = seats.filter((seat) => clamps(seat) && seat.bearing.shoulder <= tidy(root));
  const most = journalsFor(request)
    .filter(({ d }) => d > over && usable.some((seat) => d <= passage(seat)))
    .at(-1);
  return most && `a journal up to Ø${most.d}, which carries ${figure(most[torqueCase] ?? 0)} N·m.`;
}

/** The least standard journal that carries the torque, behind the largest bearing seat that goes with it. */
export function designEnd(request: EndRequest): EndDesign {
  const { root, torque, torqueCase, journalLength, drive } = request;
  const journals = drive === undefined ? journalsFor(request) : [chosenJournal(drive, request)];
  const carries = (end: ShaftEnd): boolean => (end[torqueCase] ?? 0) >= tidy(torque);
  const journal = journals.find(carries) ?? (journals.at(-1) as ShaftEnd);
  const carried = `Ø${journal.d} carries ${figure(journal[torqueCase] ?? 0)} N·m in case ${torqueCase}`;
  const conditionsOf = (seat: Seat): Condition[] => [
    { name: "torque", holds: carries(journal), text: `${carried}; the peak is ${figure(torque)} N·m.` },
    ...seatConditions(seat, journal, root),
  ];

  const seats = seatsFor(request);
  const fitting = seats.find((seat) => conditionsOf(seat).every(({ holds }) => holds));
  if (fitting) {
    const end = detailed(fitting, journal, journal[journalLength] ?? journal.long);
    const reserve = thickestJournal(request, [fitting], journal.d);
    const summary = `The steps go together.${reserve ? ` This seat allows ${reserve}` : ""} ${UNRATED_BEARING}`;
    return { conditions: conditionsOf(fitting), end, summary };
  }

  // The nearest miss: the lowest shoulder behind which the parts can be put on, or else the widest opening.
  const passing = seats.filter((seat) => journal.d <= passage(seat));
  passing.sort((a, b) => Number(clamps(b)) - Number(clamps(a)) || a.bearing.shoulder - b.bearing.shoulder);
  const nearest = passing[0] ?? seats.reduce((widest, seat) => (passage(seat) > passage(widest) ? seat : widest));
  const conditions = conditionsOf(nearest);
  const failed = conditions.filter(({ holds }) => !holds).map(({ name }) => name);
  const most = thickestJournal(request, seats);
  const thicker = failed.join() === "shoulder" ? ` A root of ${nearest.bearing.shoulder} mm would do.` : "";
  return {
    conditions,
    end: undefined,
    summary: `No standard end fits: it fails on the ${listed(failed, "and the")}.${thicker}${most ? ` This screw allows ${most}` : ""}`,
  };
}
