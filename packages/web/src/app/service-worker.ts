// Keeps the app's own files, so that it opens without a network. It never touches a homeserver's responses.
declare const APP_FILES: string[];

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const urls = APP_FILES.map((file) => new URL(file, location.href).href);
const cacheName = `covey ${urls[0]}`;
const on = (name: string, listener: (event: WorkerEvent) => void): void =>
  addEventListener(name, listener as EventListener);

async function dropOldFiles(): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const request of await cache.keys()) if (!urls.includes(request.url)) await cache.delete(request);
}

async function answer(request: Request, url: string): Promise<Response> {
  const kept = await caches.match(url, { cacheName });
  // An asset's name holds its hash. The rest can change, so the server is asked first.
  if (kept && url.includes("/assets/")) return kept;
  return fetch(request).catch(() => kept ?? Response.error());
}

on("install", (event) => event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(urls))));
on("activate", (event) => event.waitUntil(dropOldFiles()));
on("fetch", (event) => {
  const [url] = event.request.url.split("#");
  if (event.request.method === "GET" && urls.includes(url)) event.respondWith(answer(event.request, url));
});

export {};
