import type { Nut } from "../catalogue/nut";
import { tidy } from "../figures";
import { once } from "../once";
import { bearingLife } from "../screw/bearingLife";
import { LEAST_SHOULDER, lockNutPasses } from "../standards/fixedEnd";
import { standardEnd } from "../standards/screwEnds";
import { SHAFT_ENDS, shaftTorque } from "../standards/shaftEnds";
import { SUPPORT_BEARINGS, type SupportBearing } from "../standards/supportBearings";
import { type Finding, notAbove, notBelow, type Verdict, VERDICTS } from "./criterion";
import type { Cycle } from "./cycle";
import type { Requirements } from "./requirements";

/** A bearing of the table, or the user's own, of which less is known. */
export type Bearing = Partial<SupportBearing> & { readonly name: string };

/** What the user settled of the fixed end. The rest is chosen. */
export interface EndChoice {
  readonly bearing: Bearing | undefined;
  /** mm. */
  readonly driveJournal: number | undefined;
}

/** What a screw of one lead asks of its bearing. `life` is in h. */
export interface BearingDuty {
  readonly needs: Requirements;
  readonly cycle: Cycle;
  readonly life: number;
}

export interface BearingFindings {
  readonly life: Finding;
  readonly load: Finding;
  readonly speed: Finding;
}

/** The fixed end of one screw. Diameters in mm. */
export interface Support extends BearingFindings {
  /** `undefined` where none of the table fits the screw. */
  readonly bearing: Bearing | undefined;
  readonly seat: number | undefined;
  readonly driveJournal: number | undefined;
  /** N·m: T1 of that journal. */
  readonly permittedTorque: number | undefined;
  /** Whether the seat and the journal are those of the maker's standard end. */
  readonly isStandardSeat: boolean;
  readonly isStandardJournal: boolean;
}

/** Our own rule for a size without a standard end. The makers' seats are 0.6 to 0.8 of d0. */
const SEAT_PER_DIAMETER = 0.8;

/** INA's and NSK's by Ca; of equals ZKLN, and sealed. */
const candidates = once(() => {
  const rank = ({ name }: SupportBearing): number => (name.startsWith("ZKLN") ? 0 : 2) + (name.includes("2RS") ? 0 : 1);
  return SUPPORT_BEARINGS.rows()
    .filter(({ maker }) => maker !== "THK")
    .sort((a, b) => a.Ca - b.Ca || rank(a) - rank(b));
});

/** Each bore's candidates, and the thickest standard journal that its lock nut passes over. */
const seats = once(() => {
  const bores = [...new Set(candidates().map(({ bore }) => bore))].sort((a, b) => a - b);
  const journals = SHAFT_ENDS.rows().map(({ d }) => d);
  return bores.map((bore) => ({
    bore,
    bearings: candidates().filter((bearing) => bearing.bore === bore),
    journal: journals.filter((journal) => lockNutPasses(bore, journal)).at(-1),
  }));
});

const standardEnds = new WeakMap<Nut, ReturnType<typeof standardEnd>>();

/** The standard end, unless the root of the user's own screw is too thin for its seat. */
function usableEnd(nut: Nut): ReturnType<typeof standardEnd> {
  if (!standardEnds.has(nut)) {
    const end = standardEnd(nut);
    standardEnds.set(nut, end && (!nut.isOwn || end.journal <= greatestSeat(nut)) ? end : undefined);
  }
  return standardEnds.get(nut);
}

/** mm, for an end to drawing. */
export function greatestSeat({ root }: Nut): number {
  return tidy(root - LEAST_SHOULDER);
}

export function isPreloadEstimated(bearing: Bearing | undefined): boolean {
  return bearing?.estimated?.includes("preload") ?? false;
}

function lifeFinding(bearing: Bearing | undefined, { needs, cycle, life }: BearingDuty): Finding {
  if (bearing?.Ca === undefined) return notBelow(undefined, life);
  const { Ca, preload = 0 } = bearing;
  const load = needs.loadFactor * cycle.meanLoad;
  const finding = notBelow(needs.reliabilityFactor * bearingLife(Ca, load, cycle.meanSpeed, preload), life);
  const isInDoubt =
    finding.verdict === "fails" &&
    isPreloadEstimated(bearing) &&
    needs.reliabilityFactor * bearingLife(Ca, load, cycle.meanSpeed, 0) >= life;
  return isInDoubt ? { ...finding, verdict: "ask" } : finding;
}

