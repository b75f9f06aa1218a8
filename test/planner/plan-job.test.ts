import { expect, test } from 'vitest';
import { planJob } from '../../src/planner/plan-job.js';
import { SWITCHES } from '../../src/planner/problem/search.js';
import { startInlineThread } from '../../src/planner/threads/inline-thread.js';
import { dice, jobOf } from '../support/jobs.js';

function orderOf(seed, sizes, most, rules = {}) {
  const { between } = dice(seed);
  const parts = Array.from({ length: sizes }, () => ({
    length: between(20, 70),
    width: between(15, 55),
    quantity: between(1, most),
  }));
  return jobOf({ parts, stock: [{ length: 140, width: 100 }], rules: { kerf: 1, ...rules } });
}

const series = orderOf(1, 10, 300);

test('the LP proves what the area cannot', async () => {
  // A 7 x 7 leaves no room for a 4 x 4, and a plate holds four of those: 3 + 9 / 4 plates, where the area asks for 3.
  const parts = [
    { length: 7, width: 7, quantity: 3 },
    { length: 4, width: 4, quantity: 9 },
  ];
  const { summary } = await planJob(jobOf({ parts, stock: [{ length: 10, width: 10 }] }), { effort: 0.01 });
  expect(summary).toMatchObject({ plates: 6, lowerBound: 6, optimal: true });
});

test.each(['js', 'highs'] as const)('with %s, diving ends within a plate of the LP bound', async (lp) => {
  const without = ['ruin-recreate', 'value-correction', 'integer-program'] as const;
  const { summary, proofs } = await planJob(series, { effort: 0.2, lp, without });
  expect(proofs[0].kind).toBe('lp');
  expect(summary.cost - summary.lowerBound).toBeLessThanOrEqual(1);
});

/** Runs the searches here, and adds up the columns that each pricer gives. */
async function columnsByPricer(options) {
  const columns = { dfhc: 0, exact: 0 };
  const startThread = (onMessage, onDeath) =>
    startInlineThread((reply) => {
      for (const { priced = {} } of reply.news ?? []) for (const name in priced) columns[name] += priced[name];
      onMessage(reply);
    }, onDeath);
  return { columns, plan: await planJob(series, { effort: 0.1, startThread, ...options }) };
}

test('DF/HC gives most of the priced columns', async () => {
  const { columns } = await columnsByPricer({});
  expect(columns.dfhc).toBeGreaterThan(columns.exact);
});

test('DF/HC alone ends within a plate of the bound, and the exact table gives it no column', async () => {
  const { columns, plan } = await columnsByPricer({ pricing: 'dfhc' });
  expect(columns.exact).toBe(0);
  expect(plan.proofs[0].kind).toBe('lp');
  expect(plan.summary.cost - plan.summary.lowerBound).toBeLessThanOrEqual(1);
});

test.each(['ruin-recreate', 'value-correction'])('%s alone improves on the first plan', async (method) => {
  const costs = [];
  const onProgress = ({ cost }) => costs.push(cost);
  await planJob(orderOf(2, 30, 20), { effort: 0.2, without: SWITCHES.filter((other) => other !== method), onProgress });
  expect(costs.at(-1)).toBeLessThan(costs[0]);
});

test('progress starts with a whole plan, and cost and bound only close in', async () => {
  const seen = [];
  const onProgress = (progress) => seen.push({ ...progress, first: seen.length === 0 && progress.plan() });
  const { summary } = await planJob(series, { effort: 0.1, onProgress });
  expect(seen[0].first.unplaced).toEqual([]);
  expect(seen.map(({ cost }) => cost)).toEqual(seen.map(({ cost }) => cost).sort((a, b) => b - a));
  expect(seen.map(({ lowerBound }) => lowerBound)).toEqual(
    seen.map(({ lowerBound }) => lowerBound).sort((a, b) => a - b),
  );
  expect(seen.at(-1)).toMatchObject({ cost: summary.cost, lowerBound: summary.lowerBound });
  expect(seen.at(-1).lp.rounds).toBeGreaterThan(1);
});

test('the same seed and effort give the same plan on two threads', async () => {
  const run = (seed) => planJob(orderOf(3, 30, 4), { effort: 0.03, threads: 2, seed });
  const first = await run(7);
  expect(await run(7)).toEqual(first);
  expect((await run(8)).patterns).not.toEqual(first.patterns);
});

test('a proven plan ends the run, however long it may take', async () => {
  const job = jobOf({ parts: [{ length: 5, width: 5, quantity: 8 }], stock: [{ length: 10, width: 10 }] });
  expect((await planJob(job, { timeLimit: 1e6 })).summary.optimal).toBe(true);
  expect((await planJob(job, { effort: 1e6 })).summary.optimal).toBe(true);
});

test('aborting delivers the best plan so far', async () => {
  const controller = new AbortController();
  const onProgress = ({ lp }) => lp && controller.abort();
  const plan = await planJob(orderOf(4, 40, 300, { setupCost: 1 }), {
    timeLimit: 1e6,
    signal: controller.signal,
    onProgress,
  });
  expect(plan.unplaced).toEqual([]);
});

test('a few parts that the first plan proves start no thread, and an open job does', async () => {
  const threadsFor = async (job) => {
    let started = 0;
    const startThread = (onMessage, onDeath) => {
      started++;
      return startInlineThread(onMessage, onDeath);
    };
    await planJob(job, { effort: 0.01, threads: 2, startThread });
    return started;
  };
  expect([await threadsFor(orderOf(1, 3, 1)), await threadsFor(series)]).toEqual([0, 2]);
});

test.each([1, 2])('the plan survives the death of %i of 2 threads', async (deaths) => {
  let started = 0;
  const startThread = (onMessage, onDeath) => {
    const doomed = started++ < deaths;
    return startInlineThread((message) => (doomed ? onDeath('out of memory') : onMessage(message)), onDeath);
  };
  const costs = [];
  const plan = await planJob(series, {
    effort: 0.1,
    threads: 2,
    startThread,
    onProgress: ({ cost }) => costs.push(cost),
  });
  expect(plan.summary.cost).toBeLessThan(costs[0]);
  expect(plan.warnings).toEqual([expect.stringContaining('out of memory')]);
});

test('a set-up cost buys fewer patterns', async () => {
  const free = await planJob(orderOf(5, 16, 200), { effort: 0.2 });
  const charged = await planJob(orderOf(5, 16, 200, { setupCost: 2 }), { effort: 0.2 });
  expect(charged.patterns.length).toBeLessThan(free.patterns.length);
  expect(charged.summary.cost).toBeLessThan(free.summary.plates + 2 * free.patterns.length);
});

test('a million copies are a few patterns', async () => {
  const job = jobOf({ parts: [{ length: 24, width: 18, quantity: 1e6 }], stock: [{ length: 114, width: 120 }] });
  const { summary, patterns } = await planJob(job, { effort: 0.05 });
  expect(summary).toMatchObject({ plates: Math.ceil(1e6 / 31), optimal: true });
  expect(patterns.length).toBeLessThanOrEqual(3);
});
