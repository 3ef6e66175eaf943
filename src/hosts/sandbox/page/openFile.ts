import { invalid } from "../../../core/errors";
import { ENCODINGS, SEPARATORS, type CsvChoices, type DecimalMark } from "../../../files/csvChoices";
import { checkFileSize } from "../../../files/limits";
import type { Question } from "../../../files/reading";
import type { ReadBook } from "../../../files/xlsx/readXlsx";
import type { Opened } from "../files/opening";
import type { Spreadsheet } from "../spreadsheet";
import { parseSaved } from "../storage/savedWorkbook";
import type { Autosave } from "./autosave";
import { element } from "./elements";
import { ask, notify, type Notice } from "./notices";

interface Context {
  readonly spreadsheet: Spreadsheet;
  readonly autosave: Autosave;
  /** Runs a later step as the first was run: with the header disabled, and a failure reported. */
  readonly guarded: (action: () => Promise<void>) => Promise<void>;
}

const NAMES_LISTED = 5;

const IN_PLACE = "Open it";
const BESIDE = "Add its sheets";
const KEPT_ASIDE = "The workbook that is open now is kept aside, and you can go back to it.";

async function restoreBackup(file: File, { spreadsheet, autosave }: Context): Promise<void> {
  const saved = parseSaved(await file.text());
  if (saved === "newer") throw invalid("it comes from a newer BallScrew. Open it there.");
  if (saved === "damaged") throw invalid("it is not a backup of the sandbox, or it is damaged.");
  if (!(await ask(`Open ${file.name}?`, KEPT_ASIDE, [IN_PLACE]))) return;
  await autosave.replace(() => spreadsheet.open(saved));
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

async function markMeant(file: File, { question, answers }: Question): Promise<DecimalMark | undefined> {
  return answers.get((await ask(`How is ${file.name} meant?`, question, [...answers.keys()])) ?? "");
}

function report(file: File, { names, notes, warnings }: Opened, actions?: Notice["actions"]): void {
  const sheets = names.length > NAMES_LISTED ? `${names.length} sheets` : names.map((name) => `"${name}"`).join(", ");
  const text = [`Opened ${file.name} as ${sheets}.`, ...notes, ...warnings].join(" ");
  notify("file", { text, warning: warnings.length > 0, actions });
}

async function addText(file: File, bytes: Uint8Array, context: Context, choices: CsvChoices): Promise<void> {
  const { readCsv } = await import("../files/opening");
  const reading = await readCsv(file.name.replace(/\.\w+$/, ""), bytes, choices);
  if ("question" in reading) {
    const decimalMark = await markMeant(file, reading);
    if (decimalMark) await addText(file, bytes, context, { ...choices, decimalMark });
    return;
  }
  const { plans, used } = reading;
  const again = async (): Promise<void> => {
    const chosen = used && (await chooseAgain(used));
    if (chosen) await context.guarded(() => addText(file, bytes, context, chosen));
  };
  const names = await context.spreadsheet.workbook.addSheets(plans);
  report(file, { ...reading, names }, { "Read it differently": again });
}

async function addWorkbook(file: File, book: ReadBook, context: Context, mark?: DecimalMark): Promise<void> {
  const { addSheetsOf } = await import("../files/opening");
  const opened = await addSheetsOf(context.spreadsheet, book, mark);
  if (!("question" in opened)) return report(file, opened);
  const meant = await markMeant(file, opened);
  if (meant) await addWorkbook(file, book, context, meant);
}

/** A workbook that BallScrew has worked on may take the open one's place. Any other file goes into new sheets. */
export async function openFile(file: File, context: Context): Promise<void> {
  const isBackup = /\.json$/i.test(file.name);
  checkFileSize(file.size, isBackup);
  if (isBackup) return restoreBackup(file, context);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { isDocument, isWorkbook, openWhole, readXlsx } = await import("../files/opening");
  if (!isWorkbook(bytes)) return addText(file, bytes, context, {});
  const book = await readXlsx(bytes, { withPictures: true });
  const text = `${KEPT_ASIDE} Or add the file's sheets to it.`;
  const answer = isDocument(book) ? await ask(`Open ${file.name}?`, text, [IN_PLACE, BESIDE]) : BESIDE;
  if (answer === BESIDE) await addWorkbook(file, book, context);
  if (answer === IN_PLACE) report(file, await context.autosave.replace(() => openWhole(context.spreadsheet, book)));
}
