import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { InputError } from '../../model/input-error.js';
import type { Plan } from '../../model/plan.js';
import { bandPhrase, counted } from '../../write/phrases.js';
import { Icon } from '../controls/icon.js';
import { Note } from '../controls/note.js';
import { usePage } from '../controls/paged.js';
import { font, preparing, saveFromPlan } from '../download/download.js';
import type { OrderWork } from '../shop/order-work.js';
import { hasFaults, priceOrder } from '../shop/quote.js';
import { type JobPlan, total } from '../shop/records.js';
import { showFailure } from '../state/notice.js';
import { records } from '../state/records.js';
import { outOfDate, planOfText, type Result } from '../state/result.js';
import { job, prices } from '../state/work.js';
import { askReader, askWriter } from '../workers/remote.js';
import { BandPricesCard, QuotePricesCard } from './price-cards.js';

const QUOTES_ON_PAGE = 8;

async function workOf({ earlier, text }: JobPlan): Promise<OrderWork[]> {
  const plans = await Promise.all([...earlier.map((round) => round.text), text].map(planOfText));
  // A plan that was made before the plates had prices has no share of them to give.
  return askReader(
    'workByOrder',
    plans.filter(({ summary }) => summary.costUnit === 'price' || summary === plans.at(-1)?.summary),
  );
}

function downloadQuote(order: string | undefined): Promise<void> {
  const write: Parameters<typeof saveFromPlan>[1] = async ({ name }, plan) => {
    if (hasFaults(prices.value)) throw new InputError('Correct the marked prices first.');
    const work = (await workOf(plan)).find((each) => each.order === order);
    if (!work) throw new InputError('The plan no longer has that order.');
    const { job: planned } = await planOfText(plan.text);
    const { shop, address } = prices.value;
    const quote = {
      ...work,
      ...priceOrder(work, prices.value, planned),
      shop,
      address,
      customer: order ?? name,
      unit: planned.unit,
    };
    return askWriter('exportQuote', quote, { paper: records.value.print?.paper, font: font.value });
  };
  return saveFromPlan(`quote ${order}`, write, order);
}

function QuoteCard({ work, plan }: { work: OrderWork; plan: Plan }): VNode {
  const priced = priceOrder(work, prices.value, plan.job);
  const name = work.order ?? job.value.name;
  const [parts, leftOut] = [work.parts, work.leftOut].map((rows) => total(rows.map(({ quantity }) => quantity)));
  return (
    <article class="card quote" aria-label={`Quote for ${name}`}>
      <div class="card-head">
        <h2>
          {name} <span class="hint">{counted(parts, 'part')}</span>
        </h2>
        <button
          type="button"
          class={outOfDate.value ? 'button' : 'button primary'}
          aria-label={`Download quote for ${name}`}
          aria-disabled={preparing.value !== undefined}
          onClick={() => downloadQuote(work.order)}
        >
          <Icon name="download" /> {preparing.value === `quote ${work.order}` ? 'Preparing…' : 'Download quote'}
        </button>
      </div>
      <dl class="report">
        {priced.lines.map(({ what, quantity, amount }) => (
          <div key={what}>
            <dt>
              {what} <span class="hint">{quantity}</span>{' '}
              {priced.unpriced.includes(what) && <span class="badge warning">no price yet</span>}
            </dt>
            <dd>{amount}</dd>
          </div>
        ))}
        <div class="total">
          <dt>Total</dt>
          <dd>{priced.total}</dd>
        </div>
      </dl>
      {leftOut > 0 && (
        <Note tone="warning">The plan leaves out {counted(leftOut, 'part')} of this order, and so does the quote.</Note>
      )}
    </article>
  );
}

/** A quote for each customer order of the job. */
export function Quotes({ result }: { result: Result }): VNode {
  const { plan } = result;
  const [orders, setOrders] = useState<readonly OrderWork[]>([]);
  useEffect(() => {
    let isCurrent = true;
    workOf(result).then((found) => isCurrent && setOrders(found), showFailure);
    return () => {
      isCurrent = false;
    };
  }, [result.text]);
  const { shown, pager } = usePage(orders, QUOTES_ON_PAGE, 'quotes');
  const bands = [...new Set(orders.flatMap((work) => work.bands.map((band) => bandPhrase(band, plan.job.unit))))];
  const isPriced = plan.summary.costUnit === 'price';
  const isGuessed = plan.patterns.some(
    ({ stock }) => plan.job.stock[stock].cost === undefined && !plan.job.stock[stock].offcut,
  );
  return (
    <div class="with-sidebar">
      <div class="stack">
        {(!isPriced || isGuessed) && (
          <Note tone="warning">
            <p>
              {isPriced
                ? 'Some plates have no price, so theirs is estimated from the others.'
                : 'A quote needs the price of your plates.'}{' '}
              Enter it in the stock under <a href="#parts">Parts</a>, and plan again.
            </p>
          </Note>
        )}
        {isPriced && shown.map((work) => <QuoteCard key={work.order ?? ''} work={work} plan={plan} />)}
        {isPriced && pager}
      </div>
      <div class="stack">
        {bands.length > 0 && <BandPricesCard names={bands} />}
        <QuotePricesCard />
      </div>
    </div>
  );
}
