import { describe, expect, it } from 'vitest';
import { checkPlan, verdictOn } from '../../src/check/check-plan.js';
import { createJob } from '../../src/model/create-job.js';
import { stockAfter } from '../../src/model/stock-after.js';
import { readOrder } from '../../src/read/order.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { readStock } from '../../src/read/stock.js';
import { rulesInForce } from '../../src/write/phrases.js';
import { planDocument } from '../../src/write/plan-json.js';
import { csvFiles } from '../../src/write/spreadsheets/csv.js';
import { jobOf, mm } from '../support/jobs.js';
import { planned, platesUsed } from './planned.js';

const BOARD = { length: 2800, width: 2070 };
const DOOR = { length: 720, width: 560 };
const BANDS = { l1: { thickness: 2 }, l2: { thickness: 2 }, w1: { thickness: 2 } };

describe('oversize', () => {
  it("is added once to each side, after the bands come off, and a row's own replaces the job's", async () => {
    const parts = [DOOR, { ...DOOR, oversize: 10 }, { ...DOOR, oversize: 0 }, { ...DOOR, bands: BANDS }];
    const plan = await planned({ parts, stock: [BOARD], rules: { oversize: 4, deductBands: true } });
    const saved = planDocument(plan);
    expect(saved.parts.map(({ length, width, finished }) => [length, width, finished])).toEqual([
      [724, 564, DOOR],
      [730, 570, DOOR],
      [720, 560, undefined],
      [722, 560, DOOR],
    ]);
    expect([saved.version, createJob(plan.job)]).toEqual([2, plan.job]);
    expect(() => planFromDocument({ ...saved, version: 1 })).toThrow('need version 2');
  });

  it('spares a row that gives both sizes, and says so', async () => {
    const parts = [{ length: 730, width: 570, finished: DOOR }];
    const plan = await planned({ parts, stock: [BOARD], rules: { oversize: 4 } });
    expect([plan.job.parts[0].length, plan.warnings]).toEqual([mm(730), [expect.stringContaining('no oversize')]]);
  });

  it('is named when it makes a part too large', async () => {
    const plan = await planned({ parts: [BOARD], stock: [BOARD], rules: { oversize: 4 } });
    expect(plan.unplaced[0].reason).toContain('oversize of 4 mm');
    expect(() => jobOf({ parts: [{ length: 1e5, width: 1 }], stock: [BOARD], rules: { oversize: 4 } })).toThrow(
      'limit',
    );
  });

  it('is verified', async () => {
    const [plain, larger] = await Promise.all(
      [0, 4].map((oversize) => planned({ parts: [DOOR], stock: [BOARD], rules: { oversize } })),
    );
    const faultsWith = (plan, oversize) =>
      checkPlan({ ...plan, job: { ...plan.job, rules: { ...plan.job.rules, oversize } } });
    expect(faultsWith(plain, mm(4))).toEqual([expect.stringContaining('plus its oversize')]);
    expect(faultsWith(larger, mm(5))).toEqual([expect.stringContaining('plus its oversize')]);
    expect(faultsWith(larger, undefined).join()).toContain('has no oversize');
  });

  it('is read from its column', async () => {
    const text = new TextEncoder().encode('length,width,oversize\n720,560,2.5\n720,560,0\n720,560,\n');
    const { parts, warnings } = await readOrder(text, { file: 'order.csv' });
    expect([parts.map(({ oversize }) => oversize), warnings]).toEqual([[mm(2.5), 0, undefined], []]);
  });
});

it('band overhang is added once to each banded edge of each copy, and is verified', async () => {
  const parts = [{ ...DOOR, quantity: 2, bands: BANDS }];
  const plan = await planned({ parts, stock: [BOARD], rules: { bandOverhang: 30, oversize: 4 } });
  const { totals } = planDocument(plan);
  expect(totals.bands[0].metres).toBeCloseTo(2 * (0.75 + 0.75 + 0.59), 9);
  const without = await planned({ parts, stock: [BOARD], rules: { oversize: 4 } });
  expect(verdictOn(plan, totals).faults).toEqual([]);
  expect(verdictOn(plan, planDocument(without).totals).faults.join()).toMatch(/bands/);
});

