import { figure } from "../figures";
import { clearOf, type Question, within } from "./topic";

/** One condition of a design: what it needs must not be more than what it has. */
export type Condition = readonly [needs: string, needed: number, has: string, had: number];

const holds = ([, needed, , had]: Condition): boolean => needed <= had;

function comparison(condition: Condition): string {
  const [needs, needed, has, had] = condition;
  return `${needs} = ${figure(needed)} ${holds(condition) ? "≤" : ">"} ${has} = ${figure(had)}`;
}

/** The last question of a topic: whether all its conditions hold. */
export function conclusion<Values>(
  text: string,
  conditions: (values: Values) => readonly Condition[],
): Question<Values, "passes"> {
  return {
    symbol: "passes",
    text: `${text} Answer yes or no`,
    unit: "",
    choices: () => ["no", "yes"],
    solve: (values) => Number(conditions(values).every(holds)),
    working: (values) => conditions(values).map(comparison).join("; "),
    slips: [["Hold each result against its limit. It passes only where all are met.", (_, solve) => 1 - solve()]],
  };
}

/** Whether each condition is near enough to its limit to need working out, and so far from it that rounding cannot tip it. */
export function worthAsking(conditions: readonly Condition[], least: number, most: number): boolean {
  return conditions.every(([, needed, , had]) => within(needed / had, least, most) && clearOf(needed, [had]));
}
