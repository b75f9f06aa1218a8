import { largestArea, shortageWeights } from '../../problem/prices.js';
import type { Search } from '../../problem/search.js';
import type { Workbench } from './workbench.js';

/** The most nodes that one move removes. */
const MOST_REMOVED = 9;
/** How often a removal takes a whole plate. */
const WHOLE_PLATE = 0.03;
/** How often the next removal is from the same plate. */
const SAME_PLATE = 0.8;
/** What a plate-sized leftover is worth, in plates of parts left out. */
const LEFTOVER_WEIGHT = 0.3;
/** The worsening that is typically accepted, in mean part areas. */
const TEMPERATURE = 0.022;
/** How far chance may reorder the parts, which otherwise go back in largest first. */
const ORDER_NOISE = 0.15;
/** A move that leaves out this many more plates' worth is given up at once. */
const HOPELESS = 0.003;
/** How often a move begins by exchanging plates for other sizes, and how many exchanges it chooses from. */
const EXCHANGE = { share: 0.02, tries: 2 };
/** At each `stress`: the share of its area that a loose part gains in weight, and the share of all gains that is lost. */
const STRESS = { rise: 0.03, fading: 0.02 };
/** Up to this many, insertion sort beats the built-in one. */
const FEW_TO_SORT = 40;
const WORK_PER_MOVE = 150;

/**
 * Ruin and recreate: remove a few subtrees, put the loose parts back greedily, and keep the result by simulated annealing.
 * It minimises the area left out, less a reward for keeping the free area in few large pieces.
 */
export class Annealing {
  /** What leaving out an item weighs: `base` for good, and `weights` for now. */
  private readonly weights: Float64Array;
  private readonly base: Float64Array;
  private readonly keys: Float64Array;
  private readonly leftoverScale: number;
  private readonly temperature: number;

  constructor(
    private readonly search: Search,
    readonly bench: Workbench,
    /** The most that the bench's plates may cost, in ticks. */
    public mostCost: number,
    heat = 1,
  ) {
    const { problem, known } = search;
    this.weights = shortageWeights(problem, known.best.missing);
    this.keys = this.weights.slice();
    this.base = this.weights.slice();
    this.leftoverScale = LEFTOVER_WEIGHT / largestArea(problem) ** 1.5;
    const parts = bench.sheets.reduce(
      (sum, sheet) => sum + sheet.code.subarray(0, sheet.nodes).filter((code) => code >= 0).length,
      bench.loose.length,
    );
    this.temperature = (heat * TEMPERATURE * Math.max(1, bench.sheets.length)) / Math.max(1, parts);
  }

  /** The area left out, in plates, weighted by priority. */
  get shortfall(): number {
    let sum = 0;
    for (const item of this.bench.loose) sum += this.base[item];
    return sum;
  }

  /** Makes the parts that are still loose weigh more, so that others come loose in their stead and no one shortfall lasts. */
  stress(): void {
    const { weights, base } = this;
    for (let item = 0; item < weights.length; item++) weights[item] += STRESS.fading * (base[item] - weights[item]);
    for (const item of this.bench.loose) weights[item] += STRESS.rise * base[item];
  }

  /** Tries one move, and says whether it was kept. */
  move(): boolean {
    const { bench } = this;
    const { random, budget } = this.search;
    let looseWeight = 0;
    for (const item of bench.loose) looseWeight += this.weights[item];
    const limit = looseWeight - this.reward() - this.temperature * Math.log(1 - random());
    const hopeless = looseWeight + HOPELESS + 5 * this.temperature;
    if (this.search.problem.bins.length > 1 && bench.sheets.length > 0 && random() < EXCHANGE.share)
      bench.exchange({ saving: bench.cost - this.mostCost, tries: EXCHANGE.tries });
    this.ruin();
    const weight = this.recreate(hopeless);
    const kept =
      weight <= hopeless &&
      (weight - this.reward() < limit || (bench.loose.length === 0 && looseWeight > 0)) &&
      bench.keepsLimits(budget);
    if (kept) bench.keep();
    else bench.undo();
    budget.spend(bench.work + WORK_PER_MOVE);
    bench.work = 0;
    return kept;
  }

  private reward(): number {
    let leftover = 0;
    for (const sheet of this.bench.sheets) leftover += sheet.leftover;
    return leftover * this.leftoverScale;
  }

  private ruin(): void {
    const { bench } = this;
    const { random } = this.search;
    let index = -1;
    for (let left = 1 + Math.floor(random() * MOST_REMOVED); left > 0 && bench.sheets.length > 0; left--) {
      const { sheets } = bench;
      if (index < 0 || index >= sheets.length || random() >= SAME_PLATE) {
        // Of two plates, the emptier has more to gain.
        const [one, other] = [Math.floor(random() * sheets.length), Math.floor(random() * sheets.length)];
        index = sheets[one].freeArea >= sheets[other].freeArea ? one : other;
      }
      const { nodes } = sheets[index];
      bench.remove(index, nodes === 1 || random() < WHOLE_PLATE ? 0 : 1 + Math.floor(random() * (nodes - 1)));
    }
    bench.tidy();
  }

  /** Returns the weight left out, giving up once that passes `hopeless`. */
  private recreate(hopeless: number): number {
    const { bench, weights, keys } = this;
    const { random } = this.search;
    const { loose } = bench;
    for (const item of loose) keys[item] = weights[item] * (1 + ORDER_NOISE * random());
    if (loose.length > FEW_TO_SORT) loose.sort((a, b) => keys[b] - keys[a]);
    else {
      for (let at = 1; at < loose.length; at++) {
        const item = loose[at];
        let to = at;
        for (; to > 0 && keys[loose[to - 1]] < keys[item]; to--) loose[to] = loose[to - 1];
        loose[to] = item;
      }
    }
    let weight = 0;
    let out = 0;
    for (let at = 0; at < loose.length && weight <= hopeless; at++) {
      const item = loose[at];
      if ((out === 0 || loose[out - 1] !== item) && bench.place(item, this.mostCost)) continue;
      loose[out++] = item;
      weight += weights[item];
    }
    while (loose.length > out) loose.pop();
    return weight;
  }
}
