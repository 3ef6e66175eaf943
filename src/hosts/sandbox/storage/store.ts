import { parseSaved, serialise, type SavedWorkbook, type Unreadable } from "./savedWorkbook";

export const WORKBOOK_KEY = "ballscrew.workbook";
const ASIDE_PREFIX = "ballscrew.aside.";

/**
 * - `full`: the browser refused; the last saved workbook is still there.
 * - `conflict`: another tab has saved since this one last loaded or saved.
 */
export type SaveOutcome = "saved" | "full" | "conflict";

/** A stored text that is out of the way of saves until the user discards it. */
export interface KeptAside {
  readonly key: string;
  readonly text: string;
  readonly reason: Unreadable | "replaced";
}

type Shelf = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** One tab's view of the workbook in the browser's storage. It overwrites only what it has itself read or written. */
export class WorkbookStore {
  private known: string | null = null;
  /** Whether the stored text must be kept, and could not be moved aside yet. */
  private mustKeep = false;

  constructor(private readonly storage: Shelf) {}

  /** The stored workbook, if there is one that can be read. Anything else is set aside. */
  load(): SavedWorkbook | undefined {
    this.known = this.storage.getItem(WORKBOOK_KEY);
    this.mustKeep = false;
    const saved = this.known === null ? undefined : parseSaved(this.known);
    if (typeof saved !== "string") return saved;
    this.setAside();
    return undefined;
  }

  get changedElsewhere(): boolean {
    const stored = this.storage.getItem(WORKBOOK_KEY);
    return stored !== null && stored !== this.known;
  }

  save(saved: SavedWorkbook): SaveOutcome {
    if (this.changedElsewhere) return "conflict";
    if (this.mustKeep) this.setAside();
    const text = serialise(saved);
    if (this.mustKeep || !this.write(WORKBOOK_KEY, text)) return "full";
    this.known = text;
    return "saved";
  }

  /** Moves whatever is stored now out of the way of the next save. */
  setAside(): void {
    const text = this.storage.getItem(WORKBOOK_KEY);
    this.known = text;
    this.mustKeep = false;
    if (text === null) return;
    // Removed first, since a large workbook does not fit twice.
    this.storage.removeItem(WORKBOOK_KEY);
    this.mustKeep = !this.write(this.freeKey(), text);
    if (this.mustKeep) this.write(WORKBOOK_KEY, text);
  }

  /** Keeps a workbook that is about to be replaced. False if there is no room; what is stored then stays. */
  keep(saved: SavedWorkbook): boolean {
    const own = this.changedElsewhere || this.mustKeep ? null : this.storage.getItem(WORKBOOK_KEY);
    if (own !== null) this.storage.removeItem(WORKBOOK_KEY);
    const isKept = this.write(this.freeKey(), serialise(saved));
    if (!isKept && own !== null) this.write(WORKBOOK_KEY, own);
    return isKept;
  }

  keptAside(): KeptAside[] {
    const keys = Array.from({ length: this.storage.length }, (_, index) => this.storage.key(index) ?? "");
    return keys
      .filter((key) => key.startsWith(ASIDE_PREFIX) || (key === WORKBOOK_KEY && this.mustKeep))
      .sort()
      .map((key) => {
        const text = this.storage.getItem(key) ?? "";
        const saved = parseSaved(text);
        return { key, text, reason: typeof saved === "string" ? saved : "replaced" };
      });
  }

  discard({ key, text }: KeptAside): void {
    if (this.storage.getItem(key) === text) this.storage.removeItem(key);
  }

  private freeKey(): string {
    let number = 1;
    while (this.storage.getItem(ASIDE_PREFIX + number) !== null) number++;
    return ASIDE_PREFIX + number;
  }

  private write(key: string, text: string): boolean {
    try {
      this.storage.setItem(key, text);
      return true;
    } catch {
      return false;
    }
  }
}
