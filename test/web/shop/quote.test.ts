import { expect, test } from 'vitest';
import { restOfJob } from '../../../src/model/rest-of-job.js';
import { planJob } from '../../../src/planner/plan-job.js';
import { workByOrder } from '../../../src/web/shop/order-work.js';
import { NO_PRICES } from '../../../src/web/shop/prices.js';
import { hasFaults, priceOrder } from '../../../src/web/shop/quote.js';
import { quotePdf } from '../../../src/write/pdf/quote-pdf.js';
import { jobOf } from '../../support/jobs.js';
import { optionsWith, readPdf } from '../../write/pdf/read-pdf.js';

/** Three squares for Smith and one for Jones fill a plate of 100. */
const square = { length: 500, width: 500 };
const job = jobOf({
  parts: [
    { ...square, name: 'door', quantity: 3, order: 'Smith', bands: { l1: { name: 'Oak' } } },
    { ...square, name: 'lid', order: 'Jones' },
    { name: 'beam', length: 3000, width: 90, order: 'Jones' },
  ],
  stock: [{ length: 1000, width: 1000, cost: 100 }],
});
const plan = await planJob(job, { effort: 0.01 });
const [smith, jones] = workByOrder([plan]);
const prices = { ...NO_PRICES, currency: 'EUR', sawHour: '60', markup: '10', bands: [{ name: 'oak', price: '2,50' }] };
const priced = (changes = {}) => priceOrder({ ...smith, sawMinutes: 6 }, { ...prices, ...changes }, job);
const amounts = (changes) => [...priced(changes).lines.map(({ amount }) => amount), priced(changes).total];

test('orders share the material and the time at the saw, and parts that are left out are not quoted', () => {
  expect([smith, jones].map(({ materials }) => materials[0].cost)).toEqual([75, 25]);
  expect(smith.sawMinutes + jones.sawMinutes).toBeCloseTo(plan.summary.sawMinutes);
  expect(smith.bands).toEqual([{ name: 'Oak', metres: 1.5 }]);
  expect(jones).toMatchObject({ parts: [{ name: 'lid' }], leftOut: [{ name: 'beam', quantity: 1 }] });
});

test('the customer does not pay for a spoilt part', async () => {
  const rest = await planJob(restOfJob(plan, { cut: [1], spoilt: [1] }), { effort: 0.01 });
  expect(rest.summary.cost).toBe(100);
  expect(workByOrder([plan, rest])[0]).toMatchObject({ materials: smith.materials, sawMinutes: smith.sawMinutes });
});

test('the lines add up, with the markup shown or within them, and with tax', () => {
  expect(amounts({})).toEqual(['€75.00', '€3.75', '€6.00', '€8.48', '€93.23']);
  expect(amounts({ showMarkup: false })).toEqual(['€82.50', '€4.13', '€6.60', '€93.23']);
  expect(amounts({ currency: 'JPY', markup: '', tax: '20' })).toEqual(['¥75', '¥4', '¥6', '¥85', '¥17', '¥102']);
});

test('a missing price is told, and a mistyped one is a fault', () => {
  expect(priced({ bands: [], sawHour: '' }).unpriced).toEqual(['Edge band: Oak', 'Sawing']);
  expect([prices, { ...prices, markup: '1O' }].map(hasFaults)).toEqual([false, true]);
});

test('the PDF has the shop, the price and every part, over as many pages as that takes', async () => {
  const parts = Array.from({ length: 70 }, (_, row) => ({ ...smith.parts[0], name: `door ${row + 1}` }));
  const quote = { ...priced(), shop: 'Joinery', address: 'Mill Lane\nTown', customer: 'Smith', unit: 'mm', parts };
  const options = optionsWith();
  const pages = await readPdf(await quotePdf({ ...quote, leftOut: jones.leftOut }, options));
  expect(pages[0].text).toMatch(
    /^Joinery Mill Lane Town Quote Smith .* Total €93\.23 Not included.* beam .* page 1 of \d/,
  );
  expect(pages.at(-1).text).toContain('door 70');
  expect(options.warnings).toEqual([]);
});
