import { expect } from 'vitest';
import { test } from './browser.js';
import {
  button,
  cell,
  enterJob,
  expectRack,
  expectValue,
  goTo,
  headline,
  mixedOrder,
  plan,
  setRule,
  table,
} from './user.js';

const SIDES = 'name,length,width,quantity\nside,720,560,2\nshelf,564,300,1\n';

test('Stop ends a long search and keeps its best plan', async ({ page }) => {
  await enterJob(
    page,
    mixedOrder(400, (row) => [500 + ((row * 373) % 1100), 400 + ((row * 211) % 900)]),
  );
  await setRule(page, 'Search for', '3000');
  await button(page, 'Make plan').click();
  await page.getByText('Looking for a better plan').waitFor();
  const first = Number.parseInt(await headline(page).innerText(), 10);
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('plan.worker')).length).toBe(1);
  await button(page, 'Stop').click();
  await button(page, 'Plan again').waitFor();
  expect(Number.parseInt(await headline(page).innerText(), 10)).toBeLessThanOrEqual(first);
  await page.getByText('The search was stopped early.').waitFor();
  expect(await page.getByRole('main').innerText()).not.toMatch(/thread stopped|went wrong/);
  await expect.poll(() => page.workers().filter((worker) => /(plan|search)\.worker/.test(worker.url()))).toEqual([]);
});

test('Plan again and Stop never leaves a worse plan, and undo brings a replaced one back', async ({ page }) => {
  await enterJob(
    page,
    mixedOrder(150, (row) => [500 + ((row * 373) % 1100), 400 + ((row * 211) % 900)]),
  );
  await setRule(page, 'Search for', '3');
  const planned = await plan(page);
  await button(page, 'Plan again').click();
  await button(page, 'Stop').click();
  await button(page, 'Plan again').waitFor();
  expect(Number.parseInt(await headline(page).innerText(), 10)).toBeLessThanOrEqual(Number.parseInt(planned, 10));
  const kept = await page.getByText('Rules:').innerText();

  await goTo(page, 'Parts');
  await setRule(page, 'Kerf', '40');
  await button(page, 'Plan again').click();
  await button(page, 'Stop').click();
  await page.getByText('kerf 40 mm').waitFor();
  await button(page, 'Undo').click();
  await expect.poll(() => page.getByText('Rules:').innerText()).toBe(kept);
});

test('an edit marks the plan as out of date, until it is undone or planned', async ({ page }) => {
  await enterJob(page, SIDES);
  await plan(page);
  const mark = page.getByRole('navigation').getByText('out of date');
  await goTo(page, 'Parts');
  await setRule(page, 'Kerf', '5');
  await mark.waitFor();
  await button(page, 'Undo').click();
  await mark.waitFor({ state: 'detached' });

  await cell(page, 'Parts', 'Quantity', 2).fill('3');
  await goTo(page, 'Plan');
  await page.getByText('This plan is out of date.').waitFor();
  await button(page, 'Update the plan').click();
  await button(page, /side 720 x 560 ×3/).waitFor();
  expect(await mark.count()).toBe(0);
});

test('pointing at a part lights up its copies, and a drawing zooms', async ({ page }) => {
  await enterJob(page, SIDES);
  await plan(page);
  const drawing = page.getByRole('img', { name: 'Drawing of pattern 1' });
  await button(page, /side/).hover();
  await expect.poll(() => drawing.locator('.lit rect').count()).toBe(2);
  await button(page, /shelf/).focus();
  await expect.poll(() => drawing.locator('.lit rect').count()).toBe(1);

  const widthInView = async () => Number((await drawing.getAttribute('viewBox'))?.split(' ')[2]);
  const whole = await widthInView();
  await button(page, 'Zoom in, pattern 1').click();
  await expect.poll(widthInView).toBeLessThan(whole);
  await button(page, 'Show the whole plate, pattern 1').click();
  await expect.poll(widthInView).toBe(whole);
});

