import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Field } from "../../cells/catalogue/catalogue";
import { headText } from "../../cells/tables/heads";
import { unitLabel } from "../../cells/values/units";
import { isEstimated, type Nut } from "../../core/catalogue/nut";
import { currenciesOf } from "../../core/catalogue/prices";
import { figure } from "../../core/figures";
import { moneyText } from "../../core/purchasing/money";
import { MIXED_CURRENCIES } from "../../sheets/purchasing/cautions";
import { Ratings } from "../catalogue/Ratings";
import { fieldLabel } from "../catalogue/fieldLabel";
import { DataTable } from "../controls/DataTable";
import { Disclosure, Hint, Notice } from "../controls/layout";

/** In the order that a buyer asks. */
// prettier-ignore
const MAIN_FIELDS = [
  "maker", "d0", "lead", "C", "C0", "stiffness", "preload", "form", "body", "length", "flange", "boltCircle", "holes",
  "holeDiameter", "price",
];
const SHOWN_OTHERWISE = ["name", "note", "estimated", "currency"];

const useStyles = makeStyles({
  // The labels stay in sight while the nuts scroll sideways.
  figures: {
    "& tr > :first-child": {
      position: "sticky",
      left: 0,
      minWidth: "92px",
      backgroundColor: tokens.colorNeutralBackground1,
    },
  },
});

/** A no-break space keeps a figure on one line. */
function cellText(nut: Nut, field: Field): string {
  const value = field.of(nut);
  if (value === undefined) return "–";
  if (field.name === "price") return moneyText(Number(value), nut.currency);
  const text = typeof value === "number" ? figure(value, 6).replaceAll(" ", "\u00a0") : String(value);
  return isEstimated(nut, field.name) ? `≈\u00a0${text}` : text;
}

function Figures({
  label,
  nuts,
  fields,
}: {
  label: string;
  nuts: readonly Nut[];
  fields: readonly Field[];
}): ReactElement {
  const filled = fields.filter((field) => nuts.some((nut) => field.of(nut) !== undefined));
  const differs = (row: number, column: number): boolean => {
    const [first, other] = [nuts[0], nuts[column - 1]].map((nut) => nut && filled[row]?.of(nut));
    return first !== undefined && other !== undefined && first !== other;
  };
  const rows = filled.map((field) => [
    field.name === "price"
      ? "Price of the nut, any length"
      : field.isOwn
        ? field.head
        : headText(fieldLabel(field), field.unit && unitLabel(field.unit)),
    ...nuts.map((nut) => cellText(nut, field)),
  ]);
  return (
    <div className={useStyles().figures}>
      <DataTable label={label} heads={["Figure", ...nuts.map((nut) => nut.name)]} rows={rows} isMarked={differs} />
    </div>
  );
}

export function SideBySide({ nuts, fields }: { nuts: readonly Nut[]; fields: readonly Field[] }): ReactElement {
  const main = [
    ...MAIN_FIELDS.flatMap((name) => fields.find((field) => field.name === name) ?? []),
    ...fields.filter((field) => field.isOwn),
  ];
  const rest = fields.filter((field) => !main.includes(field) && !SHOWN_OTHERWISE.includes(field.name));
  return (
    <>
      <Figures label="Main figures" nuts={nuts} fields={main} />
      <Hint>Bold differs from the first nut. ≈ is estimated; – is not published, or does not apply.</Hint>
      {currenciesOf(nuts).length > 1 && <Notice intent="warning">{MIXED_CURRENCIES}</Notice>}
      <Ratings nuts={nuts} />
      <Disclosure title="More figures and notes">
        <Figures label="More figures" nuts={nuts} fields={rest} />
        {nuts.map(({ name, note }) => note && <Hint key={name}>{`${name}: ${note}`}</Hint>)}
      </Disclosure>
    </>
  );
}
