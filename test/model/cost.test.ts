import { expect, test } from 'vitest';
import { tariffOf } from '../../src/model/cost.js';
import { jobOf } from '../support/jobs.js';

const tariff = (stock, rules = {}) => tariffOf(jobOf({ parts: [{ length: 1, width: 1 }], stock, rules }));
const plate = { length: 2000, width: 1000 };
const half = { length: 1000, width: 1000 };

test('one unpriced size counts plates, several count square metres', () => {
  expect(tariff([plate], { setupCost: 0.5 })).toMatchObject({ unit: 'plates', ticks: 10, plate: [10], setup: 5 });
  expect(tariff([plate, half])).toMatchObject({ unit: 'm2', ticks: 1, plate: [2, 1], setup: 0 });
});

test('an unpriced row costs its area at the price of its own material', () => {
  const stock = [
    { ...plate, material: 'Oak', cost: 90.5 },
    { ...plate, material: 'MDF', cost: 20 },
    { ...half, material: 'Oak', offcut: true },
  ];
  expect(tariff(stock)).toMatchObject({ unit: 'price', ticks: 100, plate: [9050, 2000, 4525], setup: 0 });
});
