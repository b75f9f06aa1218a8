import { expect, test } from 'vitest';
import { planId } from '../../../src/model/plan-id.js';
import { stockAfter } from '../../../src/model/stock-after.js';
import { planJob } from '../../../src/planner/plan-job.js';
import { stockList } from '../../../src/web/job/from-plan.js';
import { readPlates } from '../../../src/web/job/read-list.js';
import { jobOfDraft } from '../../../src/web/job/review.js';
import { markPlates } from '../../../src/web/shop/mark-plates.js';
import { stockGone } from '../../../src/web/shop/rack.js';
import { dice, jobOf, randomJob } from '../../support/jobs.js';
import { grid, planOf, randomPlan } from '../../support/plans.js';
import { cellsOf, draftOf, listOf } from '../lists.js';

const UNCUT = { cut: [], taken: [] };
const rackOf = (text) => listOf(text, 'stock');
const rowsOf = (list) => readPlates(list, 'mm').stock;
const lines = (list) => cellsOf(list).map((cells) => cells.join().replace(/,+$/, ''));

/** Three plates of 1000 x 500, each with one door and an offcut. */
function doors(length = 600) {
  const job = jobOf({
    parts: [{ length, width: 500, quantity: 3, rotate: false }],
    stock: [{ length: 1000, width: 500, quantity: 5, cost: 50 }],
    rules: { minOffcut: { length: 200, width: 200 } },
  });
  return planOf(job, [{ layout: grid(0), count: 3 }]);
}

test('cutting takes plates out and puts offcuts in, and leaves the user’s other cells alone', () => {
  const rack = rackOf('Länge;Breite;Anzahl;Preis;enabled\n100 cm;500;5;50,00;yes\n2000;900;1;80;no');
  const once = markPlates(rack, doors(), UNCUT, [1]);
  const twice = markPlates(once.list, doors(), { cut: [1], taken: once.taken }, [2]);
  expect(lines(twice.list)).toEqual(['100 cm,500,3,50,00,yes', '2000,900,1,80,no', '400,500,2,20,,offcut 1-1,yes']);
  expect(twice).toMatchObject({ taken: [2], missingPlates: 0 });
  expect(rowsOf(markPlates(twice.list, doors(), { cut: [2], taken: twice.taken }, [2]).list)).toEqual(
    rowsOf(twice.list),
  );
});

test('prices by the square metre are not mixed with an offcut’s own', () => {
  const { list } = markPlates(rackOf('length,width,quantity,price per m2\n1000,500,5,100'), doors(), UNCUT, [1]);
  expect(rowsOf(list)).toMatchObject([
    { quantity: 4, cost: 50 },
    { quantity: 1, cost: 20, offcut: true },
  ]);
});

test('plates that the rack lacked are told, and never put back', () => {
  const rack = rackOf('length,width,quantity\n1000,500,1');
  expect(stockGone(rowsOf(rack), doors(), [])).toMatchObject([{ stock: 0, quantity: 2 }]);
  expect(stockGone(rowsOf(rack), doors(), [2])).toEqual([]);
  const cut = markPlates(rack, doors(), UNCUT, [3]);
  expect(cut).toMatchObject({ missingPlates: 2, taken: [1] });
  expect(lines(markPlates(cut.list, doors(), { cut: [3], taken: cut.taken }, [0]).list)).toEqual(['1000,500,1']);
});

test('the offcuts of two plans from one rack keep apart', () => {
  const first = markPlates(rackOf('length,width\n1000,500'), doors(), UNCUT, [1]);
  const second = markPlates(first.list, doors(700), UNCUT, [1]);
  expect(rowsOf(second.list).map(({ name }) => name)).toEqual([
    undefined,
    'offcut 1-1',
    `offcut 1-1 (${planId(doors(700))})`,
  ]);
});

test('a rack with an error is not touched', () => {
  expect(() => markPlates(rackOf('length,width\n1000,500\n2OOO,500'), doors(), UNCUT, [1])).toThrow('marked errors');
});

test('plates marked in any order give the rack after cutting, and unmarked the rack before', () => {
  const amounts = (rows) =>
    rows.map(({ length, width, quantity, material }) => `${length} ${width} ${quantity} ${material}`).sort();
  for (let seed = 0; seed < 15; seed++) {
    const job = randomJob(seed);
    const stock = job.stock.filter(({ offcut, quantity }) => !offcut || quantity !== 0);
    if (stock.length === 0) continue;
    const plan = randomPlan({ ...job, stock: stock.map((row, at) => ({ ...row, name: `row ${at}` })) }, seed);
    const roll = dice(seed);
    let state = { ...UNCUT, list: stockList(plan.job.stock, job.unit) };
    const mark = (countOf) => {
      const cut = plan.patterns.map(countOf);
      state = { ...markPlates(state.list, plan, state, cut), cut };
      return amounts(readPlates(state.list, job.unit).stock);
    };
    mark(({ count }) => roll.between(0, count));
    expect(
      mark(({ count }) => count),
      `seed ${seed}`,
    ).toEqual(amounts(stockAfter(plan)));
    expect(
      mark(() => 0),
      `seed ${seed}`,
    ).toEqual(amounts(stock));
  }
});

/** Marks all of a job's plates as cut and then as not cut, and gives the rack's lines after each. */
async function thereAndBack(order, stock, settings) {
  const draft = draftOf(order, stock, { kerf: '0', ...settings });
  const plan = await planJob(jobOfDraft(draft), { effort: 0.005 });
  const cut = plan.patterns.map(({ count }) => count);
  const after = markPlates(draft.stock, plan, UNCUT, cut);
  return [after, markPlates(after.list, plan, { ...after, cut }, [])].map(({ list }) => lines(list));
}

test('a bar leaves its end on the rack', async () => {
  const racks = await thereAndBack('name,length,width\nrail,2000,', 'length,width,quantity\n3000,,2', {
    minOffcut: '500',
  });
  expect(racks).toEqual([['3000,,1', '1000,,1,offcut 1-1,yes'], ['3000,,2']]);
});

test('of several equal rolls one gets shorter, and none is lost', async () => {
  const racks = await thereAndBack('length,width\n4000,1000', 'length,width,quantity,roll\n10000,1000,3,yes');
  expect(racks).toEqual([
    ['10000,1000,2,yes', '6000,1000,,yes,no'],
    ['10000,1000,2,yes', '10000,1000,,yes,no'],
  ]);
});

test('a roll that is used up comes back', async () => {
  const racks = await thereAndBack('length,width\n4000,1000', 'length,width,roll\n4000,1000,yes');
  expect(racks).toEqual([[',1000,yes,0'], ['4000,1000,yes']]);
});

test('a flawed plate is not mistaken for a sound one of its size', async () => {
  const stock = 'length,width,quantity,cost,defects\n1000,500,1,50,\n1000,500,1,10,900 0 50x50';
  const [after] = await thereAndBack('length,width\n800,500', stock);
  expect(after).toEqual(['1000,500,1,50', '1000,500,0,10,900 0 50x50']);
});
