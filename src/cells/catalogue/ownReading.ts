import { FIELDS } from "../../core/catalogue/fields";
import { attempt, BallScrewError } from "../../core/errors";
import type { Column } from "../tables/layout";
import { columnLine, filledColumns, NOT_READ, type Reading, type ReadingLine, passedLines } from "../tables/reading";
import { trimTable } from "../tables/table";
import type { Grid } from "../values/cell";
import { unitLabel } from "../values/units";
import { type CatalogueReport, inspectCatalogue } from "./ownCatalogue";
import { layOutCatalogue } from "./ownColumns";

function fieldOf({ layout, hasRootsAsDk }: CatalogueReport, { index }: Column): Omit<ReadingLine, "where" | "text"> {
  if (index === layout.nameIndex) return { readAs: "name" };
  if (index === layout.sizeIndex) return { readAs: "d0 and lead", unit: "mm" };
  if (index === layout.speedIndex) return { readAs: "dnLimit", unit: "rpm", note: "times d0" };
  const known = layout.known.find((each) => each.index === index);
  if (known) {
    const unit = known.unit ?? unitLabel(FIELDS[known.field].unit ?? "");
    if (known.field === "ball" && hasRootsAsDk) return { readAs: "root", unit, note: "too large for a ball" };
    return { readAs: known.field, unit };
  }
  const owner = layout.known.find(({ unitIndex }) => unitIndex === index);
  if (owner) return { readAs: "unit", note: `of ${owner.field}` };
  const isCarried = layout.own.some((each) => each.index === index);
  return { readAs: NOT_READ, note: isCarried ? "carried along as a field of your own" : undefined };
}

export function columnLines(report: CatalogueReport): ReadingLine[] {
  return filledColumns(report.layout).map((column) => columnLine(report.layout, column, fieldOf(report, column)));
}

export function catalogueReading(grid: Grid): Reading {
  const report = attempt(() => inspectCatalogue(grid));
  if (!(report instanceof BallScrewError)) {
    const lines = [...columnLines(report), ...passedLines(report.layout, report.passed)];
    return { lines, problem: report.problems[0] };
  }
  const layout = attempt(() => layOutCatalogue(trimTable(grid, "catalogue")));
  const lines = layout instanceof BallScrewError ? [] : filledColumns(layout).map((each) => columnLine(layout, each));
  return { lines, problem: report };
}
