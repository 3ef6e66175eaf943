/** What the Lab view's buttons do to a workbook. */
import { type Assignment, isCalled, topicAssignment } from "../../cells/teaching/assignment";
import { type HandIn, readHandIns, readWorksheets } from "../../cells/teaching/handIns";
import { idsIn, markClass, type Marking } from "../../cells/teaching/marking";
import { isBlank } from "../../cells/values/cell";
import { quoted } from "../../core/errors";
import type { Student } from "../../core/teaching/student";
import { TOPIC_KEYS } from "../../core/teaching/topics";
import type { GivenFile } from "../../files/teaching/collect";
import { describePlace } from "../../sheets/address";
import { LAB_KINDS } from "../../sheets/teaching/lab";
import type { PickedRange, Workbook } from "../../sheets/workbook";
import type { Progress } from "../shell/useWorkbookActions";
import { assignmentOn } from "./ownVariants";

/** A part of a lab is a topic's key, or this and the name of a template's sheet. Workbooks keep such lists. */
export const OWN = "sheet:";

/** The lab, ready for these IDs. */
export async function labOf(
  workbook: Workbook,
  parts: readonly string[],
  ids: readonly string[],
  progress?: Progress,
): Promise<Assignment[]> {
  const lab: Assignment[] = [];
  for (const part of new Set(parts)) {
    const topic = TOPIC_KEYS.find((key) => key === part);
    const assignment = topic
      ? topicAssignment(topic)
      : await assignmentOn(workbook, part.slice(OWN.length), ids, progress);
    if (lab.some((other) => isCalled(other, assignment.title))) {
      throw new Error(`Two exercises have the title ${quoted(assignment.title)}. Change one.`);
    }
    lab.push(assignment);
  }
  return lab;
}

/** Those on which something was typed. Answers from paper may be typed into the handout. */
async function worksheetsIn(workbook: Workbook, progress?: Progress): Promise<HandIn[]> {
  const handIns: HandIn[] = [];
  const all = await workbook.listSheets();
  const sheets = all.filter(({ kind }) => kind === LAB_KINDS.worksheet || kind === LAB_KINDS.handout);
  for (const [place, { id, name }] of sheets.entries()) {
    await progress?.(`Reading worksheets: ${place + 1} of ${sheets.length}`, place / sheets.length);
    const { works, problems } = readWorksheets((await workbook.readSheet(id)).values);
    const begun = works.filter(({ answers }) => ![...answers.values()].every(isBlank));
    if (begun.length + problems.length > 0) handIns.push({ source: `the sheet ${name}`, works: begun, problems });
  }
  return handIns;
}

function inRange({ place, values }: PickedRange, lab: readonly Assignment[]): HandIn[] {
  const source = (row?: number): string =>
    row === undefined ? describePlace(place) : `${place.sheet}, row ${place.row + row + 1}`;
  const found = readHandIns(values, lab, source);
  const problems = ["it holds no hand-in line, and no table with an ID column and the questions' symbols as heads."];
  return found.length > 0 ? found : [{ source: source(), works: [], problems }];
}

export interface ToMark {
  readonly parts: readonly string[];
  readonly students: readonly Student[] | undefined;
  readonly tolerance: number;
  readonly files: readonly GivenFile[];
  /** Hand-in lines, or a table of answers. */
  readonly range?: PickedRange;
}

/** Marks the workbook's own worksheets, the range and the files. Of two hand-ins, the later in that order counts. */
export async function markLab(workbook: Workbook, toMark: ToMark, progress?: Progress): Promise<Marking> {
  const { parts, students, tolerance, files, range } = toMark;
  const outline = await labOf(workbook, parts, []);
  const { collect } = await import("../../files/teaching/collect");
  const handIns = [
    ...(await worksheetsIn(workbook, progress)),
    ...(range ? inRange(range, outline) : []),
    ...(await collect(files, outline, (done, all) => progress?.(`Reading files: ${done} of ${all}`, done / all))),
  ];
  if (handIns.length === 0) {
    throw new Error("There is nothing to mark. Give the pane the students' files, or the cells with their lines.");
  }
  return markClass(await labOf(workbook, parts, idsIn(handIns), progress), students, handIns, tolerance);
}
