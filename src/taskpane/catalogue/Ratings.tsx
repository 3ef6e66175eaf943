import type { ReactElement } from "react";
import type { Nut } from "../../core/catalogue/nut";
import { geometricRatings, lifeFactor, ratingCaution } from "../../core/catalogue/rating";
import { figure } from "../../core/figures";
import { GEOMETRY_NOTE } from "../../sheets/purchasing/cautions";
import { DataTable } from "../controls/DataTable";
import { Hint, Notice } from "../controls/layout";

const LABELS = [
  "Printed C [kN]",
  "Geometry’s C [kN]",
  "C ratio",
  "Life ratio",
  "Printed C0 [kN]",
  "Geometry’s C0 [kN]",
  "C0 ratio",
];

function columnOf(nut: Nut): string[] {
  const geometry = geometricRatings(nut);
  const mark = geometry?.isEstimate ? "≈\u00a0" : "";
  const ofField = (field: "C" | "C0"): string[] => {
    const [printed, reckoned] = [nut[field], geometry?.[field]];
    const compared = (text: (given: number, own: number) => string): string =>
      printed && reckoned ? mark + text(printed, reckoned) : "–";
    return [
      printed ? figure(printed / 1000) : "–",
      reckoned ? mark + figure(reckoned / 1000, 3) : "–",
      compared((given, own) => (given / own).toFixed(2)),
      ...(field === "C" ? [compared((given, own) => `×\u00a0${figure(lifeFactor(given, own), 2)}`)] : []),
    ];
  };
  return [...ofField("C"), ...ofField("C0")];
}

/** The printed ratings beside those of the geometry, which alone can be compared between makers. */
export function Ratings({ nuts }: { nuts: readonly Nut[] }): ReactElement {
  const columns = nuts.map(columnOf);
  const isEstimate = nuts.some((nut) => geometricRatings(nut)?.isEstimate);
  return (
    <>
      {nuts.map((nut) => {
        const caution = ratingCaution(nut);
        return caution && <Notice key={nut.name} intent="warning">{`${nut.name}: ${caution}`}</Notice>;
      })}
      <DataTable
        label="Ratings on one basis"
        heads={["Ratings on one basis", ...nuts.map(({ name }) => name)]}
        rows={LABELS.map((label, row) => [label, ...columns.map((column) => column[row])])}
      />
      <Hint>
        {GEOMETRY_NOTE}
        {isEstimate && " ≈ rests on an estimated ball, which is large and so flatters the geometry."}
      </Hint>
    </>
  );
}
