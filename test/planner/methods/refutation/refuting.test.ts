import { expect, test } from 'vitest';
import { checkPlan } from '../../../../src/check/check-plan.js';
import { provenCost } from '../../../../src/check/proven-cost.js';
import { tariffOf } from '../../../../src/model/cost.js';
import type { Job } from '../../../../src/model/job.js';
import type { Proof } from '../../../../src/model/proof.js';
import { proofOf } from '../../../../src/planner/bound/proof-of.js';
import { refuting } from '../../../../src/planner/methods/refutation/refuting.js';
import { planJob } from '../../../../src/planner/plan-job.js';
import { readPlan } from '../../../../src/read/plan/read-plan.js';
import { planJson } from '../../../../src/write/plan-json.js';
import { dice, jobOf } from '../../../support/jobs.js';
import { leastCost } from '../../brute-force.js';
import { searchOf, tinySketch } from '../search.js';

/** Every bound that the method announces on its own, the best last. */
async function refutations(job: Job) {
  const search = searchOf(job);
  if (!search) return [];
  const { problem, known } = search;
  const bounds = [];
  for (let go = refuting(search, 0), isGoing = true; isGoing; ) {
    isGoing = await go(1);
    bounds.push(known.takeNews().bound);
  }
  return bounds.filter(Boolean).map(({ cost, evidence }) => {
    const proof = proofOf(problem, evidence) as Extract<Proof, { kind: 'refutation' }>;
    const made = job.parts.map(({ quantity }, row) => (proof.parts.includes(row) ? quantity : 0));
    return { proof, made, bound: cost, cost: known.best.cost };
  });
}

const refuted = async (job: Job) => (await refutations(job)).at(-1);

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
    const job = seed % 20 === 0 ? oddPairs(3) : jobOf(tinySketch(seed));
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
  expect(seen.settled).toBeGreaterThanOrEqual(0.94 * seen.jobs);
  expect(seen.exhausting).toBeGreaterThan(0);
});

test('a bound that it announces on the way, from generous worths, is true and verified too', async () => {
  let early = 0;
  for (let seed = 100; seed < 130; seed++) {
    const job = jobOf(tinySketch(seed));
    for (const { proof, made, bound } of (await refutations(job)).slice(0, -1)) {
      const optimum = leastCost(job, made) * tariffOf(job).ticks;
      expect([bound <= optimum, provenCost(job, proof, made)], `seed ${seed}`).toEqual([true, bound]);
      early++;
    }
  }
  expect(early).toBeGreaterThan(5);
});

/** A tiny job under some further rules, and an easier job that brute force can solve: without them, and its set as one part. */
function withEasierJob(seed: number): [Job, Job] {
  const { parts, stock, rules } = tinySketch(seed);
  const { between, maybe } = dice(seed ^ 0x5eed);
  const defect = () => ({ x: between(0, 8), y: between(0, 7), length: between(1, 4), width: between(1, 4) });
  const limits = {
    minStrip: maybe(0.2, 4),
    maxStrip: maybe(0.2, 11),
    minWaste: maybe(0.2, 2),
    maxCut: maybe(0.2, 17),
    maxStacks: maybe(0.2, 2),
  };
  const front = { width: between(3, 9), quantity: 1, material: parts[0].material };
  const set = maybe(0.5, [between(2, 5), between(2, 5)]) ?? [];
  const loose = set.length > 0 ? parts.slice(1) : parts;
  const hard = jobOf({
    parts: [...loose, ...set.map((length) => ({ ...front, length, match: 'fronts' }))],
    stock: stock.map((row) => ({ ...row, defects: maybe(0.4, [defect()]) })),
    rules: { ...rules, ...limits },
  });
  if (set.length === 0) return [hard, jobOf({ parts, stock, rules })];
  const outline = { ...front, length: set[0] + rules.kerf + set[1], match: 'fronts' };
  return [hard, jobOf({ parts: [...loose, outline], stock, rules: { ...rules, stages: undefined } })];
}

test('under any mix of sets, defects and the machine’s limits, its bound is within the optimum of an easier job', async () => {
  const seen = { sets: 0, defects: 0, limits: 0 };
  for (let seed = 0; seed < Number(process.env.FUZZ_RUNS ?? 60); seed++) {
    const [job, easier] = withEasierJob(seed);
    const result = await refuted(job);
    if (result?.proof.parts.length !== easier.parts.length) continue;
    const [made, all] = [job, easier].map(({ parts }) => parts.map(({ quantity }) => quantity));
    const optimum = leastCost(easier, all) * tariffOf(easier).ticks;
    const granted = Math.min(result.bound, provenCost(job, result.proof, made));
    expect(granted, `seed ${seed}`).toBeLessThanOrEqual(optimum);
    seen.sets += Number(job.parts.some(({ match }) => match));
    seen.defects += Number(job.stock.some(({ defects }) => defects));
    seen.limits += Number(Boolean(job.rules.minStrip ?? job.rules.maxStrip ?? job.rules.minWaste ?? job.rules.maxCut));
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(8);
});

test('a plan under those rules passes its check, with the bound that it claims', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const plan = await planJob(withEasierJob(seed)[0], { effort: 0.004 });
    expect(checkPlan(structuredClone(plan)), `seed ${seed}`).toEqual([]);
  }
});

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
