import type { Budget } from '../../../pattern/budget.js';
import { isCuttable } from '../../problem/cuttable.js';
import type { Problem, Run } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { findBestGap, type Spot } from './best-gap.js';
import { bestExchange } from './exchange.js';
import { type ShapeSizes, Sheet, type SheetRules } from './sheet.js';
import { layoutOfSheet, loadLayout, shapeSizes, sheetRules } from './sheet-layout.js';

const WORK_PER_EXCHANGE = 150;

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

  /** Takes a node off a sheet. The sheet keeps its place and its gaps until `tidy`. */
  remove(index: number, node: number): void {
    const sheet = this.editable(index);
    sheet.remove(node, this.loose);
    sheet.isTidy = false;
    this.work += 20 + 2 * sheet.nodes;
  }

  /** After removals: joins the freed room to the gaps, and takes emptied sheets off the bench. */
  tidy(): void {
    const { sheets, sizes } = this;
    for (let index = sheets.length - 1; index >= 0; index--) {
      const sheet = sheets[index];
      if (sheet.isTidy) continue;
      sheet.tighten(sizes);
      sheet.survey(sizes);
      this.work += 40 + 12 * sheet.nodes;
      if (sheet.nodes > 1) continue;
      this.cost -= this.problem.bins[sheet.rules.bin].cost;
      sheets[index] = sheets[sheets.length - 1];
      sheets.pop();
    }
  }

  /** Moves plates' parts onto other plates, where they stay as they lie as far as they fit. The rest come loose. */
  exchange(wish: { saving: number; tries: number }): boolean {
    const { problem, sheets, sizes, random, spot } = this;
    const found = bestExchange(
      problem,
      sheets.map((sheet) => sheet.rules.bin),
      this.supply,
      wish,
      random,
    );
    this.work += WORK_PER_EXCHANGE * wish.tries;
    if (!found) return false;
    for (const [at, index] of found.out.entries()) {
      if (at < found.bins.length) this.moveOnto(index, found.bins[at]);
      else this.remove(index, 0);
    }
    this.tidy();
    for (const bin of found.bins.slice(found.out.length)) {
      const { allowed } = this.rulesOf(bin);
      const at = this.loose.findIndex((item) => allowed[2 * item] + allowed[2 * item + 1] > 0);
      if (at < 0) continue;
      this.addSheet(bin).survey(sizes);
      findBestGap(sheets, sheets.length - 1, this.loose.splice(at, 1)[0], sizes, random, spot);
      this.insertAtSpot();
    }
    return true;
  }

  private moveOnto(index: number, bin: number): void {
    const { problem, sizes, random } = this;
    const sheet = this.editable(index);
    this.cost += problem.bins[bin].cost - problem.bins[sheet.rules.bin].cost;
    sheet.rules = this.rulesOf(bin);
    sheet.turnRoot(sheet.rootAxis);
    sheet.isTidy = false;
    for (let node = sheet.misfit(sizes, random()); node > 0; node = sheet.misfit(sizes, random())) {
      this.remove(index, node);
      sheet.tighten(sizes);
    }
  }

  /** Puts an item in its best gap or else on a new plate, if the sheets then cost at most `mostCost`. */
  place(item: number, mostCost: number): boolean {
    const { sheets, sizes, random, spot } = this;
    this.work += 60 + 8 * sheets.length;
    if (!findBestGap(sheets, 0, item, sizes, random, spot)) {
      const bin = this.affordableBin(item, mostCost - this.cost);
      if (bin < 0) return false;
      this.addSheet(bin).survey(sizes);
      findBestGap(sheets, sheets.length - 1, item, sizes, random, spot);
    }
    this.insertAtSpot();
    return true;
  }

  private insertAtSpot(): void {
    const { sheets, sizes, spot } = this;
    let surveyed = sheets[spot.sheet];
    const sheet = this.editable(spot.sheet);
    if (spot.lengthwise && sheet.nodes === 1) {
      sheet.turnRoot(sheet.rootAxis ^ 1);
      sheet.survey(sizes);
      surveyed = sheet;
      spot.lengthwise = false;
    }
    sheet.insert(surveyed, spot.gap, spot.code, spot.lengthwise, sizes);
    sheet.survey(sizes);
    this.work += 60 + 7 * sheet.nodes;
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
    const { replaced, made, spare } = this;
    for (let sheet = replaced.pop(); sheet; sheet = replaced.pop()) spare.push(sheet);
    for (let sheet = made.pop(); sheet; sheet = made.pop()) {
      sheet.isDraft = false;
      if (sheet.nodes === 1) spare.push(sheet);
    }
    copyInto(this.keptSheets, this.sheets);
    copyInto(this.keptLoose, this.loose);
    this.keptCost = this.cost;
  }

  undo(): void {
    const { replaced, made, spare } = this;
    for (let sheet = made.pop(); sheet; sheet = made.pop()) spare.push(sheet);
    while (replaced.pop());
    copyInto(this.sheets, this.keptSheets);
    copyInto(this.loose, this.keptLoose);
    this.cost = this.keptCost;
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
    sheet.isDraft = true;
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
    if (sheet.isDraft) return sheet;
    const copy = this.blankSheet(sheet.rules);
    copy.copyFrom(sheet);
    copy.freeArea = sheet.freeArea;
    this.replaced.push(sheet);
    this.sheets[index] = copy;
    return copy;
  }
}

/** Unlike a fresh copy or setting `length`, this keeps the list's storage. */
function copyInto<Entry>(list: Entry[], from: readonly Entry[]): void {
  while (list.length > from.length) list.pop();
  for (let at = 0; at < from.length; at++) list[at] = from[at];
}
