import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, ORDER, platecut } from './product.js';

const PLAN = 'plan order.csv --plate 2800x2070 --effort 0.01 --threads 1';

async function warningsOf(command: string) {
  const folder = folderWith({ 'order.csv': ORDER });
  const { status, stdout, stderr } = await platecut(folder, command);
  expect(status).toBe(0);
  return { folder, stdout, warnings: stderr.split('\n').filter((line) => line.startsWith('warning')) };
}

test.concurrent.each([
  [`${PLAN} --kerf 3 --out out --format svg --format csv`, /--format .*"csv" replaces "svg"/],
  [`${PLAN} --kerf 3 --map length=2 --map width=3 --map Length=length`, /"Length=length" replaces "length=2"/],
  [`${PLAN} --kerf 3 --time-limit 5`, /--time-limit has no effect/],
  [`${PLAN} --kerf 3 --out out --format dxf --layer cuts=parts`, /parts and cuts on one DXF layer/],
  ['read order.csv --unit cm --unit mm', /--unit .*"mm" replaces "cm"/],
  [PLAN, /no saw is that thin/],
])('%s draws one warning', async (command, warning) => {
  expect((await warningsOf(command)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.concurrent('the last of a repeated flag counts', async () => {
  const { stdout, warnings } = await warningsOf(`${PLAN} --kerf 3 --plate 2440x1220 --json`);
  expect([JSON.parse(stdout).stock[0].length, warnings]).toEqual([2440, [expect.stringContaining('--plate')]]);
});

test.concurrent('what is surely meant draws none', async () => {
  const { folder, warnings } = await warningsOf(`${PLAN} --kerf 0 --threads 1 --out=--odd --format json`);
  expect([warnings, readdirSync(`${folder}/--odd`)]).toEqual([[], expect.arrayContaining(['plan.json'])]);
});
