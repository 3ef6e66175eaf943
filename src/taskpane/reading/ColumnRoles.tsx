import { makeStyles, Select, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { DutyInspection } from "../../cells/duty/duty";
import type { Source } from "../../cells/duty/dutyLayout";
import { unitInForce, roleOfColumn } from "../../cells/duty/dutyReading";
import { type Role, ROLES } from "../../cells/duty/headMeaning";
import { type Column, type Layout, wholeHead } from "../../cells/tables/layout";
import { filledColumns, NOT_READ, rowText } from "../../cells/tables/reading";
import type { Place } from "../../sheets/workbook";
import { unitsFor, withRole, withUnit } from "./columnChoices";
import { whereInSheet } from "./NotRead";

const useStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr)",
    gap: "2px 6px",
    paddingBottom: "6px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  text: { ...typographyStyles.caption1, gridColumn: "1 / -1", overflowWrap: "anywhere" },
  aside: { color: tokens.colorNeutralForeground2 },
  choice: { minWidth: 0, "& select": { minWidth: 0, width: "100%" } },
});

const ROLE_LABELS: Readonly<Partial<Record<Role, string>>> = {
  time: "time (durations)",
  clock: "clock (time stamps)",
  "end time": "end time (cumulative)",
};

interface ColumnRolesProps {
  readonly place: Place;
  readonly layout: Layout;
  readonly inspection: DutyInspection;
  /** As the user has set them, which may not yet make a duty. */
  readonly sources: readonly Source[];
  readonly onChange: (sources: Source[]) => void;
}

function ColumnRole({
  column,
  place,
  layout,
  inspection,
  sources,
  onChange,
}: ColumnRolesProps & { column: Column }): ReactElement {
  const styles = useStyles();
  const where = whereInSheet(`${layout.line === "row" ? "column" : "row"} ${column.index + 1}`, place);
  const name = wholeHead(column) || where;
  const source = sources.find((each) => each.column.index === column.index);
  const read = inspection.sources.find((each) => each.column.index === column.index && each.role === source?.role);
  const unit = source?.givenUnit ?? (read ? unitInForce(read) : "");
  const units = source ? unitsFor(source.role) : [];
  const use = roleOfColumn(inspection, column);
  const isUnread = !source && use.readAs !== NOT_READ && !ROLES.includes(use.readAs as Role);
  const sample = rowText(layout.table.slice(layout.firstRow, layout.firstRow + 3).map((row) => row[column.index]));
  return (
    <div className={styles.column}>
      <span className={styles.text}>
        <b>{name}</b> <span className={styles.aside}>{name === where ? sample : `${where}: ${sample}`}</span>
      </span>
      <Select
        size="small"
        className={styles.choice}
        aria-label={`Role of ${name}`}
        value={source?.role ?? ""}
        onChange={(_, { value }) => onChange(withRole(sources, column, (value || undefined) as Role | undefined))}
      >
        <option value="">{isUnread ? use.readAs : NOT_READ}</option>
        {ROLES.map((role) => (
          <option key={role} value={role}>
            {ROLE_LABELS[role] ?? role}
          </option>
        ))}
      </Select>
      {units.length > 0 && (
        <Select
          size="small"
          className={styles.choice}
          aria-label={`Unit of ${name}`}
          value={unit}
          onChange={(_, { value }) => onChange(withUnit(sources, column, value))}
        >
          {[...new Set([unit, ...units])].map((each) => (
            <option key={each} value={each}>
              {each || "no unit"}
            </option>
          ))}
        </Select>
      )}
      {use.note && (source ? read : use.readAs === NOT_READ || isUnread) && (
        <span className={`${styles.text} ${styles.aside}`}>{use.note}</span>
      )}
    </div>
  );
}

/** Each filled column with its first cells, and drop-downs for its role and its unit. */
export function ColumnRoles(props: ColumnRolesProps): ReactElement {
  return (
    <>
      {filledColumns(props.layout).map((column) => (
        <ColumnRole key={column.index} column={column} {...props} />
      ))}
    </>
  );
}
