import type { Cell } from "../values/cell";
import { vocabulary } from "../values/words";

const FORCES = vocabulary({
  tension: "+, +1, 1, plus, positive, pos, tensile, pull, rozciąganie, rozciągająca, растяжение, розтяг, розтягування",
  compression: "minus, negative, neg, compressive, push, ściskanie, ściskająca, сжатие, стиск, стискання",
});

const TRAVEL = vocabulary({
  out: "up, forward, fwd, right, extend, t, w górę, góra, do przodu, w prawo, вверх, вперёд, вправо, вгору, вперед",
  back: "down, backward, reverse, rev, return, left, retract, in, c, w dół, dół, do tyłu, w lewo, powrót, вниз, назад, влево, вліво",
});

/** 1 or -1 for a cell that gives a load's sign. The way of travel is none, since gravity does not turn with it. */
export function signOf(cell: Cell): number | undefined {
  if (typeof cell !== "string") return cell === 1 || cell === -1 ? cell : undefined;
  if (/^\s*'?[\p{Pd}−]1?\s*$/u.test(cell)) return -1;
  const word = FORCES.find(cell);
  return word && (word === "tension" ? 1 : -1);
}

/** The same where the user has said that the column holds the direction. */
export function givenSignOf(cell: Cell): number | undefined {
  const way = typeof cell === "string" ? TRAVEL.find(cell) : undefined;
  return signOf(cell) ?? (way && (way === "out" ? 1 : -1));
}
