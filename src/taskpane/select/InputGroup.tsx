import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { SpecKey } from "../../cells/selection/specKeys";
import { figure } from "../../core/figures";
import { defaultOf, type SpecGroup, type SpecLine, type SpecTexts, unitOf } from "../../sheets/selection/specLines";
import { Hint } from "../controls/layout";
import { SpecField } from "./SpecField";

const useStyles = makeStyles({
  group: { display: "grid", gap: "4px", borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "4px" },
  head: { display: "flex", justifyContent: "space-between", alignItems: "center" },
  title: { ...typographyStyles.body1Strong, margin: 0 },
  toggle: { minWidth: 0, color: tokens.colorBrandForeground1 },
  fields: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    gap: "6px 8px",
    alignItems: "start",
    ":empty": { display: "none" },
  },
  wide: { gridColumn: "1 / -1" },
});

interface InputGroupProps {
  readonly group: SpecGroup;
  readonly texts: SpecTexts;
  readonly formulas: SpecTexts;
  readonly fault: { readonly key: SpecKey; readonly message: string } | undefined;
  readonly onChange: (key: SpecKey, text: string) => void;
  readonly children?: ReactNode;
}

/** "load factor 1.2". A default of 0 adds nothing to the axis, and is left out. */
function defaultText({ key }: SpecLine, texts: SpecTexts): string[] {
  const value = defaultOf(key, texts);
  if (!value) return [];
  return [`${key} ${typeof value === "number" ? figure(value) : String(value)} ${unitOf(key)}`.trim()];
}

/** Folding hides only what is blank: an input that was set stays in sight, and the defaults in force are named. */
export function InputGroup({ group, texts, formulas, fault, onChange, children }: InputGroupProps): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  // A field that was emptied must not vanish under the cursor.
  const [visited, setVisited] = useState<readonly SpecKey[]>([]);
  const fallbackOf = (key: SpecKey): string => String(defaultOf(key, texts) ?? "");
  const isShown = ({ key, isMain }: SpecLine): boolean =>
    isOpen ||
    isMain === true ||
    visited.includes(key) ||
    key === fault?.key ||
    formulas[key] !== undefined ||
    !["", fallbackOf(key)].includes(texts[key]?.trim() ?? "");
  const defaults = group.lines.filter((line) => !isShown(line)).flatMap((line) => defaultText(line, texts));
  const toggle = (): void => {
    setOpen(!isOpen);
    setVisited([]);
  };

  return (
    <div role="group" aria-label={group.title} className={styles.group}>
      <div className={styles.head}>
        <h2 className={styles.title}>{group.title}</h2>
        <Button
          size="small"
          appearance="transparent"
          className={styles.toggle}
          aria-expanded={isOpen}
          aria-label={`${isOpen ? "Fewer" : "More"} inputs: ${group.title}`}
          onClick={toggle}
        >
          {isOpen ? "Fewer inputs" : "More inputs"}
        </Button>
      </div>
      <div className={styles.fields}>
        {group.lines.filter(isShown).map((line) => (
          <div
            key={line.key}
            className={mergeClasses(line.key === "mounting" && styles.wide)}
            onFocus={() => !line.isMain && !visited.includes(line.key) && setVisited([...visited, line.key])}
          >
            <SpecField
              line={line}
              text={texts[line.key] ?? ""}
              fallback={fallbackOf(line.key)}
              formula={formulas[line.key]}
              error={line.key === fault?.key ? fault.message : undefined}
              isExplained={isOpen}
              onChange={onChange}
            />
          </div>
        ))}
      </div>
      {defaults.length > 0 && <Hint>By default: {defaults.join(", ")}.</Hint>}
      {children}
    </div>
  );
}
