import { signal } from '@preact/signals';
import type { Draft } from '../job/draft.js';
import type { Review } from '../job/review.js';
import { askReader } from '../workers/remote.js';
import { latestOnly } from './latest.js';
import { showFailure } from './notice.js';
import { draft } from './work.js';

/** How the draft was understood. It follows each edit by a moment. */
export const review = signal<Review | undefined>();

export function reviewEveryEdit(): void {
  draft.subscribe(
    latestOnly(async (edited: Draft) => {
      try {
        review.value = await askReader('reviewDraft', edited);
      } catch (error) {
        showFailure(error);
      }
    }),
  );
}
