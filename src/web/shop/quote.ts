import { InputError } from '../../model/input-error.js';
import type { Job } from '../../model/job.js';
import { LIMITS } from '../../model/limits.js';
import { formatMaterial } from '../../model/material.js';
import type { QuoteLine } from '../../write/pdf/quote-pdf.js';
import { bandPhrase, formatMinutes, rounded } from '../../write/phrases.js';
import { amount } from '../job/setting-kinds.js';
import type { OrderWork } from './order-work.js';
import { bandPriceOf, type Prices } from './prices.js';
import { total } from './records.js';

const PRICE = amount(0, LIMITS.cost);
const METRES_IN = { m: 1, ft: 0.3048 } as const;

/** Why a typed price or percentage cannot be read. An empty one is no fault. */
export function priceFault(text: string): string | undefined {
  try {
    if (text.trim()) PRICE.read(text.trim(), 'mm');
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

export function hasFaults({ sawHour, markup, tax, bands }: Prices): boolean {
  return [sawHour, markup, tax, ...bands.map(({ price }) => price)].some(priceFault);
}

function numberIn(text: string | undefined): number | undefined {
  return text?.trim() && !priceFault(text) ? PRICE.read(text.trim(), 'mm') : undefined;
}

export interface PricedOrder {
  readonly lines: readonly QuoteLine[];
  readonly total: string;
  /** What is quoted at nothing, for want of a price. */
  readonly unpriced: readonly string[];
}

/** Each line is rounded to the currency's smallest coin, and the sums are those of the rounded lines. */
export function priceOrder(work: OrderWork, prices: Prices, { unit, rules }: Pick<Job, 'unit' | 'rules'>): PricedOrder {
  const { currency, bandsPer, showMarkup } = prices;
  const money = new Intl.NumberFormat(
    'en',
    currency ? { style: 'currency', currency } : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  );
  const coins = 10 ** (money.resolvedOptions().maximumFractionDigits ?? 2);
  const [markup = 0, tax = 0] = [prices.markup, prices.tax].map(numberIn);
  const hour = numberIn(prices.sawHour) ?? rules.hourCost;

  const costs = [
    ...work.materials.map((each) => ({
      what: formatMaterial(each, unit) || 'Material',
      quantity: '',
      cost: each.cost,
    })),
    ...work.bands.map((band) => {
      const [name, run] = [bandPhrase(band, unit), band.metres / METRES_IN[bandsPer]];
      const price = numberIn(bandPriceOf(prices, name)?.price);
      return {
        what: `Edge band: ${name}`,
        quantity: `${rounded(run, 2)} ${bandsPer}`,
        cost: price === undefined ? price : price * run,
      };
    }),
    {
      what: 'Sawing',
      quantity: formatMinutes(work.sawMinutes),
      cost: hour === undefined ? hour : (hour * work.sawMinutes) / 60,
    },
  ];
  const within = showMarkup ? 1 : 1 + markup / 100;
  const items = costs.map(({ what, quantity, cost = 0 }) => ({
    what,
    quantity,
    coins: Math.round(cost * within * coins),
  }));
  const sum = (): number => total(items.map((item) => item.coins));
  if (showMarkup && markup > 0)
    items.push({ what: 'Markup', quantity: `${markup}%`, coins: Math.round((sum() * markup) / 100) });
  const [net, taxed] = [sum(), Math.round((sum() * tax) / 100)];
  if (tax > 0)
    items.push({ what: 'Before tax', quantity: '', coins: net }, { what: 'Tax', quantity: `${tax}%`, coins: taxed });
  return {
    lines: items.map((item) => ({
      what: item.what,
      quantity: item.quantity,
      amount: money.format(item.coins / coins),
    })),
    total: money.format((net + taxed) / coins),
    unpriced: costs.filter(({ cost }) => cost === undefined).map(({ what }) => what),
  };
}
