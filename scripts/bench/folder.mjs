import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

/** @typedef {{ name: string, set: string, args: string[], seconds: number, peer?: number }} Case */

const DEFAULT_SECONDS = 5;

/**
 * The cases that a folder's cases.csv lists or, without one, each order in it, on its NAME.stock.csv where there is one.
 * @param {string} folder
 * @returns {Case[]}
 */
export function casesIn(folder) {
  const list = join(folder, 'cases.csv');
  if (existsSync(list))
    return parse(readFileSync(list), { columns: true, bom: true }).map((row) => listedCase(folder, row));
  return readdirSync(folder)
    .filter((file) => /\.(csv|tsv|xlsx)$/i.test(file) && !file.endsWith('.stock.csv'))
    .map((file) => {
      const name = file.replace(/\.\w+$/, '');
      const stock = join(folder, `${name}.stock.csv`);
      return {
        name,
        set: 'orders',
        args: [join(folder, file), ...(existsSync(stock) ? ['--stock', stock] : [])],
        seconds: DEFAULT_SECONDS,
      };
    });
}

/** @param {string} folder @param {Record<string, string>} row @returns {Case} */
function listedCase(folder, row) {
  const args = [
    join(folder, row.order),
    ...(row.stock.endsWith('.csv') ? ['--stock', join(folder, row.stock)] : ['--plate', row.stock]),
    ...['kerf', 'trim', 'stages'].flatMap((rule) => (row[rule] ? [`--${rule}`, row[rule]] : [])),
    ...(row.rotate === 'no' ? ['--no-rotate'] : []),
  ];
  const peer = row.best_peer ? Number(row.best_peer) : undefined;
  return { name: row.case, set: row.set ?? 'orders', args, seconds: Number(row.seconds || DEFAULT_SECONDS), peer };
}
