import { exerciseFor, questionText, type SolvedQuestion, solutionOf } from "../../core/teaching/exercise";
import { grade, type Mark } from "../../core/teaching/grading";
import type { Given } from "../../core/teaching/topic";
import { type TopicKey, TOPICS } from "../../core/teaching/topics";
import type { Cell } from "../values/cell";
import { fold } from "../values/words";
import { readAnswer } from "./answers";
import { variantKey } from "./variant";

export interface Asked {
  readonly symbol: string;
  readonly unit: string;
}

/** What one student is shown. */
export interface Paper {
  readonly task: string;
  readonly givens: readonly Given[];
  readonly questions: readonly (Asked & { readonly text: string })[];
  /** Of a teacher's own exercise: a short code that changes with the givens. */
  readonly code?: string;
}

/** One part of a lab: a topic of ours, or a teacher's own exercise. */
export interface Assignment {
  /** What a hand-in line and the gradebook call it. */
  readonly name: string;
  readonly title: string;
  /** Where BS.GRADE knows it. */
  readonly topic?: TopicKey;
  readonly questions: readonly Asked[];
  paperFor(id: string): Paper;
  solutionFor(id: string): SolvedQuestion[];
  /** The answers are in the order of the questions. */
  mark(id: string, answers: readonly Cell[], tolerance: number): Mark[];
}

export function topicAssignment(topic: TopicKey): Assignment {
  const { title, questions } = TOPICS[topic];
  return {
    ...{ name: topic, title, topic, questions },
    paperFor: (id) => ({
      ...exerciseFor(topic, variantKey(id)),
      questions: questions.map((question) => ({ ...question, text: questionText(question, "\n") })),
    }),
    solutionFor: (id) => solutionOf(exerciseFor(topic, variantKey(id))),
    mark: (id, cells, tolerance) => {
      const exercise = exerciseFor(topic, variantKey(id));
      const answers = questions.map((question, place) => readAnswer(cells[place], question, exercise));
      return grade(exercise, answers, tolerance);
    },
  };
}

export function isCalled({ name, title }: Pick<Assignment, "name" | "title">, text: string): boolean {
  return [name, title].map(fold).includes(fold(text));
}
