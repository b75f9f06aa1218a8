import type { VNode } from 'preact';
import { isBlank } from '../job/draft.js';
import { CommonPlates } from '../lists/common-plates.js';
import { ListCard } from '../lists/list-card.js';
import { Warnings } from '../lists/list-messages.js';
import { isBegun } from '../shop/records.js';
import { jobPlan } from '../state/result.js';
import { review } from '../state/review.js';
import { chooseOwnStock, moveStockToRack } from '../state/stock.js';
import { job, rack } from '../state/work.js';

/** Whose stock the card shows, and the ways to change that. Cut plates tie a job to the stock that they came from. */
function StockOwner(): VNode {
  const { ownStock } = job.value;
  const isFree = !isBegun(jobPlan.value);
  const link = (text: string, action: () => void): VNode => (
    <button type="button" class="link" onClick={action}>
      {text}
    </button>
  );
  return (
    <p class="row hint stock-owner">
      <span>
        {ownStock ? 'This job has stock of its own, and leaves the rack alone.' : 'Every job cuts from the rack.'}
      </span>
      {ownStock && !isBlank(ownStock) && link('Put this stock on the rack', moveStockToRack)}
      {ownStock &&
        isFree &&
        (isBlank(ownStock) || !isBlank(rack.value)) &&
        link('Cut from the rack instead', () => chooseOwnStock(false))}
      {!ownStock && isFree && link('Use other stock for this job', () => chooseOwnStock(true))}
    </p>
  );
}

/** The stock that the open job is cut from. */
export function StockCard(): VNode {
  return (
    <ListCard kind="stock" title={job.value.ownStock ? 'Stock of this job' : 'Stock on the rack'}>
      <CommonPlates />
      <Warnings warnings={review.value?.warnings ?? []} />
      <StockOwner />
    </ListCard>
  );
}
