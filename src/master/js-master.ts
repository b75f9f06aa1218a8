import solver from 'javascript-lp-solver';
import type { MasterAnswer, MasterColumn, MasterRows, MasterSolver } from './master.js';

/*
 * javascript-lp-solver 1.0.3 has no call that returns multipliers, and adding a variable to a solved model can cycle.
 * So it is given the master's dual: maximise Σ demand·π - Σ supply·scarcity, with one row for each pattern. The counts
 * are then read from the tableau. That is not public, which is why the version is pinned and `isOptimal` vets each answer.
 */
interface Indexed {
  readonly index: number;
}

interface Row extends Indexed {
  addTerm(coefficient: number, variable: Indexed): void;
}

interface Model {
  checkForCycles: boolean;
  tableauInitialized: boolean;
  readonly tableau: {
    readonly matrix: Float64Array;
    readonly width: number;
    readonly height: number;
    readonly feasible: boolean;
    readonly bounded: boolean;
    readonly varIndexByRow: readonly number[];
    readonly rowByVarIndex: number[];
    readonly colByVarIndex: readonly number[];
    pivot(row: number, column: number): void;
    removeConstraint(row: Row): void;
    setModel(model: Model): void;
    simplex(): void;
  };
  maximize(): void;
  addVariable(cost: number): Indexed;
  smallerThan(limit: number): Row;
}

const library = solver as unknown as { Model: new () => Model };

/** A solve that takes more pivots than this for each row and column of the tableau is cycling. */
const PIVOTS_PER_LINE = 20;
const WORK_PER_CELL = 0.5;

class GaveUp extends Error {}

export function jsMaster({ demand, supply }: MasterRows): MasterSolver {
  let columns: MasterColumn[] = [];
  let built: { model: Model; variables: Indexed[]; rows: Row[] } | undefined;

  const build = (): NonNullable<typeof built> => {
    const model = new library.Model();
    model.maximize();
    // Its cycle detector mistakes harmless repeats for cycles; the pivot count guards instead.
    model.checkForCycles = false;
    return {
      model,
      variables: [...demand, ...supply.map((plates) => -plates)].map((cost) => model.addVariable(cost)),
      rows: [],
    };
  };

  return {
    add(added) {
      for (const column of added) columns.push(column);
    },
    remove(indexes) {
      const removed = new Set(indexes);
      const isKept = (_: unknown, index: number): boolean => !removed.has(index);
      columns = columns.filter(isKept);
      if (!built) return;
      for (const [index, row] of built.rows.entries()) if (removed.has(index)) removeRow(built.model, row);
      built.rows = built.rows.filter(isKept);
    },
    solve(spend) {
      built ??= build();
      const { model, variables, rows } = built;
      for (const column of columns.slice(rows.length)) {
        const row = model.smallerThan(column.cost);
        for (let at = 0; at < column.rows.length; at++) row.addTerm(column.copies[at], variables[column.rows[at]]);
        if (column.supplyRow >= 0) row.addTerm(-1, variables[demand.length + column.supplyRow]);
        rows.push(row);
      }
      if (runSimplex(model, spend)) return readAnswer(model, variables, rows, demand.length);
      built = undefined;
      return undefined;
    },
    dispose() {
      built = undefined;
    },
  };
}

/** The library moves its last row into the freed place, but leaves that row's index stale. */
function removeRow({ tableau }: Model, row: Row): void {
  tableau.removeConstraint(row);
  for (let at = 1; at < tableau.height; at++) tableau.rowByVarIndex[tableau.varIndexByRow[at]] = at;
}

function runSimplex(model: Model, spend: (work: number) => boolean): boolean {
  const { tableau } = model;
  if (!model.tableauInitialized) tableau.setModel(model);
  model.tableauInitialized = true;
  const pivot: typeof tableau.pivot = Object.getPrototypeOf(tableau).pivot;
  let pivotsLeft = PIVOTS_PER_LINE * (tableau.width + tableau.height);
  tableau.pivot = (row, column) => {
    if (pivotsLeft-- === 0 || !spend(WORK_PER_CELL * tableau.width * tableau.height)) throw new GaveUp();
    pivot.call(tableau, row, column);
  };
  try {
    tableau.simplex();
    return tableau.feasible && tableau.bounded;
  } catch (error) {
    if (error instanceof GaveUp) return false;
    throw error;
  }
}

function readAnswer(
  { tableau }: Model,
  variables: readonly Indexed[],
  rows: readonly Row[],
  demandRows: number,
): MasterAnswer {
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const values = variables.map(({ index }) =>
    rowByVarIndex[index] > 0 ? Math.max(0, matrix[rowByVarIndex[index] * width]) : 0,
  );
  return {
    counts: rows.map(({ index }) => (colByVarIndex[index] > 0 ? -matrix[colByVarIndex[index]] : 0)),
    multipliers: values.slice(0, demandRows),
    scarcity: values.slice(demandRows),
  };
}
