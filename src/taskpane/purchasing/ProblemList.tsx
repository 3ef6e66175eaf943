import type { ReactElement } from "react";
import { Notice } from "../controls/layout";

const MOST_SHOWN = 5;

export function ProblemList({ title, problems }: { title: string; problems: readonly string[] }): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <Notice intent="warning">
      {title}:
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <div key={index}>{problem}</div>
      ))}
      {problems.length > MOST_SHOWN && <div>And {problems.length - MOST_SHOWN} more.</div>}
    </Notice>
  );
}
