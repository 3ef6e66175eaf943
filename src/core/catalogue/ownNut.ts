import { invalid } from "../errors";
import { figure } from "../figures";
import { PRELOAD_LIMIT } from "../screw/stiffness";
import { estimatedBall, type Nut, rootOf } from "./nut";

/** What a row of the user's range fills in. */
export type NutChanges = { -readonly [Key in keyof Nut]?: Nut[Key] };

/** Even the weakest nut carries far more than this many N per mm of diameter, so a lower rating was typed in kN. */
const LEAST_RATING_PER_MM = 10;

/** The longest printed nut is under seven diameters long. */
const MOST_DIAMETERS_LONG = 10;

const LEAST_DN = 1000;

function notItsLength(length: number): Error {
  return invalid(
    `a length of ${figure(length)} mm is not this nut's; if it is the screw's, head the column "screw length"`,
  );
}

/** A price list's "length" is often the screw's, and its "lead" the weeks to delivery. */
function requireSameNut(printed: Nut, { d0 = printed.d0, lead = printed.lead, length }: NutChanges): void {
  if (lead !== printed.lead && d0 === printed.d0) {
    throw invalid(
      `${printed.name} has a lead of ${figure(printed.lead)} mm, not ${figure(lead)}; if the column is a delivery time, head it "lead time"`,
    );
  }
  if (length && printed.length && (length > 2 * printed.length || length < printed.length / 2))
    throw notItsLength(length);
}

function checked(nut: Nut): Nut {
  if (!(nut.root > 0 && nut.root < nut.d0)) {
    throw invalid(`the root diameter must lie between 0 and d0 ${figure(nut.d0)} mm; got ${figure(nut.root)}`);
  }
  if (nut.ball !== undefined && nut.ball > nut.d0 / 2)
    throw invalid(
      `a ball of ${figure(nut.ball)} mm is too large for d0 ${figure(nut.d0)} mm; if it is the root, head it "root"`,
    );
  if (nut.length !== undefined && nut.length > MOST_DIAMETERS_LONG * nut.d0 + 2 * nut.lead)
    throw notItsLength(nut.length);
  if (nut.dnLimit !== undefined && nut.dnLimit < LEAST_DN)
    throw invalid(`a dn limit of ${figure(nut.dnLimit)} is too low; give d0 in mm times rpm, such as 70000`);
  const low = nut.C !== undefined && nut.C < LEAST_RATING_PER_MM * nut.d0 ? "C" : "C0";
  const rating = nut[low];
  if (rating !== undefined && rating < LEAST_RATING_PER_MM * nut.d0) {
    throw invalid(
      `${low} ${figure(rating)} N is too low for d0 ${figure(nut.d0)} mm; was it in kN? Then head the column "${low} [kN]"`,
    );
  }
  return nut;
}

/** A nut that only the user's range has. */
export function ownNut(name: string, given: NutChanges): Nut {
  const { d0, lead } = given;
  if (d0 === undefined || lead === undefined) throw invalid("a new nut needs d0 and lead");
  const isEstimate = given.ball === undefined && given.root === undefined;
  const ball = isEstimate ? estimatedBall(d0, lead) : given.ball;
  const root = given.root ?? rootOf(d0, ball ?? 0);
  const estimated = isEstimate ? "ball, root" : given.estimated;
  return checked({
    name,
    maker: "own",
    d0,
    lead,
    preload: "optional",
    preloadLimit: PRELOAD_LIMIT,
    isOwn: true,
    ball,
    root,
    estimated,
    ...given,
  });
}

/** A printed nut with the cells that the user's row fills. Its root follows a new ball, and stops being an estimate. */
export function changedNut(printed: Nut, given: NutChanges): Nut {
  requireSameNut(printed, given);
  const nut = { ...printed, ...given };
  if (given.root === undefined && (given.ball !== undefined || given.d0 !== undefined))
    nut.root = rootOf(nut.d0, nut.ball ?? 0);
  if (printed.estimated && given.estimated === undefined && (given.ball ?? given.root ?? given.holes) !== undefined) {
    const settled = (field: string): boolean => field in given || (field === "root" && "ball" in given);
    nut.estimated =
      printed.estimated
        .split(", ")
        .filter((field) => !settled(field))
        .join(", ") || undefined;
  }
  return checked(nut);
}
