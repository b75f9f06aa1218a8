import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { readPdf } from '../write/pdf/read-pdf.js';
import { COMMAND, test } from './browser.js';
import {
  button,
  cell,
  chooseFile,
  downloadOf,
  downloadOther,
  drop,
  enterJob,
  expectRack,
  expectValue,
  goTo,
  headline,
  inMoreRules,
  plan,
  setRule,
} from './user.js';

const decoded = (bytes) => new TextDecoder().decode(bytes);
const check = (path) => promisify(execFile)(process.execPath, [COMMAND, 'check', path]);

test('one click plans the example; an early download waits for the search, and the plan passes its check', async ({
  page,
}) => {
  await button(page, /^A kitchen/).click();
  await headline(page).waitFor();
  const pdf = await downloadOf(button(page, 'Download PDF'));
  expect(pdf.name).toBe('A kitchen-plan.pdf');
  const id = (await page.getByText('Rules:').innerText()).match(/^Plan (\S+)\./)?.[1];
  expect((await readPdf(pdf.bytes))[0].text).toContain(`A kitchen · ${id}`);
  expect(await page.getByText('stopped early').count()).toBe(0);

  const saved = await downloadOther(page, 'Saved plan');
  await expect(check(saved.path)).resolves.toMatchObject({ stderr: '' });
  await expectRack(page, []);
});

test('every rule reaches the plan, and a saved plan brings its job back', async ({ page, visit }) => {
  await enterJob(page, 'name,length,width,quantity,band_l1\nside,720,560,4,2\n');
  const typed = {
    Kerf: '3,2',
    'Keep offcuts from': '500x300',
    Stages: '3',
    'Set-up cost': '0.5',
    'Plates at once': '2',
  };
  for (const [label, value] of Object.entries(typed)) await setRule(page, label, value);
  await inMoreRules(page, async () => {
    await page.getByLabel('First cut', { exact: true }).selectOption('Rip');
    await page.getByLabel('Deduct edge bands').check();
    await page.getByLabel('A different trim for each edge').check();
  });
  await setRule(page, 'Trim top', '12');
  await setRule(page, 'Search for', '1');
  const planned = await plan(page);
  const saved = await downloadOther(page, 'Saved plan');
  await check(saved.path);
  expect(JSON.parse(decoded(saved.bytes))).toMatchObject({
    parts: [{ length: 720, width: 558 }],
    rules: { kerf: 3.2, stages: 3, firstCut: 'length', setupCost: 0.5, book: 2, trim: { left: 0, top: 12 } },
  });

  const other = await visit();
  await goTo(other, 'Jobs');
  await chooseFile(button(other, 'Open plan'), 'plan.json', saved.bytes);
  expect(await headline(other).innerText()).toBe(planned);
  expect(await other.getByText('out of date').count()).toBe(0);
  await goTo(other, 'Parts');
  await expectValue(other.getByLabel('Kerf'), '3.2');
  await expectValue(cell(other, 'Parts', 'Width', 1), '560');

  const tampered = JSON.parse(decoded(saved.bytes));
  tampered.parts[0].quantity = 5;
  await drop(page.getByRole('main'), 'tampered.json', JSON.stringify(tampered));
  await page.getByText('tampered.json fails its check').waitFor();
});

test('hostile names stay text on the page, and every export downloads', async ({ page }) => {
  const names = ['<img src=x onerror=alert(1)>', '</text><script>alert(2)</script>', '=1+1', '__proto__', 'a & "b"'];
  const rows = names.map((name) => `"${name.replaceAll('"', '""')}",1300,600,1,"<b>${names[0]}"`);
  await enterJob(page, `name,length,width,quantity,<script>alert(3)</script>\n${rows.join('\n')}\n`);
  await expectValue(cell(page, 'Parts', 'Name', 2), names[0]);
  await page.getByText('<script>alert(3)</script>').waitFor();
  await plan(page);
  expect(await page.locator('.part-name').allInnerTexts()).toEqual(names);
  expect(await page.getByRole('img', { name: 'Drawing of pattern 1' }).textContent()).toContain('<img');
  expect(await page.locator('main :is(img, script, b)').count()).toBe(0);

  const files = unzipSync((await downloadOther(page, 'Everything')).bytes);
  const formats = 'cuts.csv labels.pdf pattern-01.dxf plan.json plan.pdf plan.xlsx stock-after.csv'.split(' ');
  expect(Object.keys(files)).toEqual(expect.arrayContaining(formats));
  expect(decoded(files['pattern-01.svg'])).not.toContain('<script');
  expect(decoded(files['parts.csv'])).toContain("'=1+1");
  expect((await downloadOther(page, 'Tables')).name).toBe('order-plan-csv.zip');
});
