// A service worker. It fetches each built file as its .gz, once, and keeps it unpacked.

/** The scripts and styles of this build, whose names change with their content. The build fills them in. */
declare const BUILT_FILES: readonly string[];

/** The little that is needed of a worker's types, which cannot be loaded beside the page's. */
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const CACHE = `ballscrew ${location.pathname}`;
const built = new Set(BUILT_FILES.map((name) => new URL(name, location.href).href));

async function unpack(url: string): Promise<Response> {
  const packed = await fetch(`${url}.gz`);
  if (!packed.ok) return fetch(url);
  const content = await packed.blob();
  const type = url.endsWith(".css") ? "text/css" : "text/javascript";
  // A host that marks the file as compressed has had the browser unpack it already.
  const [first, second] = new Uint8Array(await content.slice(0, 2).arrayBuffer());
  const body =
    first === 0x1f && second === 0x8b ? content.stream().pipeThrough(new DecompressionStream("gzip")) : content;
  return new Response(body, { headers: { "Content-Type": `${type}; charset=utf-8` } });
}

async function answer(event: WorkerEvent): Promise<Response> {
  const { url } = event.request;
  const cache = await caches.open(CACHE);
  const kept = await cache.match(url);
  if (kept) return kept;
  const response = await unpack(url);
  if (response.ok) event.waitUntil(cache.put(url, response.clone()));
  return response;
}

async function dropEarlierBuilds(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const request of await cache.keys()) if (!built.has(request.url)) await cache.delete(request);
}

worker.addEventListener("install", (event) => event.waitUntil(worker.skipWaiting()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(dropEarlierBuilds)));
worker.addEventListener("fetch", (event) => {
  // By its pattern and not by `built`: after an update, the earlier worker still serves the first visit.
  const isBuilt = /\.[A-Z\d]{8}\.(?:js|css)$/.test(event.request.url);
  if (isBuilt) event.respondWith(answer(event).catch(() => fetch(event.request)));
});

export {};
