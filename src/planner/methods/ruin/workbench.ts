import type { Budget } from '../../../pattern/budget.js';
import { isCuttable } from '../../problem/cuttable.js';
import type { Problem, Run } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { findBestGap, type Spot } from './best-gap.js';
import { type ShapeSizes, Sheet, type SheetRules } from './sheet.js';
import { layoutOfSheet, loadLayout, shapeSizes, sheetRules } from './sheet-layout.js';

/** Some plates taken apart for ruin and recreate, the parts that have no place, and the means to undo a move. */
export class Workbench {
  sheets: Sheet[] = [];
  /** Items, one entry a copy. */
  loose: number[] = [];
  /** Of the sheets, in ticks. */
  cost = 0;
  work = 0;
  private readonly sizes: ShapeSizes;
  private readonly rules: SheetRules[] = [];
  private readonly spare: Sheet[] = [];
  /** Since `keep`: the sheets as they were, those replaced, and those made. */
  private keptSheets: Sheet[] = [];
  private keptLoose: number[] = [];
  private keptCost = 0;
  private readonly replaced: Sheet[] = [];
  private readonly made: Sheet[] = [];
  private readonly spot: Spot = { sheet: 0, gap: 0, code: 0, lengthwise: false };

  /** `supply` is what the sheets on this bench may draw, by stock row. */
  constructor(
    private readonly problem: Problem,
    runs: readonly Run[],
    loose: readonly number[],
    private readonly supply: Float64Array,
    private readonly random: Random,
  ) {
    this.sizes = shapeSizes(problem);
    for (const { bin, layout, count } of runs) {
      for (let plate = 0; plate < count; plate++) loadLayout(this.addSheet(bin), layout, this.sizes);
    }
    this.loose = [...loose];
    this.keep();
  }

  runs(): Run[] {
    return this.sheets.flatMap((sheet) => {
      const layout = layoutOfSheet(sheet);
      return layout ? [{ bin: sheet.rules.bin, layout, count: 1 }] : [];
    });
  }

  /** Takes a node off a sheet, and the sheet off the bench if that empties it. */
  remove(index: number, node: number): void {
    const sheet = this.editable(index);
    sheet.remove(node, this.loose);
    sheet.tighten(this.sizes);
    sheet.survey(this.sizes);
    this.work += 6 * sheet.nodes;
    if (sheet.nodes > 1) return;
    this.cost -= this.problem.bins[sheet.rules.bin].cost;
    this.sheets[index] = this.sheets[this.sheets.length - 1];
    this.sheets.pop();
  }

  /** Puts an item in its best gap or else on a new plate, if the sheets then cost at most `mostCost`. */
  place(item: number, mostCost: number): boolean {
    const { sheets, sizes, random, spot } = this;
    this.work += 20 + 3 * sheets.length;
    if (!findBestGap(sheets, 0, item, sizes, random, spot)) {
      const bin = this.affordableBin(item, mostCost - this.cost);
      if (bin < 0) return false;
      this.addSheet(bin).survey(sizes);
      findBestGap(sheets, sheets.length - 1, item, sizes, random, spot);
    }
    const isCopy = !this.made.includes(sheets[spot.sheet]);
    const sheet = this.editable(spot.sheet);
    if (isCopy) sheet.survey(sizes);
    if (spot.lengthwise && sheet.nodes === 1) {
      sheet.turnRoot(sheet.rootAxis ^ 1);
      spot.lengthwise = false;
    }
    sheet.insert(spot.gap, spot.code, spot.lengthwise, sizes);
    sheet.survey(sizes);
    this.work += 4 * sheet.nodes;
    return true;
  }

  /** Whether the sheets that have changed since `keep` are within their bins' limits, of which a move knows nothing. */
  keepsLimits(budget: Budget): boolean {
    const { problem } = this;
    return this.made.every((sheet) => {
      const { bin } = sheet.rules;
      const layout = problem.bins[bin].limits?.binds && layoutOfSheet(sheet);
      return !layout || isCuttable(problem, bin, layout, budget);
    });
  }

  keep(): void {
    for (const sheet of this.replaced) this.spare.push(sheet);
    for (const sheet of this.made) if (sheet.nodes === 1) this.spare.push(sheet);
    this.keptSheets = this.sheets.slice();
    this.keptLoose = this.loose.slice();
    this.keptCost = this.cost;
    this.replaced.length = this.made.length = 0;
  }

  undo(): void {
    for (const sheet of this.made) this.spare.push(sheet);
    this.sheets = this.keptSheets.slice();
    this.loose = this.keptLoose.slice();
    this.cost = this.keptCost;
    this.replaced.length = this.made.length = 0;
  }

  /** One of the bins that the item fits, the rack has and `budget` pays for, at random; -1 if there is none. */
  private affordableBin(item: number, budget: number): number {
    const { bins } = this.problem;
    let chosen = -1;
    let seen = 0;
    for (let bin = 0; bin < bins.length; bin++) {
      const { cost, stock } = bins[bin];
      if (cost > budget) continue;
      const { allowed } = this.rulesOf(bin);
      if (allowed[2 * item] + allowed[2 * item + 1] === 0) continue;
      let left = this.supply[stock];
      if (left < Infinity) for (const sheet of this.sheets) if (bins[sheet.rules.bin].stock === stock) left--;
      if (left > 0 && this.random() * ++seen < 1) chosen = bin;
    }
    this.work += bins.length * (1 + this.sheets.length / 4);
    return chosen;
  }

  private rulesOf(bin: number): SheetRules {
    this.rules[bin] ??= sheetRules(this.problem, bin);
    return this.rules[bin];
  }

  private blankSheet(rules: SheetRules): Sheet {
    const sheet = this.spare.pop() ?? new Sheet(rules);
    this.made.push(sheet);
    return sheet;
  }

  private addSheet(bin: number): Sheet {
    const sheet = this.blankSheet(this.rulesOf(bin));
    sheet.clear(this.rulesOf(bin));
    this.sheets.push(sheet);
    this.cost += this.problem.bins[bin].cost;
    return sheet;
  }

  /** A kept sheet is never changed: the first edit goes to a copy. */
  private editable(index: number): Sheet {
    const sheet = this.sheets[index];
    if (this.made.includes(sheet)) return sheet;
    const copy = this.blankSheet(sheet.rules);
    copy.copyFrom(sheet);
    this.replaced.push(sheet);
    this.sheets[index] = copy;
    return copy;
  }
}
