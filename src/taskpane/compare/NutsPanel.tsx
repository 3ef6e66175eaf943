import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { nutsCalled } from "../../cells/catalogue/nutName";
import { nutAsOrdered, type Order, orderName } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import { figure } from "../../core/figures";
import { CAUTIONS } from "../../sheets/purchasing/cautions";
import { crossReferenceSheet } from "../../sheets/purchasing/crossReference";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { useAxisInputs } from "../axes/useAxisInputs";
import { Hint, Notice, Row, Section, Stack } from "../controls/layout";
import { enquiryAxisOf } from "../purchasing/enquiryAxisOf";
import { type Handover, usePane } from "../shell/PaneContext";
import { useCatalogue } from "../shell/useCatalogue";
import { useSetting } from "../shell/useSetting";
import { AddNut } from "./AddNut";
import { ChosenNuts } from "./ChosenNuts";
import { areEntries, type Entry, leads, MOST_NUTS, screwsOf, withOrder } from "./entries";
import { Equivalents } from "./Equivalents";
import { Ordering } from "./Ordering";
import { Outlines } from "./Outlines";
import { OwnRange } from "./OwnRange";
import { SideBySide } from "./SideBySide";

function axisLabel({ needs: { length, life }, duty: { phases } }: EnquiryAxis): string {
  const count = `${phases.length} ${phases.length === 1 ? "phase" : "phases"}`;
  return `Use the axis from Select: ${figure(length)} mm span, ${figure(life.amount)} ${life.unit}, ${count}`;
}

/** The open axis, if it can be read. An example that was only looked at must not find its way into an enquiry. */
function useUsersAxis(): EnquiryAxis | undefined {
  const { texts, duty, isExample, problem } = useAxisInputs();
  return useMemo(() => {
    const axis = problem || (isExample && !duty) ? undefined : attempt(() => enquiryAxisOf({ texts, duty }));
    return axis instanceof Error ? undefined : axis;
  }, [texts, duty, isExample, problem]);
}

/** A drawing's screw, and the nuts that are held against it. */
export function NutsPanel(): ReactElement {
  const { nutName: lastChosen, setNutName, handover, actions } = usePane();
  const catalogue = useCatalogue();
  const nutName = lastChosen && nutsCalled(lastChosen, catalogue)[0]?.name;
  const [kept, setEntries, loaded] = useSetting<readonly Entry[] | undefined>("compare.nuts", undefined, areEntries);
  // Until the user changes the list, it is the nut that is chosen elsewhere.
  const entries = useMemo(() => kept ?? (nutName ? [{ name: nutName, form: {} }] : []), [kept, nutName]);
  const [usesAxis, setUsesAxis] = useState(true);
  const offeredAxis = useUsersAxis();
  const wantedAxis = usesAxis ? offeredAxis : undefined;
  const screws = useMemo(() => screwsOf(entries, catalogue, wantedAxis), [entries, catalogue, wantedAxis]);
  const [first, ...others] = screws;
  const isTooShort = wantedAxis !== undefined && (first?.order.length ?? Infinity) < wantedAxis.needs.length;
  const axis = isTooShort ? undefined : wantedAxis;
  const shown = screws.map(({ order }) => orderName(order));
  const nuts = screws
    .filter((_, index) => shown.indexOf(shown[index] ?? "") === index)
    .map(({ order }) => ({ ...nutAsOrdered(order), name: orderName(order) }));

  // A nut that is handed over joins the others. One that was merely chosen elsewhere is only offered.
  const taken = useRef<Handover>();
  useEffect(() => {
    if (handover?.view !== "Compare" || !loaded || taken.current === handover) return;
    taken.current = handover;
    const name = handover.nutName;
    const hasRoom = (before: readonly Entry[]): boolean =>
      before.length < MOST_NUTS && !before.some((entry) => entry.name === name);
    setEntries((before = []) => (hasRoom(before) ? [...before, { name, form: {} }] : before));
  }, [handover, loaded, setEntries]);
  const offered = nutName !== undefined && !shown.includes(nutName) ? nutName : undefined;

  const add = (added: readonly Order[]): void => {
    const [pasted] = added;
    const isLeading = pasted !== undefined && leads(pasted, first?.order);
    setEntries(added.reduce((before, order) => withOrder(before, order, isLeading && order === pasted), entries));
    // A nut that is only held against the first is not the one that the other views start from.
    if (isLeading && orderName(pasted) === pasted.nut.name) setNutName(pasted.nut.name);
  };

  return (
    <Stack>
      <AddNut catalogue={catalogue} shown={shown} onAdd={add} />
      {offered && shown.length >= MOST_NUTS && (
        <Notice intent="info">
          At most {MOST_NUTS} nuts fit side by side. Remove one to add {offered}.
        </Notice>
      )}
      {offered && shown.length < MOST_NUTS && (
        <Row>
          <Button size="small" onClick={() => setEntries([...entries, { name: offered, form: {} }])}>
            Add {offered}
          </Button>
        </Row>
      )}
      {first && (
        <>
          <ChosenNuts screws={[first, ...others]} entries={entries} onChange={setEntries} />
          <Equivalents
            order={first.order}
            catalogue={catalogue}
            axis={axis}
            shown={shown}
            onAdd={(nut) => add([{ nut }])}
          />
          <Section title="Side by side">
            <Outlines nuts={nuts} />
            <SideBySide nuts={nuts} fields={catalogue.fields} />
          </Section>
        </>
      )}
      <Section title="Before you swap">
        {CAUTIONS.map((caution) => (
          <Hint key={caution}>{caution}</Hint>
        ))}
      </Section>
      {first && (
        <Ordering
          screws={[first, ...others]}
          catalogue={catalogue}
          axis={axis}
          onChange={(form) => setEntries(entries.map((entry) => (entry === first.entry ? { ...entry, form } : entry)))}
        >
          {offeredAxis ? (
            <Checkbox
              label={axisLabel(offeredAxis)}
              checked={usesAxis}
              onChange={(_, { checked }) => setUsesAxis(checked === true)}
            />
          ) : (
            <Hint>
              Describe your axis in Select, and each nut is checked for it here and its duty goes into the enquiry.
            </Hint>
          )}
          {isTooShort && (
            <Notice intent="warning">
              This screw is shorter than the span of that axis, so the axis is left out of the checks and the enquiry.
            </Notice>
          )}
        </Ordering>
      )}
      <OwnRange />
      <Section title="Cross-reference">
        <Hint>Every nut of both makers, with the other’s best equivalent or nearest size.</Hint>
        <Row>
          <Button onClick={() => void actions.addSheets(() => [crossReferenceSheet(catalogue)])}>
            Add the cross-reference
          </Button>
        </Row>
      </Section>
    </Stack>
  );
}
