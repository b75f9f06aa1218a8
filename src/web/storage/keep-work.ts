import { batch, signal } from '@preact/signals';
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import * as z from 'zod/mini';
import { keysOf, patched, patchTo, type RecordKey, type Records } from '../shop/records.js';
import { latestOnly } from '../state/latest.js';
import { changeQuietly, records, takeIn } from '../state/records.js';
import { readRecords, STORED_VERSION, versionOf } from './stored-work.js';
import { migrateVersion1 } from './version-1.js';

/** Why the work is not being stored. What the browser already holds is left alone until the user gives it up. */
export type Hindrance = 'newer' | 'damaged' | 'other-tab' | 'full' | 'refused';

export const hindrance = signal<Hindrance | undefined>();
/** True from a change until it is safely stored. */
export const unsaved = signal(false);

/** A record's stamp changes with each save. A tab that finds another than it knows has been overtaken. */
type Stamps = Readonly<Partial<Record<RecordKey, number>>>;
const stampsForm = z._default(z.record(z.string(), z.number()), {});

/** Beside the records: `work` has the version, where version 1 had all its work, and `stamp` warns that version's tabs. */
const [HEAD, STAMPS, OLD_STAMP] = ['work', 'stamps', 'stamp'];

const store: UseStore = createStore('platecut', 'work');
const otherTabs = new BroadcastChannel('platecut');
/** What the browser holds, as far as this tab knows. */
let held: { readonly records: Records; readonly stamps: Stamps } = { records: {}, stamps: {} };
let migrated = false;

/** Brings back the stored work, and from then on stores each change and follows those of other tabs. */
export async function keepWork(): Promise<void> {
  await exchange(false);
  records.subscribe(() => {
    unsaved.value = unsavedKeys().length > 0;
    if (unsaved.peek()) exchangeInTurn(undefined);
  });
  otherTabs.onmessage = () => exchangeInTurn(undefined);
  // A tab in the background may have been frozen, and missed its messages.
  document.addEventListener('visibilitychange', () => exchangeInTurn(undefined));
  addEventListener('beforeunload', (event) => {
    if (unsaved.value && hindrance.value) event.preventDefault();
  });
}

/** A full or refused store may work again; the other hindrances wait for the user. */
export const exchangeInTurn = latestOnly(async () => {
  if ([undefined, 'full', 'refused'].includes(hindrance.peek())) await exchange(false);
});

export function overwriteStoredWork(): Promise<void> {
  return exchange(true);
}

/** Gives up this tab's unstored changes for what the browser holds. */
export function reloadStoredWork(): void {
  unsaved.value = false;
  location.reload();
}

function unsavedKeys(): RecordKey[] {
  const now = records.peek();
  return keysOf({ ...held.records, ...now }).filter((key) => now[key] !== held.records[key]);
}

/** One transaction takes in what other tabs have stored and stores this tab's changes, so no tab sees half a change. */
async function exchange(overwrite: boolean): Promise<void> {
  let cause: Hindrance | undefined;
  try {
    cause = await store('readwrite', async (database) => {
      const head: unknown = await promisifyRequest(database.get(HEAD));
      const found = overwrite ? undefined : await readNews(database, head);
      if (!found) await write(database, overwrite, versionOf(head) !== STORED_VERSION);
      return found;
    });
  } catch (error) {
    cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'refused';
  }
  batch(() => {
    hindrance.value = cause;
    unsaved.value = unsavedKeys().length > 0;
  });
}

async function readNews(database: IDBObjectStore, head: unknown): Promise<Hindrance | undefined> {
  const version = head === undefined ? STORED_VERSION : versionOf(head);
  if (version !== undefined && version > STORED_VERSION) return 'newer';
  const stamps: Stamps | undefined = stampsForm.safeParse(await promisifyRequest(database.get(STAMPS))).data;
  if (!stamps) return 'damaged';
  const keys = (Object.keys({ ...held.stamps, ...stamps }) as RecordKey[]).filter(
    (key) => stamps[key] !== held.stamps[key],
  );
  const values = await Promise.all(keys.map((key) => promisifyRequest<unknown>(database.get(key))));

  const ours = new Set(unsavedKeys());
  if (keys.some((key) => ours.has(key) && !key.startsWith('place '))) return 'other-tab';
  const { patch, whole } = readRecords(keys.map((key, index) => [key, values[index]]));
  held = { records: patched(held.records, patch), stamps };
  if (keys.length > 0) takeIn(patch);
  if (version === STORED_VERSION || migrated) return whole ? undefined : 'damaged';

  const old = migrateVersion1(head, records.peek());
  if (old) changeQuietly(old);
  migrated = old !== undefined;
  return old && whole ? undefined : 'damaged';
}

async function write(database: IDBObjectStore, overwrite: boolean, isHeadOld: boolean): Promise<void> {
  const now = records.peek();
  const keys = overwrite ? keysOf(now) : unsavedKeys();
  if (keys.length === 0 && !overwrite && !isHeadOld) return;
  const stamps: Partial<Record<RecordKey, number>> = overwrite ? {} : { ...held.stamps };
  const done = promisifyRequest(database.transaction);
  try {
    if (overwrite) database.clear();
    for (const key of keys) {
      if (now[key] === undefined) database.delete(key);
      else database.put(now[key], key);
      stamps[key] = Math.random();
      if (now[key] === undefined) delete stamps[key];
    }
    database.put({ version: STORED_VERSION }, HEAD);
    database.put(stamps, STAMPS);
    database.put(Math.random(), OLD_STAMP);
  } catch (error) {
    // What was put before the failure must not be stored without the rest.
    done.catch(() => undefined);
    database.transaction.abort();
    throw error;
  }
  await done;
  held = { records: overwrite ? now : patched(held.records, patchTo(now, keys)), stamps };
  otherTabs.postMessage(undefined);
}
