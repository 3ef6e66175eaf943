import type { Settings, Workbook } from "../../sheets/workbook";

/** The workbook's settings as the pane sees them: a change shows at once, and is written behind it. */
export class SettingsStore {
  /** Undefined until they have been read. */
  private stored: Settings | undefined;
  /** What the pane has set, which a slower read must not take back. */
  private changed: Settings = {};
  private unwritten: Settings = {};
  private writing = false;
  private started = false;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly workbook: Workbook,
    private readonly onError: (error: unknown) => void,
  ) {}

  get loaded(): boolean {
    return this.stored !== undefined;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    if (!this.started) {
      this.started = true;
      this.workbook.onChange((change) => {
        if (change !== "opened") return;
        this.changed = {};
        void this.load();
      });
      void this.load();
    }
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  get(key: string): unknown {
    return key in this.changed ? this.changed[key] : this.stored?.[key];
  }

  set(key: string, value: unknown): void {
    if (this.loaded && JSON.stringify(value) === JSON.stringify(this.get(key))) return;
    this.changed = { ...this.changed, [key]: value };
    this.unwritten = { ...this.unwritten, [key]: value };
    this.tell();
    void this.write();
  }

  private tell(): void {
    for (const listener of [...this.listeners]) listener();
  }

  private async load(): Promise<void> {
    try {
      this.stored = await this.workbook.readSettings();
    } catch (error) {
      this.stored = {};
      this.onError(error);
    }
    this.tell();
  }

  /** One write at a time. What is typed meanwhile goes in the next, and so does what was refused. */
  private async write(): Promise<void> {
    if (this.writing) return;
    this.writing = true;
    while (Object.keys(this.unwritten).length > 0) {
      const changes = this.unwritten;
      this.unwritten = {};
      try {
        await this.workbook.writeSettings(changes);
      } catch (error) {
        this.unwritten = { ...changes, ...this.unwritten };
        this.onError(new Error(`Your entry is not kept with the file. ${error instanceof Error ? error.message : ""}`));
        break;
      }
    }
    this.writing = false;
  }
}
