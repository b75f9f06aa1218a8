import axe from 'axe-core';
import { expect } from 'vitest';
import { test } from './browser.js';
import { button, cell, enterJob, goTo, plan, setRule } from './user.js';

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
  );
  await setRule(page, 'Search for', 'long');
  await page.getByRole('list', { name: '1 error' }).waitFor();
  await expectUsable(page, 'a job with errors');
  await button(page, 'Add column').first().click();
  await expectUsable(page, 'adding a column');
  await button(page, /^Material/).click();
  await cell(page, 'Parts', 'Material', 3).waitFor();

  await cell(page, 'Parts', 'Length', 5).fill('560');
  await setRule(page, 'Search for', '1');
  await plan(page);
  await expectUsable(page, 'a plan');
  await button(page, 'Cut by cut, pattern 1').click();
  await expectUsable(page, 'at the saw');
  await page.keyboard.press('Escape');
  await button(page, 'Other files').click();
  await page.getByText('Paper, labels').click();
  await expectUsable(page, 'the downloads');
  await page.keyboard.press('Escape');

  await goTo(page, 'Job');
  await setRule(page, 'Kerf', '4');
  await goTo(page, 'Plan');
  await button(page, 'Materials and costs').click();
  await expectUsable(page, 'the reports of an old plan');
});
