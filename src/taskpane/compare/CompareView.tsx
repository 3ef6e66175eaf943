import { Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Stack } from "../controls/layout";
import { PurchasePanel } from "../purchasing/PurchasePanel";
import { type Handover, usePane } from "../shell/PaneContext";
import { useArrival } from "../shell/useArrival";
import { NutsPanel } from "./NutsPanel";

export function CompareView(): ReactElement {
  const { handover } = usePane();
  const arrival = useArrival("Compare");
  // A nut that is handed over afterwards brings the nuts back.
  const [list, setList] = useState<{ since: Handover | undefined }>();
  const showsList = list !== undefined && (list.since === handover || handover?.view !== "Compare");
  return (
    <div {...arrival}>
      <Stack>
        <TabList
          size="small"
          aria-label="What to compare"
          selectedValue={showsList ? "list" : "nuts"}
          onTabSelect={(_, { value }) => setList(value === "list" ? { since: handover } : undefined)}
        >
          <Tab value="nuts">Nuts</Tab>
          <Tab value="list">Parts list and offers</Tab>
        </TabList>
        <div hidden={showsList}>
          <NutsPanel />
        </div>
        {showsList && <PurchasePanel />}
      </Stack>
    </div>
  );
}
