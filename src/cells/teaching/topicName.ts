import { notAvailable } from "../../core/errors";
import { TOPIC_KEYS, type TopicKey, TOPICS } from "../../core/teaching/topics";
import { type Cell, describeCell, textOf } from "../values/cell";
import { fold, LONGEST_WORD, nearest, vocabulary } from "../values/words";

const TOPIC_WORDS = vocabulary<TopicKey>({
  "critical speed":
    "speed, critspeed, whirling, obroty krytyczne, prędkość krytyczna, критическая скорость, критическая частота вращения, критична швидкість",
  buckling: "wyboczenie, устойчивость, продольный изгиб, стійкість, поздовжній згин",
  "mean load": "mean speed, duty, obciążenie średnie, средняя нагрузка, середнє навантаження",
  life: "trwałość, ресурс, долговечность, довговічність",
  "nut choice": "required rating, choice of nut, rating, dobór nakrętki, выбор гайки, вибір гайки",
  "static safety": "static, hardness, nośność statyczna, статическая прочность, статична міцність",
  preload: "double nut, napięcie wstępne, преднатяг, предварительный натяг, попередній натяг",
  stiffness: "sztywność, жёсткость, жорсткість",
  heat: "thermal, lead accuracy, ciepło, nagrzewanie, нагрев, нагрівання",
  torque: "drive torque, drive, efficiency, moment, момент",
  "shaft end": "key, czop, конец вала, кінець вала",
  bolts: "bolt, śruby kołnierza, болты, болти",
  axis: "whole axis, oś, ось, вісь",
  "support bearing": "bearing, łożysko, łożysko podporowe, подшипник, опорный подшипник, підшипник, опорний підшипник",
  press: "press cycle, prasa, cykl prasy, пресс, цикл пресса, прес",
  lift: "motor, brake, motor and brake, podnośnik, silnik i hamulec, подъёмник, підйомник",
});

/** The topic with this very key or title. */
export function topicNamed(text: string): TopicKey | undefined {
  const name = fold(text);
  return TOPIC_KEYS.find((key) => fold(key) === name || fold(TOPICS[key].title) === name);
}

/** A topic by its key, its title or a translation. */
export function readTopic(cell: Cell, label: string): TopicKey {
  const text = textOf(cell, label).slice(0, LONGEST_WORD);
  const key = TOPIC_WORDS.find(text) ?? topicNamed(text);
  if (key) return key;
  const { word } = nearest(text, TOPIC_KEYS);
  throw notAvailable(`${label} must be one that =BS.EXERCISE() lists, such as "${word}"; got ${describeCell(cell)}`);
}
