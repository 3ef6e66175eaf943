import { Button, type ButtonProps } from "@fluentui/react-components";
import { type ChangeEvent, type ReactElement, useRef } from "react";

interface FilePickerProps {
  readonly label: string;
  /** As for a file input: ".csv,.xlsx". */
  readonly accept: string;
  readonly multiple?: boolean;
  readonly size?: ButtonProps["size"];
  /** Never called with none. */
  readonly onFiles: (files: readonly [File, ...File[]]) => void;
}

/** A button that asks for files from the user's computer. They are read in the pane, and sent nowhere. */
export function FilePicker({ label, accept, multiple, size, onFiles }: FilePickerProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const [first, ...others] = Array.from(target.files ?? []);
    // Otherwise the same file, mended and chosen again, would be no change.
    target.value = "";
    if (first) onFiles([first, ...others]);
  };
  return (
    <>
      <Button size={size} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={take} />
    </>
  );
}
