import { computed, signal } from '@preact/signals';
import type { Draft, List } from '../job/draft.js';
import type { Review } from '../job/review.js';
import { stockGone } from '../shop/rack.js';
import { askReader } from '../workers/remote.js';
import { latestOnly } from './latest.js';
import { showFailure } from './notice.js';
import { result } from './result.js';
import { draft, jobDraft } from './work.js';

/** How the lists on screen were understood. It follows each edit by a moment. */
export const review = signal<(Review & { readonly stockList: List }) | undefined>();

/** The plates that the open plan has yet to cut and its stock no longer has. */
export const gone = computed(() => {
  const [read, shown] = [review.value, result.value];
  return shown && read?.stockList === jobDraft.value.stock ? stockGone(read.plates, shown.plan, shown.cut) : [];
});

export function reviewEveryEdit(): void {
  draft.subscribe(
    latestOnly(async (edited: Draft) => {
      try {
        review.value = { ...(await askReader('reviewDraft', edited)), stockList: edited.stock };
      } catch (error) {
        showFailure(error);
      }
    }),
  );
}
