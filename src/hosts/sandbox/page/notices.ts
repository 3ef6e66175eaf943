import { byId, element } from "./elements";

export interface Notice {
  readonly text: string;
  readonly warning?: boolean;
  /** Buttons, by their labels. */
  readonly actions?: Readonly<Record<string, () => unknown>>;
  /** Stays for as long as it is true: it has no Close button. */
  readonly lasting?: boolean;
}

const shown = new Map<string, HTMLElement>();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function withdraw(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Shows a line under the header, in place of the last one on the same topic. */
export function notify(topic: string, { text, warning = false, actions, lasting = false }: Notice): void {
  const labelled = { ...actions, ...(lasting ? {} : { Close: () => withdraw(topic) }) };
  const buttons = Object.entries(labelled).map(([label, onclick]) => element("button", { onclick }, label));
  const line = element("div", { className: warning ? "notice warning" : "notice" }, element("p", {}, text), ...buttons);
  line.dataset.topic = topic;
  withdraw(topic);
  shown.set(topic, line);
  byId("notices").append(line);
}

/** Asks in a modal dialog. Resolves to the answer's label, or to undefined on Cancel. */
export function ask(
  title: string,
  text: string,
  answers: readonly string[],
  fields: readonly HTMLElement[] = [],
): Promise<string | undefined> {
  const buttons = answers.map((answer) => element("button", { value: answer }, answer));
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", {}, title),
    element("p", {}, text),
    ...fields,
    element("div", {}, ...buttons, element("button", { value: "", autofocus: true }, "Cancel")),
  );
  const dialog = element("dialog", { className: "question", ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue || undefined);
    };
  });
}
