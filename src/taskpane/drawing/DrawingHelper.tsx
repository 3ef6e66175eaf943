import { type ReactElement, useContext, useMemo, useState } from "react";
import { findOrder, readOrderCode } from "../../cells/catalogue/orderTerms";
import { readSupportBearing } from "../../cells/selection/bearingName";
import { textOf } from "../../cells/values/cell";
import type { Hand } from "../../core/catalogue/order";
import { LEGEND } from "../../core/drawing/ends";
import { designationOf, notesOf } from "../../core/drawing/notes";
import { NOT_READY, screenFigures } from "../../core/drawing/pages";
import { axisRequest, orderRequest } from "../../core/drawing/requests";
import { type Screw, screwOf } from "../../core/drawing/screw";
import { attempt, BallScrewError, notAvailable } from "../../core/errors";
import { listed } from "../../core/figures";
import { type Mounting, MOUNTING_NAMES, MOUNTINGS } from "../../core/screw/mounting";
import { axisOf } from "../../core/selection/axis";
import { axisEndRows } from "../../core/standards/axisEnds";
import type { EndRow } from "../../core/standards/endRows";
import { fixedEndRows } from "../../core/standards/fixedEndRows";
import { SUPPORT_BEARINGS } from "../../core/standards/supportBearings";
import { titleOf } from "../../sheets/standards/annex";
import { useAxisInputs } from "../axes/useAxisInputs";
import { ChoiceField, TextField } from "../controls/fields";
import { Disclosure, Hint, Notice, Pair, Section, Stack } from "../controls/layout";
import { useCatalogue } from "../shell/useCatalogue";
import { PartsTable } from "../standards/PartsTable";
import { OpenAxisContext, useTypedNut } from "../standards/startingValues";
import { DrawingButtons } from "./DrawingButtons";
import { FigureView } from "./FigureView";

const SOURCES = [
  { value: "axis", label: "the axis in Select" },
  { value: "code", label: "an order code" },
] as const;

const EXAMPLE_CODE = "3VNBK3-40x10x1000x882x3";
const MOUNTING_CHOICES = MOUNTINGS.map((value) => ({ value, label: `${value} ${MOUNTING_NAMES[value]}` }));

interface Drawn {
  readonly screw: Screw;
  readonly rows: readonly EndRow[];
  readonly cautions: readonly string[];
}

function Outcome({ screw, cautions }: Drawn): ReactElement {
  const { faults, changes, request } = screw;
  const bearing = request.bearing.name;
  const checked = request.axis ? `${bearing} carries the thrust.` : `It is drawn for ${bearing}. No load was checked.`;
  return (
    <Notice intent={faults.length + cautions.length > 0 ? "warning" : request.axis ? "success" : "info"}>
      <strong>{designationOf(screw)}</strong>
      <br />
      {faults.length > 0 ? `${NOT_READY}. ${faults.join(" ")}` : checked}
      {changes.length > 0 && ` Shortened to fit: ${listed(changes, "and")}.`} {cautions.join(" ")}
    </Notice>
  );
}

function Drawing({ screw, rows }: Drawn): ReactElement {
  const figures = useMemo(() => screenFigures(screw), [screw]);
  return (
    <>
      <DrawingButtons screw={screw} />
      {figures.map((figure) => (
        <FigureView key={figure.description} figure={figure} />
      ))}
      <Hint>{LEGEND}</Hint>
      <Disclosure title="Notes for the maker">
        {notesOf(screw).map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </Disclosure>
      <Section title="Parts and limits, in mm">
        <PartsTable rows={rows} />
      </Section>
    </>
  );
}

export function DrawingHelper(): ReactElement {
  const catalogue = useCatalogue();
  const open = useContext(OpenAxisContext);
  const nut = useTypedNut();
  const title = titleOf(useAxisInputs());
  const [chosenSource, setSource] = useState<"axis" | "code">();
  const [chosenHand, setHand] = useState<Hand>();
  const [code, setCode] = useState(EXAMPLE_CODE);
  const [bearing, setBearing] = useState("");
  const [mounting, setMounting] = useState<Mounting>("2-1");
  const source = chosenSource ?? (open ? "axis" : "code");

  const tried = useMemo(() => {
    function ofAxis(): Drawn {
      if (!open) throw notAvailable("Describe your axis in Select first, or draw an order code.");
      if (open instanceof BallScrewError) throw open;
      const order = findOrder(textOf(nut.text, "nut"), catalogue, "nut");
      const axis = axisOf(order.nut, open.task, { ...order, hand: chosenHand ?? order.hand });
      return { screw: screwOf(axisRequest(axis, title)), rows: axisEndRows(axis), cautions: axis.cautions };
    }
    function ofCode(): Drawn {
      const order = readOrderCode(textOf(code, "order code"), catalogue);
      const screw = screwOf(
        orderRequest(order, bearing.trim() ? readSupportBearing(bearing, "bearing") : undefined, mounting),
      );
      return { screw, rows: fixedEndRows(screw.fixed), cautions: [] };
    }
    return attempt(source === "axis" ? ofAxis : ofCode);
  }, [source, open, title, nut.text, chosenHand, code, bearing, mounting, catalogue]);
  const drawn = tried instanceof BallScrewError ? undefined : tried;

  return (
    <Stack>
      <ChoiceField label="Draw" value={source} choices={SOURCES} onChange={setSource} />
      {source === "axis" ? (
        <Pair>
          <TextField label="Nut" value={nut.text} onChange={nut.setText} />
          <ChoiceField
            label="Hand"
            value={chosenHand ?? drawn?.screw.request.order.hand ?? "right"}
            choices={["right", "left"]}
            onChange={setHand}
          />
        </Pair>
      ) : (
        <>
          <TextField label="Order code" value={code} onChange={setCode} />
          <Pair>
            <TextField
              label="Fixed bearing"
              value={bearing}
              placeholder="on the standard seat"
              suggestions={SUPPORT_BEARINGS.rows().map(({ name }) => name)}
              onChange={setBearing}
            />
            <ChoiceField label="Mounting" value={mounting} choices={MOUNTING_CHOICES} onChange={setMounting} />
          </Pair>
        </>
      )}
      <div aria-live="polite">
        {tried instanceof BallScrewError ? <Notice intent="warning">{tried.message}</Notice> : <Outcome {...tried} />}
      </div>
      {drawn && <Drawing {...drawn} />}
    </Stack>
  );
}
