import { provenCost } from '../../check/proven-cost.js';
import type { Job } from '../../model/job.js';
import type { Proof } from '../../model/proof.js';
import { partsMade, type Solved } from '../assemble/solved.js';
import { fewestPatterns } from '../bound/fewest-patterns.js';
import { firstBounds } from '../bound/first-bounds.js';
import { proofOf } from '../bound/proof-of.js';
import { firstSolution } from '../methods/sequential/first-solution.js';
import { settled } from '../methods/sequential/settle.js';
import type { Bound, LpReport } from '../problem/findings.js';
import type { Problem } from '../problem/problem.js';
import { isBetter, isComplete, type Solution } from '../problem/solution.js';

/** The best that is known about one problem. It only ever improves. */
export class Standing {
  solution: Solution;
  lp: LpReport | undefined;
  /** What finding the bound took, from which the time to verify it is judged. */
  proofSeconds = 0;
  private bound = 0;
  /** Each shows more than the one before. */
  private readonly proofs: Proof[];
  private readonly leastSetupCost: number;

  constructor(
    private readonly job: Job,
    readonly problem: Problem,
    private readonly sizes: number,
  ) {
    this.solution = firstSolution(problem, sizes);
    this.proofs = [proofOf(problem, { kind: 'area' })];
    const rows = new Set(this.proofs[0].parts);
    const ordered = (): number[] => job.parts.map((part, row) => (rows.has(row) ? part.quantity : 0));
    this.leastSetupCost = problem.setupCost && problem.setupCost * fewestPatterns(job, ordered());
    for (const bound of firstBounds(problem, sizes)) {
      this.raise(bound);
      if (this.isProven) break;
    }
  }

  /** On the plates of the whole order, in ticks; Infinity when the rack cannot hold it. */
  get plateBound(): number {
    return this.bound;
  }

  /** For progress reports, in ticks. In a shortage only the finished plan has a bound. */
  get lowerBound(): number {
    return isComplete(this.solution) ? this.bound + this.leastSetupCost : 0;
  }

  get isProven(): boolean {
    return this.solution.cost <= this.lowerBound && isComplete(this.solution);
  }

  improve(solution: Solution): boolean {
    if (!isBetter(solution, this.solution)) return false;
    this.solution = settled(this.problem, solution, this.sizes);
    return true;
  }

  /** `seconds` is what finding the bound took. */
  raise({ cost, evidence }: Bound, seconds = 0): boolean {
    if (cost <= this.bound) return false;
    [this.bound, this.proofSeconds] = [cost, seconds];
    this.proofs.push(proofOf(this.problem, evidence));
    return true;
  }

  /** A bound counts only as far as the checker can work it out again. In a shortage it speaks of the parts that are made. */
  solved(): Solved {
    const { job, problem, solution, proofs } = this;
    const result = { problem, runs: solution.runs };
    const made = partsMade(job, [result]);
    const [area] = proofs;
    // The checker lets parts lie where a rule keeps them from lying, so it may not follow every proof.
    const proof = proofs.findLast((each) => provenCost(job, each, made) > 0) ?? area;
    const [byProof, byArea] = [Math.min(this.bound, provenCost(job, proof, made)), provenCost(job, area, made)];
    return byProof > byArea ? { ...result, proof, bound: byProof } : { ...result, proof: area, bound: byArea };
  }
}
