import type { Job } from '../../model/job.js';
import { withSetsWhole } from '../../model/matched.js';
import { materialKey } from '../../model/material.js';
import { type Pattern, patternPlate } from '../../model/plan.js';
import { rulesOn } from '../../model/stock-kinds.js';
import { countItems } from '../../pattern/layout.js';
import type { Run } from '../problem/problem.js';
import { sectionLength } from '../problem/sections.js';
import { usedArea } from '../problem/solution.js';
import { wishesOf, withExtras } from './extras.js';
import { layOut } from './lay-out.js';
import { layOutBar } from './lay-out-bar.js';
import { nameCopies, rowQueue } from './names.js';
import type { Solved } from './solved.js';
import { stacksFor } from './stacks.js';

/** Turns runs into patterns with named parts, true sizes and extras. All their leftovers are still waste. */
export function patternsOf(job: Job, solved: readonly Solved[], made: readonly number[]): Pattern[] {
  const wishes = wishesOf(withSetsWhole(job), made);
  const inOrder = solved.map(inNamingOrder);
  const stacks = stacksFor(job, () =>
    solved.flatMap(({ problem }, at) =>
      inOrder[at].map(({ layout }) => [...countItems(layout).keys()].map((item) => problem.items[item].parts[0])),
    ),
  );
  let turns = 0;
  return solved.flatMap(({ problem }, at) => {
    const { items, bins, step } = problem;
    const sizes = items.map(({ length, width }) => ({ length: length * step, width: width * step }));
    const lay = problem.kind === 'bars' ? layOutBar : layOut;
    const queues = items.map(({ parts }) => rowQueue(parts, made));
    return inOrder[at].flatMap(({ bin, layout, count }) => {
      const { stock, limits } = bins[bin];
      const length = sectionLength(problem, { bin, layout });
      const source = length === undefined ? { stock } : { stock, length };
      const plate = patternPlate(job, source);
      const turn = turns++;
      const room = {
        mayHold: (row: number) => stacks.mayHold(turn, row),
        hold: (row: number) => stacks.hold(turn, row),
      };
      const copies = countItems(layout);
      const [someItem] = copies.keys();
      const material = materialKey(job.parts[items[someItem].parts[0]]);
      // Names come last, so that they cannot make two layouts of one. Until then an item goes by its first row.
      return withExtras(job, wishes, { source, count, material, room, isInDoubt: limits?.binds === true }, (filler) =>
        lay({ problem, sizes, bin, layout, stock: plate, rules: rulesOn(plate, job.rules), filler }),
      ).flatMap((pattern) =>
        nameCopies(copies, pattern.count, queues).map(({ count, parts }) => {
          const names = new Map([...parts].map(([item, rows]) => [items[item].parts[0], rows.values()]));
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

/**
 * Largest first, since the large counts need the large rows, and then fullest first, so that extras go into scrap. An order
 * that keeps a limit on open stacks stays.
 */
function inNamingOrder({ problem, runs }: Solved): readonly Run[] {
  if (problem.mostStacks < Infinity) return runs;
  return runs
    .map((run) => ({ run, area: usedArea(problem, run.layout) }))
    .sort((a, b) => b.run.count - a.run.count || b.area - a.area)
    .map(({ run }) => run);
}
