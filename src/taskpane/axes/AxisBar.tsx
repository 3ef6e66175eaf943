import { Button } from "@fluentui/react-components";
import { type ReactElement, useCallback } from "react";
import { describePlace } from "../../sheets/address";
import { AXIS_KIND } from "../../sheets/axis/page";
import type { Place, SheetInfo, Workbook } from "../../sheets/workbook";
import { ChoiceField, TextField } from "../controls/fields";
import { Hint, Notice, Pair, Row, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { useWorkbookRead } from "../shell/useWorkbookRead";
import { useAxes } from "./AxesProvider";
import { buildDrawnAxis } from "../drawing/annexDrawing";
import { carriedOver, listOnMachine } from "./buildAxis";
import { findMachine, isListed, setSources } from "./linkedSheets";
import { isSamePlace } from "./readAxis";
import { readFormat1 } from "./readFormat1";
import { useAxisInputs } from "./useAxisInputs";

const DRAFT = "";

function Format1Offer({ sheet }: { sheet: SheetInfo }): ReactElement {
  const { workbook, actions } = usePane();
  const build = async (): Promise<string> => {
    const old = await readFormat1(workbook, sheet);
    if (old.problem) throw new Error(old.problem);
    return buildDrawnAxis(workbook, carriedOver(old, sheet));
  };
  return (
    <Notice intent="info">
      <Stack>
        Version 1.0 built this sheet. It keeps calculating, but checks the nut and the bare screw only. Here its inputs
        are checked with the bearing, the journal and the sag too.
        <Button size="small" onClick={() => void actions.perform(build)}>
          Build the new sheet beside it
        </Button>
      </Stack>
    </Notice>
  );
}

/** A price list can change a nut's figures, so the pane and the sheet must not differ in silence. */
function PriceListOffer({ sheet, used }: { sheet: SheetInfo; used: Place | undefined }): ReactElement | null {
  const { workbook, actions, ownCatalogue, setOwnCatalogue } = usePane();
  if (isSamePlace(used, ownCatalogue?.place)) return null;
  const list = (place: Place | undefined): string =>
    place ? `the price list ${describePlace(place)}` : "no price list";
  const toSheet = (): Promise<void> => setSources(workbook, sheet, { ownCatalogue: ownCatalogue?.place });
  const toPane = async (): Promise<void> => setOwnCatalogue(used && (await workbook.read(used)));
  return (
    <Notice intent="warning">
      <Stack>
        {`The sheet uses ${list(used)}, and the pane ${list(ownCatalogue?.place)}. Their results may differ.`}
        <Row>
          {sheet.kind === AXIS_KIND && (
            <Button size="small" onClick={() => void actions.perform(toSheet)}>
              Change the sheet
            </Button>
          )}
          <Button size="small" onClick={() => void actions.perform(toPane)}>
            Change the pane
          </Button>
        </Row>
      </Stack>
    </Notice>
  );
}

function MachineOffer({ sheet }: { sheet: SheetInfo }): ReactElement | null {
  const { workbook, actions } = usePane();
  const read = async (book: Workbook): Promise<boolean> => {
    const machine = await findMachine(book);
    return machine !== undefined && isListed(machine.parts, sheet.name);
  };
  const { value: listed } = useWorkbookRead(useCallback(read, [sheet.name]));
  if (listed !== false) return null;
  return (
    <Button size="small" onClick={() => void actions.perform(() => listOnMachine(workbook, sheet))}>
      Add this axis to the Machine sheet
    </Button>
  );
}

/** Lists the axes in the file, and says which one Select shows. */
export function AxisBar(): ReactElement {
  const { axes = [], sheet, axis, problem, open, retry, defaultName, setTitles } = useAxes();
  const { name, project, notice } = useAxisInputs();
  const choices = [...axes.map(({ id, name }) => ({ value: id, label: name })), { value: DRAFT, label: "New axis" }];
  return (
    <Stack>
      {axes.length > 0 && (
        <ChoiceField
          label="Axis in this workbook"
          value={sheet?.id ?? DRAFT}
          choices={choices}
          onChange={(id) => open(id === DRAFT ? undefined : id)}
        />
      )}
      {!sheet && (
        <Pair>
          <TextField
            label="Axis name"
            value={name}
            placeholder={defaultName}
            onChange={(name) => setTitles({ name })}
          />
          <TextField label="Project" value={project} onChange={(project) => setTitles({ project })} />
        </Pair>
      )}
      {sheet?.kind === AXIS_KIND && <Hint>A change here goes straight onto the sheet, and one there shows here.</Hint>}
      {sheet && (sheet.kind === AXIS_KIND ? <MachineOffer sheet={sheet} /> : <Format1Offer sheet={sheet} />)}
      {sheet && axis && <PriceListOffer sheet={sheet} used={axis.ownCatalogue} />}
      {problem && (
        <Button size="small" onClick={retry}>
          Try the sheet again
        </Button>
      )}
      {notice && <Notice intent="warning">{notice}</Notice>}
    </Stack>
  );
}
