import { Button } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useMemo, useState } from "react";
import type { Catalogue } from "../../cells/catalogue/catalogue";
import { readDesignation } from "../../cells/catalogue/designation";
import { nutsCalled } from "../../cells/catalogue/nutName";
import { findOrder, readOrderCode, splitNames } from "../../cells/catalogue/orderTerms";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { type Order } from "../../core/catalogue/order";
import { attempt, invalid } from "../../core/errors";
import { ChoiceField, TextField } from "../controls/fields";
import { Disclosure, Hint, Pair, Row, Stack } from "../controls/layout";
import { MOST_NUTS } from "./entries";

/** A size has at most some thirty printed rows; the user's range may add thousands. */
const MOST_CHOICES = 200;

interface AddNutProps {
  readonly catalogue: Catalogue;
  readonly shown: readonly string[];
  readonly onAdd: (orders: readonly Order[]) => void;
}

function readOrders(text: string, catalogue: Catalogue, shown: readonly string[]): Order[] {
  const names = splitNames(text, catalogue);
  if (names.length === 0) throw invalid("Paste an order code, or type a name such as OMB45 40x10.");
  const orders = names.slice(0, 2 * MOST_NUTS).map((name) => readOrderCode(name, catalogue));
  if (names.length > orders.length || shown.length + orders.length > MOST_NUTS) {
    throw invalid(`At most ${MOST_NUTS} nuts fit side by side. Remove one, or check them as a parts list.`);
  }
  return orders;
}

function Picker({ catalogue, shown, onAdd }: AddNutProps): ReactElement {
  const sizes = useMemo(
    () => [...new Set([...catalogue.nuts].sort((a, b) => a.d0 - b.d0 || a.lead - b.lead).map(sizeOf))],
    [catalogue],
  );
  const [wantedSize, setSize] = useState("40x10");
  const [wantedName, setName] = useState("");
  const size = sizes.includes(wantedSize) ? wantedSize : (sizes[0] ?? "");
  const names = catalogue
    .sized(size)
    .slice(0, MOST_CHOICES)
    .map((nut) => nut.name)
    .filter((name) => !shown.includes(name));
  const name = names.includes(wantedName) ? wantedName : names[0];
  return (
    <Disclosure title="Pick from the catalogues">
      <Pair>
        <ChoiceField label="Size" value={size} choices={sizes} onChange={setSize} />
        <ChoiceField label="Nut" value={name ?? ""} choices={names} onChange={setName} />
      </Pair>
      <Row>
        <Button
          disabled={name === undefined || shown.length >= MOST_NUTS}
          onClick={() => name && onAdd([findOrder(name, catalogue)])}
        >
          Add this nut
        </Button>
      </Row>
    </Disclosure>
  );
}

export function AddNut(props: AddNutProps): ReactElement {
  const { catalogue, shown, onAdd } = props;
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const [candidates, setCandidates] = useState<readonly Nut[]>([]);

  const change = (typed: string): void => {
    setText(typed);
    setError(undefined);
    setCandidates([]);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const fitting = nutsCalled(text, catalogue);
    if (fitting.length > 1) return setCandidates(fitting.slice(0, MOST_CHOICES));
    const orders = attempt(() => readOrders(text, catalogue, shown));
    if (orders instanceof Error) return setError(orders.message);
    onAdd(orders);
    change("");
  };
  // The lengths, class and hand of a code that fits several rows hold for whichever is chosen.
  const choose = (nut: Nut): void => onAdd([{ ...readDesignation(text)?.terms, nut }]);

  return (
    <form onSubmit={submit}>
      <Stack>
        <TextField
          label="Order code or name"
          placeholder="3VNBK3-40x10x1000x800x3"
          value={text}
          error={error}
          onChange={change}
        />
        <Row>
          <Button type="submit" appearance={shown.length === 0 ? "primary" : "secondary"}>
            Add to the comparison
          </Button>
        </Row>
        <div aria-live="polite">{candidates.length > 0 && <Hint>Several nuts fit. Which do you mean?</Hint>}</div>
        {candidates.length > 0 && (
          <Row>
            {candidates.map((nut) => (
              <Button
                key={nut.name}
                size="small"
                disabledFocusable={shown.includes(nut.name) || shown.length >= MOST_NUTS}
                onClick={() => choose(nut)}
              >
                {nut.name}
              </Button>
            ))}
          </Row>
        )}
        <Picker {...props} />
      </Stack>
    </form>
  );
}
