import { sectionTicks } from '../../model/cost.js';
import type { Length } from '../../model/length.js';
import { measure } from '../../pattern/layout.js';
import type { Problem, Run } from './problem.js';

// A plate of a roll's bin is a section. It ends behind its last part, so what it costs and takes goes by its layout.

type Cut = Omit<Run, 'count'>;

/** The true length of a section; undefined on other stock. */
export function sectionLength({ bins, items, step }: Problem, { bin, layout }: Cut): Length | undefined {
  const { roll } = bins[bin];
  return roll && measure(layout, items).length * step - roll.kerf + roll.trims;
}

/** Of one plate, in ticks. */
export function costOf(problem: Problem, cut: Cut): number {
  const { roll, cost } = problem.bins[cut.bin];
  return roll ? sectionTicks(sectionLength(problem, cut) ?? 0, roll.ticks, roll.run) : cost;
}

/** The folded area of one plate. */
export function plateAreaOf({ bins, items }: Problem, { bin, layout }: Cut): number {
  const { roll, length, width } = bins[bin];
  return (roll ? measure(layout, items).length : length) * width;
}

/** What one plate costs, as a share of its bin's cost. */
export function costShare(problem: Problem, cut: Cut): number {
  const { roll, length } = problem.bins[cut.bin];
  return roll ? drawOf(problem, cut) / (length * problem.step + roll.trims) : 1;
}

/** What one plate takes of its row's supply. */
export function drawOf({ bins, items, step }: Problem, { bin, layout }: Cut): number {
  const { roll } = bins[bin];
  return roll ? measure(layout, items).length * step + roll.trims : 1;
}

/** The longest plate of a bin that so much supply gives, in steps. */
export function longestPlate({ bins, step }: Problem, bin: number, supply: number): number {
  const { roll, length } = bins[bin];
  if (!roll) return supply > 0 ? length : 0;
  return Math.max(0, Math.min(length, Math.floor((supply - roll.trims) / step)));
}

/** The folded area of all that the rack has of a bin. */
export function rackArea({ bins, supply, step }: Problem, bin: number): number {
  const { roll, length, width, stock } = bins[bin];
  return supply[stock] * (roll ? 1 / step : length) * width;
}

/** The runs, less the sections for which their rolls are too short. A search that moves parts may have lengthened them. */
export function withinRolls(problem: Problem, runs: readonly Run[]): readonly Run[] {
  if (problem.kind !== 'rolls') return runs;
  const left = [...problem.supply];
  return runs.flatMap((run) => {
    const [{ stock }, draw] = [problem.bins[run.bin], drawOf(problem, run)];
    const count = Math.min(run.count, Math.floor(left[stock] / draw));
    left[stock] -= count * draw;
    return count > 0 ? { ...run, count } : [];
  });
}
