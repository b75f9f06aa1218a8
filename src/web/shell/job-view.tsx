import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { isBlank } from '../job/draft.js';
import { CommonPlates } from '../lists/common-plates.js';
import { ListCard } from '../lists/list-card.js';
import { Warnings } from '../lists/list-messages.js';
import { RulesCard } from '../rules/rules-card.js';
import { review } from '../state/review.js';
import { refused } from '../state/search.js';
import { draft } from '../state/work.js';
import { Welcome } from './welcome.js';

/** Takes the user to the first thing that keeps the job from being planned. */
function leadToFault(): void {
  const link = document.querySelector<HTMLElement>('.faults .link');
  const empty = (['order', 'stock'] as const).find((kind) => isBlank(draft.value[kind]));
  if (link) link.click();
  else
    document
      .querySelector<HTMLElement>(empty ? `[data-list="${empty}"] [data-cell]` : '[aria-invalid="true"]')
      ?.focus();
}

export function JobView({ welcome }: { welcome: boolean }): VNode {
  useEffect(() => {
    if (!refused.value) return;
    refused.value = false;
    leadToFault();
  }, [refused.value]);
  return (
    <>
      {welcome && <Welcome />}
      <div class="with-sidebar">
        <div class="stack">
          <ListCard kind="order" />
          <ListCard kind="stock">
            <CommonPlates />
            <Warnings warnings={review.value?.warnings ?? []} />
          </ListCard>
        </div>
        <RulesCard />
      </div>
    </>
  );
}
