import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { BLANK_DRAFT, isBlank } from '../job/draft.js';
import { JobHeading } from '../job-list/job-heading.js';
import { ListCard } from '../lists/list-card.js';
import { MaterialChoice } from '../lists/material-choice.js';
import { StockCard } from '../rack/stock-card.js';
import { RulesCard } from '../rules/rules-card.js';
import { jobsIn } from '../shop/records.js';
import { openJobId, records } from '../state/records.js';
import { jobPlan } from '../state/result.js';
import { refused } from '../state/search.js';
import { draft } from '../state/work.js';
import { Welcome } from './welcome.js';

/** Takes the user to the first thing that keeps the job from being planned. */
function leadToFault(): void {
  const link = document.querySelector<HTMLElement>('.faults .link');
  const empty = (['order', 'stock'] as const).find((kind) => isBlank(draft.value[kind]));
  const selector = empty ? `[data-list="${empty}"] [data-cell]` : '[aria-invalid="true"], .material-choice button';
  if (link) link.click();
  else document.querySelector<HTMLElement>(selector)?.focus();
}

/** Until the shop has a job of its own. It stays while the first rows are typed, or the page would jump. */
function useWelcome(): boolean {
  const began = useRef(false);
  const { order } = draft.value;
  const isFirst = jobsIn(records.value).every(({ id, foreign }) => foreign || id === openJobId.value);
  began.current = isBlank(order) || (began.current && order.file === BLANK_DRAFT.order.file);
  return began.current && isFirst && jobPlan.value === undefined;
}

export function PartsView(): VNode {
  useEffect(() => {
    if (!refused.value) return;
    refused.value = false;
    leadToFault();
  }, [refused.value]);
  return (
    <>
      {useWelcome() && <Welcome />}
      <JobHeading />
      <div class="with-sidebar">
        <div class="stack">
          <ListCard kind="order">
            <MaterialChoice />
          </ListCard>
          <StockCard />
        </div>
        <RulesCard />
      </div>
    </>
  );
}
