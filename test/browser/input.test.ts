import { expect } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { test } from './browser.js';
import { button, cell, drop, enterJob, expectValue, headline, paste, plan, table } from './user.js';

test('a dropped UTF-16 file shows which column became what, and that can be changed', async ({ page }) => {
  const text = '\ufeffBezeichnung;Anzahl;Länge;Breite\r\nTür;2;716,5;396\r\nRückwand;1;1200;800\r\n';
  await drop(page.getByRole('main'), 'Küche.csv', Buffer.from(text, 'utf16le'));
  await expectValue(cell(page, 'Parts', 'Name', 2), 'Tür');
  await expectValue(page.getByLabel('What column 3 (Länge) holds'), 'length');
  await page.getByText('2 rows, 3 parts · Küche.csv').waitFor();

  await page.getByLabel('What column 4 (Breite) holds').selectOption('Length');
  await expectValue(page.getByLabel('What column 3 (Länge) holds'), 'width');
  await button(page, '+ 2800 x 2070').click();
  expect(await plan(page)).toBe('1 plate: the minimum');
  await button(page, /Tür 396 x 716\.5 ×2/).waitFor();
});

test('a Windows code page is read, and so is the chosen sheet of a workbook', async ({ page }) => {
  await drop(table(page, 'Parts'), 'old.csv', Buffer.from('Name;Länge;Breite\nTür;700;400\n', 'latin1'));
  await expectValue(cell(page, 'Parts', 'Name', 2), 'Tür');

  const sheetOf = (sheet, name) => ({
    sheet,
    data: [
      ['name', 'length', 'width'],
      [name, 600, 400.125],
    ],
  });
  const workbook = await writeExcelFile([sheetOf('Kitchen', 'door'), sheetOf('Bath', 'mirror')]).toBuffer();
  await drop(table(page, 'Parts'), 'house.xlsx', workbook);
  await button(page, /^Replace the parts/).click();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'door');
  await page.getByLabel('Sheet', { exact: true }).selectOption('Bath');
  await expectValue(cell(page, 'Parts', 'Name', 2), 'mirror');
});

test('pasted cells become the list, or fill it from the cell that has the focus', async ({ page }) => {
  await paste(cell(page, 'Parts', 'Name', 1), 'Qty\tPart\tLength\tWidth\r\n4\tside\t720\t560\r\n');
  await expectValue(cell(page, 'Parts', 'Quantity', 2), '4');
  await paste(cell(page, 'Parts', 'Quantity', 3), '2\tshelf\t564\t500\r\n1\tback\t720\t600\r\n');
  await page.getByText('3 rows, 7 parts').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await page.getByText('1 row, 4 parts').waitFor();
  await button(page, 'Redo').click();
  await button(page, '+ 2800 x 2070').click();
  expect(await plan(page)).toBe('1 plate: the minimum');
});

test('a whole job can be typed without the mouse', async ({ page }) => {
  await cell(page, 'Parts', 'Name', 1).focus();
  for (const row of [
    ['side', '720', '560', '2'],
    ['mistake', '1', '1', '1'],
    ['top', '900', '560', '1'],
  ]) {
    for (const [column, text] of row.entries()) {
      await page.keyboard.type(text);
      await page.keyboard.press(column < 3 ? 'Tab' : 'Enter');
    }
  }
  for (const key of ['ArrowUp', 'ArrowUp', 'Control+Delete', 'ArrowRight', 'ArrowRight'])
    await page.keyboard.press(key);
  await expectValue(cell(page, 'Parts', 'Name', 2), 'top');
  await page.getByText('2 rows, 3 parts').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').innerText()).toBe('Reading options');
});

test('an error is marked in its cell, stops the plan, and can be corrected there', async ({ page }) => {
  await enterJob(page, 'name,length,width,quantity\nside,720,560,2\nshelf,56O,500,3\n');
  const wrong = cell(page, 'Parts', 'Length', 3);
  await expect.poll(() => wrong.getAttribute('aria-invalid')).toBe('true');
  await page.getByRole('list', { name: '1 error' }).getByText('"56O" is not a length').waitFor();

  await button(page, 'Make plan').click();
  await page.getByText('Correct the marked error first').waitFor();
  await wrong.and(page.locator(':focus')).waitFor();
  await page.keyboard.type('560');
  await expect.poll(() => wrong.getAttribute('aria-invalid')).toBe('false');
  expect(await plan(page)).toBe('1 plate: the minimum');
});

test('a file that is no table is refused in words, and leaves the list alone', async ({ page }) => {
  await enterJob(page, 'name,length,width\nside,720,560\n');
  await drop(table(page, 'Parts'), 'drawing.pdf', '%PDF-1.7');
  await page
    .getByRole('alert')
    .getByText(/drawing\.pdf.*PDF/)
    .waitFor();
  await expectValue(cell(page, 'Parts', 'Name', 2), 'side');
});

test('an order in inches sets the unit, and the kerf with it', async ({ page }) => {
  await drop(table(page, 'Parts'), 'shelf.csv', 'name,length (in),width (in),quantity\nshelf,34 1/2,11 1/4,4\n');
  await expectValue(page.getByLabel('Kerf'), '1/8');
  await button(page, '+ 96 x 48').click();
  await plan(page);
  await button(page, /shelf 34 1\/2 x 11 1\/4 ×4/).waitFor();
});

test('a second file joins the list, in its own unit and as an order of its own', async ({ page }) => {
  await enterJob(page, 'name,length,width\nside,720,560\n');
  await drop(table(page, 'Parts'), 'Jones.csv', 'qty,part,length (cm),width (cm)\n2,top,90,60\n');
  await button(page, /^Add to the parts/).click();
  await page.getByText('2 rows, 3 parts').waitFor();
  await expectValue(cell(page, 'Parts', 'Length', 3), '900');
  await expectValue(cell(page, 'Parts', 'Customer order', 3), 'Jones');
});

test('an example’s saw settings do not linger in the next job', async ({ page }) => {
  await page.getByLabel('Kerf').fill('4.4');
  await button(page, /^A glazier/).click();
  await headline(page).waitFor();
  await button(page, 'New job').click();
  await expectValue(page.getByLabel('Kerf'), '4.4');
});
