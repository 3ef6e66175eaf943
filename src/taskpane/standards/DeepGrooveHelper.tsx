import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { readTypedValue } from "../../cells/values/typedArgument";
import { isEstimated, type Nut } from "../../core/catalogue/nut";
import { drawnSteppedEnd, mm } from "../../core/drawing/ends";
import { endFigure } from "../../core/drawing/pages";
import { barOf } from "../../core/drawing/views";
import { attempt, BallScrewError } from "../../core/errors";
import { BEARING_SERIES, BEARINGS } from "../../core/standards/bearings";
import { endRows, VERDICT_ROWS } from "../../core/standards/endRows";
import { designEnd, type EndDesign } from "../../core/standards/steppedEnd";
import { endRequest, STEPPED_END } from "../../functions/declarations/standards/drawing";
import { evaluate } from "../../functions/registry";
import { readArguments } from "../../functions/runner";
import { type EndInputs, endSheet, NO_THRUST, type Screw } from "../../sheets/standards/endSheet";
import { DataTable } from "../controls/DataTable";
import { ChoiceField, TextField } from "../controls/fields";
import { Disclosure, Notice, Pair, Row, Section, Stack } from "../controls/layout";
import { FigureView } from "../drawing/FigureView";
import { pictureOf } from "../drawing/picture";
import { usePane } from "../shell/PaneContext";
import { MakersEnds } from "./MakersEnds";
import { PartsTable } from "./PartsTable";
import { fieldText, useAxisFor, useTypedNut } from "./startingValues";

const EXAMPLE_TORQUE = "10";

/** In pixels on the sheet. */
const SKETCH_WIDTH = 440;

const SOURCES = [
  { value: "nut", label: "a nut" },
  { value: "root", label: "a root diameter" },
] as const;

const CASES = [
  { value: "T3", label: "unknown (T3)" },
  { value: "T2", label: "known (T2)" },
];

const AUTOMATIC = { value: "", label: "best fit" };
const BORES = [AUTOMATIC, ...new Set(BEARINGS.rows().map(({ bore }) => String(bore)))];
const VARIANTS = [
  AUTOMATIC,
  ...BEARING_SERIES.map((series, index) => ({ value: String(index + 1), label: `${index + 1}: series ${series}` })),
];

const FIRST_FORM = { root: "", d0: "", torqueCase: "T3", journalLength: "long", drive: "", bore: "", variant: "" };

function Conditions({ design }: { design: EndDesign }): ReactElement {
  return (
    <DataTable
      label="Conditions"
      rows={design.conditions.map(({ name, holds, text }) => [name, holds ? "ok" : "fails", text])}
      isMarked={(row) => !design.conditions[row]?.holds}
    />
  );
}

