import { axisTopic } from "./axis";
import { bearingTopic } from "./bearing";
import { heatTopic, torqueTopic } from "./drive";
import { boltsTopic, shaftEndTopic } from "./joints";
import { lifeTopic, meanLoadTopic, nutChoiceTopic } from "./life";
import { liftTopic } from "./lift";
import { preloadTopic, staticSafetyTopic, stiffnessTopic } from "./nut";
import { pressTopic } from "./press";
import { bucklingTopic, criticalSpeedTopic } from "./shaft";

/** In the order of a course. A key seeds its topic's variants, so it never changes. */
export const TOPICS = {
  "critical speed": criticalSpeedTopic,
  buckling: bucklingTopic,
  "mean load": meanLoadTopic,
  life: lifeTopic,
  "nut choice": nutChoiceTopic,
  "static safety": staticSafetyTopic,
  preload: preloadTopic,
  stiffness: stiffnessTopic,
  heat: heatTopic,
  torque: torqueTopic,
  "shaft end": shaftEndTopic,
  bolts: boltsTopic,
  axis: axisTopic,
  "support bearing": bearingTopic,
  press: pressTopic,
  lift: liftTopic,
} as const;

export type TopicKey = keyof typeof TOPICS;

export const TOPIC_KEYS = Object.keys(TOPICS) as TopicKey[];
