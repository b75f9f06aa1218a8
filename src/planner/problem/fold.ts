import { type Tariff, tariffOf } from '../../model/cost.js';
import { type Size, turned } from '../../model/geometry.js';
import { type Job, usableArea } from '../../model/job.js';
import { greatestCommonDivisor } from '../../model/length.js';
import { rowsCutWith, withSetsWhole } from '../../model/matched.js';
import { materialKey, serves } from '../../model/material.js';
import { rulesOn } from '../../model/stock-kinds.js';
import type { Shape } from '../../pattern/plate.js';
import { asRoll, supplyOf } from './fold-roll.js';
import { foldSaw, rimOf } from './fold-saw.js';
import type { Bin, Item, Problem } from './problem.js';
import { canBeCut, type Host, hostsOf } from './ways-round.js';

/** The parts of one material, and the stock rows that can give at least one of them. */
interface Group {
  readonly parts: number[];
  readonly stock: number[];
}

/** By stock row. */
type Hosts = readonly (readonly Host[])[];

/** Splits a job into independent problems. Parts that fit no plate in the rack are in none of them. */
export function foldJob(ordered: Job): Problem[] {
  const job = withSetsWhole(ordered);
  const hosts = job.stock.map((row) => hostsOf(ordered, row));
  const tariff = tariffOf(job);
  return joinRivals(job, groupByMaterial(job, hosts)).map((groups) => foldGroups(job, hosts, groups, tariff));
}

function groupByMaterial(job: Job, hosts: Hosts): Group[] {
  const byKey = new Map<string, number[]>();
  job.parts.forEach((part, index) => {
    if (part.quantity === 0) return;
    const key = materialKey(part);
    if (!byKey.get(key)?.push(index)) byKey.set(key, [index]);
  });
  const fits = (part: number, row: number): boolean => canBeCut(hosts[row], part);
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
    for (const row of group.stock.filter((each) => supplyOf(job.stock[each], 0) < Infinity)) {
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

function foldGroups(job: Job, hosts: Hosts, groups: readonly Group[], tariff: Tariff): Problem {
  const { kerf, maxStacks = Infinity } = job.rules;
  const parts = groups.flatMap((group) => group.parts.map((index) => job.parts[index]));
  const [{ bar }] = parts;
  // Sums of part sizes are multiples of the step, so rounding a plate down to it loses nothing.
  const step = parts.reduce(
    (divisor, part) =>
      greatestCommonDivisor(greatestCommonDivisor(divisor, part.length + kerf), bar ? 0 : part.width + kerf),
    0,
  );
  const fold = ({ length, width }: Size): Size => ({
    length: Math.floor((length + kerf) / step),
    width: bar ? 1 : Math.floor((width + kerf) / step),
  });
  const priorities = [...new Set(parts.map((part) => part.priority ?? 0))].sort((a, b) => b - a);
  const ranks = new Map(priorities.map((priority, rank) => [priority, rank]));

  const items: Item[] = [];
  const bins: Bin[] = [];
  for (const group of groups) {
    const first = items.length;
    for (const rows of equalRows(job, group.parts)) {
      const part = job.parts[rows[0]];
      const demand = rows.reduce((sum, row) => sum + job.parts[row].quantity, 0);
      const stacks = rowsCutWith(job, rows[0]).length;
      items.push({ ...fold(part), demand, rank: ranks.get(part.priority ?? 0) ?? 0, parts: rows, stacks });
    }
    for (const { row, host } of group.stock.flatMap((row) => hosts[row].map((host) => ({ row, host })))) {
      const stock = job.stock[row];
      const shapes: Shape[] = [];
      for (let item = first; item < items.length; item++) {
        for (const rotated of host.waysRound(items[item].parts[0])) {
          const { length, width } = rotated ? turned(items[item]) : items[item];
          shapes.push({ item, rotated, length, width });
        }
      }
      if (shapes.length === 0) continue;
      const size = fold(usableArea(stock, job.rules));
      const rim = rimOf(job, stock, step);
      const bin = {
        ...size,
        rim,
        shapes,
        stages: rulesOn(stock, job.rules).stages ?? Infinity,
        firstAxis: host.firstAxis,
        limits: host.limits,
        stock: row,
        cost: tariff.plate[row],
        offcut: stock.offcut === true,
      };
      bins.push(stock.roll ? asRoll(job, tariff, step, bin) : bin);
    }
  }
  return {
    kind: bar ? 'bars' : bins.some(({ roll }) => roll) ? 'rolls' : 'plates',
    step,
    items,
    bins,
    supply: job.stock.map((row) => supplyOf(row, kerf)),
    setupCost: tariff.setup,
    saw: foldSaw(job, step),
    mostStacks: items.reduce((sum, { stacks }) => sum + stacks, 0) > maxStacks ? maxStacks : Infinity,
  };
}

/** Rows that differ only in their names. A set has no equal, nor has a row whose stack counts. */
function equalRows(job: Job, rows: readonly number[]): number[][] {
  const byShape = new Map<string, number[]>();
  for (const row of rows) {
    const { length, width, rotate = true, priority = 0 } = job.parts[row];
    const standsAlone = job.parts[row].match !== undefined || job.rules.maxStacks !== undefined;
    const key = standsAlone ? `${row}` : `${length} ${width} ${rotate} ${priority}`;
    if (!byShape.get(key)?.push(row)) byShape.set(key, [row]);
  }
  return [...byShape.values()];
}
