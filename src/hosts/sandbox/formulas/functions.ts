import {
  BaseFunction,
  FunctionType,
  type BaseAstNode,
  type BaseValueObject,
  type FunctionVariantType,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import type { Grid } from "../../../cells/values/cell";
import { BallScrewError, invalid, quoted } from "../../../core/errors";
import type { Declaration } from "../../../functions/declaration";
import { argumentHelp, literal, NAMESPACE, signature } from "../../../functions/help";
import { run } from "../../../functions/runner";
import { arrayConstant, errorObject, gridOf, resultObject } from "./values";

type Evaluate = (node: BaseAstNode) => FunctionVariantType | null;

function argumentOf(node: BaseAstNode, evaluate: Evaluate): Grid {
  const token = node.getToken().trim();
  // Univer's lexer has made doubled quotes single, and evaluating the text would do so a second time.
  if (token.startsWith('"')) return [[token.slice(1, -1)]];
  if (token.startsWith("{")) {
    const constant = arrayConstant(token);
    if (!constant) throw invalid(`the rows of an array constant must be equally long; got ${quoted(token)}`);
    return constant;
  }
  const value = evaluate(node);
  return value ? gridOf(value as BaseValueObject) : [[null]];
}

function executor(declaration: Declaration): typeof BaseFunction {
  return class extends BaseFunction {
    override needsAstChildren = true;

    override calculateAst(nodes: BaseAstNode[], evaluate: Evaluate): BaseValueObject {
      try {
        const inputs = nodes.map((node) => argumentOf(node, evaluate));
        if (inputs.length > Math.max(declaration.args.length, 1)) {
          throw invalid(`${inputs.length} arguments are too many for ${signature(declaration)}`);
        }
        return resultObject(run(declaration, inputs));
      } catch (error) {
        // One throw would stop the calculation of the whole workbook.
        if (error instanceof BallScrewError) return errorObject(error);
        console.error(error);
        return errorObject(invalid(`${NAMESPACE}.${declaration.name} failed: ${String(error)}`));
      }
    }
  };
}

/** The functions as Univer's formula engine registers them. */
export function executors(declarations: readonly Declaration[]): [typeof BaseFunction, string][] {
  return declarations.map((declaration) => [executor(declaration), `${NAMESPACE}.${declaration.name}`]);
}

/** The functions as autocomplete shows them. */
export function descriptions(declarations: readonly Declaration[]): IFunctionInfo[] {
  return declarations.map(({ name, summary, args, example }) => ({
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description: summary,
    abstract: summary,
    functionParameter: args.map((argument, index) => {
      const given = example.args[index] ?? argument.fallback;
      return {
        name: argument.name,
        detail: argumentHelp(argument),
        example: typeof given === "object" ? "A1:C9" : given === undefined ? "" : literal(given),
        require: argument.optional ? 0 : 1,
        repeat: 0,
      };
    }),
  }));
}
