import { describe, expect, it } from 'vitest';
import { verdictOn } from '../../src/check/check-plan.js';
import { OutOfWork } from '../../src/check/meter.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { type JobSketch, jobOf } from '../support/jobs.js';
import { grid, planOf } from '../support/plans.js';
import { released } from './released.js';

describe('a check that runs out of work', () => {
  const meterOf = (work: number) => {
    let left = work;
    return (spent: number) => {
      left -= spent;
      if (left < 0) throw new OutOfWork();
    };
  };

  it('says how much of the bound it verified', () => {
    const { faults, notes, verifiedOnly } = verdictOn(planFromDocument(released('priced')), undefined, meterOf(20_000));
    expect([faults, verifiedOnly]).toEqual([[], 0]);
    expect(notes.join()).toMatch(/lower bound of 247 was not verified/);
  });

  it('never passes cuts that it has not seen', () => {
    expect(verdictOn(planFromDocument(released('priced')), undefined, meterOf(1)).faults.join()).toMatch(
      /too intricate/,
    );
  });
});

describe('a shortage', () => {
  /** One plate of 1000 x 500 gives a single part of 700 x 400, and a second part is short. */
  function notesFor(short: JobSketch['parts'][number], rules: JobSketch['rules'] = {}): string {
    const jobWith = (second: typeof short) =>
      jobOf({
        parts: [
          { name: 'made', length: 700, width: 400, priority: 1 },
          { name: 'short', ...second },
        ],
        stock: [{ length: 1000, width: 500, quantity: 1 }],
        rules,
      });
    // The planner would cut the short part from the waste, so it plans beside one that cannot fit there.
    const plan = { ...planOf(jobWith({ length: 900, width: 450 }), [{ layout: grid(0) }]), job: jobWith(short) };
    const { faults, notes } = verdictOn(plan);
    expect([faults, plan.unplaced.length]).toEqual([[], 1]);
    return notes.join('\n');
  }

  it('draws a note when a missing part could replace one of lower priority', () => {
    expect(notesFor({ length: 650, width: 350, priority: 2 })).toMatch(/"short" is short, but it could replace "made"/);
    expect(notesFor({ length: 650, width: 350, priority: 1 })).toBe('');
  });

  it('draws a note when waste holds a missing part, as it may lie', () => {
    expect(notesFor({ length: 390, width: 290 })).toMatch(/the waste at .* has room for it/);
    expect(notesFor({ length: 390, width: 290, rotate: false })).toBe('');
  });

  it('draws none for waste that only a stage too many would free', () => {
    const thin = { length: 650, width: 90 };
    expect(notesFor(thin, { stages: 2, firstCut: 'width' })).toMatch(/has room for it/);
    expect(notesFor(thin, { stages: 1, firstCut: 'width' })).toBe('');
  });
});
