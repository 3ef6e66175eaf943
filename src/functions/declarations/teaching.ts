import { readFunction } from "../../cells/teaching/functionName";
import { readAnswers, readTolerance } from "../../cells/teaching/answers";
import { readChoices, readDrawName } from "../../cells/teaching/draws";
import { markOwn, readOwnUnit, readSlips } from "../../cells/teaching/ownAnswer";
import { readTopic } from "../../cells/teaching/topicName";
import { readVariant } from "../../cells/teaching/variant";
import { valueOf } from "../../cells/values/cell";
import { ANY_SIGN, NOT_NEGATIVE } from "../../cells/values/quantity";
import { drawnChoice, drawnNumber } from "../../core/teaching/drawn";
import { exerciseFor, questionText, solutionOf } from "../../core/teaching/exercise";
import { grade, USUAL_TOLERANCE } from "../../core/teaching/grading";
import { TOPIC_KEYS, TOPICS } from "../../core/teaching/topics";
import { cellArgument, gridArgument, numberArgument, optional, withDefault } from "../arguments";
import { type Declaration, declare } from "../declaration";
import { explain } from "../explain";

const group = "Teaching";

const PASSED_ON = [..."abcdefg"].map((name, index) => ({
  ...gridArgument({ name, help: `That function's argument ${index + 1}` }, (grid) => grid),
  optional: true,
}));

const topic = cellArgument({ name: "topic", help: 'A topic that BS.EXERCISE() lists, such as "life"' }, readTopic);
const variant = cellArgument({ name: "variant", help: "Any number or text, such as a student's ID" }, readVariant);
const tolerance = withDefault(
  cellArgument({ name: "tolerance", help: "Share by which an answer may be off" }, readTolerance),
  USUAL_TOLERANCE,
);
const drawName = cellArgument({ name: "name", help: 'What is drawn, such as "F". Letter case counts' }, readDrawName);

const source =
  "Our own tasks, on the formulas and tables of AVIA, MICRON, ISO 3408-5, ISO 281, PN-M-85000, PN-M-85005 and VDI 2230";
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
      tolerance,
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

const FOR_EVER =
  "The same variant and name give the same result on every machine and in every release. Different names are drawn apart.";

const OWN_EXERCISE_FUNCTIONS = [
  declare({
    name: "DRAW",
    group,
    summary: "A given for an exercise of your own: a number between two bounds, drawn for one student.",
    remarks: [
      FOR_EVER,
      "The numbers are min, min + step and so on, up to max. Other bounds or another step draw anew.",
    ],
    args: [
      variant,
      drawName,
      numberArgument({ name: "min", help: "Least number" }, ANY_SIGN),
      numberArgument({ name: "max", help: "Greatest number" }, ANY_SIGN),
      optional(numberArgument({ name: "step", help: "Without it, the number has three digits" }, NOT_NEGATIVE)),
    ],
    returns: "value",
    source: "Our own scheme of variants",
    example: { args: [240117, "F", 2000, 8000, 100], result: 5800 },
    compute: drawnNumber,
  }),
  declare({
    name: "PICK",
    group,
    summary: "A given for an exercise of your own: one of several choices, drawn for one student.",
    remarks: [
      FOR_EVER,
      "Under one name, lists of the same length give the same place, so the columns of a table stay together.",
    ],
    args: [
      variant,
      drawName,
      gridArgument(
        { name: "choices", help: 'Cells, whose blanks are passed over, or a text such as "5; 10; 20"' },
        readChoices,
      ),
    ],
    returns: "value",
    source: "Our own scheme of variants",
    example: { args: [240117, "P", [[5, 10, 20]]], result: 5 },
    compute: drawnChoice,
  }),
  declare({
    name: "MARK",
    group,
    summary: "The verdict and the hint for one answer to an exercise of your own, side by side.",
    remarks: [
      'A bare number is in the unit given, and "2,4 kN" is converted. A word must be the expected one, but for letter case and spaces.',
      "It names a factor of 10, 60 or 1000 by itself. Your own slips come first.",
      "Whoever has this formula can see the expected value: keep it out of a workbook that students get.",
    ],
    args: [
      cellArgument({ name: "answer", help: "The student's number or word" }, (cell) => ({ cell })),
      cellArgument({ name: "expected", help: "The right number or word" }, valueOf),
      optional(cellArgument({ name: "unit", help: "Unit of the expected number" }, readOwnUnit)),
      tolerance,
      {
        ...gridArgument({ name: "slips", help: "A row for each: the wrong value first, its hint last" }, readSlips),
        optional: true,
      },
    ],
    returns: "row",
    source: "Our own rules of marking",
    example: {
      args: [2.49, 2485.7, "N"],
      result: [["wrong", "This is 1000 times too small. Check mm against m, and N against kN."]],
    },
    compute: ({ cell }, expected, unit = "", share, slips) => {
      const { verdict, hint } = markOwn(cell, { expected, unit, slips }, share);
      return [[verdict, hint]];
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
    ...OWN_EXERCISE_FUNCTIONS,
  ];
}
