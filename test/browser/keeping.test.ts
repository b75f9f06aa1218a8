import { expect } from 'vitest';
import versionOne from '../web/storage/stored-work-1.json' with { type: 'json' };
import { test } from './browser.js';
import {
  button,
  cell,
  downloadOf,
  enterJob,
  expectRack,
  expectValue,
  goTo,
  headline,
  plan,
  setRule,
  stored,
} from './user.js';

const SIDE = 'name,length,width\nside,720,560\n';

/** Reads a value of the browser's store, after replacing it if one is given. */
function storedValue(page, key, replacement?) {
  return page.evaluate(
    async ([name, value]) => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const database = await done(indexedDB.open('platecut'));
      const records = () => database.transaction('work', 'readwrite').objectStore('work');
      if (value) await done(records().put(value, name));
      return done(records().get(name));
    },
    [key, replacement],
  );
}

test('the job, the plan and its being out of date survive a reload', async ({ page }) => {
  await enterJob(page, SIDE);
  await setRule(page, 'Kerf', '4.4');
  const planned = await plan(page);
  await stored(page);
  await page.reload();
  expect(await headline(page).innerText()).toBe(planned);
  expect(await page.getByText('out of date').count()).toBe(0);

  await goTo(page, 'Parts');
  await expectValue(page.getByLabel('Kerf'), '4.4');
  await cell(page, 'Parts', 'Length', 2).fill('72O');
  await stored(page);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Length', 2), '72O');
  await page.getByRole('navigation').getByText('out of date').waitFor();
});

test('work that version 1 stored becomes the first job and the rack, once, and can be cut', async ({ page }) => {
  await storedValue(page, 'work', versionOne);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
  await cell(page, 'Stock', 'In stock', 1).fill('3');
  await goTo(page, 'Plan');
  expect(await headline(page).innerText()).toBe('1 plate: the minimum');
  await goTo(page, 'Saw');
  await button(page, 'Plate done').click();
  await page.getByText('1 of 1 plate cut').waitFor();
  await stored(page);
  await page.reload();
  await expectRack(page, ['2 2800 mm']);
  await goTo(page, 'Jobs');
  await button(page, 'Open order').waitFor();
  expect(await page.getByRole('list', { name: 'Jobs' }).getByRole('listitem').count()).toBe(1);
  expect(await storedValue(page, 'work')).toEqual({ version: 2 });
});

test.for([
  { work: { version: 99, jobs: ['precious'] }, notice: 'work from a newer version' },
  { work: { version: 1, draft: 'torn' }, notice: 'could not all be read' },
])('stored work is replaced only when the user says so: $notice', async ({ work, notice }, { page }) => {
  await storedValue(page, 'work', work);
  await page.reload();
  await page.getByText(notice).waitFor();
  await enterJob(page, SIDE);
  expect(await storedValue(page, 'work')).toEqual(work);

  await button(page, 'Replace the stored work with this').click();
  await stored(page);
  await page.reload();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
});

test('a tab that missed another’s change does not overwrite it', async ({ page }) => {
  await enterJob(page, SIDE, 'length,width,quantity\n2800,2070,5\n');
  await stored(page);
  const rack = await storedValue(page, 'rack');
  await storedValue(page, 'rack', { ...rack, rows: [{ line: 2, cells: ['2800', '2070', '4'] }] });
  await storedValue(page, 'stamps', { ...(await storedValue(page, 'stamps')), rack: 0 });
  await cell(page, 'Stock', 'In stock', 2).fill('9');
  await page.getByText('Another tab changed the same work').waitFor();
  await button(page, 'Load the stored work').click();
  await expectValue(cell(page, 'Stock', 'In stock', 2), '4');
});

test('a full store is told at once, the work can be backed up, and it is stored when there is room', async ({
  page,
  address,
}) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (key === 'stamps' && !location.search) throw new DOMException('', 'QuotaExceededError');
      return put.call(this, value, key);
    };
  });
  await enterJob(page, SIDE);
  await page.getByText('storage is full').waitFor();
  expect(await storedValue(page, 'rack')).toBeUndefined();
  expect(new TextDecoder().decode((await downloadOf(button(page, 'Download a backup'))).bytes)).toContain('side');

  await page.evaluate(() => history.replaceState(null, '', '?room'));
  await button(page, 'Try again').click();
  await stored(page);
  await page.goto(address);
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
});

test('a refused store is told before anything is typed', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await page.reload();
  await page.getByText('refuses to store your work').waitFor();
});
