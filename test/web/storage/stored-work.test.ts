import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/check/check-plan.js';
import { readPlan } from '../../../src/read/plan/read-plan.js';
import { basisOf, listBasis } from '../../../src/web/job/draft.js';
import { jobOfDraft } from '../../../src/web/job/review.js';
import { NO_PRICES } from '../../../src/web/shop/prices.js';
import { jobsIn } from '../../../src/web/shop/records.js';
import { backupText, readBackup } from '../../../src/web/storage/backup-file.js';
import { readRecords } from '../../../src/web/storage/stored-work.js';
import { migrateVersion1 } from '../../../src/web/storage/version-1.js';
import { mm } from '../../support/jobs.js';
import { draftOf, listOf } from '../lists.js';
import versionTwo from './backup-2.json' with { type: 'json' };
import versionOne from './stored-work-1.json' with { type: 'json' };

const migrated = migrateVersion1(versionOne, {});

test('work that version 1 stored becomes the first job, with its plan, and its stock the rack', () => {
  const [job, ...others] = jobsIn(migrated);
  expect([job.name, job.ownStock, others]).toEqual(['order', undefined, []]);
  expect(jobOfDraft({ ...job, stock: migrated.rack })).toMatchObject({
    parts: [{ name: 'side', length: mm(720), width: mm(560.5), quantity: 2 }],
    stock: [{ length: mm(2800), width: mm(2070) }],
    rules: { kerf: mm(3) },
  });
  expect(job.plan).toMatchObject({ plates: 1, cut: [], basis: basisOf(job), stockBasis: listBasis(migrated.rack) });
  expect(checkPlan(readPlan(new TextEncoder().encode(job.plan.text), 'stored'))).toEqual([]);
});

test('an outdated plan of version 1 stays outdated, and a rack in inches stays in inches', () => {
  const draft = { ...versionOne.draft, settings: { ...versionOne.draft.settings, unit: 'in' } };
  const records = migrateVersion1({ version: 1, draft, plan: { ...versionOne.plan, current: false } }, {});
  const [job] = jobsIn(records);
  expect(job.plan.basis).not.toBe(basisOf(job));
  expect(records.rack.unit).toBe('in');
});

test('work of version 1 never replaces a rack that is there', () => {
  const patch = migrateVersion1(versionOne, { rack: listOf('length,width\n1000,500', 'stock') });
  expect(patch).not.toHaveProperty('rack');
  expect(jobsIn(patch)[0].ownStock.rows).toEqual(versionOne.draft.stock.rows);
});

test.each([{ ...versionOne, draft: { ...versionOne.draft, order: { rows: 3 } } }, null, 'text'])(
  'damaged work of version 1 is not migrated: %#',
  (value) => expect(migrateVersion1(value, {})).toBeUndefined(),
);

test('a backup of version 2 opens whole, with its plans sound and still of their jobs', () => {
  const records = readBackup(JSON.stringify(versionTwo), 'backup.json');
  expect(records).toMatchObject(versionTwo.records);
  const jobs = jobsIn(records);
  expect(jobs.map(({ name }) => name).sort()).toEqual(['Jones', 'Smith']);
  for (const job of jobs) {
    expect(job.plan.basis).toBe(basisOf(job));
    expect(checkPlan(readPlan(new TextEncoder().encode(job.plan.text), 'stored'))).toEqual([]);
  }
});

test('what a file says above its header is stored too, and a missing setting takes its default', () => {
  const { order, stock, settings } = draftOf('Sizes in cm\nMaterial: Oak\nname,length,width\nside,72,56');
  const { book: _, ...older } = settings;
  const { patch } = readRecords([['job a', structuredClone({ name: 'a', changed: 0, order, settings: older })]]);
  expect(jobOfDraft({ ...patch['job a'], stock }).parts).toMatchObject([{ length: mm(720), material: 'Oak' }]);
  expect(basisOf(patch['job a'])).toBe(basisOf({ order, settings }));
});

test('one damaged record leaves the others readable', () => {
  expect(readRecords(Object.entries({ prices: NO_PRICES, 'job a': { name: 3 } }))).toEqual({
    patch: { prices: NO_PRICES },
    whole: false,
  });
});

test('a backup brings back everything, and no plan becomes out of date by it', () => {
  const records = { ...migrated, prices: { ...NO_PRICES, currency: 'EUR' } };
  const restored = readBackup(backupText(records), 'backup.json');
  expect(restored).toEqual(records);
  expect(basisOf(jobsIn(restored)[0])).toBe(jobsIn(records)[0].plan.basis);
});

test.each([
  ['is cut short', backupText(migrated).slice(0, 200)],
  ['is no backup', versionOne.plan.text],
  ['was made by a newer version', backupText({}).replace('"version":2', '"version":3')],
  ['is damaged', backupText({ ...migrated, rack: 'torn' })],
])('a backup that %s is refused whole', (cause, text) => {
  expect(() => readBackup(text, 'b.json')).toThrow(`b.json ${cause}`);
});
