import type { Catalogue } from "../../cells/catalogue/catalogue";
import { readDuty } from "../../cells/duty/duty";
import { readPreferences } from "../../cells/selection/preferences";
import { readSpec } from "../../cells/selection/spec";
import { readTask } from "../../cells/selection/task";
import type { Nut } from "../../core/catalogue/nut";
import type { Duty } from "../../core/selection/cycle";
import { type Pick, picksOf } from "../../core/selection/picks";
import { type Entry, missText, nearestMiss, shortlist } from "../../core/selection/shortlist";
import type { Task } from "../../core/selection/task";
import { waysOut } from "../../core/selection/waysOut";
import { evaluate } from "../../functions/registry";
import { specGrid, type SpecTexts } from "../../sheets/selection/specLines";

export interface Appraisal {
  readonly task: Task;
  readonly entries: readonly Entry[];
  /** With the types that an entry stands for. */
  readonly passingCount: number;
  readonly picks: readonly Pick[];
  /** Set when no nut passes. */
  readonly miss?: { readonly text: string; readonly ways: readonly string[]; readonly nut: Nut | undefined };
}

/** Reads the form as BS.SHORTLIST would read it from cells, and throws what that would. */
export function appraise(texts: SpecTexts, table: Duty | undefined, catalogue: Catalogue): Appraisal {
  const grid = specGrid(texts);
  const spec = readSpec(grid);
  const duty = table ?? readDuty(evaluate("MOVE", grid));
  const task = readTask(duty, spec);
  const search = [catalogue.nuts, task, { ...readPreferences(spec, catalogue), rows: Infinity }] as const;
  const entries = shortlist(...search);
  const passing = entries.flatMap((entry) => [entry, ...entry.alike]);
  const found = {
    task,
    entries,
    passingCount: passing.length,
    picks: picksOf(passing),
  };
  if (entries.length > 0) return found;
  const nearest = nearestMiss(...search);
  return {
    ...found,
    miss: { text: missText(nearest, search[2]), ways: waysOut(...search), nut: nearest?.fitting.nut },
  };
}
