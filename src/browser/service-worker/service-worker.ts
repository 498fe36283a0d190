/** The server writes this above the script. */
declare const RELEASE: { prefix: string; files: string[] };

const FILES = `files:${RELEASE.prefix}`;
/** The stored page of each desk that this device has opened, the latest last. */
const DESKS = `desks:${RELEASE.prefix}`;
const NO_CONNECTION = "/offline";
/** After this long the stored desk opens, and it goes live by itself if the server is only slow. */
const PATIENCE_MS = 3000;

function storedPath(checkpointId: string): string {
  return `/desk/${encodeURIComponent(checkpointId)}/stored`;
}

/** Fails, and so leaves the earlier release whole, unless every desk that it had can be replaced. */
async function install(): Promise<void> {
  await storeFiles();
  for (const name of await caches.keys()) {
    if (!name.startsWith("desks:") || name === DESKS) continue;
    for (const { url } of await (await caches.open(name)).keys()) await storeDesk(url);
  }
}

async function storeFiles(): Promise<void> {
  await (await caches.open(FILES)).addAll([...RELEASE.files, NO_CONNECTION]);
}

/** Asks for the desk before it stores anything, so that a device that has just signed out stays clear. */
async function storeDesk(url: string): Promise<void> {
  const response = await fetch(url, { headers: { "X-Requested-With": "desk" } });
  // A page from another release would ask for files that this worker does not have.
  if (response.headers.get("X-Release") === RELEASE.prefix) {
    if (!(await storedFile(NO_CONNECTION))) await storeFiles();
    return (await caches.open(DESKS)).put(url, response);
  }
  // An unread answer keeps a worker busy, and a busy worker is not replaced.
  await response.body?.cancel();
  const withdrawn = response.status === 403 || response.status === 404;
  if (!withdrawn) throw new Error(`The desk could not be stored: ${response.status}`);
}

async function keepDesk(checkpointId: string, page: MessageEventSource | Client | null): Promise<void> {
  await storeDesk(storedPath(checkpointId));
  page?.postMessage("kept");
}

async function dropEarlierReleases(): Promise<void> {
  for (const name of await caches.keys()) if (name !== FILES && name !== DESKS) await caches.delete(name);
}

async function storedDesk(checkpointId: string | null): Promise<Response | undefined> {
  if (!(await caches.has(DESKS))) return undefined;
  const desks = await caches.open(DESKS);
  const wanted = checkpointId ? storedPath(checkpointId) : (await desks.keys()).at(-1);
  return wanted === undefined ? undefined : desks.match(wanted, { ignoreVary: true });
}

async function storedFile(request: RequestInfo): Promise<Response | undefined> {
  return caches.match(request, { cacheName: FILES, ignoreVary: true });
}

async function openPage(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const live = fetch(request).catch(() => undefined);
  const stored = pathname === "/" ? await storedDesk(searchParams.get("checkpoint")) : undefined;
  if (!stored) return (await live) ?? (await storedFile(NO_CONNECTION)) ?? Response.error();
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([live, late]);
  return response && response.status < 500 ? response : stored;
}

function serve(worker: ServiceWorkerGlobalScope): void {
  worker.addEventListener("install", (event) => event.waitUntil(install().then(() => worker.skipWaiting())));
  worker.addEventListener("activate", (event) =>
    event.waitUntil(dropEarlierReleases().then(() => worker.clients.claim())),
  );
  // The page asks again each time that it gets back in touch.
  worker.addEventListener("message", (event) =>
    event.waitUntil(keepDesk(String(event.data), event.source).catch(() => undefined)),
  );
  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    if (request.method !== "GET") return;
    if (request.mode === "navigate") event.respondWith(openPage(request));
    else if (new URL(request.url).pathname.startsWith(RELEASE.prefix))
      event.respondWith(storedFile(request).then((stored) => stored ?? fetch(request)));
  });
}

if (self instanceof ServiceWorkerGlobalScope) serve(self);
