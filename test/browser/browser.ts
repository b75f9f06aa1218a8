import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { test as base, expect } from 'vitest';

/** The built product; PLATECUT_DIST names another folder than dist/. */
export const DIST = resolve(process.env.PLATECUT_DIST ?? join(import.meta.dirname, '../../dist'));
export const COMMAND = join(DIST, 'cli/main.js');

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function browserOnPath(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`None of ${BROWSERS.join(', ')} is on PATH. Install Chromium.`);
  return found;
}

/** Opens the page in a fresh profile. Service workers are off unless asked for, as each copies the whole build. */
type Visit = (options?: BrowserContextOptions & { address?: string }) => Promise<Page>;

/** Each test gets the page in a fresh profile, and fails on any console error or request to another origin. */
export const test = base.extend<{ address: string; browser: Browser; visit: Visit; page: Page }>({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), once(server, 'exit')]);
      const address = String(line).match(/http:\S+/)?.[0];
      if (!address) throw new Error('platecut serve did not start. Run "npm run build" first.');
      await use(address);
      server.kill();
    },
    { scope: 'file' },
  ],
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: browserOnPath(), args: QUIET });
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  async visit({ address: served, browser }, use) {
    const problems: string[] = [];
    await use(async ({ address = served, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 900 },
        serviceWorkers: 'block',
        ...options,
      });
      context.setDefaultTimeout(60_000);
      context.on('console', (message) => message.type() === 'error' && problems.push(`console: ${message.text()}`));
      context.on('weberror', (error) => problems.push(`uncaught: ${error.error().message}`));
      context.on('dialog', (dialog) => {
        if (dialog.type() !== 'beforeunload') problems.push(`a script opened a dialog: ${dialog.message()}`);
        return dialog.accept();
      });
      context.on('request', (request) => {
        if (new URL(request.url()).origin !== new URL(address).origin) problems.push(`request to ${request.url()}`);
      });
      const page = await context.newPage();
      await page.goto(address);
      await page.getByRole('heading', { name: 'Platecut' }).waitFor();
      return page;
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems).toEqual([]);
  },
  page: async ({ visit }, use) => use(await visit()),
});
