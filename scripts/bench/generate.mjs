import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pick, seededRandom } from '../../dist/planner/problem/random.js';

/** @typedef {import('./folder.mjs').Case} Case */
/** @typedef {[length: number, width: number, quantity: number]} Row */

const PANEL_SAW = ['--plate', '2800x2070', '--kerf', '4', '--trim', '10'];
const RULES = [[], ['--no-rotate', '--stages', '3'], ['--stages', '2']];
const BOARD = 18;

/** @param {() => number} random @param {number} least @param {number} most */
function between(random, least, most) {
  return least + Math.floor(random() * (most - least + 1));
}

/** The sides, floor, shelves and door of each cabinet. @returns {Row[]} */
function cabinets(random, kinds, mostOfEach) {
  return Array.from({ length: kinds }).flatMap(() => {
    const [height, depth] = pick(
      [
        [720, 560],
        [720, 560],
        [720, 320],
        [900, 320],
        [2100, 560],
      ],
      random,
    );
    const width = random() < 0.7 ? pick([300, 400, 450, 500, 600, 800, 900], random) : between(random, 250, 1000);
    const count = between(random, 1, mostOfEach);
    return [
      [height, depth, 2 * count],
      [width - 2 * BOARD, depth, 2 * count],
      [width - 2 * BOARD - 2, depth - 20, Math.ceil(height / 500) * count],
      [height - 3, width - 3, count],
    ];
  });
}

/** Unrelated sizes, as a cutting service gets them. @returns {Row[]} */
function panels(random, sizes, mostOfEach) {
  return Array.from({ length: sizes }, () => [
    between(random, 200, 1800),
    between(random, 120, 1000),
    between(random, 1, mostOfEach),
  ]);
}

/** @param {string} folder @param {string} name @param {Row[]} rows */
function save(folder, name, rows) {
  const file = join(folder, `${name}.csv`);
  writeFileSync(
    file,
    ['name,length,width,quantity', ...rows.map((row, index) => `part ${index + 1},${row}`)].join('\n'),
  );
  return file;
}

/** Each kind of order under each kind of saw, written into `folder`. @param {string} folder @returns {Case[]} */
export function generatedCases(folder) {
  const stock = join(folder, 'glass.stock.csv');
  writeFileSync(stock, 'length,width,cost\n3210,2250,72\n2550,1605,43\n2250,1605,37\n');
  const kinds = {
    kitchen: [(random) => cabinets(random, 14, 1), PANEL_SAW],
    week: [(random) => cabinets(random, 60, 3), PANEL_SAW],
    factory: [(random) => cabinets(random, 12, 300), PANEL_SAW],
    service: [(random) => panels(random, 150, 6), PANEL_SAW],
    glass: [(random) => panels(random, 30, 40), ['--stock', stock, '--trim', '15']],
  };
  return Object.entries(kinds).flatMap(([set, [rowsOf, flags]], kind) =>
    RULES.map((rules, index) => {
      const name = `${set}-${index + 1}`;
      return {
        name,
        set,
        args: [save(folder, name, rowsOf(seededRandom(kind, index))), ...flags, ...rules],
        seconds: 5,
      };
    }),
  );
}

/** Orders that grow in each direction that costs time or memory. @param {string} folder @returns {Case[]} */
export function scalingCases(folder) {
  const orders = [
    ...[200, 2000, 20_000].map((sizes) => [`${sizes}-sizes`, panels(seededRandom(sizes), sizes, 5), PANEL_SAW]),
    ['million-copies', [[720, 560, 1e6]], PANEL_SAW],
    ['5-mm-parts', [[5, 5, 560 * 414]], ['--plate', '2800x2070']],
  ];
  return orders.map(([name, rows, flags]) => ({
    name,
    set: 'scaling',
    args: [save(folder, name, rows), ...flags],
    seconds: 10,
  }));
}
