import { describe, expect, it } from 'vitest';
import { toLength } from '../../../src/model/length.js';
import { csvFiles } from '../../../src/write/spreadsheets/csv.js';
import { expectReplay } from '../../saw/replay.js';
import { jobOf, randomJob } from '../../support/jobs.js';
import { csvBytes, csvRecords, HOSTILE_NAMES, hostileJob, quickPlan } from './read-back.js';

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

describe('cuts.csv and parts.csv', () => {
  it('replay on a bare plate to exactly the planned parts, and agree with the summary', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const plan = await quickPlan(randomJob(seed));
      const cuts = csvRecords(plan, 'cuts.csv');
      for (const [index, pattern] of plan.patterns.entries()) {
        const strokes = cuts
          .filter((row) => Number(row.pattern) === index + 1)
          .map((row) => {
            const [x, y, x2, y2] = [row.x1, row.y1, row.x2, row.y2].map((at) => toLength(+at, 'mm'));
            const fence = row.fence || row.mark ? toLength(+(row.fence || row.mark), 'mm') : undefined;
            const fromEnd = ['top', 'right'].includes(row.from);
            return { band: { x, y, length: x2 - x, width: y2 - y }, fence, fromEnd, rip: row.way === 'rip' };
          });
        expectReplay(plan.job, pattern, strokes);
      }
      expect(total(cuts.map((row) => +row.plates))).toBe(plan.summary.cuts);

      const parts = csvRecords(plan, 'parts.csv');
      expect(parts.map((row) => [row.name, toLength(+row.length, 'mm'), +row.made + +row.left_out])).toEqual(
        plan.job.parts.map(({ name, length, quantity }) => [name, length, quantity]),
      );
      const costs = parts.map((row) => +(row.cost ?? row['cost (plates)'] ?? row['cost (m2)']));
      expect(total(costs)).toBeCloseTo(plan.summary.materialCost, 8);
      expect(costs.map((cost) => cost > 0)).toEqual(plan.shares.map((share) => share > 0));
    }
  });

  it('give inches as decimals, with the fence as a fraction beside them', async () => {
    const parts = [{ length: 22.0625, width: 48, rotate: false }];
    const plan = await quickPlan(
      jobOf({ unit: 'in', parts, stock: [{ length: 96, width: 48 }], rules: { kerf: 0.125 } }),
    );
    expect(csvRecords(plan, 'cuts.csv')).toMatchObject([
      { pattern: '1', fence: '22.0625', fence_fraction: '22 1/16"', x1: '22.0625', y1: '0', x2: '22.1875', y2: '48' },
    ]);
    expect(csvRecords(plan, 'parts.csv')).toMatchObject([{ 'length (in)': '22.0625', size_fraction: '22 1/16 x 48' }]);
  });

  it('start with a byte-order mark, and use semicolons and decimal commas where the order did', async () => {
    const csvStyle = { delimiter: ';', decimalMark: ',' } as const;
    const parts = [{ name: 'Tür 1.5', length: 563.5, width: 99 }];
    const plan = await quickPlan(jobOf({ parts, stock: [{ length: 1000, width: 500 }], csvStyle }));
    expect([...csvFiles(plan)].map(({ name, bytes }) => [name, ...bytes.slice(0, 3)])).toEqual([
      ['parts.csv', 0xef, 0xbb, 0xbf],
      ['cuts.csv', 0xef, 0xbb, 0xbf],
    ]);
    expect(new TextDecoder().decode(csvBytes(plan, 'parts.csv'))).toContain('\n1;Tür 1.5;563,5;99;1;1;0;0;#1 x1;1;1\n');
  });

  it('tell what is made, extra and left out, both sizes, the bands and the columns that were kept', async () => {
    const door = {
      name: 'door',
      length: 502,
      width: 500,
      extra: 5,
      order: 'K-1',
      bands: { w1: { name: 'ABS', thickness: 2 } },
      fields: [
        { name: 'Room', value: 'hall' },
        { name: 'Made', value: 'in house' },
      ],
    };
    const stock = [{ length: 1000, width: 500, cost: 30 }];
    const plan = await quickPlan(
      jobOf({ parts: [door, { length: 1200, width: 10 }], stock, rules: { deductBands: true } }),
    );
    expect(csvRecords(plan, 'parts.csv')).toMatchObject([
      {
        ...{ length: '500', finished_length: '502', band_w1: 'ABS 2 mm', order: 'K-1', Room: 'hall' },
        ...{ made: '1', extra_made: '1', patterns: '#1 x2', cost: '30', cost_each: '15', 'your Made': 'in house' },
      },
      { made: '0', left_out: '1', cost: '0', left_out_because: expect.stringContaining('too large') },
    ]);
  });

  it('keep hostile names as text', async () => {
    const plan = await quickPlan(hostileJob());
    const guarded = HOSTILE_NAMES.map((name, index) => (index < 3 ? `'${name}` : name));
    expect(csvRecords(plan, 'parts.csv').map(({ name }) => name)).toEqual(guarded);
    const sides = csvRecords(plan, 'cuts.csv').flatMap((row) => [row.comes_off, row.remains]);
    expect(sides).toEqual(expect.arrayContaining(guarded));
  });
});
