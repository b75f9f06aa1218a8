import { batch, effect, signal } from '@preact/signals';
import { createStore, getMany, promisifyRequest, type UseStore } from 'idb-keyval';
import { basisOf } from '../job/draft.js';
import { latestOnly } from '../state/latest.js';
import { draft, outOfDate, result } from '../state/work.js';
import { askReader } from '../workers/remote.js';
import { readStoredWork, STORED_VERSION, type StoredWork } from './stored-work.js';

/** Why the work is not being stored. What the browser already holds is left alone until the user gives it up. */
export type Hindrance = 'newer' | 'damaged' | 'other-tab' | 'unavailable';

export const hindrance = signal<Hindrance | undefined>();
/** True from an edit until it is safely stored. */
export const unsaved = signal(false);

const store: UseStore = createStore('platecut', 'work');
/** Changes with each save. A tab that finds another stamp than it knows has been overtaken. */
let knownStamp: unknown;

/** Brings back the stored work, and from then on stores each change. */
export async function keepWork(): Promise<void> {
  try {
    const [stored, stamp] = await getMany<unknown>(['work', 'stamp'], store);
    knownStamp = stamp;
    const found = readStoredWork(stored);
    if (found.kind === 'work') await restore(found.work);
    else if (found.kind !== 'nothing') hindrance.value = found.kind;
  } catch {
    hindrance.value = 'unavailable';
  }
  let restored = true;
  effect(() => {
    const work = currentWork();
    if (!restored) save(work);
    restored = false;
  });
}

async function restore({ draft: stored, plan: saved }: StoredWork): Promise<void> {
  draft.value = stored;
  if (!saved) return;
  try {
    const plan = await askReader('openPlan', new TextEncoder().encode(saved.text), 'The stored plan');
    result.value = { plan, text: saved.text, basis: saved.current ? basisOf(stored) : '' };
  } catch {
    hindrance.value = 'damaged';
  }
}

function currentWork(): StoredWork {
  const plan = result.value && { text: result.value.text, current: !outOfDate.value };
  return { version: STORED_VERSION, draft: draft.value, plan };
}

let newest: StoredWork | undefined;

function save(work: StoredWork): void {
  newest = work;
  unsaved.value = true;
  saveInTurn(work);
}

const saveInTurn = latestOnly(async (work: StoredWork) => {
  // A full disk may have room again, so that hindrance alone is worth another try.
  if (hindrance.peek() === undefined || hindrance.peek() === 'unavailable') await write(work, false);
});

export function overwriteStoredWork(): Promise<void> {
  newest = currentWork();
  return write(newest, true);
}

async function write(work: StoredWork, overwrite: boolean): Promise<void> {
  try {
    const written = await store('readwrite', async (records) => {
      const stamp: unknown = await promisifyRequest(records.get('stamp'));
      if (stamp !== knownStamp && !overwrite) return false;
      const next = Math.random();
      records.put(work, 'work');
      records.put(next, 'stamp');
      await promisifyRequest(records.transaction);
      knownStamp = next;
      return true;
    });
    batch(() => {
      hindrance.value = written ? undefined : 'other-tab';
      unsaved.value = !written || work !== newest;
    });
  } catch {
    hindrance.value = 'unavailable';
  }
}
