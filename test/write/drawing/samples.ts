import { jobOf } from '../../support/jobs.js';
import { above, beside, grid, planOf } from '../../support/plans.js';

const HOSTILE_NAMES = [
  '=1+2',
  '<script>alert(1)</script> & "quoted" ]]>',
  'two\nlines',
  'bell\u0007 nul\u0000 lone\ud800 non\uffff',
  'Łódź Полка Ράφι',
  'W'.repeat(5000),
];

/** Six plates of one strip with a part of each name. */
export function hostilePlan() {
  const parts = HOSTILE_NAMES.map((name, index) => ({
    name,
    length: 400 + index,
    width: 900,
    quantity: 6,
    order: name,
  }));
  const job = jobOf({ parts, stock: [{ length: 2800, width: 1000 }], rules: { kerf: 4 } });
  return planOf(job, [{ layout: beside(...parts.map((_, item) => grid(item))), count: 6 }]);
}

/** One plate of 150 different small parts, in ten strips. */
export function crowdedPlan() {
  const parts = Array.from({ length: 150 }, (_, index) => ({
    name: `Mounting bracket ${index + 1}`,
    length: 100 + (index % 15) * 9,
    width: 100 + Math.floor(index / 15) * 15,
  }));
  const job = jobOf({ parts, stock: [{ length: 2800, width: 2070 }], rules: { kerf: 4, trim: 10 } });
  const strip = (row: number) => beside(...Array.from({ length: 15 }, (_, column) => grid(row * 15 + column)));
  return planOf(job, [{ layout: above(...Array.from({ length: 10 }, (_, row) => strip(row))) }]);
}

/** Plates of one part in a grid, without kerf or trim. */
export function gridPlan(part: { length: number; width: number }, columns: number, rows: number, count = 1) {
  const parts = [{ name: 'Tile', ...part, quantity: columns * rows * count }];
  const job = jobOf({ parts, stock: [{ length: 2800, width: 2070 }] });
  return planOf(job, [{ layout: grid(0, columns, rows), count }]);
}
