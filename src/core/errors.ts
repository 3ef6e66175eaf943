/** The error values that a function can give. Only the first two are ours; the others pass through from arguments. */
export type ErrorCode = "#VALUE!" | "#N/A" | "#DIV/0!" | "#NUM!" | "#NULL!";

/** Excel drops messages of 255 characters or more. */
export const LONGEST_MESSAGE = 254;
const LONGEST_QUOTE = 40;

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** The only error that the functions raise: an error value with a message for the person who typed the input. */
export class BallScrewError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    // A range can hold a million bad cells, and a stack trace for each would stall Excel.
    const stackTraceLimit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(shorten(message, LONGEST_MESSAGE));
    Error.stackTraceLimit = stackTraceLimit;
    this.name = "BallScrewError";
    this.code = code;
  }
}

/** Bad input. The message names the argument, the value and what would do. */
export function invalid(message: string): BallScrewError {
  return new BallScrewError("#VALUE!", message);
}

/** Good input that has no answer, or a thing that is not in the tables. */
export function notAvailable(message: string): BallScrewError {
  return new BallScrewError("#N/A", message);
}

/** A user's text as a message shows it: in quotes, and cut so that the advice after it survives. */
export function quoted(text: string): string {
  return `"${shorten(text, LONGEST_QUOTE)}"`;
}

/** Runs `action`, and returns our error instead of throwing it. Any other error is a bug and is still thrown. */
export function attempt<T>(action: () => T): T | BallScrewError {
  try {
    return action();
  } catch (error) {
    if (error instanceof BallScrewError) return error;
    throw error;
  }
}
