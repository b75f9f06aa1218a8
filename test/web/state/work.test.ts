import { beforeEach, expect, test, vi } from 'vitest';
import { jobsIn } from '../../../src/web/shop/records.js';
import { latestOnly } from '../../../src/web/state/latest.js';
import { change, future, openJobId, past, records, takeIn, travel } from '../../../src/web/state/records.js';
import { editList, editSettings, editUnit, job, jobDraft, rack } from '../../../src/web/state/work.js';
import { listOf } from '../lists.js';

const oak = listOf('length,width,material\n96,48,Oak', 'stock');

beforeEach(() => {
  [records.value, past.value, future.value, openJobId.value] = [{}, [], [], 'first'];
});

test('the keystrokes in one field are undone and redone together', () => {
  for (const kerf of ['4', '4.', '4.4']) editSettings({ kerf });
  travel('past');
  expect([job.value.settings.kerf, records.value]).toEqual(['3', {}]);
  travel('future');
  expect(job.value.settings.kerf).toBe('4.4');
});

test('a new job has the shop’s saw, its rack, and a column for the rack’s materials', () => {
  editSettings({ kerf: '4.4' });
  editList('stock', () => oak);
  openJobId.value = 'second';
  expect(job.value).toMatchObject({ name: 'Job 2', settings: { kerf: '4.4' } });
  expect(job.value.order.columns.at(-1)?.role).toBe('material');
  expect(jobDraft.value.stock.rows).toEqual(oak.rows);
});

test('the rack follows the unit of the first job, and of no later one', () => {
  editList('stock', () => oak);
  editUnit({ ...job.value.settings, unit: 'in' });
  expect(rack.value.unit).toBe('in');
  openJobId.value = 'second';
  editUnit({ ...job.value.settings, unit: 'mm' });
  expect([job.value.settings.unit, rack.value.unit]).toEqual(['mm', 'in']);
});

test('an old rack keeps its unit, even when its jobs are gone', () => {
  [records.value, openJobId.value] = [{ rack: { ...oak, unit: 'in' } }, 'later'];
  editUnit({ ...job.value.settings, unit: 'in' });
  editUnit({ ...job.value.settings, unit: 'cm' });
  expect(rack.value.unit).toBe('in');
});

test('undo returns to the job that was changed', () => {
  editSettings({ kerf: '5' });
  openJobId.value = 'second';
  travel('past');
  expect([openJobId.value, jobsIn(records.value)]).toEqual(['first', []]);
});

test('undo never reaches back past what another tab has stored', () => {
  change({ rack: oak });
  editSettings({ kerf: '5' });
  const theirs = { ...oak, rows: [] };
  takeIn({ rack: theirs });
  travel('past');
  travel('past');
  expect(records.value).toEqual({ rack: theirs });
});

test('of the edits made during a slow task, only the last is worked on', async () => {
  const done = [];
  const run = latestOnly(async (edit) => void done.push(await edit));
  for (const edit of [1, 2, 3]) run(edit);
  await vi.waitFor(() => expect(done).toEqual([1, 3]));
});
