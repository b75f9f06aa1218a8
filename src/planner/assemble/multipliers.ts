import { countItems } from '../../pattern/layout.js';
import { firstAxes, type Shape } from '../../pattern/plate.js';
import { areaOf } from '../problem/prices.js';
import type { Bin, Item, Problem, Run } from '../problem/problem.js';
import { residualAfter } from '../problem/residual.js';
import { costShare } from '../problem/sections.js';

/** Sizes whose sides differ by less than this share, and that fill a plate equally often, pay at one rate. */
const LIKE = 0.05;
/** Every size counts as if this much of a plate more had been cut at the mean rate. More keeps rates nearer to area. */
const STEADYING = 0.25;
const ROUNDS = 30;
/** Multipliers are saved with this many digits. */
const DIGITS = 12;

/** The cheapest plate of nothing but one item. */
interface Grid {
  readonly bin: number;
  readonly copies: number;
  readonly price: number;
  /** How many lie side by side. */
  readonly across: number;
}

/** Like items, which pay one `rate` for their area. */
interface Family {
  readonly lead: Item;
  readonly grid: Grid;
  copies: number;
  area: number;
  rate: number;
  /** In the last round of fitting. */
  paid: number;
}

/** The plates of a run: what they are charged at, and the area that each family takes of them. */
interface Bill {
  readonly charge: number;
  readonly uses: readonly { readonly family: Family; readonly area: number }[];
}

/**
 * What one copy of each item costs, in proportion. Optimal multipliers make the parts of each plate that is cut pay for
 * exactly that plate. Many sets do so, and the simplex method ends on an extreme one; proportional fitting from equal
 * rates ends on the one nearest to area. No part pays less than its own material, or more than on a plate of its own kind.
 */
export function steadyMultipliers(problem: Problem, runs: readonly Run[]): number[] {
  const { items, bins } = problem;
  const prices = platePrices(problem, runs);
  const grids = cheapestGrids(problem, prices);
  const familyOf = familiesOf(problem, runs, grids);
  const families = [...new Set(familyOf.values())];
  const bills = runs.map(({ bin, layout, count }): Bill => {
    let inGrids = 0;
    const uses = [...countItems(layout)].map(([item, copies]) => {
      inGrids += (copies * grids[item].price) / grids[item].copies;
      return { family: familyOf.get(item) as Family, area: count * copies * areaOf(items[item]) };
    });
    // A plate that is empty for want of parts is not the fault of those on it.
    return { charge: count * Math.min((prices.get(bin) ?? 0) * costShare(problem, { bin, layout }), inGrids), uses };
  });

  const total = bills.reduce((sum, { charge }) => sum + charge, 0);
  const mean = total / families.reduce((sum, { area }) => sum + area, 0) || 1;
  const bare = Math.min(...[...prices].map(([bin, price]) => price / areaOf(bins[bin])));
  for (let round = 0; round < ROUNDS; round++) {
    for (const bill of bills) pay(bill);
    for (const family of families) {
      const steadying = STEADYING * areaOf(bins[family.grid.bin]);
      const rate = (family.paid + steadying * mean) / (family.area + steadying);
      family.rate = Math.max(bare, Math.min(rate, mostRate(family)));
      family.paid = 0;
    }
  }
  scaleToTotal(families, total);
  return items.map((item, index) => Number(((familyOf.get(index)?.rate ?? mean) * areaOf(item)).toPrecision(DIGITS)));
}

/** By bin that is cut. Who gets an offcut or the last cheap plate is chance, so these count at the going rate by area. */
function platePrices(problem: Problem, runs: readonly Run[]): Map<number, number> {
  const { bins } = problem;
  const { supply } = residualAfter(problem, runs);
  const used = [...new Set(runs.map(({ bin }) => bin))];
  const rateOf = (bin: number): number => bins[bin].cost / areaOf(bins[bin]);
  const bought = used.filter((bin) => !bins[bin].offcut && bins[bin].cost > 0);
  const plentiful = bought.filter((bin) => supply[bins[bin].stock] > 0);
  const going = plentiful.length > 0 ? Math.min(...plentiful.map(rateOf)) : Math.max(0, ...used.map(rateOf)) || 1;
  return new Map(used.map((bin) => [bin, Math.max(going, rateOf(bin)) * areaOf(bins[bin])]));
}

function cheapestGrids({ bins }: Problem, prices: ReadonlyMap<number, number>): Grid[] {
  const grids: Grid[] = [];
  for (const [bin, price] of prices) {
    for (const shape of bins[bin].shapes) {
      const [known, copies] = [grids[shape.item], gridCopies(bins[bin], shape)];
      if (!known || price / copies < known.price / known.copies)
        grids[shape.item] = { bin, copies, price, across: Math.floor(bins[bin].width / shape.width) };
    }
  }
  return grids;
}

function gridCopies(bin: Bin, shape: Shape): number {
  const along = { x: Math.floor(bin.length / shape.length), y: Math.floor(bin.width / shape.width) };
  if (bin.roll) along.x = bin.length / shape.length;
  return bin.stages > 1 ? along.x * along.y : Math.max(...firstAxes(bin).map((axis) => along[axis]));
}

/** By item that is cut. */
function familiesOf(problem: Problem, runs: readonly Run[], grids: readonly Grid[]): Map<number, Family> {
  const { bins } = problem;
  const { demand } = residualAfter(problem, runs);
  const byGrid = new Map<string, Family[]>();
  const familyOf = new Map<number, Family>();
  problem.items.forEach((item, index) => {
    const copies = item.demand - demand[index];
    if (copies === 0) return;
    const grid = grids[index];
    const key = `${grid.bin} ${bins[grid.bin].roll ? grid.across : grid.copies}`;
    const known = byGrid.get(key) ?? [];
    byGrid.set(key, known);
    const family = known.find(({ lead }) => areAlike(lead, item)) ?? {
      lead: item,
      grid,
      copies: 0,
      area: 0,
      rate: 1,
      paid: 0,
    };
    if (family.copies === 0) known.push(family);
    family.copies += copies;
    family.area += copies * areaOf(item);
    familyOf.set(index, family);
  });
  return familyOf;
}

function areAlike(a: Item, b: Item): boolean {
  const near = (one: number, other: number): boolean => Math.abs(one - other) <= LIKE * Math.min(one, other);
  return (near(a.length, b.length) && near(a.width, b.width)) || (near(a.length, b.width) && near(a.width, b.length));
}

/** Shares a bill at the present rates. */
function pay({ charge, uses }: Bill): void {
  let worth = 0;
  for (const { family, area } of uses) worth += family.rate * area;
  for (const { family, area } of uses) family.paid += (charge * family.rate * area) / worth;
}

/** The rate at which a family would pay for plates of its own. */
function mostRate({ grid, copies, area }: Family): number {
  return (grid.price * Math.max(1, copies / grid.copies)) / area;
}

/** Scales the rates until they bring in `total`; those that reach their most stay there. */
function scaleToTotal(families: readonly Family[], total: number): void {
  let [owed, worth] = [total, families.reduce((sum, { rate, area }) => sum + rate * area, 0)];
  let factor = owed / worth;
  for (const family of families.toSorted((a, b) => mostRate(a) / a.rate - mostRate(b) / b.rate)) {
    const most = mostRate(family);
    if (factor * family.rate > most) {
      owed -= most * family.area;
      worth -= family.rate * family.area;
      if (owed > factor * worth && worth > 0) factor = owed / worth;
    }
    family.rate = Math.min(most, factor * family.rate);
  }
}
