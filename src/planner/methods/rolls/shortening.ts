import type { Size } from '../../../model/geometry.js';
import { block, countItems, isJoin, join, type Layout, measure, obeysSaw } from '../../../pattern/layout.js';
import type { Method } from '../../problem/method.js';
import type { Problem, Run } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { residualAfter } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { searchWithin } from '../../problem/search-within.js';
import { plateAreaOf } from '../../problem/sections.js';
import { isComplete, usedArea } from '../../problem/solution.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { WIDEST_BEAM } from '../sequential/sequential.js';
import { ValueCorrection } from '../value-correction/value-correction.js';
import { offerFixed, withFixedLengths } from './fixed-lengths.js';

/** The most sections, and parts, that are planned again at once. */
const MOST = { sections: 5, parts: 400 };
/** One attempt takes off up to this share of the waste, unless it starts afresh; that happens this often. */
const BOLDNESS = 0.3;
const AFRESH = 0.35;
/** How often sections are put end to end, where they may be that long. */
const JOINING = 0.5;
/** What an attempt may spend for each part: at first, and how that grows with each failure and falls with each success. */
const WORK_PER_PART = { least: 2e4, growth: 1.05, fall: 1.15 };
/** A fresh start widens its beam with the work that it may spend. */
const BEAM = { least: 4, workPerWidth: 400 };

/** Cuts some of the poorest sections shorter, and looks for room in them for the parts that lose their places. */
export const shortening: Method = (search) => {
  if (!search.uses('ruin-recreate')) return undefined;
  const { budget, known } = search;
  let patience = WORK_PER_PART.least;
  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end; await search.pause()) {
      const { cost } = known.promising;
      await shorten(search, patience);
      const hasGained = known.promising.cost < cost;
      patience = Math.max(
        WORK_PER_PART.least,
        hasGained ? patience / WORK_PER_PART.fall : patience * WORK_PER_PART.growth,
      );
    }
    return true;
  };
};

async function shorten(search: Search, workPerPart: number): Promise<void> {
  const { problem, known, random } = search;
  const { items } = problem;
  const { chosen, kept, count } = poorSections(problem, known.promising.runs, random);
  if (chosen.length === 0) return;
  const sections = random() < JOINING ? endToEnd(problem, chosen) : chosen;
  const lengths = sections.map(({ layout }) => measure(layout, items).length);
  const waste = sections.reduce((sum, run) => sum + plateAreaOf(problem, run) - usedArea(problem, run.layout), 0);
  const isAfresh = random() < AFRESH;
  lengths[0] -= Math.min(
    lengths[0] - 1,
    Math.ceil(((isAfresh ? 1 : BOLDNESS) * random() ** 2 * waste) / problem.bins[sections[0].bin].width),
  );

  const { demand } = residualAfter(problem, sections);
  const copies = items.map((item, index) => item.demand - demand[index]);
  // Blanks that cost nothing leave the searches only one aim: to place every part.
  const blanks = sections.map(({ bin }, index) => ({ bin, length: lengths[index], count: 1, cost: 0 }));
  const plates = withFixedLengths(problem, copies, blanks);
  const start = (isAfresh ? [] : sections).flatMap(({ layout: whole }, bin) => {
    const layout = cutBack(whole, items, lengths[bin]);
    return layout && obeysSaw(layout, plates.bins[bin], items) ? { bin, layout, count: 1 } : [];
  });
  const within = searchWithin(search, { ...plates, items: plates.items.map((item) => ({ ...item, rank: 0 })) }, start);
  const work = workPerPart * copies.reduce((sum, each) => sum + each, 0);
  const correction = new ValueCorrection(within);
  const width = isAfresh ? Math.min(WIDEST_BEAM, (random() * workPerPart) / BEAM.workPerWidth) : 0;
  const end = search.budget.spent + (isAfresh ? work : 0);
  do {
    await correction.pass(Math.max(BEAM.least, width));
    // A pass in which no part fits does no work, but a pause always counts as some.
    await search.pause();
  } while (search.budget.spent < end && !isComplete(within.known.best));
  if (!isComplete(within.known.best))
    await new RuinRecreate(within, within.known.best, sections.length, 3 ** random()).squeeze(work);
  if (isComplete(within.known.best))
    offerFixed(
      search,
      kept,
      blanks,
      within.known.best.runs.map((run) => ({ ...run, count })),
    );
}

/** One plate each of some runs on rolls, wasteful ones rather than full ones. `count` such sets are taken out of `kept`. */
function poorSections(
  problem: Problem,
  runs: readonly Run[],
  random: Random,
): { chosen: Run[]; kept: Run[]; count: number } {
  const wanted = Math.ceil(MOST.sections * random());
  const waste = (run: Run): number => 1.01 - usedArea(problem, run.layout) / plateAreaOf(problem, run);
  const chosen: Run[] = [];
  let parts = 0;
  for (const { run } of runs
    .filter(({ bin }) => problem.bins[bin].roll)
    .map((each) => ({ run: each, key: waste(each) * random() }))
    .sort((a, b) => b.key - a.key)) {
    const copies = [...countItems(run.layout).values()].reduce((sum, each) => sum + each, 0);
    if (chosen.length === wanted || parts + copies > MOST.parts) continue;
    chosen.push(run);
    parts += copies;
  }
  const count = Math.min(...chosen.map((run) => run.count));
  const kept = runs.map((run) => (chosen.includes(run) ? { ...run, count: run.count - count } : run));
  return { chosen: chosen.map((run) => ({ ...run, count: 1 })), kept: kept.filter((run) => run.count > 0), count };
}

function endToEnd({ items, bins }: Problem, sections: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const section of sections) {
    const bin = bins[section.bin];
    const both = joined.map((other) => other.bin === section.bin && join('x', [other.layout, section.layout]));
    const at = both.findIndex(
      (layout) => layout && measure(layout, items).length <= bin.length && obeysSaw(layout, bin, items),
    );
    const layout = both[at];
    if (layout) joined[at] = { ...section, layout };
    else joined.push(section);
  }
  return joined;
}

/** A layout without the parts that reach beyond `room` along x. */
function cutBack(layout: Layout, items: readonly Size[], room: number): Layout | undefined {
  if (!isJoin(layout)) {
    const columns = Math.min(layout.columns, Math.floor(room / measure(block(layout), items).length));
    return columns > 0 ? block(layout, columns, layout.rows) : undefined;
  }
  let left = room;
  const children = layout.children.map((child) => {
    const kept = cutBack(child, items, left);
    if (kept && layout.axis === 'x') left -= measure(kept, items).length;
    return kept;
  });
  return join(layout.axis, children);
}
