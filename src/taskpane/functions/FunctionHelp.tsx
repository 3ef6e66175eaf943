import { Button, Field, Textarea } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { isErrorCell, type Value } from "../../cells/values/cell";
import { attempt, BallScrewError, shorten } from "../../core/errors";
import { amount } from "../../core/teaching/numbersLine";
import type { Declaration, ResultTable } from "../../functions/declaration";
import { isExplainable, resultUnit } from "../../functions/explain";
import { argumentHelp, signature } from "../../functions/help";
import { type Call, callBlock, callFormula, callResult, workingOf } from "../../sheets/example";
import { DataTable } from "../controls/DataTable";
import { TextField } from "../controls/fields";
import { Code, Hint, Notice, Row, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { exampleTexts, typedCall } from "./typedCall";

interface FunctionHelpProps {
  readonly declaration: Declaration;
  /** The arguments as the user changed them, or `undefined` for those of the example. */
  readonly typed: readonly string[] | undefined;
  readonly onType: (texts: readonly string[] | undefined) => void;
}

const PREVIEW_ROWS = 8;
const PREVIEW_CHARACTERS = 80;
const NARROW_CHARACTERS = 30;

/** A sentence in a squeezed column would make its row a screen high. */
function previewCell(cell: Value): ReactNode {
  if (typeof cell !== "string" || cell.length <= NARROW_CHARACTERS) return cell;
  return <div style={{ minWidth: 150 }}>{shorten(cell, PREVIEW_CHARACTERS)}</div>;
}

function Result({ result, unit }: { result: ResultTable; unit?: string }): ReactElement {
  const [first = [], ...rows] = result.map((row) => row.map((cell) => (isErrorCell(cell) ? cell.code : cell)));
  if (rows.length === 0) {
    return (
      <strong>gives {first.map((cell) => (typeof cell === "number" ? amount(cell, unit) : cell)).join(", ")}</strong>
    );
  }
  return (
    <>
      <DataTable label="Result" heads={first} rows={rows.slice(0, PREVIEW_ROWS).map((row) => row.map(previewCell))} />
      {rows.length > PREVIEW_ROWS && <Hint>{`The first ${PREVIEW_ROWS} of ${rows.length} rows.`}</Hint>}
    </>
  );
}

/** One function's help. Its arguments are the fields of an example that can be changed, tried and inserted. */
export function FunctionHelp({ declaration, typed, onType }: FunctionHelpProps): ReactElement {
  const { actions } = usePane();
  const { name, args, example, symbol, formula, remarks = [], source } = declaration;
  const texts = typed ?? exampleTexts(declaration);
  const tried = useMemo(
    () =>
      attempt(() => {
        const call = typedCall(declaration, typed ?? exampleTexts(declaration));
        return { call, result: callResult(call) };
      }),
    [declaration, typed],
  );
  const failed = tried instanceof BallScrewError;
  const insert = (shown: (call: Call) => Call): void =>
    void actions.insert(() => callBlock(shown(typedCall(declaration, texts))), name);

  return (
    <Stack>
      <Code>{signature(declaration)}</Code>
      {formula && <Code>{`${symbol} = ${formula}`}</Code>}
      {args.map((argument, index) => {
        const named = argument.label === argument.name ? argument.name : `${argument.name}: ${argument.label}`;
        const label = argument.optional ? `${named} (optional)` : named;
        const [value = "", hint, given] = [texts[index], argumentHelp(argument), example.args[index]];
        const change = (text: string): void => onType(texts.map((old, place) => (place === index ? text : old)));
        return Array.isArray(given) ? (
          <Field key={label} label={label} size="small" hint={`${hint} Put ; between the cells of a row.`}>
            <Textarea value={value} rows={given.length} spellCheck={false} onChange={(_, data) => change(data.value)} />
          </Field>
        ) : (
          <TextField key={label} label={label} value={value} unit={argument.unit} hint={hint} onChange={change} />
        );
      })}
      <div aria-live="polite">
        {failed ? (
          <Notice intent="warning">{`${tried.code} ${tried.message}`}</Notice>
        ) : (
          <Stack>
            <Code>{callFormula(tried.call)}</Code>
            <Result result={tried.result} unit={resultUnit(declaration, tried.call.args)} />
          </Stack>
        )}
      </div>
      <Row>
        <Button appearance="primary" size="small" disabled={failed} onClick={() => insert((call) => call)}>
          Insert the example
        </Button>
        {isExplainable(declaration) && (
          <Button size="small" disabled={failed} onClick={() => insert(workingOf)}>
            Show the working
          </Button>
        )}
        {typed && (
          <Button appearance="subtle" size="small" onClick={() => onType(undefined)}>
            Reset
          </Button>
        )}
      </Row>
      {remarks.map((remark) => (
        <Hint key={remark}>{remark}</Hint>
      ))}
      <Hint>Source: {source}.</Hint>
    </Stack>
  );
}
