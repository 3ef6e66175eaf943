import { Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";

const useStyles = makeStyles({
  control: { minWidth: 0, width: "100%", "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  unit: { color: tokens.colorNeutralForeground2, whiteSpace: "nowrap" },
});

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly error?: string;
  /** Offered as the user types; any other text is taken too. */
  readonly suggestions?: readonly string[];
  readonly type?: "text" | "search";
  readonly readOnly?: boolean;
}

/** Also for numbers: the text goes to the cell readers as typed, so units and decimal commas work. */
export function TextField({
  label,
  value,
  onChange,
  unit,
  placeholder,
  hint,
  error,
  suggestions,
  type,
  readOnly,
}: TextFieldProps): ReactElement {
  const styles = useStyles();
  const listId = useId();
  return (
    <>
      <Field label={label} size="small" hint={hint} validationMessage={error}>
        <Input
          className={styles.control}
          type={type}
          readOnly={readOnly}
          appearance={readOnly ? "filled-darker" : undefined}
          value={value}
          placeholder={placeholder}
          list={suggestions && listId}
          autoComplete="off"
          spellCheck={false}
          contentAfter={unit ? <span className={styles.unit}>{unit}</span> : undefined}
          onChange={(_, data) => onChange(data.value)}
        />
      </Field>
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </>
  );
}

export type Choice<Value extends string> = Value | { readonly value: Value; readonly label: string };

interface ChoiceFieldProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
  readonly hint?: string;
  readonly error?: string;
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): ReactElement {
  const { label, value, choices, onChange, hint, error } = props;
  const options = choices.map((choice) => (typeof choice === "string" ? { value: choice, label: choice } : choice));
  return (
    <Field label={label} size="small" hint={hint} validationMessage={error}>
      <Select className={useStyles().control} value={value} onChange={(_, data) => onChange(data.value as Value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
