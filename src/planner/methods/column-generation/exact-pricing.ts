import type { ExactTable } from '../../../pattern/exact-table.js';
import { exactTable, tableWork } from '../../../pattern/exact-table.js';
import { block, join, type Layout, measure } from '../../../pattern/layout.js';
import type { Plate } from '../../../pattern/plate.js';
import { coverCost, demandValue } from '../../bound/bound.js';
import { roundedDown } from '../../bound/rounded-down.js';
import { orderedArea } from '../../problem/problem.js';
import type { Search } from '../../problem/search.js';
import { costStep, wholeCost } from './whole-cost.js';

/** The most steps along a side; finer jobs are rounded down to about this. */
const MOST_CELLS = 4200;
/** Multipliers are saved with this many digits. */
const DIGITS = 10;
/** The first table may overrate a pattern by this share of what the LP has to spare above the next lower whole cost. */
const SPARE_SHARE = 0.5;

/** A grid whose rounding the bound should survive. Twice as coarse is more than four times as quick. */
export function firstGrid(search: Search, lpValue: number): number {
  const { items } = search.problem;
  const spare = 1 - (wholeCost(search, lpValue) - costStep(search)) / (lpValue * search.known.priceUnit);
  const area = orderedArea(search.problem);
  const edges = items.reduce((sum, { demand, length, width }) => sum + demand * (length + width), 0);
  return Math.max(1, Math.floor((SPARE_SHARE * spare * area) / edges) || 1);
}

/**
 * Prices every bin exactly, with unlimited copies, on the grid `finest` or as much coarser as keeps it within `work`.
 * Whatever the values, that proves a bound: Σ demand·value cannot be had from fewer plates than the best pattern allows.
 * Returns layouts by bin; those that fit only the rounded sizes are left out.
 */
export function priceExactly(
  search: Search,
  multipliers: Float64Array,
  finest: number,
  work: number,
  results: number,
): Layout[][] {
  const { problem, budget } = search;
  const longest = problem.bins.reduce((most, bin) => Math.max(most, bin.length, bin.width), 0);
  let grid = Math.max(finest, Math.ceil(longest / MOST_CELLS));
  const workAt = (step: number): number =>
    problem.bins.reduce((sum, bin) => sum + tableWork(roundedDown(bin, step), multipliers), 0);
  while (grid < longest && workAt(grid) > work) grid = Math.ceil(grid * 1.5);

  const values = multipliers.map((value, item) => {
    const { length, width } = problem.items[item];
    return Math.min(length, width) < grid ? 0 : Number(value.toPrecision(DIGITS));
  });
  const start = search.seconds();
  const worth: number[] = [];
  const layouts: Layout[][] = [];
  for (const bin of problem.bins) {
    const plate = roundedDown(bin, grid);
    const table = exactTable(plate, values, budget);
    if (!table) return layouts;
    worth.push(table.value);
    layouts.push(
      layoutsOfTable(table, plate, values, results).filter((layout) => {
        const { length, width } = measure(layout, problem.items);
        return length <= bin.length && width <= bin.width;
      }),
    );
  }
  const cost = coverCost(
    problem,
    demandValue(
      problem.items.map((item) => item.demand),
      values,
    ),
    worth,
  );
  const evidence = {
    kind: 'lp',
    values: [...values],
    grid: grid * problem.step,
    staged: problem.bins[0].stages < Infinity,
  } as const;
  search.known.prove({ cost, evidence }, search.seconds() - start);
  return layouts;
}

/** The table's best pattern, and the best `results` of those that have a given shape in their corner. */
function layoutsOfTable(table: ExactTable, plate: Plate, values: ArrayLike<number>, results: number): Layout[] {
  // Beside a corner part, a staged table's patterns would need stages that are used up.
  const cornered = (plate.stages < Infinity ? [] : plate.shapes)
    .filter((shape) => values[shape.item] > 0)
    .map((shape) => {
      const [restLength, restWidth] = [plate.length - shape.length, plate.width - shape.width];
      const alongX = table.valueAt(shape.length, restWidth) + table.valueAt(restLength, plate.width);
      const alongY = table.valueAt(restLength, shape.width) + table.valueAt(plate.length, restWidth);
      const layout = (): Layout | undefined =>
        alongX >= alongY
          ? join('x', [
              join('y', [block(shape), table.layoutAt(shape.length, restWidth)]),
              table.layoutAt(restLength, plate.width),
            ])
          : join('y', [
              join('x', [block(shape), table.layoutAt(restLength, shape.width)]),
              table.layoutAt(plate.length, restWidth),
            ]);
      return { value: values[shape.item] + Math.max(alongX, alongY), layout };
    })
    .sort((a, b) => b.value - a.value);
  return [table.layout, ...cornered.slice(0, results).map(({ layout }) => layout())].flatMap((layout) => layout ?? []);
}
