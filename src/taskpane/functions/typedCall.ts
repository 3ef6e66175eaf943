import { readTypedTable, readTypedValue } from "../../cells/values/typedArgument";
import type { Declaration } from "../../functions/declaration";
import type { Call } from "../../sheets/example";

/** The example's arguments as the texts of their fields. */
export function exampleTexts({ args, example }: Declaration): string[] {
  return args.map((_, index) => {
    const input = example.args[index];
    return Array.isArray(input) ? input.map((row) => row.join("; ")).join("\n") : String(input ?? "");
  });
}

/** The call that the fields' texts stand for. An argument that is a table in the example is typed as one. */
export function typedCall(declaration: Declaration, texts: readonly string[]): Call {
  const args = declaration.args.map(({ label }, index) =>
    (Array.isArray(declaration.example.args[index]) ? readTypedTable : readTypedValue)(texts[index] ?? "", label),
  );
  return { declaration, args };
}
