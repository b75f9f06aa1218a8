import { jobKey, jobsIn } from '../shop/records.js';
import { openJobId, records } from '../state/records.js';

const KEY = 'platecut job';

/** Each tab returns to its own job after a reload, and a new tab to the one that was open last. */
export function reopenJob(): void {
  const remembered = withWebStorage((storages) => storages.map((storage) => storage.getItem(KEY))) ?? [];
  const id = remembered.find((each) => each && records.value[jobKey(each)]) ?? jobsIn(records.value)[0]?.id;
  if (id) openJobId.value = id;
  openJobId.subscribe((open) =>
    withWebStorage((storages) => {
      for (const storage of storages) storage.setItem(KEY, open);
    }),
  );
}

/** A browser may refuse it. The latest job then opens instead. */
function withWebStorage<Value>(use: (storages: readonly Storage[]) => Value): Value | undefined {
  try {
    return use([sessionStorage, localStorage]);
  } catch {
    return undefined;
  }
}
