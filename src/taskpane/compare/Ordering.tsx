import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Catalogue } from "../../cells/catalogue/catalogue";
import { classValue, codeMaker, type Order, orderName } from "../../core/catalogue/order";
import { figure } from "../../core/figures";
import { comparisonSheet } from "../../sheets/purchasing/comparison";
import { enquirySheet } from "../../sheets/purchasing/enquiry";
import { readEnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { ChoiceField, TextField } from "../controls/fields";
import { Disclosure, Hint, Notice, Pair, Row, Section } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { Offer } from "./Offer";
import { onScrew, type OrderForm, readForm } from "./orderForm";

const CLASSES = ["P1", "P3", "P5", "P7", "T3", "T5", "T7"].map((value) => ({
  value,
  label: String(classValue(value)),
}));

interface OrderingProps {
  readonly orders: readonly [Order, ...Order[]];
  readonly catalogue: Catalogue;
  readonly form: OrderForm;
  readonly onChange: (form: OrderForm) => void;
}

/** The screw that goes with the nuts, each nut's order code, and the sheets made of them. */
export function Ordering({ orders, catalogue, form, onChange }: OrderingProps): ReactElement {
  const pane = usePane();
  const { actions, ownCatalogue } = pane;
  const [usesAxis, setUsesAxis] = useState(true);
  const offered = useMemo(() => pane.axis && readEnquiryAxis(pane.axis), [pane.axis]);
  const wanted = usesAxis ? offered : undefined;
  const { terms, quantity, errors } = readForm(form, wanted?.terms);
  // An enquiry must not contradict itself.
  const isTooShort = wanted !== undefined && (terms.length ?? Infinity) < wanted.needs.length;
  const axis = isTooShort ? undefined : wanted;
  const hasErrors = Object.keys(errors).length > 0;
  const [first, ...others] = orders;
  const ordered = [onScrew(first, terms), ...others.map((order) => onScrew(order, terms))] as const;

  const field = (key: keyof OrderForm, label: string, unit?: string, placeholder?: string): ReactElement => (
    <TextField
      label={label}
      unit={unit}
      placeholder={placeholder}
      value={form[key]}
      error={errors[key]}
      onChange={(text) => onChange({ ...form, [key]: text })}
    />
  );
  const enquire = (order: Order): void => {
    const [customer, contact, drawing, note] = [form.customer, form.contact, form.drawing, form.note].map(
      (text) => text.trim() || undefined,
    );
    void actions.addSheets(() => [enquirySheet({ order, quantity, customer, contact, drawing, note, axis })]);
  };
  const compare = (): void =>
    void actions.addSheets(() => [
      comparisonSheet({ orders: ordered, quantity, catalogue, ownPlace: ownCatalogue?.place }),
    ]);
  const axisClass = wanted?.terms.accuracy;

  return (
    <Section title="Order">
      <Pair>
        {field("length", "Screw length", "mm", wanted?.terms.length?.toString())}
        {field("threadLength", "Thread length", "mm")}
        <ChoiceField
          label="Class"
          value={form.accuracy}
          choices={[
            { value: "", label: axisClass ? `${classValue(axisClass)}, from Select` : "not chosen" },
            ...CLASSES,
          ]}
          onChange={(accuracy) => onChange({ ...form, accuracy })}
        />
        <ChoiceField
          label="Hand"
          value={form.hand}
          choices={["right", "left"]}
          onChange={(hand) => onChange({ ...form, hand })}
        />
        {field("quantity", "Quantity", "pcs")}
        {(errors.ends !== undefined || orders.some(({ nut }) => codeMaker(nut) === "MICRON")) &&
          field("ends", "Ends (MICRON)", undefined, "00: to drawing")}
      </Pair>
      {offered ? (
        <Checkbox
          label={`Use the axis from Select: ${figure(offered.needs.length)} mm span, ${figure(offered.needs.life.amount)} ${offered.needs.life.unit}, ${offered.duty.phases.length} ${offered.duty.phases.length === 1 ? "phase" : "phases"}`}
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
      <Disclosure title="Your details for the enquiry">
        {field("customer", "Company")}
        {field("contact", "Contact, phone, e-mail")}
        {field("drawing", "Drawing number")}
        {field("note", "Note to the maker")}
      </Disclosure>
      {ordered.map((order) => (
        <Offer
          key={orderName(order)}
          order={order}
          quantity={quantity}
          axis={axis}
          hasErrors={hasErrors}
          onEnquire={() => enquire(order)}
        />
      ))}
      <Hint>Send the enquiry sheet alone, or as a PDF: the rest of the workbook may hold other makers’ prices.</Hint>
      <Row>
        <Button disabled={hasErrors} onClick={compare}>
          Add the comparison sheet
        </Button>
      </Row>
    </Section>
  );
}
