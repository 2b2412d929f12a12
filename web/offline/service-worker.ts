/**
 * Keeps the site working with no network.
 *
 * Every file but the page is named after its content, so a page can only ever load its own release's files.
 * A release is stored whole or not at all, and the one before it is kept for tabs that are still open.
 */

declare const self: ServiceWorkerGlobalScope;
/** Written in by the build. */
declare const RELEASE: { id: string; files: string[] };

const PREFIX = `hensel-lab ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const PAGE = new URL("index.html", self.registration.scope).href;
const SLOW_NETWORK_MS = 3000;

/** Unredirected, since a browser refuses a redirected response to a navigation. */
async function fetchPage(url: string, signal: AbortSignal | null): Promise<Response> {
  const response = await fetch(url, { cache: "no-cache", signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return new Response(await response.blob(), { headers: response.headers });
}

async function store(): Promise<void> {
  const page = await fetchPage(PAGE, null);
  if (!(await page.clone().text()).includes(RELEASE.id)) throw new Error("The page is of another release.");
  try {
    const cache = await caches.open(CACHE);
    await cache.addAll(RELEASE.files);
    await cache.put(PAGE, page);
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

async function tidy(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function newestPage(request: Request): Promise<Response> {
  try {
    return await fetchPage(request.url, AbortSignal.timeout(SLOW_NETWORK_MS));
  } catch {
    return (await caches.match(PAGE, { cacheName: CACHE })) ?? fetch(request);
  }
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(tidy()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*$/s, "");
  if (request.mode !== "navigate") {
    event.respondWith(caches.match(request, { ignoreVary: true }).then((stored) => stored ?? fetch(request)));
  } else if (url === PAGE || url === self.registration.scope) {
    event.respondWith(newestPage(request));
  }
});

export {};
