import type { ReactElement } from "react";
import type { Cell } from "../../cells/values/cell";
import { attempt, BallScrewError } from "../../core/errors";
import { type ScrewEnd, screwEnd } from "../../core/standards/screwEnds";
import type { SteppedEnd } from "../../core/standards/steppedEnd";
import { nominalDiameter } from "../../functions/declarations/screwArguments";
import { DataTable } from "../controls/DataTable";
import { Hint } from "../controls/layout";

const MAKERS = ["AVIA", "MICRON"] as const;
const ITEMS = ["bearing seat", "drive journal", "thread", "keyway b × t", "circlip groove"];

function makersSizes({ journal, drive, thread, keyWidth, keyDepth, groove, grooveWidth }: ScrewEnd): string[] {
  return [`Ø${journal}`, `Ø${drive}`, thread, `${keyWidth} × ${keyDepth}`, `Ø${groove} × ${grooveWidth}`];
}

function ownSizes({ bearing, journal, nut, keyway }: SteppedEnd): string[] {
  return [`Ø${bearing.bore}`, `Ø${journal.d}`, nut.thread, `${keyway.b} × ${keyway.t}`];
}

/** AVIA's and MICRON's ends for a nominal diameter, as typed, beside the end that was worked out. */
export function MakersEnds({ d0: typed, own }: { d0: Cell; own: SteppedEnd | undefined }): ReactElement {
  if (typed === null) return <Hint>The makers list their ends by the nominal diameter.</Hint>;
  const d0 = attempt(() => nominalDiameter.read(typed));
  if (d0 instanceof BallScrewError) return <Hint>{d0.message}</Hint>;
  const ends = MAKERS.map((maker) => ({ maker, end: attempt(() => screwEnd(d0, maker)) }));
  const columns = [
    ...(own ? [{ head: "this end", sizes: ownSizes(own) }] : []),
    ...ends.map(({ maker, end }) => ({ head: maker, sizes: end instanceof BallScrewError ? [] : makersSizes(end) })),
  ];
  return (
    <>
      <DataTable
        label="Standard ends"
        heads={[`d0 = ${d0}`, ...columns.map(({ head }) => head)]}
        rows={ITEMS.map((item, row) => [item, ...columns.map(({ sizes }) => sizes[row] ?? "–")])}
      />
      {ends.map(({ maker, end }) => {
        const note = end instanceof BallScrewError ? `${end.message}.` : end.note;
        return note && <Hint key={maker}>{`${maker}: ${note}`}</Hint>;
      })}
    </>
  );
}
