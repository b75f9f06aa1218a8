import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

type ListName = 'Parts' | 'Stock';

export const button = (page: Page | Locator, name: string | RegExp): Locator =>
  page.getByRole('button', { name, exact: true });
export const table = (page: Page, list: ListName): Locator => page.getByRole('table', { name: list });
export const headline = (page: Page): Locator => page.locator('#headline');

export function cell(page: Page, list: ListName, column: string, row: number): Locator {
  return table(page, list).getByLabel(`${column}, row ${row}`, { exact: true });
}

export async function goTo(page: Page, view: 'Jobs' | 'Parts' | 'Plan' | 'Saw' | 'Rack'): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: view }).click();
}

export async function drop(target: Locator, name: string, content: string | Uint8Array): Promise<void> {
  await target.evaluate(
    (element, [file, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], file));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, Buffer.from(content).toString('base64')],
  );
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.page().context().grantPermissions(['clipboard-write']);
  await target.click();
  await target.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await target.press('ControlOrMeta+v');
}

/** Drops both lists, and waits until they have been read. */
export async function enterJob(page: Page, order: string, stock = 'length,width\n2800,2070\n'): Promise<void> {
  await drop(table(page, 'Parts'), 'order.csv', order);
  await page.getByText(/[1-9]\d* rows?, .* order\.csv/).waitFor();
  await drop(table(page, 'Stock'), 'stock.csv', stock);
  await page.getByText(/[1-9]\d* rows? · stock\.csv/).waitFor();
}

export async function setRule(page: Page, label: string, value: string): Promise<void> {
  const field = page.getByLabel(label, { exact: true });
  await button(page, 'More rules').waitFor();
  if (await field.isVisible()) await field.fill(value);
  else await inMoreRules(page, () => field.fill(value));
}

export async function inMoreRules(page: Page, change: () => Promise<void>): Promise<void> {
  await button(page, 'More rules').click();
  await change();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** From the parts, plans until the search ends by itself, and returns the headline. */
export async function plan(page: Page): Promise<string> {
  await button(page, /^(Make plan|Plan again|Plan the rest)$/).click();
  await headline(page).waitFor();
  await page.getByText('Rules:').waitFor();
  return headline(page).innerText();
}

export async function downloadOf(trigger: Locator): Promise<{ name: string; path: string; bytes: Uint8Array }> {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: new Uint8Array(await readFile(path)) };
}

export async function downloadOther(page: Page, title: string): ReturnType<typeof downloadOf> {
  await button(page, 'Other files').click();
  const file = await downloadOf(button(page, new RegExp(`^${title}`)));
  await button(page, 'Close').click();
  return file;
}

export async function stored(page: Page): Promise<void> {
  await page.locator('footer', { hasText: 'Stored in this browser.' }).waitFor({ state: 'attached' });
}

export async function expectValue(field: Locator, value: string): Promise<void> {
  await expect.poll(() => field.inputValue()).toBe(value);
}

/** An order of different sizes that no search proves in a hurry. */
export function mixedOrder(rows: number, side: (row: number) => [number, number]): string {
  const lines = Array.from({ length: rows }, (_, row) => `part ${row + 1},${side(row).join()},1`);
  return `name,length,width,quantity\n${lines.join('\n')}\n`;
}

export async function chooseFile(trigger: Locator, name: string, bytes: Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([trigger.page().waitForEvent('filechooser'), trigger.click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(bytes) });
}

export async function openJob(page: Page, name: string): Promise<void> {
  await goTo(page, 'Jobs');
  await button(page, `Open ${name}`).click();
  await expectValue(page.getByLabel('Job name'), name);
}

/** Each row of the rack as `quantity material length`. */
export async function expectRack(page: Page, rows: readonly string[]): Promise<void> {
  await goTo(page, 'Rack');
  await page.getByRole('heading', { name: 'Rack', exact: true }).waitFor();
  const shown = () =>
    table(page, 'Stock')
      .locator('tbody tr')
      .evaluateAll((all) =>
        all.map((row) =>
          ['quantity', 'material', 'length']
            .map((role) => row.querySelector<HTMLInputElement>(`[data-role="${role}"] input`)?.value)
            .filter(Boolean)
            .join(' '),
        ),
      );
  await expect.poll(async () => (await shown()).filter(Boolean)).toEqual(rows);
}
