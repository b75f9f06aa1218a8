import { describe, expect, it } from 'vitest';
import { appraise } from '../../../src/check/bound/appraise.js';
import { meterFor } from '../../../src/check/meter.js';
import type { Job } from '../../../src/model/job.js';
import type { Proof } from '../../../src/model/proof.js';
import { jobOf, mm } from '../../support/jobs.js';

const provenCost = (job: Job, proof: Proof, made: number[]) => Number(appraise(job, proof, made, meterFor(0)));
const stock = [{ length: 1000, width: 1000 }];
const lp = (values: number[], grid = 1, staged = false): Proof => ({
  kind: 'lp',
  parts: [...values.keys()],
  values,
  grid: mm(grid),
  staged,
});
const half = { kind: 'threshold', capacity: mm(1000), size: mm(450) } as const;

describe('appraise', () => {
  // Only one part of 600 x 600 fits a plate. The small part keeps the plate from rounding down to that.
  const large = jobOf({
    parts: [
      { length: 600, width: 600, quantity: 10 },
      { length: 100, width: 100 },
    ],
    stock,
  });

  it('covers the area: 3.61 m² take 4 plates', () => {
    expect(provenCost(large, { kind: 'area', parts: [0, 1] }, [10, 1])).toBe(4);
  });

  it("rounds a plate down to the common divisor of the parts' sizes", () => {
    expect(provenCost(large, { kind: 'area', parts: [0] }, [10, 1])).toBe(10);
  });

  it('lets a dual-feasible scale round large parts up to the plate', () => {
    expect(provenCost(large, { kind: 'dual-feasible', length: half, width: half, parts: [0, 1] }, [10, 1])).toBe(10);
  });

  it('counts the copies that are made, also when it remembers the proof', () => {
    const proof = lp([1, 0]);
    expect([provenCost(large, proof, [10, 1]), provenCost(large, proof, [7, 0])]).toEqual([10, 7]);
  });

  it('does not carry what it remembers over to another job', () => {
    const proof = lp([1, 0]);
    const roomy = { ...large, stock: [{ length: mm(1200), width: mm(1200) }] };
    expect([provenCost(large, proof, [10, 1]), provenCost(roomy, proof, [10, 1])]).toEqual([10, 3]);
  });

  it('spends no work on parts of which none is made', () => {
    expect(provenCost(large, lp([1, 1], 0.001), [10, 0])).toBe(10);
  });

  it('obeys the stage limit only when the proof says so', () => {
    const job = jobOf({ parts: [{ length: 500, width: 500, quantity: 8 }], stock, rules: { stages: 1 } });
    expect([provenCost(job, lp([1]), [8]), provenCost(job, lp([1], 1, true), [8])]).toEqual([2, 4]);
  });

  it('turns a part only where that is allowed', () => {
    // Unturned, two fit; a third fits turned.
    const bound = (rotate: boolean) =>
      provenCost(
        jobOf({ parts: [{ length: 600, width: 400, quantity: 6, rotate }], stock: [{ length: 1000, width: 800 }] }),
        lp([1]),
        [6],
      );
    expect([bound(true), bound(false)]).toEqual([2, 3]);
  });

  it('uses cheap plates only as far as there are any', () => {
    const job = jobOf({
      parts: [{ length: 1000, width: 1000, quantity: 3 }],
      stock: [
        { ...stock[0], cost: 1, quantity: 2 },
        { ...stock[0], cost: 10 },
      ],
    });
    expect(provenCost(job, { kind: 'area', parts: [0] }, [3])).toBe(12);
  });

  it.each<[Proof, RegExp]>([
    [{ kind: 'area', parts: [0, 0] }, /names a part twice/],
    [{ kind: 'area', parts: [2] }, /does not have/],
    [{ kind: 'dual-feasible', length: { ...half, size: mm(501) }, width: half, parts: [0, 1] }, /not dual-feasible/],
    [
      { kind: 'dual-feasible', length: half, width: { ...half, capacity: mm(900) }, parts: [0, 1] },
      /not dual-feasible/,
    ],
    [lp([1, -1]), /value of 0 or more/],
    [lp([1, 1], 0), /grid of more than 0/],
    [lp([1, 1], 101), /narrower than its grid/],
    [lp([1, 1], 0.000001), /too fine/],
    [lp([Infinity, 1]), /value of 0 or more/],
  ])('refuses an unsound proof: %#', (proof, cause) => {
    expect(() => provenCost(large, proof, [10, 1])).toThrow(cause);
  });
});
