import { Tab, TabList } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useState } from "react";
import { Stack } from "../controls/layout";
import { DrawingHelper } from "../drawing/DrawingHelper";
import { BoltsHelper } from "./BoltsHelper";
import { DeepGrooveHelper } from "./DeepGrooveHelper";
import { OpenAxisContext, useOpenAxis } from "./startingValues";
import { TableBrowser } from "./TableBrowser";

const PARTS: Readonly<Record<string, ComponentType>> = {
  Drawing: DrawingHelper,
  Bolts: BoltsHelper,
  "Deep groove": DeepGrooveHelper,
  Tables: TableBrowser,
};

export function StandardsView(): ReactElement {
  const [shown, setShown] = useState("Drawing");
  const axis = useOpenAxis();
  return (
    <Stack>
      <TabList
        size="small"
        appearance="subtle-circular"
        aria-label="Standards"
        selectedValue={shown}
        onTabSelect={(_, { value }) => setShown(value as string)}
      >
        {Object.keys(PARTS).map((name) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      {/* All stay mounted, so that nothing typed in them is lost. */}
      <OpenAxisContext.Provider value={axis}>
        {Object.entries(PARTS).map(([name, Part]) => (
          <div key={name} role="tabpanel" aria-label={name} hidden={name !== shown}>
            <Part />
          </div>
        ))}
      </OpenAxisContext.Provider>
    </Stack>
  );
}
