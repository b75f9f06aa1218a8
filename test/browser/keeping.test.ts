import { expect } from 'vitest';
import versionOne from '../web/storage/stored-work-1.json' with { type: 'json' };
import { test } from './browser.js';
import { button, cell, enterJob, expectValue, goTo, headline, plan, setRule, stored } from './user.js';

/** Reads the browser's stored work, after replacing it if a value is given. */
function storedWork(page, replacement?) {
  return page.evaluate(async (value) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('platecut'));
    const records = () => database.transaction('work', 'readwrite').objectStore('work');
    if (value) await done(records().put(value, 'work'));
    return done(records().get('work'));
  }, replacement);
}

test('the job, the plan and its being out of date survive a reload', async ({ page }) => {
  await enterJob(page, 'name,length,width,quantity\nside,720,560,2\n');
  await setRule(page, 'Kerf', '4.4');
  const planned = await plan(page);
  await stored(page);
  await page.reload();
  expect(await headline(page).innerText()).toBe(planned);
  expect(await page.getByText('out of date').count()).toBe(0);

  await goTo(page, 'Job');
  await expectValue(page.getByLabel('Kerf'), '4.4');
  await cell(page, 'Parts', 'Length', 2).fill('72O');
  await stored(page);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Length', 2), '72O');
  await page.getByRole('navigation').getByText('out of date').waitFor();
  expect(await storedWork(page)).toMatchObject({ version: 1 });
});

test('work that version 1 stored opens', async ({ page }) => {
  await storedWork(page, versionOne);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
  await goTo(page, 'Plan');
  expect(await headline(page).innerText()).toBe('1 plate: the minimum');
});

test.for([
  { work: { version: 99, jobs: ['precious'] }, notice: 'work from a newer version' },
  { work: { version: 1, draft: 'torn' }, notice: 'could not all be read' },
])('stored work is replaced only when the user says so: $notice', async ({ work, notice }, { page }) => {
  await storedWork(page, work);
  await page.reload();
  await page.getByText(notice).waitFor();
  await enterJob(page, 'name,length,width\nside,720,560\n');
  expect(await storedWork(page)).toEqual(work);

  await button(page, 'Replace the stored work with this').click();
  await stored(page);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
});

test('a tab does not overwrite what another has stored since', async ({ page, address }) => {
  const other = await page.context().newPage();
  await other.goto(address);
  await cell(other, 'Parts', 'Name', 1).fill('newer');
  await stored(other);
  await cell(page, 'Parts', 'Name', 1).fill('older');
  await page.getByText('changed in another tab').waitFor();
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Name', 1), 'newer');
});
