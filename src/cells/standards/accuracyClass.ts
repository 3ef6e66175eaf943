import { invalid } from "../../core/errors";
import { listed } from "../../core/figures";
import { once } from "../../core/once";
import { type Cell, describeCell, textOf } from "../values/cell";
import { fold, foldLetters, LONGEST_WORD } from "../values/words";

/** A class of ISO 3408. P is for positioning, T for transport. */
export interface AccuracyClass {
  readonly grade: number;
  readonly use?: "P" | "T";
}

const classWord = once(
  () =>
    new RegExp(
      `^(?:${fold("accuracy class|klasa dokładności|класс точности|клас точності|class|grade|klasa|kl|класс|клас|кл|iso|it")})`,
    ),
);

const classAfter = once(() => new RegExp(foldLetters(" (?:class|klasa|класс?)$")));

/** 3, "P3", "T5" or "class 3", out of `grades`. The C3 of JIS is a different tolerance and is not taken for it. */
export function readAccuracyClass(cell: Cell, label: string, grades: readonly number[]): AccuracyClass {
  const text = foldLetters(textOf(cell, label).slice(0, LONGEST_WORD))
    .replace(/^\p{L}\D*/u, (words) => words.replace(/[ .-]/g, ""))
    .replace(classWord(), "");
  const [, use, digits] = /^([pt])? ?(\d{1,2})(?:[.,]0+)?$/.exec(text.replace(classAfter(), "")) ?? [];
  const grade = Number(digits);
  if (grades.includes(grade)) return use === undefined ? { grade } : { grade, use: use === "p" ? "P" : "T" };
  const hint = /^c\d/.test(text) ? ". JIS classes such as C3 have other limits than those of ISO 3408" : "";
  throw invalid(`${label} must be ${listed(grades)}; got ${describeCell(cell)}${hint}`);
}
