import { catalogueReading } from "../../cells/catalogue/ownReading";
import { inspectDuty, readDuty } from "../../cells/duty/duty";
import { dutyReading, dutyTable } from "../../cells/duty/dutyReading";
import { readGivenColumns } from "../../cells/duty/givenColumns";
import { specReading } from "../../cells/selection/specReading";
import { NOT_READ } from "../../cells/tables/reading";
import { vocabulary } from "../../cells/values/words";
import { invalid } from "../../core/errors";
import { gridArgument, optionalGrid, withDefault, wordArgument } from "../arguments";
import { declare } from "../declaration";
import { refuseAbove } from "../runner";

const group = "Selection";

const KINDS = vocabulary({ duty: "", spec: "", catalogue: "catalog, price list" });

const READING_HEADS = ["where", "text", "read as", "unit", "note"];

const columns = optionalGrid(
  gridArgument(
    {
      name: "columns",
      help: 'The role of each column to read, such as "load=Cutting+Friction [kN]; speed=3; clock=t"',
    },
    readGivenColumns,
  ),
);

const EXAMPLE_TRACE = [
  ["Timestamp [s]", "Force [kN]", "Speed [rpm]"],
  [0, 9, 500],
  [2, 1, 500],
  [6, 1, 500],
];

export const READING_FUNCTIONS = [
  declare({
    name: "DUTY",
    group,
    summary: "A duty table as it was understood, in plain units. It can stand wherever a duty is due.",
    remarks: [
      "columns gives each role a head or a column's number, and perhaps a unit; the other columns are then not read. The roles are load, speed, time, peak speed, peak load, clock, end time, distance, travel share, repeats, dwell and direction.",
      "A peak load or a trace's last stamp is a row that takes no time.",
    ],
    args: [
      gridArgument({ name: "duty", help: "Table with a row per phase, or a drive's trace" }, (grid) => grid),
      columns,
    ],
    returns: "table",
    source: "The rules of input",
    example: {
      args: [EXAMPLE_TRACE],
      result: [
        ["phase", "load [N]", "speed [rpm]", "time [s]"],
        [1, 9000, 500, 2],
        [2, 1000, 500, 4],
      ],
    },
    compute: (grid, given) => {
      const duty = readDuty(grid, given);
      refuseAbove(duty.phases.length * 5);
      return dutyTable(duty);
    },
  }),
  declare({
    name: "READING",
    group,
    summary: "How each column of a duty, a spec or a catalogue is read, and what is passed over.",
    remarks: [
      'Columns and rows count from the edge of the range. Where the table is refused, the first row is "problem" and gives the reason.',
    ],
    args: [
      gridArgument({ name: "table", help: "A duty, a spec or a catalogue" }, (grid) => grid),
      withDefault(wordArgument({ name: "kind", help: '"duty", "spec" or "catalogue"' }, KINDS), "duty"),
      columns,
    ],
    returns: "table",
    source: "The rules of input",
    example: {
      args: [EXAMPLE_TRACE],
      result: [
        READING_HEADS.slice(0, 4),
        ["column 1", "Timestamp [s]", "clock", "s"],
        ["column 2", "Force [kN]", "load", "kN"],
      ],
    },
    compute: (grid, kind, given) => {
      if (given && kind !== "duty") throw invalid(`columns is for a duty; rename the heads of a ${kind} instead`);
      const { lines, problem } =
        kind === "duty"
          ? dutyReading(inspectDuty(grid, given))
          : (kind === "spec" ? specReading : catalogueReading)(grid);
      if (problem && lines.length === 0) throw problem;
      return [
        [...READING_HEADS],
        ...(problem ? [["problem", "", NOT_READ, "", problem.message]] : []),
        ...lines.map(({ where, text, readAs, unit = "", note = "" }) => [where, text, readAs, unit, note]),
      ];
    },
  }),
];
