// Starts the sandbox on a static host, which may neither compress nor let browsers keep anything.

/** The files that the page needs, its entry first. The build fills them in. */
declare const PAGE_SCRIPTS: readonly string[];
declare const PAGE_STYLES: readonly string[];

async function startUnpacker(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("unpacker.js");
  // After a forced reload an active worker leaves the page alone.
  if (serviceWorker.controller || registration.active?.state === "activated") return;
  await new Promise((resolve) => {
    serviceWorker.addEventListener("controllerchange", resolve);
    setTimeout(resolve, 5000);
  });
}

function addToHead<Tag extends "link" | "script">(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>): Node {
  return document.head.appendChild(Object.assign(document.createElement(tag), properties));
}

async function load(): Promise<void> {
  // Some browsers allow no service worker. They get the plain files.
  await startUnpacker().catch(() => undefined);
  for (const href of PAGE_SCRIPTS) addToHead("link", { rel: "modulepreload", href });
  // The grid measures itself as it starts, so the styles come first.
  await Promise.all(
    PAGE_STYLES.map((href) => new Promise((onload) => addToHead("link", { rel: "stylesheet", href, onload }))),
  );
  addToHead("script", { type: "module", src: PAGE_SCRIPTS[0] });
}

void load();

export {};
