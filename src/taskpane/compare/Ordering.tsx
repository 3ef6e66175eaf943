import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Catalogue } from "../../cells/catalogue/catalogue";
import { readPieces } from "../../cells/catalogue/orderTerms";
import { classValue, codeMaker, type Order } from "../../core/catalogue/order";
import { ratingCaution } from "../../core/catalogue/rating";
import { attempt } from "../../core/errors";
import { type Compared, comparisonSheet } from "../../sheets/purchasing/comparison";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { ChoiceField, TextField } from "../controls/fields";
import { Hint, Pair, Row, Section } from "../controls/layout";
import { LetterheadFields, SEND_ALONE, useLetterhead } from "../purchasing/Letterhead";
import { useQuotations } from "../purchasing/useQuotations";
import { addEnquiry } from "../drawing/addEnquiry";
import { usePane } from "../shell/PaneContext";
import { useSetting } from "../shell/useSetting";
import { formFor, type Screw } from "./entries";
import { Offer } from "./Offer";
import { type OrderForm, readForm } from "./orderForm";
import { verdictIn } from "./verdict";

const CLASSES = ["P1", "P3", "P5", "P7", "T3", "T5", "T7"].map((value) => ({
  value,
  label: String(classValue(value)),
}));

interface OrderingProps {
  readonly screws: readonly [Screw, ...Screw[]];
  readonly catalogue: Catalogue;
  readonly axis: EnquiryAxis | undefined;
  /** Of the first screw. */
  readonly onChange: (form: OrderForm) => void;
  /** What is said of the axis, under the fields. */
  readonly children: ReactNode;
}

/** The screw that goes with the nuts, each nut's order code, and the sheets made of them. */
export function Ordering({ screws, catalogue, axis, onChange, children }: OrderingProps): ReactElement {
  const { workbook, actions, ownCatalogue } = usePane();
  const { letter } = useLetterhead();
  const lines = useQuotations().quotations.flatMap((quotation) => quotation.lines);
  const [pieces, setPieces] = useSetting("compare.quantity", "");
  const [first, ...others] = screws;
  const form = formFor(first.entry, undefined);
  const { errors } = readForm(form);
  const count = pieces.trim() === "" ? undefined : attempt(() => readPieces(pieces, "quantity"));
  const quantity = typeof count === "number" ? count : undefined;
  const hasErrors = Object.keys(errors).length > 0 || count instanceof Error;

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
    // An enquiry must not contradict itself.
    const fitting = axis && axis.needs.length <= (order.length ?? Infinity) ? axis : undefined;
    const maker = codeMaker(order.nut) ?? "AVIA";
    void actions.perform(() =>
      addEnquiry(workbook, { ...letter(), maker, wanted: [{ order, quantity, axis: fitting }] }),
    );
  };
  const compared = ({ order, hasOwnScrew }: Screw): Compared => {
    const [verdict, caution] = [axis && verdictIn(axis, order), ratingCaution(order.nut)];
    const isInDoubt = caution !== undefined || (verdict?.intent ?? "success") !== "success";
    return { order, hasOwnScrew, isInDoubt, warnings: [verdict?.text, caution].filter((text) => text !== undefined) };
  };
  const compare = (): void =>
    void actions.addSheets(() => [
      comparisonSheet({
        compared: [compared(first), ...others.map(compared)],
        quantity,
        catalogue,
        ownPlace: ownCatalogue?.place,
      }),
    ]);
  // What stands in a blank field comes from the axis.
  const { length, threadLength, accuracy } = first.order;
  const axisClass = form.accuracy === "" && accuracy;

  return (
    <Section title="Order">
      <Pair>
        {field("length", "Screw length", "mm", length?.toString())}
        {field("threadLength", "Thread length", "mm", threadLength?.toString())}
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
        <TextField
          label="Quantity"
          unit="pcs"
          value={pieces}
          error={count instanceof Error ? count.message : undefined}
          onChange={setPieces}
        />
        {(errors.ends !== undefined || screws.some(({ order }) => codeMaker(order.nut) === "MICRON")) &&
          field("ends", "Ends (MICRON)", undefined, "00: to drawing")}
      </Pair>
      {children}
      <LetterheadFields />
      {screws.map(({ order }, index) => (
        <Offer
          key={index}
          order={order}
          quantity={quantity}
          axis={axis}
          hasErrors={hasErrors}
          lines={lines}
          onEnquire={() => enquire(order)}
        />
      ))}
      <Hint>{SEND_ALONE}</Hint>
      <Row>
        <Button disabled={hasErrors} onClick={compare}>
          Add the comparison sheet
        </Button>
      </Row>
    </Section>
  );
}
