import { invalid } from "../../../core/errors";
import { ENCODINGS, SEPARATORS, type CsvChoices } from "../../../files/csvChoices";
import { checkFileSize } from "../../../files/limits";
import type { Spreadsheet } from "../spreadsheet";
import { parseSaved } from "../storage/savedWorkbook";
import type { Autosave } from "./autosave";
import { element } from "./elements";
import { ask, notify } from "./notices";

interface Context {
  readonly spreadsheet: Spreadsheet;
  readonly autosave: Autosave;
  /** Runs a later step as the first was run: with the header disabled, and a failure reported. */
  readonly guarded: (action: () => Promise<void>) => Promise<void>;
}

const NAMES_LISTED = 5;

async function restoreBackup(file: File, autosave: Autosave): Promise<void> {
  const saved = parseSaved(await file.text());
  if (saved === "newer") throw invalid("it comes from a newer BallScrew. Open it there.");
  if (saved === "damaged") throw invalid("it is not a backup of the sandbox, or it is damaged.");
  if (!(await ask("Open this backup?", "It takes the place of all the sheets that are open now.", ["Replace them"])))
    return;
  await autosave.replace(saved);
  notify("file", { text: `Opened ${file.name}.` });
}

function choiceField(label: string, names: Readonly<Record<string, string>>, chosen?: string): HTMLLabelElement {
  const options = Object.entries(names).map(([value, name]) =>
    element("option", { value, selected: value === chosen }, name),
  );
  return element("label", {}, label, element("select", {}, ...options));
}

async function chooseAgain(used: CsvChoices): Promise<CsvChoices | undefined> {
  const fields = [
    choiceField("Encoding", ENCODINGS, used.encoding),
    choiceField("Separator", SEPARATORS, used.separator),
    choiceField("Decimal mark", { "": "as the file shows", ".": "point", ",": "comma" }, used.decimalMark),
  ];
  if (!(await ask("Read the file differently", "It goes into another new sheet.", ["Read it"], fields)))
    return undefined;
  const [encoding, separator, decimalMark] = fields.map((field) => field.querySelector("select")?.value || undefined);
  return { encoding, separator, decimalMark } as CsvChoices;
}

async function addFile(file: File, context: Context, choices: CsvChoices): Promise<void> {
  const { readFile } = await import("../../../files/readFile");
  const reading = await readFile(file.name, new Uint8Array(await file.arrayBuffer()), choices);
  if ("question" in reading) {
    const answer = await ask(`How is ${file.name} meant?`, reading.question, [...reading.answers.keys()]);
    if (answer !== undefined) await addFile(file, context, { ...choices, decimalMark: reading.answers.get(answer) });
    return;
  }
  const { plans, notes, warnings, used } = reading;
  const names = await context.spreadsheet.workbook.addSheets(plans);
  const sheets =
    names.length > NAMES_LISTED ? `${names.length} new sheets` : names.map((name) => `"${name}"`).join(", ");
  const again = async (): Promise<void> => {
    const chosen = used && (await chooseAgain(used));
    if (chosen) await context.guarded(() => addFile(file, context, chosen));
  };
  notify("file", {
    text: [`Opened ${file.name} as ${sheets}.`, ...notes, ...warnings].join(" "),
    warning: warnings.length > 0,
    actions: used && { "Read it differently": again },
  });
}

/** Adds a table file's sheets to the workbook, or puts a backup in its place. */
export async function openFile(file: File, context: Context): Promise<void> {
  const isBackup = /\.json$/i.test(file.name);
  checkFileSize(file.size, isBackup);
  await (isBackup ? restoreBackup(file, context.autosave) : addFile(file, context, {}));
}
