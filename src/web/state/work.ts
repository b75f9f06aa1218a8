import { computed } from '@preact/signals';
import { BLANK_DRAFT, type Draft, isBlank, type List, type ListKind } from '../job/draft.js';
import type { Settings } from '../job/settings.js';
import { blankJob } from '../shop/new-job.js';
import { NO_PRICES, type Prices } from '../shop/prices.js';
import { isBegun, jobKey, jobRecord, jobsIn, planKey, type Records, type ShopJob } from '../shop/records.js';
import { change, openJobId, records } from './records.js';
import { view } from './view.js';

export const rack = computed(() => records.value.rack ?? BLANK_DRAFT.stock);
export const prices = computed(() => records.value.prices ?? NO_PRICES);
export const job = computed(() => records.value[jobKey(openJobId.value)] ?? blankJob(records.value));

/** The open job with the stock that it is cut from. */
export const jobDraft = computed((): Draft => {
  const { order, settings, ownStock } = job.value;
  return { order, settings, stock: ownStock ?? rack.value };
});

export const showsRack = computed(() => view.value === 'rack' || job.value.ownStock === undefined);

/** What the lists on screen show. */
export const draft = computed(
  (): Draft => (showsRack.value ? { ...jobDraft.value, stock: rack.value } : jobDraft.value),
);

export function jobPatch(changes: Partial<ShopJob>): Records {
  return jobRecord(openJobId.value, { ...job.value, ...changes, changed: Date.now() });
}

export function editJob(changes: Partial<ShopJob>, place?: string): void {
  change(jobPatch(changes), { place });
}

/** The job in which the stock got its first row, since the page was opened. */
let stockBegunIn: string | undefined;

export function editList(kind: ListKind, edit: (list: List) => List, place?: string): void {
  const list = edit(draft.value[kind]);
  if (kind === 'stock' && isBlank(draft.value.stock)) stockBegunIn = openJobId.value;
  change(kind === 'order' ? jobPatch({ order: list }) : stockPatch(list, showsRack.value), { place });
}

/** Stock outlives the job's unit, so it takes one of its own with its first row. */
export function stockPatch(list: List, isRack: boolean): Records {
  const stock = { ...list, unit: isBlank(list) ? undefined : (list.unit ?? job.value.settings.unit) };
  return isRack ? { rack: stock } : jobPatch({ ownStock: stock });
}

export function editSettings(changes: Partial<Settings>): void {
  editJob({ settings: { ...job.value.settings, ...changes } }, Object.keys(changes).join());
}

/** The unit may be chosen after the stock is typed, so stock that was just begun for this job follows it. */
export function editUnit(settings: Settings): void {
  const { ownStock, settings: before } = job.value;
  const isShared = !ownStock && jobsIn(records.value).some(({ id, ownStock: own }) => id !== openJobId.value && !own);
  const { stock } = jobDraft.value;
  const isFresh = stockBegunIn === openJobId.value && !isShared && !isBegun(records.value[planKey(openJobId.value)]);
  const follows = isFresh && stock.unit === before.unit;
  const followed = follows ? { ...stock, unit: settings.unit } : stock;
  change(
    ownStock
      ? jobPatch({ settings, ownStock: followed })
      : { ...jobPatch({ settings }), ...(follows && { rack: followed }) },
  );
}

export function editPrices(changes: Partial<Prices>, place = Object.keys(changes).join()): void {
  change({ prices: { ...prices.value, ...changes } }, { place });
}
