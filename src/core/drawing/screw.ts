import type { Nut } from "../catalogue/nut";
import { ENDS_TO_DRAWING, nutAsOrdered, type Order } from "../catalogue/order";
import { invalid, notAvailable } from "../errors";
import { listed, tidy } from "../figures";
import type { Mounting } from "../screw/mounting";
import { type FixedEnd, fixedEnd, type SeatedBearing, shortened } from "../standards/fixedEnd";
import { fixedEndVerdict } from "../standards/fixedEndRows";
import { supportedEnd } from "../standards/supportedEnd";
import { drawnFixedEnd, drawnSupportedEnd, type End, mm, type Step } from "./ends";

/** What only an axis knows. */
export interface AxisFacts {
  /** N; 0 for a nut that runs with backlash. */
  readonly preload: number;
  /** mm, as they were checked. */
  readonly span: number;
  readonly stroke?: number;
  /** What keeps the axis from being `ok`. */
  readonly openChecks?: string;
}

/** What to draw. The overall length may be missing only while the bearing's width is unknown. */
export interface DrawingRequest {
  readonly order: Order & { readonly threadLength: number };
  readonly bearing: SeatedBearing;
  /** The drive journal's diameter, where it is not the maker's. */
  readonly drive?: number;
  /** Whose standard ends to start from, where not those of the nut's maker. */
  readonly endsBy?: string;
  readonly mounting: Mounting;
  readonly axis?: AxisFacts;
  /** The project and the axis, for the title block. */
  readonly title?: string;
}

/** The one geometric model: mm along the axis, from the face of the driven end. */
export interface Screw {
  readonly request: DrawingRequest;
  readonly nut: Nut;
  readonly fixed: FixedEnd;
  readonly driven: End;
  /** A free end has none. */
  readonly far: End | undefined;
  /** Where the lengths leave no room for the ends, the bar is drawn without them. */
  readonly hasEnds: boolean;
  /** From face to face, without a gap. */
  readonly steps: readonly Step[];
  readonly thread: Step;
  /** What the order's lengths leave over, between the driven end and the thread. */
  readonly plain: Step | undefined;
  readonly length: number;
  /** Between the bearings' middles, or to a free end. */
  readonly span: number | undefined;
  /** Why nobody can make the screw from this drawing yet. */
  readonly faults: readonly string[];
  /** What was shortened to fit the order's lengths. */
  readonly changes: readonly string[];
}

/** Both fixed ends, with `missing` mm taken from the drive journal first, and then from the lock threads. */
function fittedEnds(standard: FixedEnd, isFixedTwice: boolean, missing: number): [FixedEnd, FixedEnd | undefined] {
  const driven = shortened(standard, missing);
  const left = missing - (turnedLength(standard) - turnedLength(driven));
  return [driven, isFixedTwice ? shortened({ ...standard, driveLength: 0 }, left) : undefined];
}

/** Without the seat. */
function turnedLength(end: FixedEnd | undefined): number {
  return end ? end.driveLength + end.thread.length : 0;
}

function changesOf(standard: FixedEnd, driven: FixedEnd, far: FixedEnd | undefined): string[] {
  const pairs = [
    ["drive journal", standard.driveLength, driven.driveLength],
    ["lock thread", standard.thread.length, driven.thread.length],
    ["far lock thread", standard.thread.length, far?.thread.length ?? Infinity],
  ] as const;
  return pairs.filter(([, was, is]) => is < was).map(([name, was, is]) => `the ${name} from ${was} to ${mm(is)}`);
}

function axisFaults({ axis, order }: DrawingRequest, span = 0): (string | false | undefined)[] {
  if (!axis) return [];
  const needed = (axis.stroke ?? 0) + (order.nut.length ?? 0);
  return [
    axis.openChecks,
    span > axis.span && `The span of ${mm(span)} is more than the ${mm(axis.span)} that was checked.`,
    order.threadLength < needed && `The stroke and the nut need ${mm(needed)} mm of thread.`,
  ];
}

