import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { readPdf } from '../write/pdf/read-pdf.js';
import { test } from './browser.js';
import {
  button,
  cell,
  chooseFile,
  downloadOf,
  downloadOther,
  drop,
  expectRack,
  expectValue,
  goTo,
  headline,
  openJob,
  plan,
  setRule,
  stored,
  table,
} from './user.js';

const RACK = 'length,width,material,cost,quantity\n1000,500,White,40,6\n1000,500,Oak,90,3\n';
/** Two doors fill a plate, but for an offcut of 400 x 500. */
const SMITH = 'name,length,width,quantity,material,band_l1\ndoor,600,250,10,White,Edge\n';

async function addJob(page: Page, name: string, order: string): Promise<void> {
  await button(page, 'New job').click();
  await drop(table(page, 'Parts'), `${name}.csv`, order);
  await expectValue(page.getByLabel('Job name'), name);
}

/** Of each part in the open plan: the copies that were cut before it, and those that it cuts. */
async function copies(page: Page): Promise<string[]> {
  const { parts, patterns } = JSON.parse(new TextDecoder().decode((await downloadOther(page, 'Saved plan')).bytes));
  const cut = patterns.flatMap(({ count, placements }) => Array(count).fill(placements).flat());
  return parts.map(
    ({ name, earlier }, row) => `${name} ${earlier?.cut ?? 0} + ${cut.filter(({ part }) => part === row).length}`,
  );
}

