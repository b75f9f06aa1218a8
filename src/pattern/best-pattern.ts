import type { Budget } from './budget.js';
import { exactTable, rasterRulers, usefulShapes } from './exact-table.js';
import type { Layout } from './layout.js';
import type { Plate } from './plate.js';
import { slackAt } from './priced.js';
import { unstagedCells } from './recurrence/unstaged.js';

interface BestPattern {
  /** The optimum, or something below `atLeast` when the optimum is. */
  readonly value: number;
  readonly layout: Layout | undefined;
  /** How many rectangles the table has. */
  readonly cells: number;
}

/** The shares of the area bound that each try may lose. A try that fails costs little, as it extends few cells. */
const LOSSES = [0.0005, 0.003, 0.012];
/** Smaller tables are quick enough without tries. */
const CELLS_WORTH_TRIES = 30_000;

/**
 * The optimum of `exactTable` for the whole plate alone, if it is `atLeast` some value. This is several times quicker
 * where the optimum is near the area bound, because rectangles that waste more than the whole may are never extended.
 */
export function bestPattern(
  plate: Plate,
  values: ArrayLike<number>,
  atLeast: number,
  budget: Budget,
): BestPattern | undefined {
  const shapes = usefulShapes(plate, values);
  const rulers = rasterRulers(plate, shapes);
  if (!rulers) return undefined;
  const [column, row] = [rulers.x.positions.length - 1, rulers.y.positions.length - 1];
  const cells = column * row;
  if (plate.stages < Infinity) {
    const table = exactTable(plate, values, budget);
    return table && { value: table.value, layout: table.layout, cells };
  }

  const areaBound = slackAt(0, shapes, plate);
  const aims = cells > CELLS_WORTH_TRIES ? LOSSES.map((loss) => areaBound * (1 - loss)) : [];
  for (let floor = atLeast; ; ) {
    const aim = Math.max(aims.shift() ?? floor, floor);
    const table = unstagedCells(shapes, rulers, slackAt(aim, shapes, plate), budget);
    if (!table) return undefined;
    const value = table.value(column, row);
    if (value >= aim) return { value, layout: table.layout(column, row), cells };
    if (aim === floor) return { value, layout: undefined, cells };
    floor = Math.max(floor, value);
  }
}
