import type { Highs, InitOptions, Model } from 'highs';
import type { MasterColumn, MasterRows } from './master.js';

let loading: Promise<Highs> | undefined;

/** Loads the WebAssembly solver once for each thread. `url` locates it in a browser. */
export function loadHighs(url?: string): Promise<Highs> {
  loading ??= import('highs').then((module) => {
    // The package's types describe its CommonJS form; as an ES module, the default export is the loader itself.
    const load = module.default as unknown as (options: InitOptions) => Promise<Highs>;
    return load(url ? { locateFile: () => url } : {});
  });
  return loading;
}

/** A model with the master's rows and no columns. The caller must dispose of it. */
export function emptyModel(highs: Highs, { demand, supply }: MasterRows): Model {
  const numRows = demand.length + supply.length;
  const model = highs.createModel();
  model.options.set({ output_flag: false });
  model.passModel({
    numCols: 0,
    numRows,
    colCost: [],
    colLower: [],
    colUpper: [],
    rowLower: [...demand, ...supply.map(() => -highs.infinity)],
    rowUpper: [...demand.map(() => highs.infinity), ...supply],
    matrix: { format: 'csc', numRows, numCols: 0, starts: [0], indices: [], values: [] },
  });
  return model;
}

export function addColumns(
  highs: Highs,
  model: Model,
  { demand, supply }: MasterRows,
  columns: readonly MasterColumn[],
): void {
  if (columns.length === 0) return;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { rows, copies, supplyRow } of columns) {
    for (let at = 0; at < rows.length; at++) {
      indices.push(rows[at]);
      values.push(copies[at]);
    }
    if (supplyRow >= 0) {
      indices.push(demand.length + supplyRow);
      values.push(1);
    }
    starts.push(indices.length);
  }
  model.addCols({
    cost: Float64Array.from(columns, (column) => column.cost),
    lower: new Float64Array(columns.length),
    upper: new Float64Array(columns.length).fill(highs.infinity),
    matrix: {
      format: 'csc',
      numRows: demand.length + supply.length,
      numCols: columns.length,
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    },
  });
}
