import { CellValueType, getNumfmtParseValueFilter, isTextFormat } from "@univerjs/core";
import { AFTER_CELL_EDIT, ISheetClipboardService, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { quoted } from "../../../core/errors";
import type { DecimalMark } from "../../../files/csvChoices";
import { csvValue, decimalMarkOf, doubtfulMark, questionOn } from "../../../files/csvNumbers";
import { commaInNumber } from "../formulas/commaInNumber";
import type { Spreadsheet } from "../spreadsheet";
import { ask, notify, withdraw } from "./notices";

const ONE_COMMA = /^[^=.,]*\d,\d[^.,]*$/;
const SPACED_THOUSANDS = /^-?\d{1,3}(?:\s\d{3})+(?:\.\d+)?$/;
const BEFORE_NUMBER_FORMATS = 100;

/** The text as Univer reads it rightly. Left alone, Univer takes 0,125 for 125, and 1,5 and 1 500 for text. */
function withPoint(text: string, decimalMark?: DecimalMark): string {
  if (!(doubtfulMark(text) ? decimalMark : ONE_COMMA.test(text) || SPACED_THOUSANDS.test(text))) return text;
  const value = csvValue(text, decimalMark);
  if (typeof value === "number") return String(value);
  // With a percent or currency sign.
  const pointed = value.replace(/^(\D*\d+),(\d+\D*)$/, "$1.$2");
  return getNumfmtParseValueFilter(pointed) ? pointed : value;
}

function warnOfComma(formula: string): void {
  const number = commaInNumber(formula);
  if (number === undefined) return;
  const [pointed, spaced] = [number.replace(",", "."), number.replace(",", ", ")];
  const text = `In a formula, a comma divides arguments, so ${number} is two numbers. For a decimal, write ${pointed}. If you mean two, write ${spaced}.`;
  notify("typed", { text, warning: true });
}

function watchTyping(interceptors: SheetInterceptorService): void {
  interceptors.writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: BEFORE_NUMBER_FORMATS,
    handler: (cell, { worksheet, row, col }, next) => {
      withdraw("typed");
      warnOfComma(cell?.f ?? "");
      const isText =
        cell?.t === CellValueType.FORCE_STRING || isTextFormat(worksheet.getCellStyle(row, col)?.n?.pattern);
      if (typeof cell?.v !== "string" || isText) return next(cell);
      const typed = cell.v.trim();
      const plain = withPoint(typed);
      if (doubtfulMark(typed) !== ",") return next(plain === typed ? cell : { ...cell, v: plain });
      const [thousands, decimal] = [withPoint(typed, "."), withPoint(typed, ",")];
      const text = `${quoted(typed)} could be ${thousands} or ${decimal}, so it stays text. Type the one that you mean.`;
      notify("typed", { text, warning: true });
      return next({ ...cell, t: CellValueType.FORCE_STRING });
    },
  });
}

/** The pasted texts with their numbers made plain, or undefined if the user cancels the question about them. */
async function settled(texts: readonly string[]): Promise<string[] | undefined> {
  const trimmed = texts.map((text) => text.trim());
  let decimalMark = decimalMarkOf(trimmed.map((text) => [text]));
  const doubtful = trimmed.find((text) => doubtfulMark(text) === ",");
  if (doubtful && !decimalMark) {
    const { question, answers } = questionOn(doubtful, "in what you paste");
    decimalMark = answers.get((await ask("How is the comma meant?", question, [...answers.keys()])) ?? "");
    if (!decimalMark) return undefined;
  }
  return trimmed.map((text, index) => {
    const plain = withPoint(text, decimalMark);
    return plain === text ? (texts[index] ?? text) : plain;
  });
}

type Paste = (content: string, ...rest: unknown[]) => Promise<boolean>;

/** Every paste from outside the workbook ends in one of these private methods. Univer has no hook before it parses. */
function watchPasting(clipboard: Record<"_pasteExternal" | "_pastePlainText", Paste>): void {
  const pasteHtml = clipboard._pasteExternal.bind(clipboard);
  clipboard._pasteExternal = async (html, ...rest) => {
    const pieces = html.split(/(<[^<>]*>)/);
    const texts = await settled(pieces.map((piece) => piece.replaceAll("&nbsp;", "\u00a0")));
    return texts !== undefined && pasteHtml(texts.join(""), ...rest);
  };
  const pasteText = clipboard._pastePlainText.bind(clipboard);
  clipboard._pastePlainText = async (text, ...rest) => {
    // Univer turns several cells into HTML, and pastes that.
    const [plain] = /[\t\r\n]/.test(text) ? [text] : ((await settled([text])) ?? []);
    return plain !== undefined && pasteText(plain, ...rest);
  };
}

/** Makes the grid, which is English, safe for people who write a decimal comma. */
export function respectDecimalCommas({ univer }: Spreadsheet): void {
  const injector = univer.__getInjector();
  watchTyping(injector.get(SheetInterceptorService));
  watchPasting(injector.get(ISheetClipboardService) as unknown as Parameters<typeof watchPasting>[0]);
}
