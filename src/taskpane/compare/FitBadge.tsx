import { Badge, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({ badge: { height: "auto", minHeight: "20px", justifySelf: "start" } });

/** Only a drop-in without a drawback is green. */
export function FitBadge({ text }: { text: string }): ReactElement {
  const isUnknown = text.startsWith("unknown");
  const color =
    text === "drop-in" ? "success" : text.startsWith("drop-in") ? "warning" : isUnknown ? "informative" : "danger";
  return (
    <Badge className={useStyles().badge} appearance="tint" color={color}>
      {text}
    </Badge>
  );
}
