import { useMemo, useState } from "react";
import { findNut } from "../../cells/catalogue/nutName";
import { readDuty } from "../../cells/duty/duty";
import { readSpec } from "../../cells/selection/spec";
import { readTask } from "../../cells/selection/task";
import { type Grid, textOf } from "../../cells/values/cell";
import type { Nut } from "../../core/catalogue/nut";
import { attempt, BallScrewError } from "../../core/errors";
import { atLeast } from "../../core/figures";
import { type Axis, axisOf } from "../../core/selection/axis";
import type { Task } from "../../core/selection/task";
import { evaluate } from "../../functions/registry";
import { type Axis as AxisCells, usePane } from "../shell/PaneContext";
import { useCatalogue } from "../shell/useCatalogue";

const EXAMPLE_NUT = "3VNBK3 40x10";

/** What the axis in Select asks for, if there is one. */
export function useTask(): Task | BallScrewError | undefined {
  const { axis } = usePane();
  return useMemo(() => axis && attempt(() => readTask(readDuty(axis.duty), readSpec(axis.spec))), [axis]);
}

/** The axis in Select with this nut in it. */
export function useAxisFor(nut: Nut | undefined): Axis | undefined {
  const task = useTask();
  return useMemo(() => {
    const axis = nut && task && (task instanceof BallScrewError ? task : attempt(() => axisOf(nut, task)));
    return axis instanceof BallScrewError ? undefined : axis;
  }, [nut, task]);
}

interface TypedNut {
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly found: Nut | BallScrewError;
}

function firstOfShortlist({ duty, spec }: AxisCells, ownCatalogue: Grid | undefined): string | undefined {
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
export function fieldText(value = 0): string | undefined {
  return value > 0 ? atLeast(value).replace(/\s/g, "") : undefined;
}
