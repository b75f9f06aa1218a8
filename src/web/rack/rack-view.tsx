import type { VNode } from 'preact';
import { Note } from '../controls/note.js';
import { isBlank } from '../job/draft.js';
import { CommonPlates } from '../lists/common-plates.js';
import { ListCard } from '../lists/list-card.js';
import { BandPricesCard, QuotePricesCard } from '../quote/price-cards.js';
import { moveStockToRack } from '../state/stock.js';
import { job, rack } from '../state/work.js';

export function RackView(): VNode {
  const { name, ownStock } = job.value;
  return (
    <>
      {ownStock && !isBlank(ownStock) && isBlank(rack.value) && (
        <Note tone="info">
          <p>
            “{name}” has stock of its own.{' '}
            <button type="button" class="link" onClick={moveStockToRack}>
              Put that stock on the rack
            </button>
          </p>
        </Note>
      )}
      <ListCard kind="stock" title="Rack">
        <CommonPlates />
        <p class="hint">
          The rack changes only when you edit it or mark plates as cut. A row without a number in stock never runs out;
          one at 0 keeps its size and price, to be bought again.
        </p>
      </ListCard>
      <div class="reports">
        <BandPricesCard />
        <QuotePricesCard />
      </div>
    </>
  );
}
