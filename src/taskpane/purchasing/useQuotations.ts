import { useCallback, useMemo } from "react";
import { readQuotes } from "../../cells/purchasing/quotes";
import { readCurrency } from "../../cells/purchasing/rates";
import { attempt } from "../../core/errors";
import type { QuotedLine } from "../../core/purchasing/lines";
import { describePlace } from "../../sheets/address";
import type { Quotation } from "../../sheets/purchasing/decision";
import type { KeptRange, Place, Workbook } from "../../sheets/workbook";
import { usePane } from "../shell/PaneContext";
import { useSetting } from "../shell/useSetting";
import { useWorkbookRead } from "../shell/useWorkbookRead";

/** A quotation as the file keeps it: the key of its range, and what the user typed beside it. */
export interface Source {
  readonly key: string;
  readonly supplier: string;
  readonly currency: string;
}

export interface ReadQuotation {
  readonly source: Source;
  readonly range: KeptRange | undefined;
  readonly lines: readonly QuotedLine[];
  /** Why it cannot be read at all. */
  readonly problem?: string;
}

export interface Quotations {
  readonly quotations: readonly ReadQuotation[];
  /** One that overlaps an earlier one takes its place. */
  readonly add: (places: readonly Place[]) => Promise<void>;
  readonly change: (source: Source) => void;
  readonly remove: (source: Source) => void;
  /** All of them as their cells are now. Rejects if one cannot be read. */
  readonly reread: () => Promise<Quotation[]>;
}

const LOST = "Its cells have been deleted. Remove it, or add it again.";

function areSources(stored: unknown): boolean {
  const isSource = ({ key, supplier, currency }: Partial<Source>): boolean =>
    /^quotation\.\d{1,9}$/.test(String(key)) && typeof supplier === "string" && typeof currency === "string";
  return Array.isArray(stored) && stored.every((source: unknown) => source instanceof Object && isSource(source));
}

function typedFor({ supplier, currency }: Source): Pick<Quotation, "supplier" | "currency"> {
  return {
    supplier: supplier.trim() || undefined,
    currency: currency.trim() ? readCurrency(currency, "The currency") : undefined,
  };
}

function read(source: Source, range: KeptRange | "lost" | undefined): ReadQuotation {
  if (typeof range !== "object") return { source, range: undefined, lines: [], problem: LOST };
  const lines = attempt(() => readQuotes(range.values, "The quotation", typedFor(source)));
  return lines instanceof Error ? { source, range, lines: [], problem: lines.message } : { source, range, lines };
}

function overlap(one: Place, other: Place): boolean {
  const shareRows = one.row < other.row + other.rows && other.row < one.row + one.rows;
  const shareColumns = one.column < other.column + other.columns && other.column < one.column + one.columns;
  return one.sheet === other.sheet && shareRows && shareColumns;
}

/** The quotations that are kept with the file, as references. */
export function useQuotations(): Quotations {
  const { workbook, actions } = usePane();
  const [sources, setSources] = useSetting<readonly Source[]>("purchasing.quotations", [], areSources);
  // Typing a supplier's name reads no cells again.
  const keys = sources.map(({ key }) => key).join();
  const readAll = useCallback(
    (from: Workbook) =>
      Promise.all(
        keys
          .split(",")
          .filter(Boolean)
          .map((key) => from.readKept(key)),
      ),
    [keys],
  );
  const { value: ranges } = useWorkbookRead(readAll);
  const quotations = useMemo(
    () => (ranges ? sources.map((source, index) => read(source, ranges[index])) : []),
    [sources, ranges],
  );

  const add = async (places: readonly Place[]): Promise<void> => {
    let last = Math.max(0, ...sources.map(({ key }) => Number(key.split(".")[1])));
    for (const place of places) {
      const earlier = quotations.find(({ range }) => range && overlap(range.place, place));
      const key = earlier?.source.key ?? `quotation.${++last}`;
      await workbook.keepRange(key, place);
      if (!earlier) setSources((before) => [...before, { key, supplier: "", currency: "" }]);
    }
  };
  const reread = async (): Promise<Quotation[]> => {
    const now = await readAll(workbook);
    return sources.map((source, index) => {
      const { range, problem } = read(source, now[index]);
      if (!range || problem)
        throw new Error(`${range ? describePlace(range.place) : `Quotation ${index + 1}`}: ${problem}`);
      return { ...range, ...typedFor(source) };
    });
  };
  return {
    quotations,
    add,
    reread,
    change: (source) => setSources((before) => before.map((other) => (other.key === source.key ? source : other))),
    remove: ({ key }) => {
      setSources((before) => before.filter((other) => other.key !== key));
      workbook.keepRange(key, undefined).catch(actions.showError);
    },
  };
}
