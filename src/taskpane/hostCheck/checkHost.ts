import { type Cell, isErrorCell } from "../../cells/values/cell";
import { VERSION } from "../../core/version";
import type { Cells, Workbook } from "../../sheets/workbook";
import { CHANGED_INPUT, CHECK_KIND, PROBES, scratchSheet, type Seen } from "./probes";

const SETTING = "check";
const POLL_MS = 100;
const ANSWERS = { ok: "yes", note: "no", fails: "NO" };

export interface Finding {
  readonly name: string;
  readonly outcome: "ok" | "note" | "fails";
  readonly meaning?: string;
}

function isPending(cell: Cell): boolean {
  return isErrorCell(cell) && /^#(BUSY|GETTING_DATA)/.test(cell.code);
}

/** The last thing read, once it is what was waited for or the time is up. */
async function until<T>(read: () => Promise<T>, isDone: (value: T) => boolean, patienceMs: number): Promise<T> {
  const end = performance.now() + patienceMs;
  for (;;) {
    const value = await read();
    if (isDone(value) || performance.now() > end) return value;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

async function keepsSetting(workbook: Workbook): Promise<boolean> {
  const text = '<Ø 40 & "µm">';
  await workbook.writeSettings({ [SETTING]: text });
  const kept = (await workbook.readSettings())[SETTING];
  await workbook.writeSettings({ [SETTING]: undefined });
  return kept === text;
}

async function hasNames(workbook: Workbook, sheet: string, count: number): Promise<boolean> {
  const isKnown = (await workbook.listSheets()).some(({ name, kind }) => name === sheet && kind === CHECK_KIND);
  return isKnown && (await workbook.readNames(sheet)).size === count;
}

async function observe(workbook: Workbook, sheet: string, patienceMs: number): Promise<Seen> {
  // By the plan's places, so that the other probes do not depend on the names.
  const { names = {} } = scratchSheet();
  const within = ({ values }: Cells, name: string): Cell[] => {
    const { row = 0, column = 0, rows = 0, columns = 0 } = names[name] ?? {};
    return values.slice(row, row + rows).flatMap((line) => line.slice(column, column + columns));
  };
  const read = (): Promise<Cells> => workbook.readSheet(sheet);
  const first = await until(read, ({ values }) => !values.flat().some(isPending), patienceMs);

  let reportedChange = false;
  const stop = workbook.onChange((change) => (reportedChange ||= change === "cells"));
  try {
    await workbook.listSheets();
    await workbook.write(sheet, [CHANGED_INPUT]);
    const last = await until(read, (cells) => reportedChange && within(cells, "follows")[0] === 10, patienceMs / 2);
    return {
      cells: (name) => within(first, name),
      reportedChange,
      afterChange: within(last, "follows")[0],
      hasNames: await hasNames(workbook, sheet, Object.keys(names).length).catch(() => false),
      keptSetting: await keepsSetting(workbook).catch(() => false),
    };
  } finally {
    stop();
  }
}

/** Tries what the add-in relies on, on a scratch sheet that is gone afterwards. */
export async function checkHost(workbook: Workbook, patienceMs = 20_000): Promise<Finding[]> {
  const shown = (await workbook.listSheets()).find((sheet) => sheet.shown);
  const [sheet = ""] = await workbook.addSheets([scratchSheet()]);
  try {
    const seen = await observe(workbook, sheet, patienceMs);
    return PROBES.map(({ name, passes, otherwise, isTolerated }): Finding => {
      return passes(seen)
        ? { name, outcome: "ok" }
        : { name, outcome: isTolerated ? "note" : "fails", meaning: otherwise };
    });
  } finally {
    await workbook.removeSheet(sheet);
    if (shown) await workbook.showSheet(shown.id);
  }
}

/** To copy into a message. `host` names its version, platform and locale. */
export function reportOf(host: string, findings: readonly Finding[]): string {
  const lines = findings.map(
    ({ name, outcome, meaning }) => `${name}: ${ANSWERS[outcome]}.${meaning ? ` ${meaning}` : ""}`,
  );
  return [`BallScrew ${VERSION} in ${host}`, ...lines].join("\n");
}
