import type { Nut } from "../catalogue/nut";
import { attempt, BallScrewError } from "../errors";
import { figure, tidy } from "../figures";
import type { Mounting } from "../screw/mounting";
import { fixedEnd, type SeatedBearing } from "./fixedEnd";
import { supportedEnd } from "./supportedEnd";

/** What settles a screw's lengths, in mm. */
export interface LengthRequest {
  readonly nut: Nut;
  readonly bearing: SeatedBearing;
  /** The drive journal's diameter, where it is not the maker's. */
  readonly drive?: number;
  readonly mounting: Mounting;
  /** Between the bearings' middles, or from the bearing's middle to a free end. */
  readonly span: number;
  readonly stroke?: number;
  /** Only where the user gave one. */
  readonly screwLength?: number;
}

/** In mm. A length that cannot be known, or that would not hold the stroke, is `undefined`, and the remark says why. */
export interface ScrewLengths {
  readonly threadLength: number | undefined;
  readonly length: number | undefined;
  /** How the lengths add up, or what is missing. */
  readonly remark: string;
  /** Set where the bearings come out further apart than the span that was checked, or the stroke finds no room. */
  readonly caution: string | undefined;
}

/** An end's length from its shoulder, and how far its bearing's middle lies from that shoulder. */
type Reach = readonly [length: number | undefined, toMiddle: number];

function reaches({ nut, bearing, drive, mounting }: LengthRequest): [driven: Reach, far: Reach] {
  const end = attempt(() => fixedEnd(nut, bearing, drive));
  const known = end instanceof BallScrewError ? undefined : end;
  const driven: Reach = [known?.length, (bearing.width ?? 0) / 2];
  if (mounting === "2-0") return [driven, [0, 0]];
  if (mounting === "2-2") return [driven, [known?.length && known.length - known.driveLength, driven[1]]];
  const supported = supportedEnd(nut);
  return [driven, [supported?.length, (supported?.bearing.width ?? 0) / 2]];
}

/**
 * The thread runs from shoulder to shoulder. It is as long as the span leaves, or as a given screw length does, and at
 * least holds the stroke, the nut and our own overrun at each end: two turns, but no more than d0.
 */
export function screwLengths(request: LengthRequest): ScrewLengths {
  const { nut, span, stroke = 0, screwLength } = request;
  const [[driven, drivenMiddle], [far, farMiddle]] = reaches(request);
  const middles = drivenMiddle + farMiddle;
  const ends = driven === undefined || far === undefined ? undefined : driven + far;
  const least = stroke + (nut.length ?? nut.d0);
  const wanted = Math.ceil(tidy(least + 2 * Math.min(2 * nut.lead, nut.d0)));
  const bySpan = Math.max(wanted, Math.floor(tidy(span - middles)));
  const threadLength = screwLength === undefined || ends === undefined ? bySpan : tidy(screwLength - ends);
  const length = screwLength ?? (ends && ends + threadLength);
  const mm = (value: number): string => `${figure(value, 7)} mm`;
  const needs = `The stroke, the nut and an overrun need ${mm(wanted)} of thread`;

  if (screwLength !== undefined && (threadLength < least || threadLength >= screwLength)) {
    const remark = `A screw length of ${mm(screwLength)} is too short. ${ends ? `${needs}, and the ends ${mm(ends)}` : `The thread alone takes ${mm(bySpan)}`}.`;
    return { threadLength: undefined, length: undefined, remark, caution: remark };
  }
  const between = threadLength + middles;
  const cause = threadLength === wanted ? `${needs}, so the` : "With that screw length the";
  return {
    threadLength,
    length,
    remark: ends
      ? `Driven end ${driven} + thread ${threadLength} + far end ${far} mm; the span is ${mm(between)}.${nut.length ? "" : " The nut's length is not published."}`
      : `The ends' lengths are not known for ${request.bearing.name}: ${length ? "check that they have room" : "give the screw length"}.`,
    caution:
      tidy(between) > span
        ? `${cause} span is ${mm(between)}, not the length of ${mm(span)} that was checked.`
        : threadLength < wanted
          ? `${needs}; it has ${mm(threadLength)}.`
          : undefined,
  };
}