describe('the value of offcuts', () => {
  const parts = [{ length: 900, width: 400, quantity: 2 }];
  const plate = { length: 1000, width: 1000, cost: 10 };
  const offcut = { length: 1000, width: 600, offcut: true, quantity: 2 };

  it('decides whether they are used, and is verified', async () => {
    expect(platesUsed(await planned({ parts, stock: [plate, offcut] }))).toEqual([1, 0]);
    const plan = await planned({ parts, stock: [plate, offcut], rules: { offcutValue: 50 } });
    expect([platesUsed(plan), plan.summary.cost, plan.summary.optimal]).toEqual([[0, 2], 6, true]);
    const dearer = { ...plan.job, rules: { ...plan.job.rules, offcutValue: 60 } };
    expect(checkPlan({ ...plan, job: dearer }).join()).toMatch(/cost as 6/);
  });

  it("leaves an offcut's own cost alone, and counts in area where there are no prices", async () => {
    const rules = { offcutValue: 25 };
    const own = await planned({ parts, stock: [plate, { ...offcut, cost: 4 }], rules });
    const size = { length: 1000, width: 1000 };
    const unpriced = await planned({ parts, stock: [size, { ...size, offcut: true, quantity: 1 }], rules });
    expect([own.summary.cost, unpriced.summary.cost, unpriced.summary.costUnit]).toEqual([8, 0.25, 'm2']);
  });

  it('prices a new offcut, but not again one that comes off an offcut', async () => {
    const rules = { offcutValue: 50, minOffcut: { length: 300, width: 300 } };
    const costFrom = async (row) =>
      stockAfter(await planned({ parts: [{ length: 1000, width: 600 }], stock: [row], rules })).at(-1)?.cost;
    expect([await costFrom(plate), await costFrom({ ...plate, offcut: true })]).toEqual([2, 4]);
  });
});

describe('stock on which parts may not turn', () => {
  const stock = [{ length: 1000, width: 500, rotate: false }];
  const upright = { length: 400, width: 900 };

  it('turns only the rows that say that they may, and is verified', async () => {
    const plan = await planned({ parts: [upright, { ...upright, rotate: true }], stock });
    expect(plan.unplaced).toEqual([
      { part: 0, quantity: 1, cause: 'turning', reason: expect.stringContaining('stock row') },
    ]);
    const unasked = plan.job.parts.map((part) => ({ ...part, rotate: undefined }));
    expect(checkPlan({ ...plan, job: { ...plan.job, parts: unasked } }).join()).toMatch(
      /is turned, which its stock row/,
    );
  });

  it('stays so in the rack, with its offcuts', async () => {
    const rules = { minOffcut: { length: 300, width: 300 } };
    const plan = await planned({ parts: [{ length: 400, width: 500 }], stock, rules });
    const rack = [...csvFiles(plan)].find(({ name }) => name === 'stock-after.csv');
    const reading = await readStock(rack.bytes, { file: 'rack', unit: 'mm' });
    expect(reading.stock.map(({ rotate }) => rotate)).toEqual([false, false]);
  });
});

it('the rules in force name the allowances', () => {
  const rules = { oversize: 4, bandOverhang: 30, offcutValue: 50 };
  const named = rulesInForce(jobOf({ parts: [{ ...DOOR, oversize: 0 }], stock: [{ ...BOARD, rotate: false }], rules }));
  expect(named.join()).toMatch(/follow the grain.*worth 50%.*overhang 30 mm.*oversize 4 mm or the row's own/);
});

it('a rule at the value that changes nothing leaves the plan at version 1', async () => {
  const rules = { oversize: 0, bandOverhang: 0, offcutValue: 100, hourCost: 0 };
  expect(planDocument(await planned({ parts: [DOOR], stock: [BOARD], rules })).version).toBe(1);
});
