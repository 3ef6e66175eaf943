import { writeFileSync } from "node:fs";
import { openUniver } from "./support/univer";
import { buildAxis } from "../src/taskpane/axes/buildAxis";
import { frozenFile } from "../src/hosts/sandbox/files/saving";
import { axis } from "./axes/axes";
import { STARTING_POINTS } from "../src/sheets/selection/startingPoints";
test("pdf", async () => {
  const s = await openUniver();
  await buildAxis(
    s.workbook,
    axis(
      "Ram",
      { project: "Bearing press 40 kN, order 2027-114", nutName: "OMB45 50x10" },
      {
        ...STARTING_POINTS.Press,
        "work force": "18 kN",
        length: "0,55 m",
        stiffness: "50",
        "lead error": "60",
        frequency: "20",
        backlash: "none",
        "motor inertia": "0.001",
        "motor torque": "20",
        "motor peak torque": "60",
        "motor speed": "3000",
        "max inertia ratio": "9",
      },
    ),
  );
  await s.fill("Sheet1!A1", [
    ["Krok", "Siła [daN]", "v [m/min]", "t [s]"],
    ["cut", 800, 1, 20],
    ["finish", 400, 5, 50],
    ["return", -100, 15, 30],
  ]);
  await buildAxis(
    s.workbook,
    axis(
      "X table",
      {
        nutName: "4VNBK3 40x10",
        duty: { place: { sheet: "Sheet1", row: 0, column: 0, rows: 4, columns: 4 }, columns: "" },
      },
      { length: "1200", mounting: "2-1", life: "20000" },
    ),
  );
  const f = await frozenFile(s.spreadsheet, ["Ram", "X table", "Machine"]);
  writeFileSync("/tmp/hosts_a.xlsx", Buffer.from(f.bytes ?? f.content));
  await s.close();
});
