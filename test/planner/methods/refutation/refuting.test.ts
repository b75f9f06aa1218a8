import { expect, test } from 'vitest';
import { checkPlan } from '../../../../src/check/check-plan.js';
import { provenCost } from '../../../../src/check/proven-cost.js';
import { tariffOf } from '../../../../src/model/cost.js';
import type { Job } from '../../../../src/model/job.js';
import { proofOf } from '../../../../src/planner/bound/proof-of.js';
import { refuting } from '../../../../src/planner/methods/refutation/refuting.js';
import { firstSolution } from '../../../../src/planner/methods/sequential/first-solution.js';
import { planJob } from '../../../../src/planner/plan-job.js';
import { foldJob } from '../../../../src/planner/problem/fold.js';
import { Knowledge } from '../../../../src/planner/problem/knowledge.js';
import { seededRandom } from '../../../../src/planner/problem/random.js';
import type { Search } from '../../../../src/planner/problem/search.js';
import { isComplete } from '../../../../src/planner/problem/solution.js';
import { readPlan } from '../../../../src/read/plan/read-plan.js';
import { planJson } from '../../../../src/write/plan-json.js';
import { dice, jobOf } from '../../../support/jobs.js';
import { leastCost } from '../../brute-force.js';

/** The method alone, from no bound at all, on a job of one problem. Undefined if its first plan falls short. */
async function refuted(job: Job) {
  const [problem, other] = foldJob(job);
  const known = problem && !other && new Knowledge(problem, firstSolution(problem, 10), 0);
  if (!known || !isComplete(known.best)) return undefined;
  const budget = {
    spent: 0,
    spend(work: number) {
      budget.spent += work;
      return true;
    },
  };
  const search = { problem, known, budget, random: seededRandom(0, 0, 0), allowance: 0, lpSolver: 'js' };
  await refuting({ ...search, pause: async () => {}, uses: () => true } as unknown as Search, 0)(Infinity);
  const { bound } = known.takeNews();
  const proof = bound && proofOf(problem, bound.evidence);
  if (proof?.kind !== 'refutation') return undefined;
  const made = job.parts.map(({ quantity }, row) => (proof.parts.includes(row) ? quantity : 0));
  return { proof, made, bound: known.bound, cost: known.best.cost };
}

/** Five copies, under any mix of the rules that a proof knows. */
function tinyJob(seed: number, rules: object = {}): Job {
  const { between, pick, maybe } = dice(seed);
  const parts = pick([
    [2, 2, 1],
    [2, 1, 1, 1],
    [1, 1, 1, 1, 1],
    [3, 2],
  ]).map((quantity) => ({
    length: between(3, 12),
    width: between(3, 10),
    quantity,
    rotate: maybe(0.3, false),
    priority: maybe(0.2, 1),
    material: maybe(0.1, 'Oak'),
  }));
  const stock = Array.from({ length: between(1, 3) }, (_, row) => ({
    length: between(row === 0 ? 15 : 9, 21),
    width: between(row === 0 ? 13 : 8, 17),
    cost: between(row === 0 ? 6 : 0, 12),
    quantity: row === 0 ? 6 : maybe(0.6, between(1, 2)),
    offcut: maybe(0.2, true),
    grain: maybe(0.2, false),
    rotate: maybe(0.1, false),
  }));
  const [stages, firstCut] = [maybe(0.5, between(1, 3)), maybe(0.3, pick(['length', 'width'] as const))];
  const saw = { kerf: between(0, 1), trim: between(0, 1), rotate: pick([true, true, false]), stages, firstCut };
  return jobOf({ parts, stock, rules: { ...saw, ...rules } });
}

/** Each size pairs only with itself, so an odd `quantity` of each leaves two plates half empty, which no LP sees. */
function oddPairs(quantity: number): Job {
  const parts = [
    { length: 5, width: 9, quantity },
    { length: 9, width: 5, quantity },
  ];
  return jobOf({ parts, stock: [{ length: 10, width: 10 }], rules: { rotate: false } });
}

