import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { draftOfPlan } from '../../../src/web/job/from-plan.js';
import { jobOfDraft } from '../../../src/web/job/review.js';
import { randomJob } from '../../support/jobs.js';
import { draftOf } from '../lists.js';

const restored = (job) => jobOfDraft(draftOfPlan({ job, patterns: [] }, '10'));

test('the kitchen comes back from its plan as it was', () => {
  const [order, stock] = ['kitchen', 'kitchen.stock'].map((name) => readFileSync(`data/${name}.csv`, 'utf8'));
  const job = jobOfDraft(draftOf(order, stock, { deductBands: true }));
  expect(restored(job)).toEqual(job);
});

test('random jobs come back with the same meaning, in any unit', () => {
  const meaningOf = ({ parts, stock, rules }) => ({
    rules,
    parts: parts.map(({ rotate = true, priority = 0, extra = 0, bands = {}, ...part }) => ({
      ...{ ...part, rotate, priority, extra },
      bands: Object.entries(bands).flatMap(([edge, band]) => (band ? [[edge, band.thickness]] : [])),
    })),
    stock: stock.map(({ offcut = false, ...row }) => ({ ...row, offcut })),
  });
  for (let seed = 0; seed < 120; seed++) {
    const job = { ...randomJob(seed), unit: ['mm', 'cm', 'm', 'in'][seed % 4] };
    const ordered = { ...job, parts: job.parts.filter(({ quantity }) => quantity > 0) };
    expect(meaningOf(restored(ordered)), `seed ${seed}`).toEqual(meaningOf(ordered));
  }
});

test('bars, rolls, flaws and matched sets come back as what they were', () => {
  const job = jobOfDraft(
    draftOf(
      'name,length,width,material,type,match,match_row\nrail,900,,Alu,\nstud,2400,70,Pine,lumber\nleft,800,200,Pine,,doors,1\nright,800,200,Pine,,doors,1\ncover,900,700,Foil,',
      'length,width,material,roll,bar_width,defects\n6000,,Alu,,\n4800,,Pine,,70\n2400,600,Pine,,,10 20 30x40\n,1200,Foil,yes,',
      { minOffcut: '500' },
    ),
  );
  expect(job.parts.map(({ bar, match }) => bar ?? match)).toEqual([true, true, 'doors', 'doors', undefined]);
  expect(restored(job)).toMatchObject({ parts: job.parts, stock: job.stock, rules: job.rules });
});
