import { type BaseAstNode, type BaseValueObject, NumberValueObject } from "@univerjs/engine-formula";
import type { executors } from "../../src/hosts/sandbox/formulas/functions";

type Executors = ReturnType<typeof executors>;
type Evaluate = Parameters<InstanceType<Executors[number][0]>["calculateAst"]>[1];

/** The node type of an argument that was left out. Univer does not export these. */
const OMITTED = 13;

const zeroed = (value: BaseValueObject) => (value.isNull() ? NumberValueObject.create(0) : value);

/** The functions as desktop Excel from before mid-2024 calls them: an empty cell is 0, an omitted argument is not. */
export function withBlanksAsZero(functions: Executors, appliesTo: (sheetId: string) => boolean): Executors {
  return functions.map(([Executor, name]) => [
    class extends Executor {
      override calculateAst(nodes: BaseAstNode[], evaluate: Evaluate) {
        if (!appliesTo(this.subUnitId ?? "")) return super.calculateAst(nodes, evaluate);
        return super.calculateAst(nodes, (node) => {
          const value = evaluate(node) as BaseValueObject | null;
          if (!value || node.nodeType === OMITTED) return value;
          return value.isArray() ? value.mapValue(zeroed) : zeroed(value);
        });
      }
    },
    name,
  ]);
}
