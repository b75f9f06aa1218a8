import type { Evidence } from '../../model/proof.js';
import type { Bound, Findings, LpReport } from './findings.js';
import { lowerLp } from './findings.js';
import { Pool } from './pool.js';
import { binPrices, priceUnit } from './prices.js';
import type { Problem, Run } from './problem.js';
import type { Solution } from './solution.js';
import { isBetter, isMorePromising, solutionOf } from './solution.js';
/** What one thread knows about one problem. All its methods read and feed this, and the other threads hear of it. */
export class Knowledge {
  readonly pool: Pool;
  readonly prices: readonly number[];
  /** Ticks in one unit of `prices`. */
  readonly priceUnit: number;
  /** As cheap as `best`, but ranked by how near it is to saving a plate. */
  promising: Solution;
  /** How often this thread has improved on `promising`. */
  successes = 0;
  lp: LpReport | undefined;
  /** For `bound`, once a search has raised it. */
  evidence: Evidence | undefined;
  private toldCost: number;
  private news: Findings = {};

  constructor(
    readonly problem: Problem,
    public best: Solution,
    /** On the plates' cost, in ticks. */
    public bound: number,
    /** How many problems share the thread's memory. */
    problems = 1,
  ) {
    this.promising = best;
    this.toldCost = best.cost;
    this.pool = new Pool(problems);
    this.prices = binPrices(problem);
    this.priceUnit = priceUnit(problem);
    for (const run of best.runs) this.pool.add(run.bin, run.layout);
  }

  /** Keeps runs as the best plan if they are, and their patterns either way. */
  offer(runs: readonly Run[]): Solution {
    const solution = solutionOf(this.problem, runs);
    this.share(runs);
    if (isBetter(solution, this.best)) this.best = this.news.solution = solution;
    if (isMorePromising(solution, this.promising)) {
      this.promising = this.news.promising = solution;
      this.successes++;
    }
    return solution;
  }

  /** Puts patterns in every thread's pool. */
  share(patterns: readonly Omit<Run, 'count'>[]): void {
    for (const { bin, layout } of patterns) {
      const column = this.pool.add(bin, layout);
      if (column.shared) continue;
      column.shared = true;
      this.news.columns ??= [];
      this.news.columns.push({ bin, layout });
    }
  }

  prove(bound: Bound, seconds: number): void {
    if (this.raise(bound)) this.news.bound = { ...bound, seconds };
  }

  private raise({ cost, evidence }: Bound): boolean {
    if (cost <= this.bound) return false;
    [this.bound, this.evidence] = [cost, evidence];
    return true;
  }

  /** Counts a round of the whole problem's master, and keeps its multipliers if its value is the lowest yet. */
  report(value: number, multipliers: Float64Array): void {
    const rounds = (this.lp?.rounds ?? 0) + 1;
    this.lp =
      this.lp && this.lp.value <= value ? { ...this.lp, rounds } : { value, rounds, multipliers: [...multipliers] };
    this.news.lp = this.lp;
  }

  countPriced(pricer: string, columns: number): void {
    this.news.priced ??= {};
    this.news.priced[pricer] = (this.news.priced[pricer] ?? 0) + columns;
  }

  hear(news: Findings): void {
    for (const { bin, layout } of news.columns ?? []) this.pool.add(bin, layout).shared = true;
    if (news.solution && isBetter(news.solution, this.best)) this.best = news.solution;
    if (news.promising && isMorePromising(news.promising, this.promising)) this.promising = news.promising;
    if (news.bound) this.raise(news.bound);
    this.lp = lowerLp(this.lp, news.lp);
  }

  /** Whether there is a cheaper plan or a higher bound to tell, which should not wait for a long step to end. */
  get isUrgent(): boolean {
    return this.news.bound !== undefined || this.best.cost < this.toldCost;
  }

  /** What has been learnt since the last call. */
  takeNews(): Findings {
    const { news } = this;
    this.news = {};
    this.toldCost = this.best.cost;
    return news;
  }
}
