import { tariffOf } from '../../model/cost.js';
import { fitsInside, type Size, turned } from '../../model/geometry.js';
import { type Job, mayTurn, type Part, type Stock, usableArea } from '../../model/job.js';
import { greatestCommonDivisor } from '../../model/length.js';
import { materialKey, serves } from '../../model/material.js';
import type { Shape } from '../../pattern/plate.js';
import { foldSaw, rimOf } from './fold-saw.js';
import type { Bin, Item, Problem } from './problem.js';

/** The parts of one material, and the stock rows that can give at least one of them. */
interface Group {
  readonly parts: number[];
  readonly stock: number[];
}

/** Splits a job into independent problems. Parts that fit no plate in the rack are in none of them. */
export function foldJob(job: Job): Problem[] {
  const tariff = tariffOf(job);
  return joinRivals(job, groupByMaterial(job)).map((groups) => foldGroups(job, groups, tariff.plate, tariff.setup));
}

function groupByMaterial(job: Job): Group[] {
  const byKey = new Map<string, number[]>();
  job.parts.forEach((part, index) => {
    if (part.quantity === 0) return;
    const key = materialKey(part);
    if (!byKey.get(key)?.push(index)) byKey.set(key, [index]);
  });
  const fits = (part: number, row: number): boolean => waysRound(job, job.parts[part], job.stock[row]).length > 0;
  return [...byKey.values()]
    .map((parts) => {
      const stock = [...job.stock.keys()].filter(
        (row) =>
          job.stock[row].quantity !== 0 &&
          serves(job.stock[row], job.parts[parts[0]]) &&
          parts.some((part) => fits(part, row)),
      );
      return { parts: parts.filter((part) => stock.some((row) => fits(part, row))), stock };
    })
    .filter((group) => group.parts.length > 0);
}

/** The values of `rotated` with which a part fits a plate. */
function waysRound(job: Job, part: Part, stock: Stock): boolean[] {
  const usable = usableArea(stock, job.rules);
  const ways = fitsInside(part, usable) ? [false] : [];
  if (part.length !== part.width && mayTurn(part, stock, job.rules) && fitsInside(turned(part), usable))
    ways.push(true);
  return ways;
}

/** Materials that draw on the same limited stock row must be planned together. */
function joinRivals(job: Job, groups: readonly Group[]): Group[][] {
  const leader = groups.map((_, index) => index);
  const find = (index: number): number => {
    let root = index;
    while (leader[root] !== root) root = leader[root];
    leader[index] = root;
    return root;
  };
  const firstUser = new Map<number, number>();
  groups.forEach((group, index) => {
    for (const row of group.stock.filter((each) => job.stock[each].quantity !== undefined)) {
      if (!firstUser.has(row)) firstUser.set(row, index);
      leader[find(index)] = find(firstUser.get(row) ?? index);
    }
  });
  const joined = new Map<number, Group[]>();
  groups.forEach((group, index) => {
    if (!joined.get(find(index))?.push(group)) joined.set(find(index), [group]);
  });
  return [...joined.values()];
}

function foldGroups(job: Job, groups: readonly Group[], costs: readonly number[], setupCost: number): Problem {
  const { kerf, stages = Infinity, firstCut } = job.rules;
  const parts = groups.flatMap((group) => group.parts.map((index) => job.parts[index]));
  // Sums of part sizes are multiples of the step, so rounding a plate down to it loses nothing.
  const step = parts.reduce(
    (divisor, part) => greatestCommonDivisor(greatestCommonDivisor(divisor, part.length + kerf), part.width + kerf),
    0,
  );
  const fold = ({ length, width }: Size): Size => ({
    length: Math.floor((length + kerf) / step),
    width: Math.floor((width + kerf) / step),
  });
  const priorities = [...new Set(parts.map((part) => part.priority ?? 0))].sort((a, b) => b - a);
  const ranks = new Map(priorities.map((priority, rank) => [priority, rank]));
  const firstAxis = firstCut && (firstCut === 'length' ? 'y' : 'x');

  const items: Item[] = [];
  const bins: Bin[] = [];
  for (const group of groups) {
    const first = items.length;
    for (const rows of equalRows(job, group.parts)) {
      const part = job.parts[rows[0]];
      const demand = rows.reduce((sum, row) => sum + job.parts[row].quantity, 0);
      items.push({ ...fold(part), demand, rank: ranks.get(part.priority ?? 0) ?? 0, parts: rows });
    }
    for (const row of group.stock) {
      const stock = job.stock[row];
      const shapes: Shape[] = [];
      for (let item = first; item < items.length; item++) {
        for (const rotated of waysRound(job, job.parts[items[item].parts[0]], stock)) {
          const { length, width } = rotated ? turned(items[item]) : items[item];
          shapes.push({ item, rotated, length, width });
        }
      }
      const size = fold(usableArea(stock, job.rules));
      const rim = rimOf(job, stock, step);
      bins.push({
        ...size,
        rim,
        shapes,
        stages,
        firstAxis,
        stock: row,
        cost: costs[row],
        offcut: stock.offcut === true,
      });
    }
  }
  return {
    step,
    items,
    bins,
    supply: job.stock.map((row) => row.quantity ?? Infinity),
    setupCost,
    saw: foldSaw(job, step),
  };
}

/** Rows that differ only in their names. */
function equalRows(job: Job, rows: readonly number[]): number[][] {
  const byShape = new Map<string, number[]>();
  for (const row of rows) {
    const { length, width, rotate = true, priority = 0 } = job.parts[row];
    const key = `${length} ${width} ${rotate} ${priority}`;
    if (!byShape.get(key)?.push(row)) byShape.set(key, [row]);
  }
  return [...byShape.values()];
}
