import { type ReactElement, type ReactNode, useCallback, useLayoutEffect, useRef } from "react";
import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { groupsFor, type SpecTexts } from "../../sheets/selection/specLines";
import type { AxisInputs } from "../axes/useAxisInputs";
import { InputGroup } from "./InputGroup";

interface AxisFormProps {
  readonly inputs: AxisInputs;
  readonly problem: string | undefined;
  /** What the first group's inputs add up to. */
  readonly children: ReactNode;
}

/** The key that a message is about: it starts with it, or asks for it in quotes. */
function faultOf(message: string | undefined): { key: SpecKey; message: string } | undefined {
  const [key] = (Object.keys(SPEC_KEYS) as SpecKey[])
    .filter((name) => message?.startsWith(`${name} `) || message?.includes(`key "${name}"`))
    .sort((a, b) => b.length - a.length);
  return key && message ? { key, message } : undefined;
}

/** What a form still lacks before anything can be reckoned. */
export function keysNeeded(texts: SpecTexts, hasMove: boolean): SpecKey[] {
  const isBlank = (key: SpecKey): boolean => !texts[key]?.trim();
  const ofMove: SpecKey[] = ["mass", "stroke", "feed"];
  if (isBlank("acceleration time")) ofMove.push("acceleration");
  return [...(hasMove ? ofMove : []), ...(["length", "life", "mounting"] as const)].filter(isBlank);
}

export function AxisForm({ inputs, problem, children }: AxisFormProps): ReactElement {
  const latest = useRef(inputs);
  useLayoutEffect(() => {
    latest.current = inputs;
  });
  const change = useCallback((key: SpecKey, text: string): void => {
    latest.current.setTexts({ ...latest.current.texts, [key]: text });
  }, []);
  const fault = faultOf(problem);

  return (
    <>
      {groupsFor(inputs.duty === undefined, inputs.texts).map((group, index) => (
        <InputGroup
          key={group.title}
          group={group}
          texts={inputs.texts}
          formulas={inputs.formulas}
          fault={fault}
          onChange={change}
        >
          {index === 0 && children}
        </InputGroup>
      ))}
    </>
  );
}
