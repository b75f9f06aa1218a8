/** A pattern as the LP sees it: its cost, the copies that it gives to demand rows, and the supply row that it draws on. */
export interface MasterColumn {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly copies: readonly number[];
  /** -1 for unlimited stock. */
  readonly supplyRow: number;
}

/** Minimise Σ cost·count, such that every demand is covered and no supply is overdrawn. */
export interface MasterRows {
  readonly demand: readonly number[];
  readonly supply: readonly number[];
}

export interface MasterAnswer {
  /** By column, in the order added. */
  readonly counts: ArrayLike<number>;
  /** The simplex multipliers π of the demand rows. */
  readonly multipliers: ArrayLike<number>;
  /** What one more plate of each supply row would save; never negative. */
  readonly scarcity: ArrayLike<number>;
}

/** An LP that is kept between solves, so that each starts from the last one's basis. */
export interface MasterSolver {
  add(columns: readonly MasterColumn[]): void;
  /** Removes unused columns, given in rising order; the others close up. */
  remove(indexes: readonly number[]): void;
  /** Undefined when the solver gave up. `spend` is told the work done, and returns false to end it. */
  solve(spend: (work: number) => boolean): MasterAnswer | undefined;
  dispose(): void;
}

const TOLERANCE = 1e-6;

/** What a column costs beyond what it is worth; negative when it would improve the answer. */
export function reducedCost(column: MasterColumn, { multipliers, scarcity }: MasterAnswer): number {
  let cost = column.cost + (column.supplyRow < 0 ? 0 : scarcity[column.supplyRow]);
  for (let at = 0; at < column.rows.length; at++) cost -= column.copies[at] * multipliers[column.rows[at]];
  return cost;
}

/** Whether the counts are feasible, the multipliers are feasible for the dual, and there is no gap between them. */
export function isOptimal(
  { demand, supply }: MasterRows,
  columns: readonly MasterColumn[],
  answer: MasterAnswer,
): boolean {
  const made = new Float64Array(demand.length);
  const drawn = new Float64Array(supply.length);
  let primal = 0;
  for (const [index, column] of columns.entries()) {
    const count = answer.counts[index];
    const scale = 1 + column.cost + (column.supplyRow < 0 ? 0 : answer.scarcity[column.supplyRow]);
    if (!(count >= -TOLERANCE && reducedCost(column, answer) >= -TOLERANCE * scale)) return false;
    if (count === 0) continue;
    primal += count * column.cost;
    if (column.supplyRow >= 0) drawn[column.supplyRow] += count;
    for (let at = 0; at < column.rows.length; at++) made[column.rows[at]] += count * column.copies[at];
  }
  const worth = demand.reduce((sum, copies, row) => sum + copies * answer.multipliers[row], 0);
  const rent = supply.reduce((sum, plates, row) => sum + plates * answer.scarcity[row], 0);
  return (
    demand.every((copies, row) => made[row] >= copies - TOLERANCE * (1 + copies)) &&
    supply.every((plates, row) => drawn[row] <= plates + TOLERANCE * (1 + plates)) &&
    Math.abs(primal - (worth - rent)) <= TOLERANCE * (1 + worth)
  );
}
