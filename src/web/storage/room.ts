import { signal } from '@preact/signals';
import { jobsIn } from '../shop/records.js';
import { records } from '../state/records.js';
import { unsaved } from './keep-work.js';

/** The share of the browser's allowance from which the user is warned. */
const NEARLY_FULL = 0.9;
const CHECK_EVERY_MS = 30_000;

/** Whether the browser has promised not to clear the work when it runs short of space. */
export const lasting = signal(false);
export const nearlyFull = signal(false);

/** Only a secure page has `navigator.storage`, and a browser may refuse to answer. */
export async function askForLastingStorage(): Promise<void> {
  lasting.value = (await navigator.storage?.persist().catch(() => false)) ?? false;
}

export function watchRoom(): void {
  let [asked, checked] = [false, -Infinity];
  unsaved.subscribe(async (busy) => {
    if (busy) return;
    // Some browsers put the question to the user, so it waits until there is work to keep.
    if (!asked && jobsIn(records.peek()).some(({ foreign }) => !foreign)) {
      asked = true;
      void askForLastingStorage();
    }
    if (performance.now() < checked + CHECK_EVERY_MS) return;
    checked = performance.now();
    const { usage = 0, quota = Infinity } = (await navigator.storage?.estimate().catch(() => undefined)) ?? {};
    nearlyFull.value = usage > NEARLY_FULL * quota;
  });
}
