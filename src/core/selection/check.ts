import { BEARING_LIFE, BEARING_LOAD, BEARING_SEAT, BEARING_SPEED, JOURNAL_TORQUE, SAG, TENSION } from "./axisCriteria";
import { type AxisCriterion, type Criterion, type Finding, type Verdict, VERDICTS } from "./criterion";
import { type AxisFitting, type Fitting, hasSurroundings } from "./fitting";
import { LEAD_ERROR, SCREW_LENGTH, TRAVEL } from "./makingCriteria";
import { BRAKE, INERTIA_RATIO, MOTOR_SPEED, NATURAL_FREQUENCY, PEAK_TORQUE, RMS_TORQUE } from "./motorCriteria";
import { BACKLASH, LIFE, PRELOAD, STATIC_LOAD } from "./ratingCriteria";
import { BUCKLING, CRITICAL_SPEED, DN } from "./shaftCriteria";
import { STIFFNESS } from "./stiffnessCriterion";

/** In the order of CHECK's rows. */
export const CRITERIA: readonly Criterion[] = [
  LIFE,
  STATIC_LOAD,
  BUCKLING,
  CRITICAL_SPEED,
  DN,
  BACKLASH,
  PRELOAD,
  STIFFNESS,
  LEAD_ERROR,
  TRAVEL,
  SCREW_LENGTH,
];

// prettier-ignore
const FURTHER_CRITERIA: readonly AxisCriterion[] = [
  TENSION, SAG, BEARING_LIFE, BEARING_LOAD, BEARING_SPEED, BEARING_SEAT, JOURNAL_TORQUE,
  MOTOR_SPEED, PEAK_TORQUE, RMS_TORQUE, INERTIA_RATIO, BRAKE, NATURAL_FREQUENCY,
];

const AXIS_CRITERIA = [...CRITERIA, ...FURTHER_CRITERIA];

/** With "overall". CHECK has a head row above them. */
export const MOST_CHECK_ROWS = 1 + AXIS_CRITERIA.length;

/** Those of the whole axis are only ever given a fitting that has its surroundings. */
function criteriaFor(fitting: Fitting): readonly Criterion[] {
  return hasSurroundings(fitting) ? (AXIS_CRITERIA as readonly Criterion[]) : CRITERIA;
}

/** The sum of all the checks of one nut. */
export interface Judgement {
  readonly fitting: Fitting;
  readonly verdict: Verdict;
  readonly governing: Pick<Criterion, "name" | "unit">;
  readonly utilisation: number | undefined;
  /** h; infinite with no load or no motion. */
  readonly life: number | undefined;
  /** The checks whose verdict is "ask". */
  readonly asked: readonly string[];
}

export interface CheckRow extends Finding {
  readonly name: string;
  readonly unit: string;
  readonly advice: string | undefined;
}

const NONE: readonly string[] = [];

export function passes(verdict: Verdict): boolean {
  return verdict === "ok" || verdict === "ask";
}

/** A failed check governs before an unknown one, and that before those that pass; then the higher utilisation does. */
function weightOf({ governs }: Pick<Criterion, "governs">, { verdict }: Finding): number {
  if (passes(verdict)) return governs ? 1 : 0;
  return verdict === "unknown" ? 2 : 3;
}

/** With `hasty` it stops at the first check that does not pass, which is then not always the worst. */
export function judge(fitting: Fitting, hasty = false): Judgement {
  return judgeBy(criteriaFor(fitting), fitting, hasty);
}

/** As a hasty `judge`, for a nut that has passed as a bare screw. Of those checks, only stiffness counts the bearing. */
export function judgeFurther(fitting: AxisFitting, ofScrew: Judgement): Judgement {
  return fitting.needs.stiffness === undefined
    ? judgeBy(FURTHER_CRITERIA, fitting, true, ofScrew)
    : judge(fitting, true);
}

function judgeBy<Of extends Fitting>(
  criteria: readonly Criterion<Of>[],
  fitting: Of,
  hasty: boolean,
  passed?: Judgement,
): Judgement {
  let verdict = passed?.verdict ?? "ok";
  let governing: Judgement["governing"] = passed?.governing ?? LIFE;
  let weight = passed ? 1 : 0;
  let utilisation = passed?.utilisation;
  let life = passed?.life;
  let asked = passed?.asked ?? NONE;
  for (const criterion of criteria) {
    const finding = criterion.measure(fitting);
    if (!finding) continue;
    if (criterion === LIFE) life = finding.value;
    if (finding.verdict === "ask") asked = [...asked, criterion.name];
    if (finding.verdict !== "ok" && VERDICTS.indexOf(finding.verdict) > VERDICTS.indexOf(verdict))
      verdict = finding.verdict;
    const itsWeight = weightOf(criterion, finding);
    if (itsWeight > weight || (itsWeight === weight && (finding.utilisation ?? 0) > (utilisation ?? 0))) {
      governing = criterion;
      weight = itsWeight;
      utilisation = finding.utilisation;
    }
    if (hasty && !passes(verdict)) break;
  }
  return { fitting, verdict, governing, utilisation, life, asked };
}

/** The checks that fail or are unknown. */
export function failedChecks(fitting: Fitting): (Finding & { readonly name: string })[] {
  return criteriaFor(fitting).flatMap(({ name, measure }) => {
    const finding = measure(fitting);
    return finding && !passes(finding.verdict) ? [{ name, ...finding }] : [];
  });
}

export function checkRows(fitting: Fitting): CheckRow[] {
  return criteriaFor(fitting).flatMap(({ name, unit, measure, advise }) => {
    const finding = measure(fitting);
    return finding ? [{ name, unit, ...finding, advice: advise(fitting, finding) }] : [];
  });
}
