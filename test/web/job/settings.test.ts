import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, readSettings, settingsOf, withUnit } from '../../../src/web/job/settings.js';
import { mm, randomJob } from '../../support/jobs.js';

test('typed rules are read in the job’s unit, with either decimal mark', () => {
  const typed = { unit: 'cm', kerf: '0,32', trim: '5 mm', minOffcut: '60x30', stages: '3', setupCost: '1,5' } as const;
  const { rules, faults } = readSettings({ ...DEFAULT_SETTINGS, ...typed });
  expect(faults).toEqual({});
  expect(rules).toMatchObject({
    kerf: mm(3.2),
    trim: { top: mm(5) },
    minOffcut: { length: mm(600) },
    stages: 3,
    setupCost: 1.5,
  });
});

test('each wrong field has a fault of its own, and a hidden one has none', () => {
  const typed = { kerf: '-1', stages: '0', book: '2.5', setupCost: '1,000', timeLimit: '9999', left: 'hidden' };
  const { faults } = readSettings({ ...DEFAULT_SETTINGS, ...typed });
  expect(Object.keys(faults).sort()).toEqual(['book', 'kerf', 'setupCost', 'stages', 'timeLimit']);
});

test('rules read back from their settings, in any unit', () => {
  for (let seed = 0; seed < 100; seed++) {
    const { rules } = randomJob(seed);
    for (const unit of ['mm', 'm', 'in'] as const)
      expect(readSettings(settingsOf(rules, unit, '10')).rules).toEqual(rules);
  }
});

test('a change of unit keeps the size of what was typed', () => {
  const metric = { ...DEFAULT_SETTINGS, kerf: '4', trim: '12.7' };
  expect(withUnit(metric, 'in')).toMatchObject({ unit: 'in', kerf: '4 mm', trim: '1/2' });
  expect(withUnit(withUnit(metric, 'in'), 'mm')).toEqual(metric);
});

test('an untouched kerf becomes the usual one, and a fraction is taken as inches', () => {
  expect(withUnit({ ...DEFAULT_SETTINGS, trim: '1/4' }, 'in')).toMatchObject({ kerf: '1/8', trim: '1/4' });
});
