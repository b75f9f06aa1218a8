import { tariffOf } from '../../src/model/cost.js';
import { type Job, mayTurn, usableArea } from '../../src/model/job.js';
import { materialKey, serves } from '../../src/model/material.js';

/** Every way to part a list in two, with its first entry in the first half. */
export function halves<Value>([first, ...rest]: Value[]): [Value[], Value[]][] {
  return Array.from({ length: 2 ** rest.length }, (_, mask) => [
    [first, ...rest.filter((_, at) => mask & (1 << at))],
    rest.filter((_, at) => !(mask & (1 << at))),
  ]);
}

/** Whether one plate of a stock row can give these parts, by trying every guillotine tree. */
function fits(job: Job, row: number, parts: number[]): boolean {
  const { kerf, stages = Infinity, firstCut } = job.rules;
  const stock = job.stock[row];
  const usable = usableArea(stock, job.rules);
  if (!parts.every((part) => serves(stock, job.parts[part]))) return false;
  if (new Set(parts.map((part) => materialKey(job.parts[part]))).size > 1) return false;
  if (stock.bar) return parts.reduce((sum, part) => sum + kerf + job.parts[part].length, -kerf) <= usable.length;
  const outlines = (some: number[], axis: number, left: number): number[][] => {
    const { length, width } = job.parts[some[0]];
    const alone = [[length, width], ...(mayTurn(job.parts[some[0]], stock, job.rules) ? [[width, length]] : [])];
    const joined = (cut: number, after: number) =>
      halves(some).flatMap(([one, other]) => {
        if (other.length === 0 || after === 0) return [];
        const others = outlines(other, cut, after);
        return outlines(one, cut, after).flatMap((a) =>
          others.map((b) =>
            [0, 1].map((side) => (side === cut ? a[side] + kerf + b[side] : Math.max(a[side], b[side]))),
          ),
        );
      });
    const all = some.length === 1 ? alone : [...joined(axis, left), ...joined(1 - axis, left - 1)];
    return [
      ...new Map(
        all.filter(([x, y]) => x <= usable.length && y <= usable.width).map((size) => [`${size}`, size]),
      ).values(),
    ];
  };
  return (firstCut ? [firstCut === 'length' ? 1 : 0] : [0, 1]).some((axis) => outlines(parts, axis, stages).length > 0);
}

/** The least cost of making `made` copies of each part, by trying every way to share them among plates. */
export function leastCost(job: Job, made: number[]): number {
  const { plate, setup, ticks } = tariffOf(job);
  const known = new Map<string, boolean>();
  const least = (parts: number[], plates: string[]): number => {
    if (parts.length === 0) return setup * new Set(plates).size;
    const costs = halves(parts).flatMap(([some, rest]) =>
      job.stock.map(({ quantity = Infinity }, row) => {
        const key = `${row}:${some}`;
        if (!known.has(key)) known.set(key, fits(job, row, some));
        const drawn = plates.filter((other) => other.startsWith(`${row}:`)).length;
        return known.get(key) && drawn < quantity ? plate[row] + least(rest, [...plates, key]) : Infinity;
      }),
    );
    return Math.min(...costs);
  };
  return (
    least(
      made.flatMap((copies, part) => Array(copies).fill(part)),
      [],
    ) / ticks
  );
}

/** The area that is left out at each priority, highest first. */
export function areaLeftOut(job: Job, made: number[]): number[] {
  const priorities = [...new Set(job.parts.map((part) => part.priority ?? 0))].sort((a, b) => b - a);
  const { kerf } = job.rules;
  return priorities.map((priority) =>
    job.parts.reduce((sum, { length, width, quantity, priority: own = 0 }, part) => {
      return own === priority ? sum + (quantity - made[part]) * ((length + kerf) / 1e6) * ((width + kerf) / 1e6) : sum;
    }, 0),
  );
}

/** The least `areaLeftOut` of any plan, by trying every choice of copies from the best down. */
export function leastLeftOut(job: Job): number[] {
  const choices = job.parts.reduce(
    (all, { quantity }) => all.flatMap((made) => [...Array(quantity + 1).keys()].map((copies) => [...made, copies])),
    [[]] as number[][],
  );
  const ranked = choices
    .map((made) => ({ made, out: areaLeftOut(job, made) }))
    .sort((a, b) => a.out.map((area, rank) => area - b.out[rank]).find(Boolean) ?? 0);
  return ranked.find(({ made }) => leastCost(job, made) < Infinity).out;
}
