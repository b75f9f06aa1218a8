import { describe, expect, it } from 'vitest';
import { createJob } from '../../../src/model/create-job.js';
import { squareMetres } from '../../../src/model/geometry.js';
import type { Stock } from '../../../src/model/job.js';
import type { Plan } from '../../../src/model/plan.js';
import { stockAfter } from '../../../src/model/stock-after.js';
import { areaAccount } from '../../../src/model/totals.js';
import { readStock } from '../../../src/read/stock.js';
import { dice, type JobSketch, jobOf, randomJob } from '../../support/jobs.js';
import { csvBytes, csvRecords, quickPlan } from './read-back.js';

async function rackAfter(plan: Plan, unit = plan.job.unit) {
  const reading = await readStock(csvBytes(plan, 'stock-after.csv'), { file: 'stock-after.csv', unit });
  expect([...reading.skipped, ...reading.warnings]).toEqual([]);
  return reading.stock;
}

/** Whether `offcut` is absent or false makes no difference. */
const plain = (rack: readonly Stock[]) => rack.map((row) => ({ ...row, offcut: row.offcut === true }));

describe('stock-after.csv', () => {
  it('counts plates down, drops used offcuts, and adds new ones at their share of the price', async () => {
    const plan = await quickPlan(
      jobOf({
        parts: [
          { length: 1500, width: 1000, material: 'Oak', thickness: 18 },
          { length: 400, width: 300, material: 'Ash' },
        ],
        stock: [
          { name: 'full', length: 2000, width: 1000, cost: 80, quantity: 1, material: 'Oak', grain: false },
          { name: 'offcut 4-2', length: 400, width: 300, quantity: 1, material: 'Ash', offcut: true },
          { name: 'spare', length: 3000, width: 2000, material: 'MDF', fields: [{ name: 'Bay', value: '7' }] },
        ],
        rules: { minOffcut: { length: 300, width: 300 } },
      }),
    );
    expect(new TextDecoder().decode(csvBytes(plan, 'stock-after.csv')).split('\n')).toEqual([
      'name,length,width,cost,quantity,material,thickness,offcut,grain,trim,Bay',
      'full,2000,1000,80,0,Oak,,no,no,,',
      'spare,3000,2000,,,MDF,,no,,,7',
      'offcut 5-1,500,1000,20,1,Oak,18,yes,no,,',
      '',
    ]);
  });

  it('reads back as the rack that it was written from', async () => {
    for (let seed = 100; seed < 110; seed++) {
      const csvStyle = seed % 2 ? ({ delimiter: ';', decimalMark: ',' } as const) : undefined;
      const plan = await quickPlan({ ...randomJob(seed), csvStyle });
      expect(plain(await rackAfter(plan)), `seed ${seed}`).toEqual(plain(stockAfter(plan)));
    }
  });

  it.each<JobSketch>([
    { unit: 'in', parts: [{ length: 23.875, width: 48 }], stock: [{ length: 96, width: 48, thickness: 0.75 }] },
    { unit: 'in', parts: [{ length: 600 / 25.4, width: 48 }], stock: [{ length: 96, width: 48, cost: 1.125 }] },
    { unit: 'm', parts: [{ length: 0.875, width: 1 }], stock: [{ name: '=A1', length: 2.125, width: 1 }] },
    { parts: [{ length: 563.000001, width: 900 }], stock: [{ length: 2000, width: 900, thickness: 3.175 }] },
  ])('loses nothing in any unit, whatever the unit of the next job: %#', async (sketch) => {
    const plan = await quickPlan(jobOf({ ...sketch, rules: { minOffcut: { length: 0.5, width: 0.5 } } }));
    expect(csvRecords(plan, 'stock-after.csv')).toHaveLength(2);
    expect(plain(await rackAfter(plan, 'mm'))).toEqual(plain(stockAfter(plan)));
  });

  it('accounts for all area over three orders in a row', async () => {
    const { between } = dice(5);
    const area = (rack: readonly Stock[]) =>
      rack.reduce((sum, row) => sum + squareMetres(row) * (row.quantity ?? 0), 0);
    const largeOrder = () =>
      Array.from({ length: 6 }, () => ({ length: between(400, 1800) / 2, width: between(150, 500), quantity: 3 }));
    const fitsAnyOffcut = [{ length: 250, width: 120, quantity: 1 }];
    const days = [largeOrder(), largeOrder(), fitsAnyOffcut].map((parts) =>
      jobOf({
        parts,
        stock: [{ length: 2440, width: 1220, quantity: 12, cost: 50 }],
        rules: { kerf: 3.2, trim: 10, minOffcut: { length: 300, width: 150 } },
      }),
    );
    let rack = days[0].stock;
    let [gone, offcutsUsed] = [0, 0];
    for (const day of days) {
      const plan = await quickPlan(createJob({ ...day, stock: rack }));
      const { kerf, trim, waste } = areaAccount(plan);
      gone += area(day.parts) + kerf + trim + waste;
      offcutsUsed += plan.patterns.filter(({ stock }) => rack[stock].offcut).length;
      rack = await rackAfter(plan);
      expect(gone + area(rack)).toBeCloseTo(area(days[0].stock), 9);
      expect(new Set(rack.map(({ name }) => name)).size).toBe(rack.length);
    }
    expect(offcutsUsed).toBeGreaterThan(0);
  });
});
