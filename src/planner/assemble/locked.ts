import { stackFaults } from '../../check/stacks.js';
import { tariffOf } from '../../model/cost.js';
import { grouped } from '../../model/grouped.js';
import type { Job, Rules } from '../../model/job.js';
import { layoutsOf } from '../../model/layouts.js';
import { matchedRows } from '../../model/matched.js';
import { materialKey } from '../../model/material.js';
import { type Pattern, type Plan, patternMaterial } from '../../model/plan.js';
import { stockLeft } from '../../model/stock-after.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { copiesMade, plateTotals } from '../../model/totals.js';
import { carryLocks } from './carry-locks.js';
import { costShares } from './cost-shares.js';
import { numberOffcuts } from './offcuts.js';
import type { Solved } from './solved.js';
import { summaryOf } from './summary.js';
import { unplacedParts } from './unplaced.js';
import { jobWarnings } from './warnings.js';

/** A job, parted into the locked patterns that it keeps and what is left to search for. */
export interface Kept {
  readonly job: Job;
  /** It has the job's own rows, in smaller quantities. */
  readonly open: Job;
  readonly locked: readonly Pattern[];
  /** The locked plates, and their cost in ticks. */
  readonly plates: number;
  readonly cost: number;
  readonly warnings: readonly string[];
}

const platesOf = (patterns: readonly Pattern[]): number => patterns.reduce((sum, { count }) => sum + count, 0);

export function keptOf(job: Job, earlier: Pick<Plan, 'job' | 'patterns'> = { job, patterns: [] }): Kept {
  if (earlier.patterns.length === 0) return { job, open: job, locked: [], plates: 0, cost: 0, warnings: [] };
  const { patterns, rules } = withRoomBeside(job, carryLocks(job, earlier));
  const cutting = { job, patterns };
  const { ordered, extra } = copiesMade(cutting);
  const parts = job.parts.map((part, row) => ({
    ...part,
    quantity: part.quantity - ordered[row],
    extra: part.extra && part.extra - extra[row],
  }));
  const { ticks } = tariffOf(job);
  const [asked, plates] = [platesOf(earlier.patterns), platesOf(cutting.patterns)];
  const lost = `Locked patterns are kept on ${plates} of their ${asked} plates. The rest no longer suit the order, the stock or the rules.`;
  return {
    job,
    open: { ...job, rules, parts, stock: stockLeft(cutting) },
    locked: cutting.patterns,
    plates,
    cost: plateTotals(cutting).reduce((sum, { cost }) => sum + Math.round(cost * ticks), 0),
    warnings: plates < asked ? [lost] : [],
  };
}

/**
 * Locked patterns are cut first, and the stacks that they leave unfinished take room throughout. Returns as many of them
 * as leave room for the rest of the job, and the rules for that rest.
 */
function withRoomBeside(job: Job, locked: readonly Pattern[]): { patterns: readonly Pattern[]; rules: Rules } {
  const { parts, rules } = job;
  if (rules.maxStacks === undefined) return { patterns: locked, rules };
  const needed = matchedRows(parts).reduce((most, rows) => Math.max(most, rows.length), 1);
  for (const patterns = [...locked]; patterns.length > 0; patterns.pop()) {
    const { ordered, extra } = copiesMade({ job, patterns });
    const unfinished = patterns
      .flatMap(({ placements }) => placements)
      .filter(({ part }) => ordered[part] + extra[part] < parts[part].quantity + (parts[part].extra ?? 0));
    const maxStacks = rules.maxStacks - new Set(unfinished.map(({ part }) => part)).size;
    const [fault] = stackFaults({ job, patterns: [...patterns, { ...patterns[0], placements: unfinished }] });
    if (!fault && maxStacks >= needed) return { patterns, rules: { ...rules, maxStacks } };
  }
  return { patterns: [], rules };
}

/** The plan of the whole job, from the plan of what was open. */
export function withKept({ job, locked, cost, warnings }: Kept, open: Plan, solved: readonly Solved[]): Plan {
  if (locked.length === 0) return { ...open, job, warnings: [...warnings, ...open.warnings] };
  const alike = [locked, open.patterns].flatMap((patterns) =>
    layoutsOf({ patterns }).map((layout) => layout.patterns.map((index) => patterns[index])),
  );
  const inOrder =
    job.rules.maxStacks === undefined
      ? grouped(alike, ([pattern]) => materialKey(patternMaterial(job, pattern))).flat()
      : alike;
  const patterns = numberOffcuts(
    inOrder.flatMap((layout, index) => layout.map((pattern) => ({ ...pattern, layout: index + 1 }))),
    job,
  );
  const made = copiesMade({ job, patterns }).ordered;
  const plateBound = solved.reduce((sum, { bound }) => sum + bound, cost);
  // Nobody chose between the parts of a locked plate, so they pay for it by area.
  const byArea = costShares(job, locked, job.parts.map(bulkOf));
  const multipliers = made.map((copies, part) => (copies > 0 ? (byArea[part] + open.shares[part]) / copies : 0));
  return {
    ...open,
    job,
    patterns,
    unplaced: unplacedParts(job, made),
    summary: summaryOf(job, patterns, copiesMade(open).ordered, plateBound),
    multipliers,
    shares: costShares(job, patterns, multipliers),
    warnings: [...warnings, ...jobWarnings(job)],
  };
}
