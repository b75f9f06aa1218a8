import { layoutValue } from '../../../pattern/layout.js';
import { plateValues } from '../../problem/prices.js';
import type { Run } from '../../problem/problem.js';
import { pick, type Random } from '../../problem/random.js';
import { mostRepeats, type Residual, residualAfter, take } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import type { Solution } from '../../problem/solution.js';
import { finishSequentially } from '../sequential/finish.js';
import { PlateFiller } from '../sequential/plate-filler.js';

/** How many counts are tried for each pattern. */
const COUNTS_TRIED = 14;
const BEAM_WIDTH = 4;
/** The share of each value that comes from the area; the LP alone leaves some parts worth nothing. */
const AREA_SHARE = 0.3;
/** The least that a set-up is taken to cost, in plates. */
const LEAST_SETUP = 0.1;
/** By what factor a longer run may pass for a shorter one when runs are chosen to be planned again. */
const COUNT_NOISE = 10;
const MOST_REPLACED = 40;
const MOST_ITEMS = 200;

/** The long runs of a plan: all but a few, chosen at random. */
export function longRuns({ runs }: Solution, random: Random): Run[] {
  const shortestFirst = runs
    .map((run) => ({ run, key: run.count * COUNT_NOISE ** random() }))
    .sort((a, b) => a.key - b.key);
  const replaced = Math.ceil(2 * (Math.min(MOST_REPLACED, runs.length) / 2 + 1) ** random());
  return shortestFirst.slice(replaced).map(({ run }) => run);
}

/**
 * Plans all that `kept` does not make in few patterns, and offers the result. Each step aims at a count, fills a plate
 * with only what is wanted that many times, and takes the run that loses least for its waste and set-up.
 */
export async function savePatterns(search: Search, kept: readonly Run[]): Promise<Solution> {
  const { problem, known, random } = search;
  const filler = new PlateFiller(problem);
  const byArea = plateValues(problem);
  const values = byArea.map(
    (area, item) => AREA_SHARE * area + (1 - AREA_SHARE) * Math.min(1, known.lp?.multipliers[item] ?? area),
  );
  const runs = [...kept];
  const residual = residualAfter(problem, runs);
  const setup = Math.max(LEAST_SETUP, problem.setupCost / known.priceUnit) * 4 ** (random() - 0.5);
  for (
    let run = nextRun(search, filler, residual, values, setup);
    run;
    run = nextRun(search, filler, residual, values, setup)
  ) {
    take(problem, residual, run);
    runs.push(run);
    await search.pause();
  }
  return known.offer([...runs, ...finishSequentially(search, residual)]);
}

function nextRun(
  { problem, known, random, budget }: Search,
  filler: PlateFiller,
  residual: Residual,
  values: Float64Array,
  setup: number,
): Run | undefined {
  const { demand, supply } = residual;
  const open = [...demand.keys()]
    .filter((item) => demand[item] > 0)
    .sort((a, b) => demand[b] * values[b] - demand[a] * values[a])
    .slice(0, MOST_ITEMS);
  const plates = open.reduce((sum, item) => sum + demand[item] * values[item], 0);
  const tried = new Set<string>();
  let best: { run: Run; ratio: number } | undefined;
  for (let attempt = 0; attempt < COUNTS_TRIED && open.length > 0; attempt++) {
    // Counts that use up one of the weightier items, and are not so high that the rest cannot fill a plate.
    const lead = open[Math.floor(random() ** 2 * open.length)];
    const copies = Math.ceil(demand[lead] / Math.max(1, (plates + setup) * 0.1 ** random()));
    const count = Math.floor(demand[lead] / copies);
    const bin = pick(
      [...problem.bins.keys()].filter((each) => supply[problem.bins[each].stock] > 0 && filler.fits(each, lead)),
      random,
    );
    if (bin === undefined || tried.has(`${bin} ${count}`)) continue;
    tried.add(`${bin} ${count}`);
    const caps = demand.map((wanted) => Math.floor(wanted / count));
    const layout = filler.fill(bin, open, { values, caps }, BEAM_WIDTH, budget);
    if (!layout) continue;
    const run = { bin, layout, count: mostRepeats(problem, residual, bin, layout) };
    const ratio = (run.count * layoutValue(layout, values)) / (run.count * known.prices[bin] + setup);
    if (!best || ratio > best.ratio) best = { run, ratio };
  }
  return best?.run;
}
