import { limitWork } from '../../../pattern/budget.js';
import { dfhc } from '../../../pattern/dfhc.js';
import type { ExactTable } from '../../../pattern/exact-table.js';
import { block, forEachBlock, join, type Layout } from '../../../pattern/layout.js';
import type { Plate, Wanted } from '../../../pattern/plate.js';
import { beamSearch } from '../../../pattern/pricing/beam.js';
import type { Search } from '../../problem/search.js';

/** What one DF/HC call may spend; small parts on a large plate have thousands of cut positions. */
const DFHC_WORK = 2e6;
/** What is left of an item's value for a repeated search once a pattern has used it. */
const DAMPING = 0.9;

/** The paper's search, on the settings that suit multipliers: no H1 or H2, and cuts along the whole side. */
export function priceByDfhc({ budget }: Search, plate: Plate, wanted: Wanted): Layout[] {
  const { layout } = dfhc(plate, wanted, { depth: 1, positions: 'multiples' }, limitWork(DFHC_WORK, budget));
  return layout ? [layout] : [];
}

/** Several beams in a row, each steered away from the items that the last one used, so that the columns differ. */
export function priceByBeam(
  { budget }: Search,
  plate: Plate,
  wanted: Wanted,
  width: number,
  repeats: number,
): Layout[] {
  const values = Float64Array.from(wanted.values);
  const layouts: Layout[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const found = beamSearch(plate, { values, caps: wanted.caps }, width, Math.min(12, 2 + width), budget);
    layouts.push(...found);
    forEachBlock(found[0], ({ item }) => {
      values[item] = wanted.values[item] * DAMPING;
    });
  }
  return layouts;
}

/** The table's best pattern, and the best `results` of those that have a given shape in their corner. */
export function layoutsOfTable(table: ExactTable, plate: Plate, values: ArrayLike<number>, results: number): Layout[] {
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
