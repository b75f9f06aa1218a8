// Times the reading of a large order in each form that it may come in. Needs `npm run build` first.
// Usage: node scripts/bench-read.mjs [ROWS]
import writeWorkbook from 'write-excel-file/node';
import { readOrder } from '../dist/read/order.js';

const count = Number(process.argv[2] ?? 100_000);
const LIMIT_SECONDS = 3;

const rows = Array.from({ length: count }, (_, row) => ({
  name: `Tür ${row}`,
  length: 200 + ((row * 7919) % 4000) / 2,
  width: 80 + ((row * 104_729) % 900),
  quantity: 1 + (row % 12),
}));
const pieces = rows.reduce((sum, row) => sum + row.quantity, 0);

const lines = (header, line) => [header, ...rows.map(line)].join('\r\n');
const comma = (value) => String(value).replace('.', ',');
const forms = {
  'plain CSV': () =>
    Buffer.from(lines('name,length,width,quantity', (row) => `${row.name},${row.length},${row.width},${row.quantity}`)),
  'German CSV, windows-1252, units in cells': () =>
    Buffer.from(
      lines(
        'Bezeichnung;Anzahl;Länge;Breite;Dicke;Material',
        (row) => `${row.name};${row.quantity};${comma(row.length)} mm;${row.width} mm;19 mm;Eiche`,
      ),
      'latin1',
    ),
  workbook: () => writeWorkbook([['name', 'length', 'width', 'quantity'], ...rows.map(Object.values)]).toBuffer(),
};

for (const [form, write] of Object.entries(forms)) {
  const bytes = await write();
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  const { parts } = await readOrder(bytes, { file: form });
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  const isRight = parts.length === count && parts.reduce((sum, part) => sum + part.quantity, 0) === pieces;
  const verdict = !isRight ? 'MISREAD' : seconds < LIMIT_SECONDS ? 'ok' : `over ${LIMIT_SECONDS} s`;
  console.log(
    `${form}: ${count} rows in ${seconds.toFixed(2)} s (${((user + system) / 1e6).toFixed(2)} s of CPU): ${verdict}`,
  );
  if (verdict !== 'ok') process.exitCode = 1;
}