test('it settles tiny jobs at the true optimum, the checker follows it, and no change to a proof shows more', async () => {
  const seen = { jobs: 0, settled: 0, exhausting: 0 };
  for (let seed = 0; seed < Number(process.env.FUZZ_RUNS ?? 40); seed++) {
    const job = seed % 20 === 0 ? oddPairs(3) : tinyJob(seed);
    const result = await refuted(job);
    if (!result) continue;
    const { proof, made, bound, cost } = result;
    const optimum = leastCost(job, made) * tariffOf(job).ticks;
    expect([bound <= optimum, provenCost(job, proof, made)], `seed ${seed}`).toEqual([true, bound]);
    seen.jobs++;
    seen.settled += Number(bound === cost);
    seen.exhausting += Number(proof.trials.some(({ exhausts }) => exhausts));

    const { between, pick } = dice(seed);
    const lower = (worth: number) => pick([worth, worth - 1, Math.floor(worth / 2), 0]);
    for (let forgery = 0; forgery < 8; forgery++) {
      const cheapest = proof.cheapest.map((plates) => plates + between(0, 1));
      const bare = { values: proof.parts.map(() => between(0, 3)), worths: cheapest.map(() => between(0, 9)) };
      const trials = [...proof.trials, { ...bare, grids: cheapest.map(() => 1e6) }].map((trial) =>
        pick([
          trial,
          { ...trial, worths: trial.worths.map(lower) },
          { ...trial, values: trial.values.map((value) => pick([value, 2 * value, 2 ** 31 - 1, 1e300])) },
          { ...trial, exhausts: cheapest },
          {
            ...trial,
            exhausts: cheapest,
            weighings: [{ modulus: 2, weights: [...proof.parts, ...cheapest].map(() => between(0, 1)) }],
          },
        ]),
      );
      expect(provenCost(job, { ...proof, cheapest, trials }, made), `seed ${seed}`).toBeLessThanOrEqual(optimum);
    }
  }
  expect(seen.jobs).toBeGreaterThan(28);
  expect(seen.settled).toBeGreaterThanOrEqual(seen.jobs - 2);
  expect(seen.exhausting).toBeGreaterThan(0);
});

test.each([{ minStrip: 4 }, { maxStrip: 11 }, { minWaste: 2 }, { maxStacks: 2 }, { setupCost: 0.5 }])(
  'its bound stays true, and is verified, under %o',
  async (rule) => {
    for (let seed = 0; seed < 6; seed++) {
      const plan = await planJob(tinyJob(seed, rule), { effort: 0.004 });
      const plain = await refuted(tinyJob(seed));
      expect(checkPlan(structuredClone(plan))).toEqual([]);
      if (plain && plan.unplaced.length === 0) expect(plan.summary.cost).toBeGreaterThanOrEqual(plain.bound);
    }
  },
);

test('three parts on a plate and its half are proven, and the proof is saved whole', async () => {
  const parts = [
    [1490, 950],
    [2730, 590],
    [660, 590],
  ].map(([length, width]) => ({ length, width }));
  const stock = [
    { length: 3160, width: 1530, cost: 10 },
    { length: 3160, width: 765, cost: 5 },
  ];
  const plan = await planJob(jobOf({ parts, stock }), { effort: 0.02 });
  // The first part needs the whole plate, where the second finds no room beside it.
  expect([plan.summary.cost, plan.summary.optimal]).toEqual([15, true]);
  expect(readPlan(new TextEncoder().encode(planJson(plan)), 'plan.json')).toEqual(plan);
});

test('remainders exhaust a choice of many plates', async () => {
  const job = oddPairs(101);
  const { proof, made, bound } = await refuted(job);
  expect([bound, provenCost(job, proof, made)]).toEqual([102, 102]);
  expect(proof.trials.some(({ weighings }) => weighings)).toBe(true);
});
