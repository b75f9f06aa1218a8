import type { Highs } from 'highs';
import { addColumns, emptyModel } from './highs-model.js';
import type { MasterColumn, MasterRows } from './master.js';

const MOST_OF_ONE = 200;
const WORK_PER_PIVOT_ROW = 1500;
/** Charged at each look, since cuts and heuristics take time without pivoting. */
const WORK_PER_LOOK = 500_000;

/** Whole counts of the columns that cost less than `cutoff`, the best found before `spend` ends the search. */
export function solveInWholePlates(
  highs: Highs,
  rows: MasterRows,
  columns: readonly MasterColumn[],
  cutoff: number,
  spend: (work: number) => boolean,
): number[] | undefined {
  const { callbackType, variableType, solutionStatus } = highs.constants;
  const model = emptyModel(highs, rows);
  try {
    addColumns(highs, model, rows, columns);
    // highs asks whether to go on only between its steps, so the counts are kept to ranges in which those stay short.
    const limits = columns.map((column) => Math.max(0, Math.min(MOST_OF_ONE, Math.floor(cutoff / column.cost))));
    model.changeColsBounds(
      { kind: 'range', from: 0, to: columns.length - 1 },
      limits.map(() => 0),
      limits,
    );
    model.changeColsIntegrality(
      { kind: 'range', from: 0, to: columns.length - 1 },
      columns.map(() => variableType.integer),
    );
    model.options.set({
      objective_bound: cutoff,
      mip_rel_gap: 0,
      mip_detect_symmetry: false,
      mip_allow_restart: false,
      mip_pscost_minreliable: 0,
    });
    let pivots = 0;
    model.run({
      [callbackType.mipInterrupt]: (event) => {
        const total = Math.max(pivots, Number(event.data.mip_total_lp_iterations ?? 0));
        if (!spend(WORK_PER_LOOK + WORK_PER_PIVOT_ROW * (total - pivots) * rows.demand.length)) event.interrupt();
        pivots = total;
        return undefined;
      },
    });
    if (model.info.get('primal_solution_status') !== solutionStatus.feasible) return undefined;
    return Array.from(model.getSolution().colValue, (count) => Math.max(0, Math.round(count)));
  } finally {
    model.dispose();
  }
}
