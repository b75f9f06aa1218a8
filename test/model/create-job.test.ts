import { describe, expect, it } from 'vitest';
import { createJob } from '../../src/model/create-job.js';
import { InputError } from '../../src/model/input-error.js';
import { LIMITS } from '../../src/model/limits.js';
import { type JobSketch, jobOf, mm, randomJob } from '../support/jobs.js';

const part = { name: 'door', length: 600, width: 400 };
const plate = { length: 2800, width: 2070 };
const bands = { l1: { thickness: 2 }, l2: { thickness: 0.5 }, w1: { thickness: 1 }, w2: { name: 'Veneer' } };

describe('createJob', () => {
  it.each<[Partial<JobSketch>, string]>([
    [{ parts: [] }, 'The order has no parts'],
    [{ stock: [] }, 'There is no stock'],
    [{ parts: [{ ...part, width: 0 }] }, 'Part 1 ("door"): the width must be more than 0, not 0 mm'],
    [{ parts: [{ ...part, quantity: 1.5 }] }, 'the quantity must be a whole number'],
    [{ parts: [{ ...part, quantity: LIMITS.quantity + 1 }] }, `the limit of ${LIMITS.quantity}`],
    [{ stock: [{ ...plate, length: 100_001 }] }, 'Stock row 1: the length of 100001 mm is past the limit of 100 m'],
    [{ stock: [{ ...plate, cost: -1 }] }, 'the cost must be from 0'],
    [{ stock: new Array(LIMITS.stockRows + 1).fill(plate) }, `the limit is ${LIMITS.stockRows}`],
    [{ rules: { stages: 0 } }, 'the number of stages must be a whole number from 1'],
    [{ rules: { trim: -1 } }, 'the trim must be 0 or more'],
    [{ parts: new Array(1001).fill(part), stock: new Array(2000).fill(plate) }, `the limit of ${LIMITS.pairs}`],
    [{ parts: [{ ...part, length: 4, width: 4, quantity: 1e6 }] }, 'the limit for parts on one plate'],
    [{ parts: [{ ...part, width: 2, bands }], rules: { deductBands: true } }, 'as thick as the part itself'],
  ])('refuses a bad job: %#', (sketch, message) => {
    const create = () => jobOf({ parts: [part], stock: [plate], ...sketch });
    expect(create).toThrow(InputError);
    expect(create).toThrow(message);
  });

  it('refuses too many different sizes', () => {
    const job = jobOf({ parts: [part], stock: [plate] });
    const parts = Array.from({ length: LIMITS.distinctSizes + 1 }, (_, index) => ({
      ...job.parts[0],
      length: mm(600) + index,
    }));
    expect(() => createJob({ ...job, parts })).toThrow('50001 different sizes');
  });

  it('accepts a million parts of 5 mm, and a few of 1 mm beside many large ones', () => {
    expect(jobOf({ parts: [{ length: 5, width: 5, quantity: 1e6 }], stock: [plate] }).parts).toHaveLength(1);
    expect(
      jobOf({
        parts: [
          { length: 1, width: 1, quantity: 9 },
          { ...part, quantity: 1e6 },
        ],
        stock: [plate],
      }).parts,
    ).toHaveLength(2);
  });

  it('deducts bands once, and gives them back when the rule is switched off', () => {
    const job = jobOf({ parts: [{ ...part, bands }], stock: [plate], rules: { deductBands: true } });
    expect(job.parts[0]).toMatchObject({
      length: mm(599),
      width: mm(397.5),
      finished: { length: mm(600), width: mm(400) },
    });
    expect(createJob({ ...job, rules: { ...job.rules, deductBands: false } })).toEqual(
      jobOf({ parts: [{ ...part, bands }], stock: [plate] }),
    );
  });

  it('leaves a cut size alone that came with its own finished size', () => {
    const parts = [{ ...part, bands, finished: { length: 601, width: 402.5 } }];
    expect(jobOf({ parts, stock: [plate], rules: { deductBands: true } }).parts[0].length).toBe(mm(600));
  });

  it('changes nothing the second time', () => {
    for (let seed = 0; seed < 30; seed++) expect(createJob(randomJob(seed))).toEqual(randomJob(seed));
  });
});
