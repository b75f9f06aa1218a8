import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';
import { DIST, test } from './browser.js';
import { button, cell, downloadOf, enterJob, expectValue, goTo, mixedOrder, plan, setRule, stored } from './user.js';

const built = (name) => readFileSync(join(DIST, 'web', name), 'utf8');
const digest = (text) => createHash('sha256').update(text).digest('base64');

/** A plain static host with the page under a path. `replaced` holds the files of a newer build. */
async function staticHost() {
  const replaced = new Map();
  const sendBuilt = sirv(DIST, { dev: true });
  const server = createServer((request, response) => {
    const text = replaced.get(request.url);
    if (text === undefined) return sendBuilt(request, response);
    response
      .writeHead(200, { 'Content-Type': request.url.endsWith('.js') ? 'text/javascript' : 'text/html' })
      .end(text);
  }).listen(0, '127.0.0.1');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  await once(server, 'listening');
  return { address: `http://127.0.0.1:${server.address().port}/web/`, replaced, stop };
}

async function installed(visit, address) {
  const page = await visit({ address, serviceWorkers: 'allow' });
  await goTo(page, 'Jobs');
  await page.getByText('works without a connection').waitFor();
  await goTo(page, 'Parts');
  return page;
}

test('with its host gone, the page plans and prints, and opens again', async ({ visit }) => {
  const host = await staticHost();
  const page = await installed(visit, host.address);
  const session = await page.context().newCDPSession(page);
  expect(await session.send('Page.getAppManifest')).toMatchObject({
    errors: [],
    url: `${host.address}manifest.webmanifest`,
  });
  host.stop();

  await enterJob(
    page,
    mixedOrder(40, (row) => [500 + ((row * 373) % 1100), 400 + ((row * 211) % 900)]),
  );
  await setRule(page, 'Search for', '2');
  await plan(page);
  expect(await page.getByRole('main').innerText()).not.toMatch(/thread stopped|went wrong/);
  expect(new TextDecoder().decode((await downloadOf(button(page, 'Download PDF'))).bytes)).toMatch(/^%PDF-/);
  await stored(page);
  await page.goto(`${host.address}index.html`);
  await expectValue(cell(page, 'Parts', 'Name', 2), 'part 1');
});

test('an update comes whole or not at all, and only when the last tab asks for it', async ({ visit }) => {
  const host = await staticHost();
  const page = await installed(visit, host.address);
  await enterJob(page, 'name,length,width\nside,720,560\n');
  const newer = built('index.html').replace('<html', '<html class="newer"');
  const install = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener('statechange', resolve));
      return installing.state;
    });
  const worker = built('service-worker.js').replace("BUILD = '", "BUILD = 'newer ");
  host.replaced.set('/web/service-worker.js', worker.replace(digest(built('index.html')), digest(newer)));
  expect(await install()).toBe('redundant');
  host.replaced.set('/web/', newer);
  expect(await install()).toBe('installed');

  const other = await page.context().newPage();
  await other.goto(host.address);
  expect(await other.locator('html.newer').count()).toBe(0);
  await goTo(page, 'Jobs');
  await button(page, 'Update now').click();
  await page.getByText('open in another tab too').waitFor();
  await other.close();
  await button(page, 'Update now').click();
  await page.locator('html.newer').waitFor();
  await button(page, 'Open order').waitFor();
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining('newer')]);
});
