import { expect, test } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { layoutsOf } from '../../src/model/layouts.js';
import { lockedToCut, restOfJob, soundCopies } from '../../src/model/rest-of-job.js';
import { copiesMade } from '../../src/model/totals.js';
import { planJob } from '../../src/planner/plan-job.js';
import { readPlan } from '../../src/read/plan/read-plan.js';
import { headline } from '../../src/write/phrases.js';
import { planDocument, planJson } from '../../src/write/plan-json.js';
import { onOtherStock, withFurtherRules } from '../support/further-rules.js';
import { dice, jobOf, mm, randomJob } from '../support/jobs.js';
import { grid, planOf } from '../support/plans.js';

const QUICK = { effort: 0.01 };
const UNCUT = { cut: [], spoilt: [] };
const doors = (quantity, rules = {}) =>
  jobOf({
    parts: [{ name: 'door', length: 400, width: 500, quantity, rotate: false }],
    stock: [{ length: 1000, width: 500, quantity: 9, cost: 10 }],
    rules: { minOffcut: { length: 300, width: 300 }, ...rules },
  });
/** One door on each of two plates, where two would fit, and then two on a third. */
const poor = planOf(doors(4), [{ layout: grid(0), count: 2 }, { layout: grid(0, 2) }]);
const singles = poor.patterns.findIndex(({ placements }) => placements.length === 1);
const lockSingles = { ...QUICK, locked: lockedToCut(poor, [], [singles]) };

test('a spoilt part is made again from the offcut of a cut plate', async () => {
  const job = restOfJob(poor, { cut: poor.patterns.map(({ count }) => count), spoilt: [1] });
  expect(job.stock).toMatchObject([{ quantity: 6 }, { length: mm(600), quantity: 2, offcut: true }]);
  expect((await planJob(job, QUICK)).patterns).toMatchObject([{ stock: 1, count: 1 }]);
});

test('a job that is all cut leaves an empty plan', async () => {
  const rest = await planJob(restOfJob(poor, { cut: poor.patterns.map(({ count }) => count), spoilt: [] }), QUICK);
  expect(headline(rest)).toBe('0 plates: all parts are cut');
});

test('a locked pattern stays, and the bound says that it counts on that', async () => {
  const plan = await planJob(doors(4), lockSingles);
  expect(plan.patterns[0]).toMatchObject({ locked: true, count: 2, tree: poor.patterns[singles].tree });
  expect(headline(plan)).toBe('3 plates, cost 30: the minimum cost with the locked patterns');
  expect(planDocument(plan)).toMatchObject({ version: 2, patterns: [{ locked: true }, {}] });
  expect(checkPlan(readPlan(new TextEncoder().encode(planJson(plan)), 'plan.json'))).toEqual([]);
  const unlocked = plan.patterns.map((pattern) => ({ ...pattern, locked: undefined }));
  expect(checkPlan({ ...plan, patterns: unlocked }).join()).toContain('lower bound of 30');
});

test.each([
  ['a smaller order', doors(1), 1],
  ['another kerf', doors(4, { kerf: 3 }), 0],
])('with %s, what cannot stay locked is planned anew, with a warning', async (_, job, kept) => {
  const plan = await planJob(job, lockSingles);
  expect(plan.warnings.join()).toContain(`kept on ${kept} of their 2 plates`);
  expect(copiesMade(plan).ordered).toEqual([job.parts[0].quantity]);
});

test('cut, locked and newly planned copies add up to the order', async () => {
  const jobs = [
    randomJob,
    (seed) => withFurtherRules(randomJob(seed), seed),
    (seed) => onOtherStock(randomJob(seed), 'bar'),
    (seed) => onOtherStock(randomJob(seed), 'roll'),
  ];
  for (let seed = 0; seed < 12; seed++) {
    const roll = dice(seed);
    const plan = await planJob(jobs[seed % jobs.length](seed), { effort: 0.002 });
    const cut = plan.patterns.map(({ count }) => roll.between(0, count));
    const sawn = {
      cut,
      spoilt: soundCopies(plan, { ...UNCUT, cut }).map((copies) => roll.between(0, Math.min(1, copies))),
    };
    const locked = layoutsOf(plan).flatMap(({ patterns }) => (roll.between(0, 1) ? patterns : []));
    const rest = await planJob(restOfJob(plan, sawn), { effort: 0.002, locked: lockedToCut(plan, cut, locked) });
    const [sound, { ordered }] = [soundCopies(plan, sawn), copiesMade(rest)];
    const left = (part) => rest.unplaced.find((row) => row.part === part)?.quantity ?? 0;
    const sum = (counts) => counts.reduce((total, count) => total + count, 0);
    const counted = rest.job.parts.map(({ earlier }) => earlier?.cut ?? 0);
    // A matched set that lacks a part is made again whole.
    const lost = sum(sound.filter((_, part) => plan.job.parts[part].match));
    expect(sum(counted), `seed ${seed}`).toBeLessThanOrEqual(sum(sound));
    expect(sum(counted), `seed ${seed}`).toBeGreaterThanOrEqual(sum(sound) - lost);
    for (const [part, { quantity }] of plan.job.parts.entries())
      expect(ordered[part] + left(part), `seed ${seed}`).toBe(Math.max(0, quantity - counted[part]));
  }
});
