import type { Job } from '../../model/job.js';
import { materialKey } from '../../model/material.js';
import type { Pattern } from '../../model/plan.js';
import { countItems, isJoin, type Layout } from '../../pattern/layout.js';
import { type Content, stripMaker } from './content.js';
import { wishesOf, withExtras } from './extras.js';
import { firstAxisOf, layOut } from './lay-out.js';
import { usefulSide } from './leftover.js';
import { nameCopies, rowQueue } from './names.js';
import type { Solved } from './solved.js';

/** Plates of one stock row that hold the same strips. */
interface Batch {
  readonly stock: number;
  readonly content: Content;
  readonly copies: ReadonlyMap<number, number>;
  count: number;
}

/** Turns runs into patterns with named parts, true sizes and extras. All their leftovers are still waste. */
export function patternsOf(job: Job, solved: readonly Solved[], made: readonly number[]): Pattern[] {
  const { rules } = job;
  const wishes = wishesOf(job, made);
  return solved.flatMap((each) => {
    const { items } = each.problem;
    const queues = items.map(({ parts }) => rowQueue(parts, made));
    return batchesOf(job, each).flatMap(({ stock, content, copies, count }) => {
      const [someItem] = copies.keys();
      const material = materialKey(job.parts[items[someItem].parts[0]]);
      // Names come last, so that they cannot make two layouts of one. Until then an item goes by its first row.
      const nextPart = (item: number): number => items[item].parts[0];
      return withExtras(job, wishes, { stock, count, material }, (filler) =>
        layOut({ content, stock: job.stock[stock], rules, nextPart, filler }),
      ).flatMap((pattern) =>
        nameCopies(copies, pattern.count, queues).map(({ count, parts }) => {
          const names = new Map([...parts].map(([item, rows]) => [nextPart(item), rows.values()]));
          const placements = pattern.placements.map((placement) =>
            placement.extra
              ? placement
              : { ...placement, part: names.get(placement.part)?.next().value ?? placement.part },
          );
          return { ...pattern, count, placements };
        }),
      );
    });
  });
}

/** Largest first, since the large counts need the large rows, and then fullest first, so that extras go into scrap. */
function batchesOf({ rules }: Job, { problem, runs }: Solved): Batch[] {
  const { step, items, bins } = problem;
  const sizes = items.map(({ length, width }) => ({ length: length * step, width: width * step }));
  const stripsOf = stripMaker(sizes, usefulSide(rules));
  const contentOf = (layout: Layout): Content =>
    stripsOf(layout, isJoin(layout) ? layout.axis : (firstAxisOf(rules) ?? 'y'));
  const batches = new Map<Content, Batch[]>();
  for (const { bin, layout, count } of runs) {
    const { stock } = bins[bin];
    const content = contentOf(layout);
    const alike = batches.get(content) ?? [];
    const same = alike.find((batch) => batch.stock === stock);
    if (same) same.count += count;
    else batches.set(content, [...alike, { stock, content, copies: countItems(layout), count }]);
  }
  const area = ({ content: { size } }: Batch): number => size.x * size.y;
  return [...batches.values()].flat().sort((a, b) => b.count - a.count || area(b) - area(a));
}
