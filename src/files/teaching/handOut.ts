import type { Assignment } from "../../cells/teaching/assignment";
import type { Student } from "../../core/teaching/student";
import type { FileToSave } from "../../sheets/workbook";
import { worksheet } from "../../sheets/teaching/worksheet";
import { fileName, ZIP_TYPE } from "../fileName";
import { sheetFromPlan } from "../fromPlan";
import { writeXlsx } from "../xlsx/writeXlsx";
import { type NamedFile, zip } from "../zip";

/** A zip with a live workbook for each student, which holds their worksheet and nothing else. */
export async function labFiles(
  lab: readonly Assignment[],
  students: readonly Student[],
  feedback: boolean,
  onProgress?: (done: number) => unknown,
): Promise<FileToSave & { content: Uint8Array }> {
  const files: NamedFile[] = [];
  for (const student of students) {
    const { name, id } = student;
    const plan = worksheet(lab, student, feedback);
    const { bytes } = await writeXlsx({ sheets: [sheetFromPlan(plan, plan.results)] });
    files.push({ name: fileName(id.startsWith(name) ? id : `${name} ${id}`, "xlsx"), content: bytes });
    await onProgress?.(files.length);
  }
  const stem = `Lab ${lab.map(({ name }) => name).join(", ")}`;
  return { name: fileName(stem, "zip"), type: ZIP_TYPE, content: await zip(files) };
}
