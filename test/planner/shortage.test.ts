import { describe, expect, it } from 'vitest';
import { fitsInside, turned } from '../../src/model/geometry.js';
import { mayTurn } from '../../src/model/job.js';
import { type Piece, type Plan, placedRectangle } from '../../src/model/plan.js';
import { copiesMade } from '../../src/model/totals.js';
import { planJob } from '../../src/planner/plan-job.js';
import { foldJob } from '../../src/planner/problem/fold.js';
import { WORK_PER_SECOND } from '../../src/planner/threads/messages.js';
import { watchShortages } from '../../src/planner/threads/patience.js';
import { Standing } from '../../src/planner/threads/standing.js';
import { planned, platesUsed } from '../shop/planned.js';
import { dice, type JobSketch, jobOf } from '../support/jobs.js';
import { grid, planOf } from '../support/plans.js';
import { areaLeftOut, leastLeftOut } from './brute-force.js';

const board = { length: 2800, width: 2070 };

/** Places where a missing part could lie: that of a part of lower priority, and leftovers within the stage limit. */
function missedPlaces({ job, patterns, unplaced }: Plan): string[] {
  const { parts, rules } = job;
  const missing = unplaced.map(({ part }) => parts[part]);
  return patterns.flatMap(({ stock, placements, tree }) => {
    const fitting = (room) =>
      missing.filter(
        (part) => fitsInside(part, room) || (mayTurn(part, job.stock[stock], rules) && fitsInside(turned(part), room)),
      );
    const inWaste = (piece: Piece, stage: number, along?: string): string[] => {
      if (piece.kind === 'cut')
        return piece.pieces.flatMap((inner) => inWaste(inner, stage + Number(piece.along !== along), piece.along));
      if (piece.kind === 'part' || stage > (rules.stages ?? Infinity)) return [];
      return fitting(piece).map(({ name }) => `${name} fits waste`);
    };
    const inLesser = placements.flatMap((placement) =>
      fitting(placedRectangle(parts, placement))
        .filter(({ priority = 0 }) => placement.extra || priority > (parts[placement.part].priority ?? 0))
        .map(({ name }) => `${name} could replace ${parts[placement.part].name}`),
    );
    return [...inWaste(tree, 0), ...inLesser];
  });
}

function manyParts(rows: number, seed: number, priorities: number): JobSketch['parts'] {
  const { between, maybe } = dice(seed);
  return Array.from({ length: rows }, () => ({
    length: between(80, 1300),
    width: between(60, 800),
    quantity: between(1, 5),
    priority: between(1, priorities),
    rotate: maybe(0.3, false),
    extra: maybe(0.05, 3),
  }));
}

describe('against brute force', () => {
  it('tiny shortages of many priorities and scarce sizes nearly always leave out the least, and never miss a place', async () => {
    let [short, best] = [0, 0];
    for (let seed = 0; seed < 40; seed++) {
      const { between, pick, maybe } = dice(seed);
      const job = jobOf({
        parts: Array.from({ length: between(3, 5) }, (_, row) => ({
          length: between(3, 16),
          width: between(3, 11),
          quantity: row === 0 ? between(1, 2) : 1,
          priority: between(0, 5),
          rotate: maybe(0.3, false),
        })),
        stock: [
          { length: between(14, 20), width: between(10, 13), quantity: 1, cost: between(1, 5) },
          { length: between(6, 11), width: between(6, 10), quantity: pick([0, 1, 2, undefined]), cost: between(1, 5) },
        ],
        rules: { kerf: between(0, 1), stages: pick([undefined, undefined, 2, 3]) },
      });
      const plan = await planJob(job, { effort: 0.002 });
      const [out, least] = [areaLeftOut(job, copiesMade(plan).ordered), leastLeftOut(job)];
      expect(missedPlaces(plan), `seed ${seed}`).toEqual([]);
      expect(out.map((area, rank) => area - least[rank]).find(Boolean) ?? 0).toBeGreaterThanOrEqual(0);
      short += Number(least.some(Boolean));
      best += Number(`${out}` === `${least}`);
    }
    expect(short).toBeGreaterThan(24);
    expect(best).toBeGreaterThanOrEqual(38);
  });
});

describe('no missing part fits a leftover, or the place of a lesser part', () => {
  it.each([
    { priorities: 1, stages: undefined, options: { timeLimit: 0 } },
    { priorities: 2000, stages: undefined, options: { timeLimit: 0 } },
    { priorities: 60, stages: 2, options: { effort: 0.05 } },
  ])('in 2,000 rows of $priorities priorities, with $options', async ({ priorities, stages, options }) => {
    const rules = { kerf: 4, stages, minOffcut: { length: 300, width: 100 } };
    const job = jobOf({ parts: manyParts(2000, priorities, priorities), stock: [{ ...board, quantity: 150 }], rules });
    const plan = await planJob(job, options);
    expect(plan.unplaced.length).toBeGreaterThan(500);
    expect(missedPlaces(plan)).toEqual([]);
  });

  it('where a pattern is cut many times, and only some of its plates are needed', () => {
    const parts = [
      { length: 1000, width: 600, quantity: 5 },
      { length: 200, width: 200, quantity: 23 },
      { length: 300, width: 300, quantity: 0, extra: 99 },
    ];
    const job = jobOf({ parts, stock: [{ length: 1000, width: 1000, quantity: 5 }] });
    const plan = planOf(job, [{ layout: grid(0), count: 5 }]);
    expect([copiesMade(plan).ordered, plan.unplaced]).toEqual([[5, 23, 0], []]);
  });
});

describe('scarce plates go to the parts that need them', () => {
  it.each([
    { rows: 20, small: undefined },
    { rows: 2000, small: undefined },
    { rows: 200, small: 100 },
  ])('among $rows rows of higher priority, with $small small plates', async ({ rows, small }) => {
    const parts = [...manyParts(rows, 1, 3), { length: 2700, width: 100, quantity: 90 }];
    const stock = [
      { ...board, cost: 50, quantity: 5 },
      { length: 2440, width: 1320, cost: 40, quantity: small },
    ];
    expect((await planJob(jobOf({ parts, stock, rules: { kerf: 4 } }), { timeLimit: 0 })).unplaced).toEqual([]);
  });
});

it('the search of a shortage ends once it has long gained nothing, and that of a full order does not', () => {
  const stallsAt = (plates: number) => {
    const stock = [{ length: 1000, width: 1000, quantity: plates }];
    const job = jobOf({ parts: [{ length: 700, width: 600, quantity: 9 }], stock });
    const standing = new Standing(job, foldJob(job)[0], 1);
    const hasStalled = watchShortages([standing]);
    return [0, 0.3, 1, 9].find((seconds) => hasStalled(standing, seconds * WORK_PER_SECOND));
  };
  expect([stallsAt(2), stallsAt(9)]).toEqual([1, undefined]);
});

describe('a free offcut', () => {
  const parts = [
    { length: 2000, width: 1000 },
    { length: 400, width: 200, quantity: 2 },
  ];
  const stock = [
    { length: 2440, width: 1220, cost: 50 },
    { length: 600, width: 420, cost: 0, quantity: 2, offcut: true },
  ];

  it('is used up first when costs tie, and filled before the next is begun', async () =>
    expect(platesUsed(await planned({ parts, stock, rules: { kerf: 3 } }))).toEqual([1, 1]));

  it('stays in the rack when its set-up would cost something', async () =>
    expect(platesUsed(await planned({ parts, stock, rules: { setupCost: 1 } }))).toEqual([1, 0]));
});
