import { createContext, useContext, useDeferredValue, useMemo, useState } from "react";
import { findNut } from "../../cells/catalogue/nutName";
import { readDuty } from "../../cells/duty/duty";
import { textOf } from "../../cells/values/cell";
import type { Nut } from "../../core/catalogue/nut";
import { attempt, BallScrewError, invalid } from "../../core/errors";
import { atLeast } from "../../core/figures";
import { type Axis, axisOf } from "../../core/selection/axis";
import { tableCells } from "../axes/readAxis";
import { useAxisInputs } from "../axes/useAxisInputs";
import { type Appraisal, appraise } from "../select/appraise";
import { usePane } from "../shell/PaneContext";
import { useCatalogue } from "../shell/useCatalogue";

const EXAMPLE_NUT = "3VNBK3 40x10";

/** The axis as Select judges it, or why it cannot be. An example that was only looked at is none. */
export type OpenAxis = Appraisal | BallScrewError | undefined;

/** So that the axis is judged once for all the helpers. */
export const OpenAxisContext = createContext<OpenAxis>(undefined);

export function useOpenAxis(): OpenAxis {
  const { texts, duty, problem, isExample } = useDeferredValue(useAxisInputs());
  const catalogue = useCatalogue();
  const table = useMemo(() => duty && attempt(() => readDuty(tableCells(duty))), [duty]);
  return useMemo(() => {
    if (problem) return invalid(problem);
    if (isExample && !table) return undefined;
    return table instanceof BallScrewError ? table : attempt(() => appraise(texts, table, catalogue));
  }, [texts, table, problem, isExample, catalogue]);
}

function useAppraisal(): Appraisal | undefined {
  const open = useContext(OpenAxisContext);
  return open instanceof BallScrewError ? undefined : open;
}

/** The axis in Select with this nut in it. */
export function useAxisFor(nut: Nut | undefined): Axis | undefined {
  const task = useAppraisal()?.task;
  return useMemo(() => {
    const axis = nut && task && attempt(() => axisOf(nut, task));
    return axis instanceof BallScrewError ? undefined : axis;
  }, [nut, task]);
}

interface TypedNut {
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly found: Nut | BallScrewError;
}

/** The nut last chosen in any view, or else the one that Select shows, until another is typed here. */
export function useTypedNut(): TypedNut {
  const { nutName } = usePane();
  const catalogue = useCatalogue();
  const appraisal = useAppraisal();
  const suggested = appraisal?.picks[0]?.judgement.fitting.nut ?? appraisal?.miss?.nut;
  const [typed, setTyped] = useState<{ over: string | undefined; text: string }>();
  if (typed && typed.over !== nutName) setTyped(undefined);
  const text = typed?.text ?? nutName ?? suggested?.name ?? EXAMPLE_NUT;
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
