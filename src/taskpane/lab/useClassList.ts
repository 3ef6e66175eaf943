import { useMemo } from "react";
import { type ClassList, readClassList, readClassSize } from "../../cells/teaching/classList";
import { attempt, type BallScrewError } from "../../core/errors";
import type { Student } from "../../core/teaching/student";
import type { KeptRange } from "../../sheets/workbook";
import { type Kept, useKeptRange } from "../shell/useKeptRange";
import { useSetting } from "../shell/useSetting";

/** The class, kept with the file: a range, unless a number of students is typed. */
export interface ClassChoice {
  readonly kept: Kept;
  readonly size: string;
  readonly setSize: (size: string) => void;
  readonly list: ClassList | BallScrewError | undefined;
  /** As the list's cells are now. Rejects if they cannot be read. */
  readonly students: () => Promise<readonly Student[] | undefined>;
}

function listOf(size: string, range: KeptRange | undefined): ClassList | undefined {
  return size.trim() === "" ? range && readClassList(range.values) : readClassSize(size);
}

export function useClassList(): ClassChoice {
  const kept = useKeptRange("lab.class");
  const [size, setSize] = useSetting("lab.size", "");
  const list = useMemo(() => attempt(() => listOf(size, kept.range)), [size, kept.range]);
  const students = async (): Promise<readonly Student[] | undefined> =>
    listOf(size, size.trim() === "" ? await kept.reread() : undefined)?.students;
  return { kept, size, setSize, list, students };
}
