import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type RefObject, useEffect, useRef, useState } from "react";
import { readTolerance } from "../../cells/teaching/answers";
import { summaryOf } from "../../cells/teaching/marking";
import { attempt, BallScrewError } from "../../core/errors";
import { listed } from "../../core/figures";
import { USUAL_TOLERANCE } from "../../core/teaching/grading";
import { describePlace } from "../../sheets/address";
import { commonestSlips, gradebook, markedAnswers } from "../../sheets/teaching/gradebook";
import { TextField } from "../controls/fields";
import { FilePicker } from "../controls/FilePicker";
import { Hint, Row, Section } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { useKeptRange } from "../shell/useKeptRange";
import { useSetting } from "../shell/useSetting";
import { markLab } from "./labWork";
import { slipsChart } from "./slipsChart";
import type { ClassChoice } from "./useClassList";

const useStyles = makeStyles({
  target: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: "6px",
    padding: "12px",
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

/** The field is in per cent, with or without the sign. */
function toleranceOf(text: string): number {
  return readTolerance(`${text.replace(/\s*%\s*$/, "")}%`, "The tolerance");
}

/** A file that is given again counts once. */
function joined(before: readonly File[], more: readonly File[]): File[] {
  const keyOf = ({ name, size, lastModified }: File): string => `${size} ${lastModified} ${name}`;
  const again = new Set(more.map(keyOf));
  return [...before.filter((file) => !again.has(keyOf(file))), ...more];
}

/** Files dropped anywhere on the page while the target shows. A browser would leave the page for one that missed it. */
function useDroppedFiles(onFiles: (files: File[]) => void): RefObject<HTMLDivElement> {
  const target = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const take = (event: DragEvent): void => {
      if (!target.current?.offsetParent || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") onFiles(Array.from(event.dataTransfer.files));
    };
    const types = ["dragover", "drop"] as const;
    for (const type of types) window.addEventListener(type, take, true);
    return () => types.forEach((type) => window.removeEventListener(type, take, true));
  }, [onFiles]);
  return target;
}

export function MarkSection({
  parts,
  students,
}: { parts: readonly string[] } & Pick<ClassChoice, "students">): ReactElement {
  const { workbook, actions } = usePane();
  const lines = useKeptRange("lab.lines");
  const [tolerance, setTolerance] = useSetting("lab.tolerance", String(100 * USUAL_TOLERANCE));
  const [files, setFiles] = useState<readonly File[]>([]);
  const badTolerance = attempt(() => toleranceOf(tolerance));
  useEffect(() => workbook.onChange((change) => change === "opened" && setFiles([])), [workbook]);

  function mark(more: readonly File[] = []): void {
    const all = joined(files, more);
    setFiles(all);
    void actions.perform(async (progress) => {
      const toMark = { parts, files: all, tolerance: toleranceOf(tolerance), students: await students() };
      const marking = await markLab(workbook, { ...toMark, range: await lines.reread() }, progress);
      await progress("Writing the gradebook…");
      const slips = commonestSlips(marking);
      const chart = slips.length > 0 ? slipsChart(slips) : undefined;
      const [name] = await workbook.addSheets([gradebook(marking, chart), markedAnswers(marking)]);
      return `Added the sheet “${name}”. ${summaryOf(marking)}`;
    });
  }

  function forget(): void {
    setFiles([]);
    void lines.keep(undefined);
  }

  const target = useDroppedFiles(mark);
  const given = [
    ...(files.length > 0 ? [`${files.length} ${files.length === 1 ? "file" : "files"}`] : []),
    ...(lines.range ? [describePlace(lines.range.place)] : []),
  ];
  return (
    <Section title="Mark">
      <div ref={target} className={useStyles().target}>
        <Hint>Drop the students' files here, or a zip of them.</Hint>
        <FilePicker
          label="Choose files to mark"
          accept=".xlsx,.xlsm,.zip,.csv,.tsv,.txt,.json"
          multiple
          onFiles={mark}
        />
      </div>
      <Row>
        <Button onClick={() => void lines.pick().then((picked) => picked && mark())}>Mark the selected lines</Button>
        <Button onClick={() => mark()}>{given.length > 0 ? "Mark again" : "Mark this workbook"}</Button>
      </Row>
      <Hint>
        {lines.problem ??
          `Each marking adds a gradebook, from ${listed([...given, "the worksheets in this workbook"], "and")}.`}
        {lines.range?.continues && " The row below the lines is filled: select them again."}
      </Hint>
      {(given.length > 0 || lines.problem) && (
        <Row>
          <Button size="small" onClick={forget}>
            Forget the files and lines
          </Button>
        </Row>
      )}
      <TextField
        label="Tolerance"
        unit="%"
        value={tolerance}
        error={badTolerance instanceof BallScrewError ? "Type a percentage from 0 to 50." : undefined}
        onChange={setTolerance}
      />
    </Section>
  );
}
