import type { Catalogue } from "../../cells/catalogue/catalogue";
import type { Grid } from "../../cells/values/cell";
import { readDuty } from "../../cells/duty/duty";
import { readPreferences } from "../../cells/selection/preferences";
import { readSpec } from "../../cells/selection/spec";
import { readScopedTask } from "../../cells/selection/task";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import type { Judgement } from "../../core/selection/check";
import type { Duty } from "../../core/selection/cycle";
import type { ScrewTask } from "../../core/selection/task";
import { nearestMiss, nonePasses, shortlist } from "../../core/selection/shortlist";
import { evaluate } from "../../functions/registry";
import { specGrid, type SpecTexts } from "../../sheets/selection/specLines";
import type { Axis } from "../shell/PaneContext";

/** Nuts that are no real alternative to each other: AVIA's types of one size and circuit count share their ratings. */
export interface Alternative {
  readonly title: string;
  readonly members: readonly [Judgement, ...Judgement[]];
}

export interface Appraisal {
  readonly axis: Axis;
  readonly duty: Duty;
  readonly task: ScrewTask;
  readonly passing: readonly Judgement[];
  readonly alternatives: readonly Alternative[];
  /** Set when no nut passes. */
  readonly miss?: { readonly message: string; readonly nut: Nut | undefined };
}

function fold(passing: readonly Judgement[]): Alternative[] {
  const groups = new Map<string, [Judgement, ...Judgement[]]>();
  for (const judgement of passing) {
    const { nut } = judgement.fitting;
    const key = nut.maker === "AVIA" && !nut.isOwn ? `AVIA ${sizeOf(nut)}, ${nut.circuits} circuits` : nut.name;
    groups.set(key, [...(groups.get(key) ?? []), judgement] as [Judgement, ...Judgement[]]);
  }
  return [...groups].map(([key, members]) => ({
    title: members.length > 1 ? key : members[0].fitting.nut.name,
    members,
  }));
}

/** Reads the form as BS.SHORTLIST would read it from cells, and throws what that would. */
export function appraise(texts: SpecTexts, dutyTable: Grid | undefined, catalogue: Catalogue): Appraisal {
  const grid = specGrid(texts);
  const axis = { spec: grid, duty: dutyTable ?? evaluate("MOVE", grid) };
  const spec = readSpec(grid);
  const duty = readDuty(axis.duty);
  const task = readScopedTask(duty, spec);
  const search = [catalogue.nuts, task, { ...readPreferences(spec, catalogue), rows: Infinity }] as const;
  const passing = shortlist(...search);
  const appraisal = { axis, duty, task, passing, alternatives: fold(passing) };
  if (passing.length > 0) return appraisal;
  const nearest = nearestMiss(...search);
  return { ...appraisal, miss: { message: nonePasses(nearest, search[2]).message, nut: nearest?.fitting.nut } };
}
