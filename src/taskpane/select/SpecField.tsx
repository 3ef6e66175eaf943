import { memo, type ReactElement } from "react";
import type { SpecKey } from "../../cells/selection/specKeys";
import { labelOf, type SpecLine, unitOf } from "../../sheets/selection/specLines";
import { ChoiceField, TextField } from "../controls/fields";
import { MountingPicker } from "./MountingPicker";

interface SpecFieldProps {
  readonly line: SpecLine;
  readonly text: string;
  /** What a blank stands for, or "". */
  readonly fallback: string;
  /** The formula in the key's cell, which the pane leaves alone. */
  readonly formula: string | undefined;
  readonly error: string | undefined;
  readonly isExplained: boolean;
  readonly onChange: (key: SpecKey, text: string) => void;
}

export function fieldLabelOf(key: SpecKey): string {
  return key === "length" ? "Unsupported length" : labelOf(key);
}

/** One key of the spec. Only the field that is typed into is drawn again. */
export const SpecField = memo(function SpecField(props: SpecFieldProps): ReactElement {
  const { line, text, fallback, formula, error, isExplained } = props;
  const { key, help, options } = line;
  const common = {
    label: fieldLabelOf(key),
    hint: isExplained ? help : undefined,
    onChange: (typed: string): void => props.onChange(key, typed),
  };
  // A text such as "15 m/min" has its own unit, and must not show two.
  const unit = /\p{L}|%|°/u.test(text) ? undefined : unitOf(key);

  if (formula !== undefined) {
    return <TextField {...common} readOnly value={text} unit={unit} hint={`In the sheet: ${formula}`} error={error} />;
  }
  if (key === "mounting") return <MountingPicker value={text} error={error} onChange={common.onChange} />;
  // An orientation may also be any angle, so its options only suggest.
  if (options && key !== "orientation") {
    const blank = { value: "", label: key === "buckling mounting" ? "as the mounting" : "any" };
    // The sheet takes more spellings than are offered here.
    const offered = text === "" || options.includes(text) ? options : [...options, text];
    return (
      <ChoiceField
        {...common}
        value={text || fallback}
        choices={fallback ? offered : [blank, ...offered]}
        error={error}
      />
    );
  }
  return <TextField {...common} value={text} unit={unit} placeholder={fallback} suggestions={options} error={error} />;
});
