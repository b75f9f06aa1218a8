import axe from 'axe-core';
import { expect } from 'vitest';
import { test } from './browser.js';
import { button, cell, drop, enterJob, goTo, inMoreRules, plan, setRule, table } from './user.js';

async function expectUsable(page, state) {
  const faults = await page.evaluate(async () => {
    const { violations } = await globalThis.axe.run();
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect.soft(faults, state).toEqual([]);
  const overhang = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('dialog')].map((box) => box.scrollWidth - box.clientWidth),
  );
  expect.soft(Math.max(...overhang), `${state} scrolls sideways`).toBe(0);
}

async function expectOnScreen(control) {
  const [box, screen] = [await control.boundingBox(), control.page().viewportSize()];
  expect(box.x + box.width).toBeLessThanOrEqual(screen.width);
  expect(box.y + box.height).toBeLessThanOrEqual(screen.height);
}

test.for([
  { name: 'desktop', width: 1280, height: 900 },
  { name: 'phone', width: 360, height: 740 },
])('axe finds nothing, and nothing overhangs, at $name width', async ({ width, height }, { page }) => {
  await page.setViewportSize({ width, height });
  await page.evaluate(axe.source);
  await expectUsable(page, 'the first visit');

  await enterJob(
    page,
    'Cut list\nname,length,width,quantity,note\nside,720,560,4,a\nbeam,9000,100,1,b\nshelf,56O,500,3,c\n',
    'length,width,cost,quantity\n2800,2070,60,5\n',
  );
  await setRule(page, 'Search for', 'long');
  await page.getByRole('list', { name: '1 error' }).waitFor();
  await expectUsable(page, 'a job with errors');
  await inMoreRules(page, () => expectUsable(page, 'the further rules'));
  await button(page, 'Add column').first().click();
  await expectUsable(page, 'adding a column');
  await button(page, /^Material/).click();
  await cell(page, 'Parts', 'Material', 3).waitFor();

  await cell(page, 'Parts', 'Length', 5).fill('560');
  await setRule(page, 'Search for', '1');
  await plan(page);
  await expectUsable(page, 'a plan');
  await button(page, 'Other files').click();
  await page.getByText('Paper, labels').click();
  await expectUsable(page, 'the downloads');
  await page.keyboard.press('Escape');

  await button(page, 'Quotes').click();
  await page.locator('.total').waitFor();
  await expectUsable(page, 'a quote');

  await goTo(page, 'Saw');
  await expectUsable(page, 'at the saw');
  await expectOnScreen(button(page, 'Plate done'));
  await button(page, 'Spoilt part').click();
  await button(page, /^One more spoilt: side/).click();
  await expectUsable(page, 'a spoilt part');
  await page.keyboard.press('Escape');
  await button(page, 'Plate done').click();
  await page.getByText('1 of 1 plate cut').waitFor();
  await button(page, 'Plan what is left').click();
  await button(page, 'Cut before').click();
  await page.getByRole('heading', { name: '1 plate cut by plan' }).waitFor();
  await expectUsable(page, 'the plates cut before');
  await button(page, 'Materials').click();
  await expectUsable(page, 'the reports');

  await goTo(page, 'Rack');
  await expectUsable(page, 'the rack');
  await button(page, 'New job').click();
  await drop(
    table(page, 'Parts'),
    'wide.csv',
    'name,material,note,length,width,quantity\nside,Oak veneer,a long note,720,560,4\n',
  );
  await expectOnScreen(cell(page, 'Parts', 'Quantity', 2));
  expect(await cell(page, 'Parts', 'Length', 2).getAttribute('inputmode')).toBe('decimal');
  await goTo(page, 'Jobs');
  await expectUsable(page, 'the jobs');
});
