import { useMemo, useState } from "react";
import { findNut } from "../../cells/catalogue/nutName";
import { type Grid, textOf } from "../../cells/values/cell";
import { readDuty } from "../../cells/duty/duty";
import { readDrive, readMove } from "../../cells/selection/move";
import { readSpec } from "../../cells/selection/spec";
import type { Nut } from "../../core/catalogue/nut";
import { attempt, BallScrewError } from "../../core/errors";
import { atLeast } from "../../core/figures";
import { dragTorque, driveTorque } from "../../core/screw/drive";
import { greatestLoadOf } from "../../core/selection/cycle";
import { preloadOf } from "../../core/selection/preload";
import { motorDemand } from "../../core/selection/motor";
import { evaluate } from "../../functions/registry";
import { type Axis, usePane } from "../shell/PaneContext";
import { useCatalogue } from "../shell/useCatalogue";

const EXAMPLE_NUT = "3VNBK3 40x10";

/** N: the greatest load of the axis. */
export function peakLoad({ duty }: Axis): number {
  return greatestLoadOf(readDuty(duty).phases);
}

/** N·m at the screw: to drive the greatest load against the preload, or to speed up a move, whichever is more. */
export function peakTorque(axis: Axis, nut: Nut): number {
  const spec = readSpec(axis.spec);
  const drive = { ...readDrive(spec), ratio: 1, motorInertia: 0 };
  const load = peakLoad(axis);
  const drag = dragTorque(preloadOf(nut, load, drive) ?? 0, nut.d0, nut.lead);
  const move = attempt(() => readMove(spec));
  const speedingUp = move instanceof BallScrewError ? 0 : motorDemand(nut, move, drive).screwPeakTorque;
  return Math.max(driveTorque(load, nut.lead, drive.efficiency) + drag, speedingUp);
}

interface TypedNut {
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly found: Nut | BallScrewError;
}

function firstOfShortlist({ duty, spec }: Axis, ownCatalogue: Grid | undefined): string | undefined {
  const list = attempt(() => evaluate("SHORTLIST", duty, spec, ownCatalogue));
  return list instanceof BallScrewError ? undefined : String(list[1]?.[0]);
}

/** The nut last chosen in any view, or else the one that Select shows, until another is typed here. */
export function useTypedNut(): TypedNut {
  const { nutName, axis, ownCatalogue } = usePane();
  const catalogue = useCatalogue();
  const start = useMemo(
    () => nutName ?? (axis && firstOfShortlist(axis, ownCatalogue?.values)) ?? EXAMPLE_NUT,
    [nutName, axis, ownCatalogue],
  );
  const [typed, setTyped] = useState<{ over: string | undefined; text: string }>();
  if (typed && typed.over !== nutName) setTyped(undefined);
  const text = typed?.text ?? start;
  return {
    text,
    setText: (changed) => setTyped({ over: nutName, text: changed }),
    found: attempt(() => findNut(textOf(text, "nut"), catalogue, "nut")),
  };
}

/** A figure of the axis as a field shows it: rounded up to three digits, and without a space that makes it text. */
export function fieldText(figureOf: () => number | undefined): string | undefined {
  const found = attempt(figureOf);
  return typeof found === "number" && found > 0 ? atLeast(found).replaceAll(" ", "") : undefined;
}