test('a shop’s week: the rack and the parts add up at every step', { timeout: 600_000 }, async ({ page, visit }) => {
  // Monday: two jobs are planned from one rack, and planning takes nothing from it.
  await drop(table(page, 'Stock'), 'rack.csv', RACK);
  await page.getByText('2 rows · rack.csv').waitFor();
  await page.getByLabel('Parts may turn').uncheck();
  const rules = { Kerf: '0', 'Keep offcuts from': '200x200', 'Plates at once': '2', 'Search for': '2' };
  for (const [label, value] of Object.entries(rules)) await setRule(page, label, value);
  await addJob(page, 'Smith', SMITH);
  expect(await plan(page)).toBe('5 plates, cost 200: the minimum cost');
  const mondays = await downloadOther(page, 'Saved plan');
  expect(mondays.name).toBe('Smith-plan.json');

  await button(page, 'New job').click();
  await cell(page, 'Parts', 'Material', 1).waitFor();
  await addJob(page, 'Jones', 'name,length,width,quantity\nshelf,1000,500,3\n');
  await button(page, 'Make plan').click();
  await page.getByText('The stock has several materials').waitFor();
  await button(page, 'White').click();
  await expectValue(cell(page, 'Parts', 'Material', 2), 'White');
  expect(await plan(page)).toBe('3 plates, cost 120: the minimum cost');
  await expectRack(page, ['6 White 1000', '3 Oak 1000']);

  // Tuesday: a book is cut, taken back and cut again, and the page is reloaded in the middle of the next.
  await openJob(page, 'Smith');
  await goTo(page, 'Saw');
  for (const [press, title] of [
    ['Book done', 'plates 3 to 4 of 5'],
    ['Not cut', 'plates 1 to 2 of 5'],
    ['Book done', 'plates 3 to 4 of 5'],
  ]) {
    await button(page, press).click();
    await page.getByRole('heading', { name: `Book of 2: ${title}` }).waitFor();
  }
  await button(page, 'Next cut').click();
  await page.getByText('Step 2 of 2').waitFor();
  await stored(page);
  await page.reload();
  await page.getByRole('heading', { name: 'Book of 2: plates 3 to 4 of 5' }).waitFor();
  await page.getByText('Step 2 of 2').waitFor();
  await expectRack(page, ['4 White 1000', '3 Oak 1000', '2 White 400']);

  // Wednesday: the office has a tab open too. A door is spoilt, and Jones's plates go to Smith.
  const office = await page.context().newPage();
  await office.goto(new URL('/', page.url()).href);
  await openJob(office, 'Jones');
  await goTo(page, 'Saw');
  await button(page, 'Spoilt part').click();
  await button(page, /^One more spoilt: door/).click();
  await button(page, 'Close').click();
  await button(page, 'Book done').click();
  await page.getByRole('heading', { name: 'Plate 5 of 5' }).waitFor();
  await office.getByText(/has gone.*lacks 1 plate of White/).waitFor();
  await expectRack(office, ['2 White 1000', '3 Oak 1000', '4 White 400']);

  // Smith adds a plinth. The rest has the spoilt door too, and the plinth comes from an offcut.
  await openJob(office, 'Smith');
  await goTo(office, 'Parts');
  const plinth = { Name: 'plinth', Length: '400', Width: '500', Quantity: '1', Material: 'White' };
  for (const [column, text] of Object.entries(plinth)) await cell(office, 'Parts', column, 3).fill(text);
  await stored(office);
  await office.close();
  await goTo(page, 'Parts');
  await expectValue(cell(page, 'Parts', 'Material', 3), 'White');
  await cell(page, 'Parts', 'Quantity', 2).fill('9');
  await cell(page, 'Parts', 'Quantity', 3).fill('2');
  expect(await plan(page)).toBe('2 plates, cost 56: the minimum cost');
  expect(await copies(page)).toEqual(['door 7 + 2', 'plinth 0 + 2']);
  await button(page, 'Mark all as cut').click();
  await page.getByText('6 of 6 plates cut').waitFor();
  const thursdays = ['1 White 1000', '3 Oak 1000', '3 White 400'];
  await expectRack(page, thursdays);

  // Thursday: Monday's plan is opened again, which moves nothing, and Smith gets a quote.
  await drop(page.getByRole('main'), mondays.name, mondays.bytes);
  await page.getByText('That plan belongs to this job').waitFor();
  await button(page, 'Quotes').click();
  await page.getByLabel('Currency').selectOption('EUR');
  await page.getByLabel('Edge', { exact: true }).fill('2');
  await page.getByLabel('An hour at the saw').fill('0');
  await page.getByLabel('Markup', { exact: true }).fill('50');
  const total = await page.locator('.total dd').innerText();
  const quote = await downloadOf(button(page, 'Download quote for Smith'));
  expect(quote.name).toBe('Smith-quote.pdf');
  const [{ text }] = await readPdf(quote.bytes);
  expect(text).toMatch(/Quote Smith .* Edge band: Edge 5\.4 m €10\.80 .* Markup 50% .* 9 x door .* 2 x plinth/);
  expect(text).toContain(`Total ${total}`);
  await expectRack(page, thursdays);

  // Friday: a backup takes it all to an empty browser, where Jones is planned with a new job, after a delivery.
  await goTo(page, 'Jobs');
  const backup = await downloadOf(button(page, 'Back up'));
  const home = await visit();
  await goTo(home, 'Jobs');
  await chooseFile(button(home, 'Restore'), backup.name, backup.bytes);
  await home.getByText('Done, 6 plates').waitFor();
  await stored(home);
  await home.reload();
  await expectRack(home, thursdays);
  await expectValue(home.getByLabel('Edge', { exact: true }), '2');
  await cell(home, 'Stock', 'In stock', 2).fill('4');
  await addJob(home, 'Brown', 'name,length,width,material\nlid,400,500,White\n');
  await goTo(home, 'Jobs');
  for (const name of ['Jones', 'Brown']) await home.getByLabel(`Select ${name}`).check();
  await button(home, 'Plan together').click();
  await home.getByText('Rules:').waitFor();
  expect(await headline(home).innerText()).toBe('4 plates, cost 136: the minimum cost');
  expect(await copies(home)).toEqual(['shelf 0 + 3', 'lid 0 + 1']);
  await button(home, 'Mark all as cut').click();
  await home.getByText('4 of 4 plates cut').waitFor();
  await expectRack(home, ['1 White 1000', '3 Oak 1000', '2 White 400']);
  await button(home, 'Undo').click();
  await expectRack(home, ['4 White 1000', '3 Oak 1000', '3 White 400']);
});

test('a job is copied and deleted, and a locked pattern outlives a change of the order', async ({ page }) => {
  await drop(table(page, 'Stock'), 'rack.csv', RACK);
  await page.getByText('2 rows · rack.csv').waitFor();
  await addJob(page, 'Smith', 'name,length,width,material\ndoor,450,450,White\n');
  await plan(page);
  await button(page, 'Lock pattern 1').click();
  await goTo(page, 'Parts');
  await button(page, 'Add column').first().click();
  await button(page, /^Quantity/).click();
  await cell(page, 'Parts', 'Quantity', 2).fill('2');
  expect(await plan(page)).toBe('2 plates, cost 80: the minimum cost with the locked patterns');

  await goTo(page, 'Jobs');
  await button(page, 'Copy Smith').click();
  await expectValue(page.getByLabel('Job name'), 'Smith (2)');
  expect(await plan(page)).toBe('1 plate, cost 40: the minimum cost');
  await goTo(page, 'Jobs');
  await button(page, 'Delete Smith').click();
  await button(page, 'Open Smith').waitFor({ state: 'detached' });
  await button(page, 'Undo').click();
  await page.getByText('Planned, 2 plates').waitFor();
});