export function DeepGrooveHelper(): ReactElement {
  const { actions, ownCatalogue } = usePane();
  const typedNut = useTypedNut();
  const [source, setSource] = useState<"nut" | "root">("nut");
  const [typedTorque, setTorque] = useState<string>();
  const [form, setForm] = useState(FIRST_FORM);
  const field = (name: keyof typeof form): { value: string; onChange: (value: string) => void } => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });
  const found = source === "nut" ? typedNut.found : undefined;
  const nut: Nut | undefined = found instanceof BallScrewError ? undefined : found;
  const isRootEstimated = nut !== undefined && isEstimated(nut, "root");
  const axisTorque = fieldText(useAxisFor(nut)?.motor.screwPeakTorque);
  const torque = typedTorque ?? axisTorque ?? EXAMPLE_TORQUE;

  const tried = attempt(() => {
    if (found instanceof BallScrewError) throw found;
    const typed = (name: keyof typeof form): ReturnType<typeof readTypedValue> => readTypedValue(form[name], name);
    const [root, d0] = nut ? [nut.root, nut.d0] : [typed("root"), typed("d0")];
    const screw: Screw = nut ? { nutName: nut.name, catalogue: ownCatalogue?.place } : { root, d0 };
    const inputs: EndInputs = {
      torque: readTypedValue(torque, "torque"),
      torqueCase: form.torqueCase,
      journalLength: form.journalLength,
      drive: typed("drive"),
      bore: typed("bore"),
      variant: typed("variant"),
    };
    const args = [
      root,
      inputs.torque,
      inputs.torqueCase,
      inputs.journalLength,
      inputs.drive,
      inputs.bore,
      inputs.variant,
    ];
    const request = endRequest(...(readArguments(STEPPED_END, args) as Parameters<typeof endRequest>));
    return { screw, d0, inputs, args, root: request.root, design: designEnd(request) };
  });
  const shown = tried instanceof BallScrewError ? undefined : tried;
  const end = shown?.design.end;

  const bar = shown && (nut ? barOf(nut) : { diameter: shown.root, label: `root Ø${mm(shown.root)}` });
  const drawn = end && bar && endFigure(drawnSteppedEnd(end), bar, "Deep groove end");

  const buildSheet = (): void => {
    if (!shown) return;
    void actions.addSheets(async () => {
      const shows = evaluate("STEPPEDEND", ...shown.args);
      return [
        endSheet(
          shown.screw,
          shown.inputs,
          drawn ? { picture: await pictureOf(drawn, SKETCH_WIDTH), shows } : undefined,
        ),
      ];
    });
  };
  const insertSketch = (): void => {
    if (drawn) void actions.insertPicture(() => pictureOf(drawn, SKETCH_WIDTH));
  };

  return (
    <Stack>
      <Pair>
        <ChoiceField label="Start from" value={source} choices={SOURCES} onChange={setSource} />
        {source === "nut" ? (
          <TextField
            label="Nut"
            value={typedNut.text}
            hint={nut && `Root Ø${nut.root}${isRootEstimated ? ", estimated" : ""}`}
            onChange={typedNut.setText}
          />
        ) : (
          <TextField label="Root diameter" unit="mm" {...field("root")} />
        )}
        <TextField
          label="Peak torque"
          unit="N·m"
          value={torque}
          hint={axisTorque && `Axis in Select: ${axisTorque} N·m`}
          onChange={setTorque}
        />
        <ChoiceField label="Bending moment" choices={CASES} {...field("torqueCase")} />
      </Pair>
      <Disclosure title="Choose the parts yourself">
        <Pair>
          <TextField label="Drive diameter" unit="mm" placeholder="least" {...field("drive")} />
          <ChoiceField label="Journal length" choices={["long", "short"]} {...field("journalLength")} />
          <ChoiceField label="Bearing bore" choices={BORES} {...field("bore")} />
          <ChoiceField label="Bearing variant" choices={VARIANTS} {...field("variant")} />
        </Pair>
      </Disclosure>
      <div aria-live="polite">
        <Notice intent="warning">
          {end && <strong>{NO_THRUST} </strong>}
          {tried instanceof BallScrewError ? tried.message : tried.design.summary}
        </Notice>
      </div>
      {shown && (drawn ? <FigureView figure={drawn} /> : <Conditions design={shown.design} />)}
      <Row>
        <Button appearance="primary" size="small" disabled={!shown} onClick={buildSheet}>
          Build end sheet
        </Button>
        <Button size="small" disabled={!end} onClick={insertSketch}>
          Insert the sketch
        </Button>
      </Row>
      {shown && (
        <Section title="The makers' standard ends">
          {source === "root" && <TextField label="Nominal diameter" unit="mm" {...field("d0")} />}
          <MakersEnds d0={shown.d0} own={end} />
        </Section>
      )}
      {shown && end && (
        <Section title="Parts and limits, in mm">
          <PartsTable rows={endRows(shown.design, shown.root).slice(VERDICT_ROWS)} />
          <Disclosure title="Why the steps go together">
            <Conditions design={shown.design} />
          </Disclosure>
        </Section>
      )}
    </Stack>
  );
}
