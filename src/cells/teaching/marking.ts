/** A class's hand-ins, matched to its list by ID and marked afresh. */
import { quoted } from "../../core/errors";
import { listed } from "../../core/figures";
import { FOLLOWS, type Mark, UNEXPLAINED } from "../../core/teaching/grading";
import { describeStudent, type Student } from "../../core/teaching/student";
import { type Cell, isBlank } from "../values/cell";
import { UNREAD } from "./answers";
import { type Assignment, isCalled } from "./assignment";
import type { Work } from "./handInLine";
import type { HandIn } from "./handIns";
import { variantKey } from "./variant";

/** One student's marked answers to one part of the lab. */
export interface Marked {
  readonly source: string;
  readonly answers: readonly Cell[];
  readonly marks: readonly Mark[];
}

export interface Result {
  readonly student: Student;
  /** False for an ID that the class list lacks. */
  readonly isListed: boolean;
  /** In the order of the lab; undefined where nothing was handed in. */
  readonly parts: readonly (Marked | undefined)[];
}

export const REMARK_KINDS = [
  "Missing",
  "Partly missing",
  "Handed in twice",
  "Unknown ID",
  "Other givens",
  "Not marked",
] as const;

export interface Remark {
  readonly kind: (typeof REMARK_KINDS)[number];
  readonly text: string;
}

export interface SlipCount {
  readonly assignment: Assignment;
  readonly symbol: string;
  readonly hint: string;
  readonly students: number;
}

export interface Marking {
  readonly lab: readonly Assignment[];
  readonly tolerance: number;
  readonly results: readonly Result[];
  readonly remarks: readonly Remark[];
  /** The commonest first. */
  readonly slips: readonly SlipCount[];
}

type Sourced = Work & { readonly source: string };

export function scoreOf({ marks }: Marked): number {
  return marks.filter(({ verdict }) => verdict === "correct").length;
}

/** Every ID with answers, as first written. */
export function idsIn(handIns: readonly HandIn[]): string[] {
  const ids = handIns.flatMap(({ works }) => works.map(({ id }) => id));
  return [...new Map(ids.reverse().map((id) => [variantKey(id), id])).values()].reverse();
}

/** By ID, then by the place of the topic in the lab. A topic left wholly blank was not handed in. */
function sorted(handIns: readonly HandIn[], lab: readonly Assignment[], remarks: Remark[]): Map<string, Sourced[][]> {
  const byId = new Map<string, Sourced[][]>();
  for (const { source, works, problems } of handIns) {
    const reasons = new Set(problems);
    let counted = 0;
    for (const work of works) {
      const place = lab.findIndex((assignment) => isCalled(assignment, work.topic));
      const asked = lab[place]?.questions;
      if (!asked) reasons.add(`it has the topic ${quoted(work.topic)}, which is not in this lab.`);
      if (!asked || asked.every(({ symbol }) => isBlank(work.answers.get(symbol)))) continue;
      const own = byId.get(variantKey(work.id)) ?? lab.map(() => []);
      own[place]?.push({ ...work, source });
      byId.set(variantKey(work.id), own);
      counted++;
    }
    if (counted + reasons.size === 0) reasons.add("it holds no answers.");
    for (const reason of reasons) remarks.push({ kind: "Not marked", text: `${source}: ${reason}` });
  }
  return byId;
}

function remarksOn(
  { student, isListed, parts }: Result,
  works: readonly Sourced[][],
  lab: readonly Assignment[],
): Remark[] {
  const remarks: Remark[] = [];
  const add = (kind: Remark["kind"], text = ""): number =>
    remarks.push({ kind, text: describeStudent(student) + text });
  const lacking = lab.filter((_, place) => !parts[place]).map(({ name }) => name);
  if (lacking.length === lab.length) add("Missing");
  else if (lacking.length > 0) add("Partly missing", `: nothing for ${listed(lacking, "and")}.`);
  if (!isListed) add("Unknown ID", `, in ${parts.find(Boolean)?.source}, is not on the class list.`);

  const repeats = new Map<string, string[]>();
  lab.forEach((assignment, place) => {
    const sources = (works[place] ?? []).map(({ source }) => source);
    const choice = `${sources.at(-1)} counts, not ${listed(sources.slice(0, -1))}`;
    if (sources.length > 1) repeats.set(choice, [...(repeats.get(choice) ?? []), assignment.name]);
    const code = works[place]?.at(-1)?.code;
    if (code !== undefined && code !== assignment.paperFor(student.id).code) {
      add(
        "Other givens",
        `: ${quoted(assignment.name)} had other givens when it was handed out. Its score is not to be trusted.`,
      );
    }
  });
  for (const [choice, names] of repeats) {
    add("Handed in twice", `: ${choice}${names.length < lab.length ? `, for ${listed(names, "and")}` : ""}.`);
  }
  return remarks;
}

/** A guess, an unread answer and one that follows from an earlier wrong one are no slips of their own. */
function slipsIn(results: readonly Result[], lab: readonly Assignment[]): SlipCount[] {
  const counts = new Map<string, SlipCount>();
  lab.forEach((assignment, place) => {
    for (const { symbol, hint } of results.flatMap(({ parts }) => parts[place]?.marks ?? [])) {
      if (hint === "" || [FOLLOWS, UNEXPLAINED, UNREAD].some((start) => hint.startsWith(start))) continue;
      const key = JSON.stringify([place, symbol, hint]);
      counts.set(key, { assignment, symbol, hint, students: (counts.get(key)?.students ?? 0) + 1 });
    }
  });
  return [...counts.values()].sort((a, b) => b.students - a.students);
}

/** Of a student's hand-ins for one topic, the last in `handIns` counts. Without a class list, every ID is listed. */
export function markClass(
  lab: readonly Assignment[],
  students: readonly Student[] | undefined,
  handIns: readonly HandIn[],
  tolerance: number,
): Marking {
  const remarks: Remark[] = [];
  const byId = sorted(handIns, lab, remarks);
  const known = new Set(students?.map(({ id }) => variantKey(id)));
  const others = idsIn(handIns).filter((id) => byId.has(variantKey(id)) && !known.has(variantKey(id)));
  const results = [...(students ?? []), ...others.map((id) => ({ name: "", id }))].map((student): Result => {
    const works = byId.get(variantKey(student.id)) ?? [];
    const parts = lab.map((assignment, place) => {
      const work = works[place]?.at(-1);
      const answers = assignment.questions.map(({ symbol }) => work?.answers.get(symbol));
      return work && { source: work.source, answers, marks: assignment.mark(student.id, answers, tolerance) };
    });
    const result = { student, isListed: !students || known.has(variantKey(student.id)), parts };
    remarks.push(...remarksOn(result, works, lab));
    return result;
  });
  remarks.sort((a, b) => REMARK_KINDS.indexOf(a.kind) - REMARK_KINDS.indexOf(b.kind));
  return { lab, tolerance, results, remarks, slips: slipsIn(results, lab) };
}

/** "29 of 30 handed in. Missing: 1. Handed in twice: 1." */
export function summaryOf({ results, remarks }: Marking): string {
  const listedOnes = results.filter(({ isListed }) => isListed);
  const present = listedOnes.filter(({ parts }) => parts.some(Boolean));
  const counts = REMARK_KINDS.flatMap((kind) => {
    const { length } = remarks.filter((remark) => remark.kind === kind);
    return length > 0 ? `${kind}: ${length}.` : [];
  });
  return [`${present.length} of ${listedOnes.length} handed in.`, ...counts].join(" ");
}
