import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';
import { COMMAND, DIST, test } from './browser.js';
import {
  button,
  cell,
  downloadOf,
  downloadOther,
  drop,
  enterJob,
  expectValue,
  goTo,
  headline,
  plan,
  setRule,
} from './user.js';

const decoded = (bytes) => new TextDecoder().decode(bytes);
const check = (path) => promisify(execFile)(process.execPath, [COMMAND, 'check', path]);

test('one click plans the example; its PDF downloads, and its plan passes platecut check', async ({ page }) => {
  await button(page, /^A kitchen/).click();
  await headline(page).waitFor();
  const pdf = await downloadOf(button(page, 'Download PDF'));
  expect(pdf.name).toBe('plan.pdf');
  for (const mark of [/^%PDF-/, /\/Type \/Page\b/, /\/FontFile2/, /%%EOF\s*$/])
    expect(decoded(pdf.bytes)).toMatch(mark);
  // Downloading ends the search, so that the page goes on showing the plan that was printed.
  await button(page, 'Plan again').waitFor();

  const saved = await downloadOther(page, 'Saved plan');
  expect(saved.name).toBe('plan.json');
  await expect(check(saved.path)).resolves.toMatchObject({ stderr: '' });
});

test('every rule reaches the plan, and a saved plan brings its job back', async ({ page }) => {
  await enterJob(page, 'name,length,width,quantity,band_l1\nside,720,560,4,2\n');
  const typed = {
    Kerf: '3,2',
    'Keep offcuts from': '500x300',
    Stages: '3',
    'Set-up cost': '0.5',
    'Plates at once': '2',
  };
  for (const [label, value] of Object.entries(typed)) await setRule(page, label, value);
  await page.getByLabel('First cut').selectOption('Rip');
  await page.getByLabel('Deduct edge bands').check();
  await page.getByLabel('A different trim for each edge').check();
  await setRule(page, 'Trim top', '12');
  await setRule(page, 'Search for', '1');
  const planned = await plan(page);
  const saved = await downloadOther(page, 'Saved plan');
  await check(saved.path);
  expect(JSON.parse(decoded(saved.bytes))).toMatchObject({
    parts: [{ length: 720, width: 558 }],
    rules: { kerf: 3.2, stages: 3, firstCut: 'length', setupCost: 0.5, book: 2, trim: { left: 0, top: 12 } },
  });

  await button(page, 'New job').click();
  await setRule(page, 'Kerf', '9');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open plan').click()]);
  await chooser.setFiles({ name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from(saved.bytes) });
  expect(await headline(page).innerText()).toBe(planned);
  expect(await page.getByText('out of date').count()).toBe(0);
  await goTo(page, 'Job');
  await expectValue(page.getByLabel('Kerf'), '3.2');
  await expectValue(cell(page, 'Parts', 'Width', 1), '560');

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
  expect(Object.keys(files).sort()).toEqual(
    'cuts.csv labels.pdf parts.csv pattern-01.dxf pattern-01.svg plan.json plan.pdf plan.xlsx stock-after.csv'.split(
      ' ',
    ),
  );
  expect(decoded(files['pattern-01.svg'])).not.toContain('<script');
  expect(decoded(files['parts.csv'])).toContain("'=1+1");
  expect((await downloadOther(page, 'Tables')).name).toBe('plan-csv.zip');
});

test('the built folder works under a path of a plain static host', async ({ page }) => {
  const host = createServer(sirv(DIST)).listen(0, '127.0.0.1');
  onTestFinished(() => host.close().closeAllConnections());
  await once(host, 'listening');
  await page.goto(`http://127.0.0.1:${host.address().port}/web/`);
  expect(await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content')).toContain(
    "default-src 'none'",
  );
  await enterJob(page, 'name,length,width\nside,720,560\n');
  expect(await plan(page)).toBe('1 plate: the minimum');
  expect(decoded((await downloadOf(button(page, 'Download PDF'))).bytes.slice(0, 5))).toBe('%PDF-');
});
