import { readFileSync } from "node:fs";
import { attempt, BallScrewError } from "../../src/core/errors";
import { table } from "../support/functions";

type Rows = unknown[][];
type Recorded = [name: string, args: never[], answer: Rows | string];

const RECORDED: Recorded[] = readFileSync(`${__dirname}/answers.jsonl`, "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** Columns of sentences, which may be reworded. */
const PROSE = ["advice", "hint", "note", "remark", "differences"];

/** Lists of what exists may grow: a nut's fields to the right, topics and source tables by rows. */
function withoutGrowth(name: string, args: unknown[], released: Rows, actual: Rows) {
  if (/^NUTS?$/.test(name) && !args[1]) return actual.map((row) => row.slice(0, released[0].length));
  return args.length === 0 ? actual.filter(([first]) => released.some(([name]) => name === first)) : actual;
}

/** Today's answer, with the released cell wherever the difference is rounding or wording. */
function comparable(released: Rows, actual: Rows) {
  return actual.map((cells, row) =>
    cells.map((cell, column) => {
      const old = released[row]?.[column];
      const isProse = row > 0 && PROSE.includes(String(released[0][column])) && typeof cell === "string";
      const isNear =
        typeof cell === "number" && typeof old === "number" && Math.abs(cell - old) <= 1e-9 * Math.abs(old);
      return isProse || isNear ? old : cell;
    }),
  );
}

test.each([...new Set(RECORDED.map(([name]) => name))])("%s answers as it did when it was released", (name) => {
  for (const [, args, released] of RECORDED.filter(([called]) => called === name)) {
    const actual = attempt(() => table(name, ...args));
    const call = JSON.stringify(args);
    if (actual instanceof BallScrewError || typeof released === "string") {
      expect({ call, answer: actual instanceof BallScrewError ? actual.code : actual }).toEqual({
        call,
        answer: released,
      });
    } else {
      const answer = comparable(released, withoutGrowth(name, args, released, actual));
      expect({ call, answer }).toEqual({ call, answer: released });
    }
  }
});
