import { checkPlan } from '../check/check-plan.js';
import { tariffOf } from '../model/cost.js';
import type { Job } from '../model/job.js';
import type { Plan } from '../model/plan.js';
import { DEFAULT_SECONDS } from '../pattern/budget.js';
import { forEachBlock } from '../pattern/layout.js';
import { assemblePlan } from './assemble/assemble-plan.js';
import { type Kept, keptOf, withKept } from './assemble/locked.js';
import type { PlanOptions, Progress } from './options.js';
import { foldJob } from './problem/fold.js';
import { plateCount } from './problem/solution.js';
import { purchasesFor } from './purchases.js';
import { coordinate } from './threads/coordinate.js';
import { Standing } from './threads/standing.js';

/** What is kept back from the search to build and check the plan. */
const RESERVE_MS = 80;
const RESERVE_MS_PER_PLACEMENT = { quick: 0.04, slow: 0.11 };
/** Between those two, the first plan shows the machine's speed: the end takes this many times as long, warm-up aside. */
const END_TO_FIRST = 2.5;
const WARM_UP_MS = 120;

/** The last touches to this many parts take less time than a thread takes to start. */
const FEW_PARTS = 16;

/** Whether a job is so small that it stays on the calling thread if its first plan is proven best. */
export function mayNeedNoThread({ parts }: Job): boolean {
  return parts.reduce((sum, part) => sum + part.quantity, 0) <= FEW_PARTS;
}

/** Plans a job that `createJob` has accepted. The plan has passed `checkPlan`. */
export async function planJob(job: Job, options: PlanOptions = {}): Promise<Plan> {
  const start = performance.now();
  const end = options.effort === undefined ? start + 1000 * (options.timeLimit ?? DEFAULT_SECONDS) : Infinity;
  const kept = keptOf(job, options.locked);
  const problems = foldJob(kept.open);
  const sizes = problems.reduce((sum, problem) => sum + problem.items.length, 0);
  const standings = problems.map((problem) => new Standing(kept.open, problem, sizes));
  const reserve = reserveFor(standings, performance.now() - start);

  const progress = progressOf(kept, standings, end);
  let revision = 0;
  const report = (changed: boolean): void => {
    if (changed) revision++;
    options.onProgress?.(progress(revision));
  };
  report(true);
  const staysHere = mayNeedNoThread(job) && standings.every((standing) => standing.isProven);
  const search = staysHere ? { ...options, threads: 1, startThread: undefined } : options;
  const losses = await coordinate(standings, search, end - reserve, report);

  const plan = checkedPlan(kept, standings);
  const warnings = losses.map(
    (cause) => `A search thread stopped early (${cause}). The plan is sound, but a better one may exist.`,
  );
  return { ...plan, warnings: [...plan.warnings, ...new Set(warnings)] };
}

function checkedPlan(kept: Kept, standings: readonly Standing[]): Plan {
  const solved = standings.map((standing) => standing.solved());
  const assembled = assemblePlan(kept.open, solved, []);
  const plan = withKept(kept, { ...assembled, purchases: purchasesFor(kept.open, assembled.unplaced) }, solved);
  const faults = checkPlan(plan);
  if (faults.length > 0) throw new Error(`The plan failed its own check, so it is withheld. ${faults[0]}`);
  return plan;
}

function reserveFor(standings: readonly Standing[], firstPlanMs: number): number {
  let placements = 0;
  for (const { layout } of standings.flatMap((standing) => standing.solution.runs)) {
    forEachBlock(layout, ({ columns, rows }) => {
      placements += columns * rows;
    });
  }
  const { quick, slow } = RESERVE_MS_PER_PLACEMENT;
  const shown = END_TO_FIRST * (firstPlanMs - WARM_UP_MS);
  return RESERVE_MS + Math.max(quick * placements, Math.min(slow * placements, shown));
}

function progressOf(kept: Kept, standings: readonly Standing[], end: number): (revision: number) => Progress {
  const { unit, ticks } = tariffOf(kept.job);
  const sum = (of: (standing: Standing) => number): number => standings.reduce((total, each) => total + of(each), 0);
  return (revision) => ({
    plates: kept.plates + sum((each) => plateCount(each.solution.runs)),
    cost: (kept.cost + sum((each) => each.solution.cost)) / ticks,
    lowerBound: (kept.cost + sum((each) => each.lowerBound)) / ticks,
    costUnit: unit,
    lp:
      standings.length > 0 && standings.every((each) => each.lp)
        ? { value: sum((each) => each.lp?.value ?? 0) / ticks, rounds: sum((each) => each.lp?.rounds ?? 0) }
        : undefined,
    secondsLeft: end === Infinity ? undefined : Math.max(0, end - performance.now()) / 1000,
    revision,
    plan: () => checkedPlan(kept, standings),
  });
}
