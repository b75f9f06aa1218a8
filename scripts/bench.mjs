// Plans order books with the built product, one at a time, and prints plates, bound, time and peak memory as a table.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { SWITCHES } from '../dist/planner/problem/search.js';
import { casesIn } from './bench/folder.mjs';
import { generatedCases, scalingCases } from './bench/generate.mjs';
import { measure } from './bench/measure.mjs';

const program = new Command('npm run bench --')
  .argument('[folder]', 'a folder of orders; without one, seeded orders are generated')
  .argument('[flags...]', 'after --, flags for every `platecut plan`, such as --plate 2800x2070')
  .option('--only <pattern>', 'the cases or sets whose names match', (text) => new RegExp(text), /./)
  .option('--time <share>', "a factor on each case's seconds", Number, 1)
  .option('--scaling', 'generate the orders that show how time and memory grow')
  .addOption(new Option('--without <methods...>', 'switch methods off').choices(SWITCHES))
  .parse();
const { only, time, scaling, without = [] } = program.opts();
const [folder, flags] = program.processedArgs;

const scratch = mkdtempSync(join(tmpdir(), 'platecut-bench-'));
try {
  const all = folder ? casesIn(folder) : (scaling ? scalingCases : generatedCases)(scratch);
  const results = [];
  printRow(['Case', 'Plates', 'Cost', 'Bound', 'Peer', 'Patterns', 'Seconds', 'Peak MB', 'Columns by pricer'], true);
  for (const each of all.filter(({ name, set }) => only.test(name) || only.test(set))) {
    const result = measure([...each.args, ...flags, '--time-limit', String(each.seconds * time)], without);
    if (result.error) {
      printRow([each.name, result.error]);
      process.exitCode = 1;
      continue;
    }
    const { plates, cost, lowerBound, patterns, seconds, megabytes } = result;
    printRow([
      each.name,
      plates,
      cost,
      lowerBound,
      each.peer ?? '',
      patterns,
      seconds.toFixed(1),
      megabytes,
      columnsByPricer([result]),
    ]);
    results.push({ ...each, ...result });
  }
  console.log();
  printRow(['Set', 'Cases', 'Cost', 'Bound', 'Peer', 'Better', 'Worse', 'Proven', 'Columns by pricer'], true);
  for (const set of new Set(results.map((result) => result.set)))
    printTotals(
      set,
      results.filter((result) => result.set === set),
    );
  printTotals('all', results);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** @param {string} name @param {{ cost: number, lowerBound: number, peer?: number }[]} results */
function printTotals(name, results) {
  const sum = (of) => Number(results.reduce((total, result) => total + Number(of(result)), 0).toFixed(6));
  const compared = results.every(({ peer }) => peer !== undefined);
  const ofPeers = [({ peer }) => peer, ({ cost, peer }) => cost < peer, ({ cost, peer }) => cost > peer];
  printRow([
    name,
    results.length,
    sum(({ cost }) => cost),
    sum(({ lowerBound }) => lowerBound),
    ...ofPeers.map((of) => (compared ? sum(of) : '')),
    sum(({ cost, lowerBound }) => cost === lowerBound),
    columnsByPricer(results),
  ]);
}

/** @param {{ priced: Record<string, number> }[]} results */
function columnsByPricer(results) {
  const totals = new Map();
  for (const [pricer, columns] of results.flatMap(({ priced }) => Object.entries(priced)))
    totals.set(pricer, (totals.get(pricer) ?? 0) + columns);
  return [...totals].map((total) => total.join(' ')).join(', ');
}

/** @param {(string | number)[]} cells @param {boolean} isHeading */
function printRow(cells, isHeading = false) {
  console.log(
    `| ${cells.map((cell, column) => String(cell)[column ? 'padStart' : 'padEnd'](column ? 9 : 16)).join(' | ')} |`,
  );
  if (isHeading) printRow(cells.map((_, column) => (column ? '---:' : '---')));
}
