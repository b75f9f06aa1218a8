import { readdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { folderWith, ORDER, platecut } from './product.js';

const FILES = { 'order.csv': ORDER, 'bad.csv': ORDER.replace('560', '56O'), 'huge.csv': '' };
const PLAN = 'plan order.csv --plate 2800x2070 --threads 1 --out new/out';

test.concurrent.each([
  ['plan bad.csv --plate 2800x2070 --out out', /bad\.csv line 2, column "width": "56O"/],
  ['plan absent.csv --plate 2800x2070', /"absent\.csv": there is no such file/],
  ['plan order.csv --out out', /--plate.*--stock/],
  ['plan order.csv --plate 2800', /--plate: "2800" is not a size/],
  ['plan - --stock -', /Only one/],
  ['plan order.csv --plate 2800x2070 --out order.csv/out', /Cannot write to "order\.csv\/out"/],
  [`${PLAN} --stock order.csv`, /cannot be used with/],
  ['plan order.csv --plate 2800x2070 --out --json', /--out needs a value, but --json follows/],
  ['export plan.json --out --format dxf', /--out needs a value/],
  ['read order.csv --sheet --json', /--sheet needs a value/],
  ['read order.csv --decimal constructor', /Allowed choices/],
  [`${PLAN} --kref 3`, /Did you mean --kerf/],
  [`${PLAN} --trim 1,2,3`, /--trim: .* neither one length nor four/],
  [`${PLAN} --stages 0`, /--stages.*or "any"/],
  [`${PLAN} --setup-cost 1,000`, /--setup-cost/],
  [`${PLAN} --format pdf,dwg`, /"dwg" is not a format/],
  [`${PLAN} --format labels --labels L9999`, /"L9999" is not a label sheet/],
  [`${PLAN} --format dxf --layer cuts=a/b`, /cannot name the DXF layer/],
  [`${PLAN} --font order.csv`, /order\.csv is not a single TrueType/],
  ['read huge.csv', /limit of \d+ MB/],
  ['pattern order.csv', /--plate/],
  ['check order.csv', /not valid JSON/],
])('%s exits 2, says why, and writes nothing', async (command, cause) => {
  const folder = folderWith(FILES);
  truncateSync(`${folder}/huge.csv`, LIMITS.fileBytes + 1);
  const { status, stdout, stderr } = await platecut(folder, command);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout]).toEqual([2, '']);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(FILES).sort());
});
