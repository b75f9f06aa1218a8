import { expect, test, vi } from 'vitest';
import { BLANK_DRAFT, basisOf } from '../../../src/web/job/draft.js';
import { latestOnly } from '../../../src/web/state/latest.js';
import { draft, editSettings, outOfDate, replaceWork, result, travel } from '../../../src/web/state/work.js';

const planned = { plan: {}, text: '', basis: basisOf(BLANK_DRAFT) };

test('the keystrokes in one field are undone and redone together, and leave the plan alone', () => {
  replaceWork(BLANK_DRAFT, planned);
  for (const kerf of ['4', '4.', '4.4']) editSettings({ kerf });
  expect(outOfDate.value).toBe(true);
  travel('past');
  expect([draft.value, outOfDate.value]).toEqual([BLANK_DRAFT, false]);
  travel('future');
  expect([draft.value.settings.kerf, result.value]).toEqual(['4.4', planned]);
});

test('undoing a new job brings back the old one’s plan', () => {
  replaceWork(BLANK_DRAFT, planned);
  replaceWork(BLANK_DRAFT);
  expect(travel('past')).toBe(true);
  expect(result.value).toBe(planned);
});

test('of the edits made during a slow task, only the last is worked on', async () => {
  const done = [];
  const run = latestOnly(async (edit) => void done.push(await edit));
  for (const edit of [1, 2, 3]) run(edit);
  await vi.waitFor(() => expect(done).toEqual([1, 3]));
});
