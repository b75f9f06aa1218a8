// Keeps one whole build of the page. It imports nothing, as vite.config.ts compiles it alone, below these two constants.

/** A digest of the build, and that of each of its files by address. */
declare const BUILD: string;
declare const FILES: Readonly<Record<string, string>>;

/** TypeScript cannot load the types of a service worker beside those of a page. */
interface WorkerEvent {
  readonly request: Request;
  readonly ports: readonly MessagePort[];
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface WorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<readonly { readonly url: string }[]> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
}

const worker = self as unknown as WorkerScope;
const home = worker.registration.scope;
/** Other copies of the page may live under other paths of this host. */
const cachePrefix = `platecut ${home} `;
const cacheName = cachePrefix + BUILD;

/** A file of another build fails its digest, and with it the whole install, which the browser tries again later. */
async function keepBuild(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    Object.entries(FILES).map(([file, integrity]) => new Request(file, { integrity, cache: 'no-cache' })),
  );
}

async function dropOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/(index\.html)?([?#].*)?$/, '');
  return (await caches.match(address, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/** A new build waits until all tabs of the old one are closed, or until the only one asks for it. */
async function takeOver(asker: MessagePort): Promise<void> {
  const tabs = await worker.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const isAlone = tabs.filter(({ url }) => url.startsWith(home)).length <= 1;
  asker.postMessage(isAlone);
  if (isAlone) await worker.skipWaiting();
}

worker.addEventListener('install', (event) => event.waitUntil(keepBuild()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener('message', (event) => event.waitUntil(takeOver(event.ports[0])));
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