test('a pattern is stepped through cut by cut, with the fence in large type', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1100 });
  await enterJob(page, 'name,length,width,quantity\nslat,300,500,3\n', 'length,width\n1000,500\n');
  await page.getByLabel('Parts may turn').uncheck();
  await plan(page);
  await button(page, 'Saw pattern 1').click();
  const fence = page.locator('.fence-setting strong');
  for (const cut of [1, 2, 3]) {
    await page.getByText(`crosscut, ${cut} of 3`).waitFor();
    expect(await fence.innerText()).toBe('300 mm');
    expect((await fence.boundingBox())?.height).toBeGreaterThan(80);
    await button(page, 'Next cut').click();
  }
  await page.getByText('All cuts are made.').waitFor();
  await page.keyboard.press('ArrowLeft');
  await page.getByText('crosscut, 3 of 3').waitFor();
  await page.keyboard.press('PageDown');
  await page.getByText('All cuts are made.').waitFor();
  await page.keyboard.press('PageDown');
  await page.getByText('All plates of this plan are cut.').waitFor();
});

test('a shortage is at the top with what to buy, and a delivery lets the rest be planned', async ({ page }) => {
  const order =
    'name,length,width,quantity,order,priority,band_l1\ndoor,700,1000,1,Smith,1,Oak\npanel,900,900,1,Jones,0,\n';
  await enterJob(page, order, 'length,width,cost,quantity\n1000,1000,40,1\n');
  await setRule(page, 'Keep offcuts from', '200 x 200');
  await setRule(page, 'Search for', '1');
  await plan(page);
  const top = await page.getByRole('main').innerText();
  expect(top).toMatch(/^1 part is left out\s+1 x panel.*\s+To buy: 1 plate of 1000 x 1000 mm/);

  await button(page, 'Materials').click();
  const reports = await page.getByRole('main').innerText();
  expect(reports).toMatch(/Smith, 1 part\s+40/);
  expect(reports).toMatch(/Oak\s+0\.7 m/);

  await button(page, 'Mark all as cut').click();
  await page.getByText('1 of 1 plate cut').waitFor();
  await goTo(page, 'Parts');
  await expectValue(cell(page, 'Stock', 'In stock', 2), '0');
  await cell(page, 'Stock', 'In stock', 2).fill('5');
  expect(await plan(page)).toBe('1 plate, cost 40: the minimum cost');
  await button(page, /panel 900 x 900 ×1/).waitFor();
});

test('2,000 rows and over 1,000 patterns are drawn only where they are seen', async ({ page }) => {
  // Any two of these fill a plate, and no three fit.
  await enterJob(
    page,
    mixedOrder(2002, (row) => [1300 + (row % 50), 1900 + Math.floor(row / 50)]),
  );
  expect(await table(page, 'Parts').getByRole('row').count()).toBeLessThan(50);
  await cell(page, 'Parts', 'Name', 2).press('Control+ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.type('last');
  await expectValue(cell(page, 'Parts', 'Name', 2003), 'last');

  await setRule(page, 'Search for', '1');
  expect(await plan(page)).toMatch(/^1001 plates/);
  expect(await page.getByRole('article').count()).toBe(12);
  await button(page, 'Next patterns').click();
  await page.getByRole('img', { name: /^Drawing of \w+ 13:/ }).waitFor();
  await page.getByLabel('Find a part').fill('last');
  await button(page, /last/).click();
  await page.getByRole('heading', { name: /^1 \w+ with last/ }).waitFor();
});

test('bars and rolls are cut at the saw like plates, and the rack keeps what is left of them', async ({ page }) => {
  await enterJob(
    page,
    'name,length,width,quantity,material\nrail,2000,,1,Alu\ncover,1500,1000,1,Foil\n',
    'length,width,quantity,material,roll\n3000,,2,Alu,\n9000,1000,,Foil,yes\n',
  );
  await setRule(page, 'Kerf', '0');
  await setRule(page, 'Keep offcuts from', '500');
  await plan(page);
  await goTo(page, 'Saw');
  await button(page, 'Bar done').click();
  await button(page, 'Section done').click();
  await page.getByText('2 of 2 pieces cut').waitFor();
  await expectRack(page, ['1 Alu 3000', 'Foil 7500', '1 Alu 1000']);
});
