import type { Highs } from 'highs';
import { addColumns, emptyModel } from './highs-model.js';
import type { MasterRows, MasterSolver } from './master.js';

const PRIMAL_SIMPLEX = 4;
const EITHER_SIMPLEX = 0;
const DEVEX = 1;
/** A solve is run in stretches of this many pivots, so that it can be ended between them. */
const STRETCH = 2000;
const WORK_PER_RUN = 40_000;
const WORK_PER_ENTRY = 15;
const WORK_PER_PIVOT_ROW = 120;

export interface NarrowingSolver extends MasterSolver {
  /** Gives the same rows other amounts, and says which of the columns may be used. */
  narrow(rows: MasterRows, isOpen: readonly boolean[]): void;
}

export function highsMaster(highs: Highs, rows: MasterRows): NarrowingSolver {
  const model = emptyModel(highs, rows);
  // New columns keep the last basis feasible, which suits the primal simplex; presolve would throw the basis away.
  model.options.set({
    presolve: 'off',
    simplex_strategy: PRIMAL_SIMPLEX,
    simplex_iteration_limit: STRETCH,
    simplex_scale_strategy: 0,
  });
  const { optimal, iterationLimit } = highs.constants.modelStatus;
  return {
    add: (columns) => addColumns(highs, model, rows, columns),
    remove(indexes) {
      model.deleteCols({ kind: 'set', indices: indexes });
    },
    narrow({ demand, supply }, isOpen) {
      // New bounds keep the last basis dual feasible.
      model.options.set({ simplex_strategy: EITHER_SIMPLEX, simplex_dual_edge_weight_strategy: DEVEX });
      model.changeRowsBounds(
        { kind: 'range', from: 0, to: demand.length + supply.length - 1 },
        [...demand, ...supply.map(() => -highs.infinity)],
        [...demand.map(() => highs.infinity), ...supply],
      );
      model.changeColsBounds(
        { kind: 'range', from: 0, to: isOpen.length - 1 },
        new Float64Array(isOpen.length),
        Float64Array.from(isOpen, (open) => (open ? highs.infinity : 0)),
      );
    },
    solve(spend) {
      for (;;) {
        const { modelStatus } = model.run();
        const { numRows, numNonzeros } = model.getDimensions();
        const pivots = Number(model.info.get('simplex_iteration_count'));
        const mayGoOn = spend(WORK_PER_RUN + WORK_PER_ENTRY * numNonzeros + WORK_PER_PIVOT_ROW * pivots * numRows);
        if (modelStatus === optimal) break;
        if (modelStatus !== iterationLimit || !mayGoOn) return undefined;
      }
      const { colValue, rowDual } = model.getSolution();
      return {
        counts: colValue,
        multipliers: rowDual.slice(0, rows.demand.length).map((dual) => Math.max(0, dual)),
        scarcity: rowDual.slice(rows.demand.length).map((dual) => Math.max(0, -dual)),
      };
    },
    dispose: () => model.dispose(),
  };
}
