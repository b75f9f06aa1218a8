import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/check/check-plan.js';
import { readPlan } from '../../../src/read/plan/read-plan.js';
import { basisOf } from '../../../src/web/job/draft.js';
import { jobOfDraft } from '../../../src/web/job/review.js';
import { readStoredWork, STORED_VERSION } from '../../../src/web/storage/stored-work.js';
import { mm } from '../../support/jobs.js';
import { draftOf } from '../lists.js';
import versionOne from './stored-work-1.json' with { type: 'json' };

test('work that version 1 stored opens, with its job and its plan', () => {
  const { work } = readStoredWork(versionOne);
  expect(jobOfDraft(work.draft).parts).toEqual([{ name: 'side', length: mm(720), width: mm(560.5), quantity: 2 }]);
  expect(checkPlan(readPlan(new TextEncoder().encode(work.plan.text), 'stored'))).toEqual([]);
});

test('what a file says above its header is stored too', () => {
  const draft = draftOf('Sizes in cm\nMaterial: Oak\nname,length,width\nside,72,56');
  const { work } = readStoredWork(structuredClone({ version: STORED_VERSION, draft }));
  expect(jobOfDraft(work.draft).parts).toMatchObject([{ length: mm(720), material: 'Oak' }]);
  expect(basisOf(work.draft)).toBe(basisOf(draft));
});

test('nothing, newer work and damaged work are told apart', () => {
  const torn = { ...versionOne, draft: { ...versionOne.draft, order: { rows: 3 } } };
  const kinds = [undefined, { version: STORED_VERSION + 1 }, torn, null, 'text'].map(
    (value) => readStoredWork(value).kind,
  );
  expect(kinds).toEqual(['nothing', 'newer', 'damaged', 'damaged', 'damaged']);
});

test('stored work that lacks a setting takes its default', () => {
  const { book: _, ...settings } = { ...versionOne.draft.settings, kerf: '4' };
  const { work } = readStoredWork({ ...versionOne, draft: { ...versionOne.draft, settings } });
  expect(work.draft.settings).toMatchObject({ kerf: '4', book: '1' });
});
