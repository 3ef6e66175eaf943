/** What the native side of Excel tells an add-in about itself. */
export interface HostSettings {
  /** Requirement sets and their versions, the names in lower case. */
  readonly sets: Record<string, string>;
  /** The pane's background in the Office theme, as 0xRRGGBB. */
  readonly background?: number;
}

export interface NativeWindow {
  external: unknown;
  setTimeout(action: () => void): unknown;
  /** Carries a request of office.js to the test Excel, and its answer back. */
  excelRequest(body: string, flags: number): Promise<string>;
  /** Hands function calls, each as JSON, to Microsoft's dispatcher. */
  excelCalculate(calls: string[]): void;
  /** Raises an event of the workbook, with its arguments as JSON. */
  excelNotify(type: number, message: string): void;
}

/**
 * Gives a window the `external` object through which office.js talks to Excel for Windows.
 * Browser tests send this function to the page as text, so it may use nothing outside itself.
 */
export function installExternal(window: NativeWindow, settings: HostSettings) {
  const METHOD = { request: 93, commandsReady: 94 };
  const NOT_SUPPORTED = 5001;
  const MESSAGE_EVENT = 33;
  const CUSTOM_FUNCTION = 1;
  const WORKBOOK_EVENT = 65536;
  const WORKBOOK_ID = "Workbook";
  const INVOCATION = 1000;
  const SHARED_RUNTIME_WITH_FUNCTIONS = 3;

  const comArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  const listeners = new Map<number, (event: number, payload: unknown) => void>();
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "ballscrew",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 1,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetInitialDisplayMode: () => 1,
    GetSupportedMatrix: () => JSON.stringify(settings.sets),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: settings.background }),
    GetSettings: () => ({ Read: () => undefined, Write: () => undefined }),
  };

  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$en-US$$$disableLogging$${SHARED_RUNTIME_WITH_FUNCTIONS}`,
    GetContext: () => context,
    RegisterEvent(event: number, _target: string, listener: () => void, done: (status: number) => void) {
      listeners.set(event, listener);
      window.setTimeout(() => done(0));
    },
    UnregisterEvent(event: number, _target: string, done: (status: number) => void) {
      listeners.delete(event);
      window.setTimeout(() => done(0));
    },
    Execute(method: number, parameters: unknown[][], done: (answer: unknown) => void) {
      if (method !== METHOD.request) {
        window.setTimeout(() => done(method === METHOD.commandsReady ? 0 : NOT_SUPPORTED));
        return;
      }
      const [, , , , body, , flags] = parameters[0]!;
      void window
        .excelRequest(body as string, flags as number)
        .then((answer) => done(comArray([0, comArray([200, comArray([]), answer])])));
    },
  };

  window.excelNotify = (type, message) =>
    listeners.get(MESSAGE_EVENT)!(MESSAGE_EVENT, comArray([comArray([WORKBOOK_EVENT, type, WORKBOOK_ID, message])]));
  window.excelCalculate = (calls) => {
    const messages = calls.map((call) => comArray([CUSTOM_FUNCTION, INVOCATION, "", call]));
    listeners.get(MESSAGE_EVENT)!(MESSAGE_EVENT, comArray(messages));
  };
}
