import { Field, makeStyles, Radio, RadioGroup, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { readMounting } from "../../cells/screw/mounting";
import { attempt } from "../../core/errors";
import { type Mounting, MOUNTING_NAMES, MOUNTINGS } from "../../core/screw/mounting";

const useStyles = makeStyles({
  group: { display: "grid", gridTemplateColumns: "1fr 1fr", marginLeft: "-8px" },
  label: { ...typographyStyles.caption1, padding: "2px 0 4px" },
  drawing: { display: "block", stroke: "currentColor", fill: "none" },
  bearing: { fill: tokens.colorBrandBackground, stroke: "none" },
});

/** A fixed end has a pair of bearings, a supported end one, a free end none. */
function Drawing({ mounting }: { mounting: Mounting }): ReactElement {
  const styles = useStyles();
  const [left = 0, right = 0] = mounting.split("-").map(Number);
  const places = [...[4, 12].slice(0, left), ...[94, 86].slice(0, right)];
  const thread = Array.from({ length: 12 }, (_, turn) => `M${23 + 5 * turn} 18l3 -8`).join("");
  return (
    <svg className={styles.drawing} width="104" height="28" aria-hidden>
      <path d={`M1 10h102v8h-102z${thread}`} />
      {places.map((x) => (
        <path key={x} className={styles.bearing} d={`M${x} 2h6v7h-6zM${x} 19h6v7h-6z`} />
      ))}
    </svg>
  );
}

interface MountingPickerProps {
  /** In any spelling that a cell may have, such as "BK/BF". */
  readonly value: string;
  readonly error: string | undefined;
  readonly onChange: (value: string) => void;
}

export function MountingPicker({ value, error, onChange }: MountingPickerProps): ReactElement {
  const styles = useStyles();
  const read = attempt(() => readMounting(value, "mounting"));
  return (
    <Field label="Mounting" size="small" validationMessage={error}>
      <RadioGroup
        className={styles.group}
        value={typeof read === "string" ? read : ""}
        onChange={(_, data) => onChange(data.value)}
      >
        {MOUNTINGS.map((mounting) => (
          <Radio
            key={mounting}
            value={mounting}
            label={{
              className: styles.label,
              children: (
                <>
                  <Drawing mounting={mounting} />
                  {mounting} {mounting === "1-1" ? "both supported" : MOUNTING_NAMES[mounting]}
                </>
              ),
            }}
          />
        ))}
      </RadioGroup>
    </Field>
  );
}