function findingsOf(bearing: Bearing | undefined, duty: BearingDuty): BearingFindings {
  const speed = notAbove(duty.cycle.topSpeed, bearing?.speed);
  return {
    life: lifeFinding(bearing, duty),
    load: notAbove(duty.cycle.greatestLoad, bearing?.permitted),
    speed: bearing && speed.verdict === "unknown" ? { ...speed, verdict: "ask" } : speed,
  };
}

function verdictOf({ life, load, speed }: BearingFindings): Verdict {
  return VERDICTS[Math.max(...[life, load, speed].map(({ verdict }) => VERDICTS.indexOf(verdict)))] ?? "ok";
}

/** The first that is ok, or else the one that comes nearest. */
function bestOf(lists: readonly (() => readonly Bearing[])[], duty: BearingDuty): Bearing | undefined {
  let nearest: { bearing: Bearing; fails: boolean; used: number } | undefined;
  for (const list of lists) {
    for (const bearing of list()) {
      const findings = findingsOf(bearing, duty);
      const { life, load, speed } = findings;
      if (life.verdict === "ok" && load.verdict === "ok" && speed.verdict === "ok") return bearing;
      const fails = verdictOf(findings) === "fails";
      const used = Math.max(life.utilisation ?? 0, load.utilisation ?? 0, speed.utilisation ?? 0);
      if (!nearest || (fails === nearest.fails ? used < nearest.used : !fails)) nearest = { bearing, fails, used };
    }
  }
  return nearest?.bearing;
}

/** The least bearing that is ok on the standard seat or, failing that, on any seat between the journal and the root. */
export function supportOf(nut: Nut, duty: BearingDuty, choice: EndChoice): Support {
  const end = usableEnd(nut);
  const greatest = greatestSeat(nut);
  const usual = seats()
    .filter(({ bore }) => (end ? bore === end.journal : bore <= Math.min(greatest, SEAT_PER_DIAMETER * nut.d0)))
    .at(-1);
  const wanted = choice.driveJournal ?? end?.drive ?? usual?.journal;
  const takesJournal = ({ bore, journal = 0 }: { bore: number; journal?: number }): boolean =>
    wanted === undefined || wanted <= journal || lockNutPasses(bore, wanted);
  const onAnySeat = (): Bearing[] => {
    const bores = seats().flatMap((seat) => (seat.bore <= greatest && takesJournal(seat) ? [seat.bore] : []));
    return candidates().filter(({ bore }) => bores.includes(bore));
  };
  const onUsualSeat = (): Bearing[] => (usual && takesJournal(usual) ? usual.bearings : []);
  const bearing = choice.bearing ?? bestOf([onUsualSeat, onAnySeat], duty);

  const seat = bearing && (bearing.bore ?? end?.journal);
  const seated = seats().find(({ bore }) => bore === seat);
  // A named bearing may be too small for the maker's journal, which then gives way.
  const yields = seated && (wanted === undefined || !takesJournal(seated));
  const driveJournal = choice.driveJournal ?? (yields ? seated.journal : wanted);
  const { life, load, speed } = findingsOf(bearing, duty);
  return {
    bearing,
    seat,
    driveJournal,
    permittedTorque: driveJournal && shaftTorque(driveJournal, "T1"),
    isStandardSeat: end !== undefined && seat === end.journal,
    isStandardJournal: end !== undefined && driveJournal === end.drive,
    life,
    load,
    speed,
  };
}

/** The bearing that would be chosen, if it is ok. */
export function passingBearing(nut: Nut, duty: BearingDuty, driveJournal: number | undefined): Bearing | undefined {
  const support = supportOf(nut, duty, { bearing: undefined, driveJournal });
  return verdictOf(support) === "ok" ? support.bearing : undefined;
}
