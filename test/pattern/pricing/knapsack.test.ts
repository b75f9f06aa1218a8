import { expect, it } from 'vitest';
import { UNLIMITED } from '../../../src/pattern/budget.js';
import { type Goods, knapsack } from '../../../src/pattern/pricing/knapsack.js';
import { dice } from '../../support/jobs.js';

/** Takes the first goods once more, in any form, or never again. */
function plainBest([first, ...rest]: Goods[], room: number): number {
  if (!first) return 0;
  const more = first.forms
    .filter(({ size }) => first.cap > 0 && size <= room)
    .map(({ size, value }) => value + plainBest([{ ...first, cap: first.cap - 1 }, ...rest], room - size));
  return Math.max(plainBest(rest, room), ...more);
}

it('finds the best load for every room, within the caps', () => {
  for (let seed = 0; seed < 60; seed++) {
    const { between, pick } = dice(seed);
    const all = Array.from({ length: between(1, 4) }, () => ({
      forms: Array.from({ length: between(1, 2) }, () => ({ size: between(3, 14), value: between(1, 20) })),
      cap: pick([0, 1, 2, 3, 5, Infinity]),
    }));
    const table = knapsack(all, 24, UNLIMITED);
    for (const room of [7, 16, 24]) {
      const loads = table.loadsAt(room);
      const total = (key) =>
        loads.reduce((sum, { goods, form, copies }) => sum + copies * all[goods].forms[form][key], 0);
      expect([table.valueAt(room), total('value')]).toEqual(Array(2).fill(plainBest(all, room)));
      expect(total('size')).toBeLessThanOrEqual(room);
      for (const [index, { cap }] of all.entries())
        expect(loads.reduce((sum, { goods, copies }) => sum + (goods === index ? copies : 0), 0)).toBeLessThanOrEqual(
          cap,
        );
    }
  }
});
