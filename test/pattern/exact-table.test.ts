import { expect, test } from 'vitest';
import { limitWork, UNLIMITED } from '../../src/pattern/budget.js';
import { exactTable, tableWork } from '../../src/pattern/exact-table.js';
import { measure } from '../../src/pattern/layout.js';
import { bruteForce, type Case, expectSound, magnified, randomCase, seeds } from './brute-force.js';

const KIND = { side: 26, items: 7, firstAxis: true };

function tableOf({ plate, wanted }: Case) {
  const table = exactTable(plate, wanted.values, UNLIMITED);
  if (!table) throw new Error('no table');
  return table;
}

test('equals brute force under any stage limit and first axis, also with sides of billions', () => {
  for (const seed of seeds(120)) {
    const small = randomCase(seed, KIND);
    const optimum = bruteForce(small.plate, small.wanted);
    for (const each of [small, magnified(small, 1e9)]) {
      const table = tableOf(each);
      expect(table.value, `seed ${seed}`).toBe(optimum);
      expectSound(each, table);
    }
  }
});

test('fractional values give the same optimum, never below it by more than float error', () => {
  for (const seed of seeds(60)) {
    const whole = randomCase(seed, { ...KIND, side: 90 });
    const fractional = { ...whole, wanted: { values: Array.from(whole.wanted.values, (value) => value / 70_001) } };
    const table = tableOf(fractional);
    expect(table.value).toBeCloseTo(tableOf(whole).value / 70_001, 11);
    expectSound(fractional, table);
  }
});

test('every smaller rectangle has a sound layout, and the rest beside one an optimal layout', () => {
  for (const seed of seeds(25)) {
    const each = randomCase(seed, KIND);
    const { plate, items, wanted } = each;
    const table = tableOf(each);
    for (let length = 0; length <= plate.length; length++) {
      const width = (length * 7) % (plate.width + 1);
      const layout = table.layoutAt(length, width);
      expectSound({ ...each, plate: { ...plate, length, width } }, { value: table.valueAt(length, width), layout });
      if (!layout || length % 5 !== 0) continue;
      const rest = { ...plate, length: plate.length - measure(layout, items).length };
      expect(table.valueAt(rest.length, rest.width)).toBe(bruteForce(rest, wanted));
    }
  }
});

test('worthless shapes give an empty plate', () => {
  const { plate, items } = randomCase(1, KIND);
  expect(exactTable(plate, new Float64Array(items.length), UNLIMITED)).toMatchObject({ value: 0, layout: undefined });
});

test('gives up when the budget ends, or when the table would be too large', () => {
  const { plate, wanted } = randomCase(3, { side: 900, items: 30 });
  for (const stages of [3, Infinity])
    expect(exactTable({ ...plate, stages }, wanted.values, limitWork(50))).toBeUndefined();

  const shapes = seeds(40).map((item) => ({ item, rotated: false, length: 1e9 + item ** 5, width: 2e9 - item ** 5 }));
  const fine = { length: 1e11, width: 1e11, shapes, stages: Infinity };
  const values = new Float64Array(41).fill(1);
  expect(exactTable(fine, values, UNLIMITED)).toBeUndefined();
  expect(tableWork(fine, values)).toBe(Infinity);
});
