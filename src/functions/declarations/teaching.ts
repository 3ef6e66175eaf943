import { readFunction } from "../../cells/teaching/functionName";
import { readAnswers, readTolerance } from "../../cells/teaching/answers";
import { readTopic } from "../../cells/teaching/topicName";
import { readVariant } from "../../cells/teaching/variant";
import { exerciseFor, questionText, solutionOf } from "../../core/teaching/exercise";
import { grade, USUAL_TOLERANCE } from "../../core/teaching/grading";
import { TOPIC_KEYS, TOPICS } from "../../core/teaching/topics";
import { cellArgument, gridArgument, optional, withDefault } from "../arguments";
import { type Declaration, declare } from "../declaration";
import { explain } from "../explain";

const group = "Teaching";

const PASSED_ON = [..."abcdefg"].map((name, index) => ({
  ...gridArgument({ name, help: `That function's argument ${index + 1}` }, (grid) => grid),
  optional: true,
}));

const topic = cellArgument({ name: "topic", help: 'A topic that BS.EXERCISE() lists, such as "life"' }, readTopic);
const variant = cellArgument({ name: "variant", help: "Any number or text, such as a student's ID" }, readVariant);

const source =
  "Our own tasks, on the formulas and tables of AVIA, MICRON, ISO 3408-5, PN-M-85000, PN-M-85005 and VDI 2230";
const OPEN_TO_ALL = "Anyone can call BS.SOLUTION, so the exercises are for practice and labs, not for secure exams.";

const EXERCISE_FUNCTIONS = [
  declare({
    name: "EXERCISE",
    group,
    summary:
      "A task with numbers of its own for each variant: the givens, then the questions. Without a topic, the topics.",
    remarks: [
      'A variant gives the same task on every machine and in every release. Letter case, spaces and a number\'s leading zeros do not count: 123, "00123" and "123 " are one variant. Nor does anything after the first 200 characters.',
    ],
    args: [optional(topic), withDefault(variant, 1)],
    returns: "table",
    source,
    example: { args: ["critical speed", 1], result: [["symbol", "text", "value", "unit"]] },
    compute: (key, id) => {
      if (key === undefined) return [["topic", "title"], ...TOPIC_KEYS.map((each) => [each, TOPICS[each].title])];
      const { task, givens, questions } = exerciseFor(key, id);
      return [
        ["symbol", "text", "value", "unit"],
        ["task", task, "", ""],
        ...givens.map(([symbol, text, value, unit = ""]) => [symbol, text, value, unit]),
        ...questions.map((question) => [question.symbol, questionText(question), "", question.unit]),
      ];
    },
  }),
  declare({
    name: "SOLUTION",
    group,
    summary: "The answers to an exercise, each with its working.",
    remarks: [OPEN_TO_ALL],
    args: [topic, variant],
    returns: "table",
    source,
    example: { args: ["critical speed", 1], result: [["symbol", "value", "unit", "working"]] },
    compute: (key, id) => [
      ["symbol", "value", "unit", "working"],
      ...solutionOf(exerciseFor(key, id)).map(({ symbol, value, unit, working }) => [symbol, value, unit, working]),
    ],
  }),
  declare({
    name: "GRADE",
    group,
    summary: "Marks the answers to an exercise, and names the slip behind a wrong one without giving the answer away.",
    remarks: [
      'A bare number is in the unit of its question; "1,87 kN" is converted. A size, a row of a table or a name must be exact.',
      "An answer that follows correctly from an earlier wrong one is still wrong, and its hint says so.",
      OPEN_TO_ALL,
    ],
    args: [
      topic,
      variant,
      gridArgument(
        {
          name: "answers",
          help: "A row or a column in the order of the questions, or symbols with answers beside them",
        },
        (grid) => grid,
      ),
      withDefault(
        cellArgument({ name: "tolerance", help: "Share by which an answer may be off" }, readTolerance),
        USUAL_TOLERANCE,
      ),
    ],
    returns: "table",
    source,
    example: {
      args: ["buckling", 1, [[34, 3612.5]]],
      result: [
        ["symbol", "verdict"],
        ["d", "correct"],
        ["Fcr", "wrong"],
      ],
    },
    compute: (key, id, answers, tolerance) => {
      const exercise = exerciseFor(key, id);
      const marks = grade(exercise, readAnswers(answers, exercise, "answers"), tolerance);
      return [["symbol", "verdict", "hint"], ...marks.map(({ symbol, verdict, hint }) => [symbol, verdict, hint])];
    },
  }),
];

/** EXPLAIN works from the declarations of the other functions. */
export function teachingFunctions(explainable: readonly Declaration[]): Declaration[] {
  return [
    declare({
      name: "EXPLAIN",
      group,
      summary: "The working of a function: its formula, the numbers put in, the result and the source.",
      remarks: [
        "After the name, give the function's own arguments in their order. The numbers are shown in mm, N and rpm, whatever units were typed.",
        'Each constant or table value that the formula uses gets a "factor" row. A sum is written out for up to 100 terms.',
      ],
      args: [
        cellArgument({ name: "function", help: 'Name of the function, such as "CRITSPEED"' }, (cell, label) =>
          readFunction(cell, label, explainable),
        ),
        ...PASSED_ON,
      ],
      returns: "table",
      source: "That of the function explained",
      example: {
        args: ["CRITSPEED", 57, 2400, "2-1"],
        result: [
          ["step", "text"],
          ["formula", "ncr = k · d / l^2"],
        ],
      },
      compute: (declaration, ...inputs) => explain(declaration, inputs),
    }),
    ...EXERCISE_FUNCTIONS,
  ];
}