export function screwOf(request: DrawingRequest): Screw {
  const { order, bearing, mounting } = request;
  const { threadLength, ends = ENDS_TO_DRAWING } = order;
  const nut = nutAsOrdered(order);
  const forEnds = { ...nut, maker: request.endsBy ?? nut.maker };
  const standard = fixedEnd(forEnds, bearing, request.drive);
  const verdict = fixedEndVerdict(standard, nut);
  if (verdict.result === "fails") throw invalid(verdict.remark);
  const isSupported = mounting === "2-1" || mounting === "1-1";
  const supported = isSupported ? supportedEnd(forEnds) : undefined;
  if (isSupported && !supported) throw notAvailable(`no standard supported end fits a root of Ø${mm(nut.root)}`);

  const seats = mounting === "2-2" ? 2 : 1;
  const lengthOf = (...fixed: (FixedEnd | undefined)[]): number =>
    turnedLength(fixed[0]) + turnedLength(fixed[1]) + seats * (bearing.width ?? 0) + (supported?.length ?? 0);
  const usual = lengthOf(...fittedEnds(standard, seats === 2, 0));
  const room = order.length === undefined ? usual + seats * standard.seat : tidy(order.length - threadLength);
  const shortest = fittedEnds(standard, seats === 2, bearing.width ? usual - room : 0);
  const least = tidy(lengthOf(...shortest));
  const hasEnds = bearing.width ? least <= room : least < room;
  const [fixed, farFixed] = hasEnds ? shortest : fittedEnds(standard, seats === 2, 0);

  const unknownSeat = hasEnds ? Math.min(standard.seat, (room - least) / seats) : standard.seat;
  const driven = drawnFixedEnd(fixed, nut, unknownSeat);
  const far = farFixed ? drawnFixedEnd(farFixed, nut, unknownSeat) : supported && drawnSupportedEnd(supported, nut);
  const length = tidy(threadLength + room);
  const [shoulder, farShoulder] = hasEnds ? [driven.length, tidy(length - (far?.length ?? 0))] : [0, length];
  const start = Number(mm(farShoulder - threadLength));
  const thread = { name: "ball thread", from: start, to: farShoulder, diameter: nut.d0, core: nut.root };
  const plain = start - shoulder > 0.001 ? { name: "plain", from: shoulder, to: start, diameter: nut.d0 } : undefined;
  const farSteps = (far?.steps ?? []).map((step) => ({
    ...step,
    from: tidy(length - step.to),
    to: tidy(length - step.from),
  }));
  const middle = plain ? [plain, thread] : [thread];
  const farWidth = farFixed ? bearing.width : supported?.bearing.width;

  const span =
    hasEnds && bearing.width ? tidy(farShoulder - shoulder + (bearing.width + (farWidth ?? 0)) / 2) : undefined;
  const needed = bearing.width
    ? `at least ${least}: ${mm(least - room)} mm are missing. For the standard ends, order an overall length of ${mm(threadLength + usual)}`
    : `${least} and the bearing's width`;
  const faults = [
    !hasEnds && `The lengths leave ${mm(room)} mm for the ends, which need ${needed}.`,
    !bearing.width && `The width of ${bearing.name} is not known, so the lengths marked ? are not to scale.`,
    ends !== ENDS_TO_DRAWING &&
      `The code asks for MICRON's end types ${listed([...ends], "and")}, whose shapes are not known. These ends are ordered as ${ENDS_TO_DRAWING}.`,
  ];
  return {
    request,
    nut,
    fixed,
    driven,
    far,
    hasEnds,
    steps: hasEnds ? [...driven.steps, ...middle, ...farSteps.reverse()] : middle,
    thread,
    plain,
    length,
    span,
    faults: [...faults, ...axisFaults(request, span)].filter((fault) => typeof fault === "string"),
    changes: changesOf(standard, fixed, farFixed),
  };
}
