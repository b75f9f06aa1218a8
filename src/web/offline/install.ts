import { signal } from '@preact/signals';
import { InputError } from '../../model/input-error.js';
import { attempt } from '../state/notice.js';
import { anySearch } from '../state/search.js';
import { unsaved } from '../storage/keep-work.js';

/** Whether the browser holds all of the page, and serves it from there. */
export const worksOffline = signal(false);
/** A newer build, which is stored whole and waits. */
export const update = signal<ServiceWorker | undefined>();
/** Shows the browser's own dialog, where it offers one. */
export const install = signal<(() => void) | undefined>();

export async function workOffline(): Promise<void> {
  addEventListener('beforeinstallprompt', (event) => {
    install.value = () => {
      install.value = undefined;
      (event as Event & { prompt(): void }).prompt();
    };
  });
  // Only a secure page has service workers, and a browser may refuse them. The page then needs its host, as any other.
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  const registration = await workers?.register('./service-worker.js').catch(() => undefined);
  if (!workers || !registration) return;
  const look = (): void => {
    worksOffline.value = workers.controller !== null;
    update.value = (workers.controller && registration.waiting) ?? undefined;
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', look);
  workers.addEventListener('controllerchange', look);
  registration.addEventListener('updatefound', follow);
  // A shop may leave the page open for weeks. Offline, the question just fails.
  document.addEventListener('visibilitychange', () => document.hidden || registration.update().catch(() => undefined));
  follow();
  look();
}

export function updateNow(): Promise<void> {
  return attempt(async () => {
    if (anySearch.value) throw new InputError('A search is running. Update when it has ended.');
    if (unsaved.value) throw new InputError('Your latest changes are not stored, so an update would lose them.');
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise((resolve) => {
      port1.onmessage = ({ data }) => resolve(data);
    });
    const tookOver = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    update.value?.postMessage(undefined, [port2]);
    if (!(await answer)) throw new InputError('Platecut is open in another tab too. Close that first, then update.');
    await tookOver;
    location.reload();
  });
}
