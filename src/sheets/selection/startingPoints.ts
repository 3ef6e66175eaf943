import { SPEC_GROUPS, type SpecTexts } from "./specLines";

export const STARTING_POINTS = {
  "Milling table": {
    mass: "400",
    stroke: "800",
    feed: "15000",
    acceleration: "2",
    orientation: "horizontal",
    "work force": "3000",
    "work feed": "1500",
    dwell: "1",
    "guide friction": "0.01",
    "guide drag": "60",
    length: "1100",
    mounting: "2-1",
    life: "20000",
    backlash: "none",
    "load factor": "1.5",
  },
  "Vertical lift": {
    mass: "300",
    stroke: "1000",
    feed: "6000",
    acceleration: "1",
    orientation: "up",
    dwell: "5",
    "guide drag": "30",
    length: "1250",
    mounting: "2-1",
    life: "10000",
    backlash: "allowed",
  },
  "Fast handling axis": {
    mass: "60",
    stroke: "900",
    feed: "45000",
    acceleration: "8",
    orientation: "horizontal",
    dwell: "0.3",
    "guide drag": "20",
    length: "1100",
    mounting: "2-2",
    life: "20000",
    backlash: "allowed",
    "load factor": "1.5",
  },
  Press: {
    mass: "120",
    stroke: "250",
    feed: "9000",
    acceleration: "1.5",
    orientation: "down",
    "work force": "25000",
    "work feed": "1200",
    "work stroke": "40",
    hold: "0.5",
    "cycle time": "10",
    length: "550",
    mounting: "2-1",
    life: "2000000 cycles",
    backlash: "allowed",
  },
} as const satisfies Record<string, SpecTexts>;

export type StartingPoint = keyof typeof STARTING_POINTS;

/** The inputs without their move, if that is still an example's: beside a duty table it would count for the motor. */
export function withoutExampleMove(texts: SpecTexts): SpecTexts | undefined {
  const keys = SPEC_GROUPS[0]?.lines.map(({ key }) => key) ?? [];
  const isExample = Object.values(STARTING_POINTS).some((example: SpecTexts) =>
    keys.every((key) => (example[key] ?? "") === (texts[key] ?? "")),
  );
  return isExample ? { ...texts, ...Object.fromEntries(keys.map((key) => [key, ""])) } : undefined;
}
