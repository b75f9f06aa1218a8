import { plateTicks, tariffOf } from '../model/cost.js';
import { grouped } from '../model/grouped.js';
import { type Plan, patternPlate } from '../model/plan.js';
import { planVersion } from '../model/plan-version.js';
import { sawTimesOf } from '../model/saw-times.js';
import { bulkOf } from '../model/stock-kinds.js';
import { actionsOf } from '../saw/actions.js';
import { sawSteps } from '../saw/saw-steps.js';
import { platesByLayout } from './layouts.js';
import { agree, lengthText } from './report.js';

/** Areas and lengths are summed over up to millions of terms. */
const SUM_TOLERANCE = 1e-9;

/** Adds the summary's figures up again. */
export function* summaryFaults({ job, patterns, summary }: Plan): Generator<string> {
  const tariff = tariffOf(job);
  const overPlates = (each: (pattern: Plan['patterns'][number]) => number): number =>
    patterns.reduce((sum, pattern) => sum + pattern.count * each(pattern), 0);
  const material = overPlates((pattern) => plateTicks(tariff, pattern));
  const layouts = platesByLayout(patterns);
  const setups = tariff.setup * layouts.length;
  const figures = {
    plates: overPlates(() => 1),
    cost: (material + setups) / tariff.ticks + (summary.sawCost ?? 0),
    materialCost: material / tariff.ticks,
    setupCost: setups / tariff.ticks,
    sawCycles: layouts.reduce((sum, plates) => sum + Math.ceil(plates / job.rules.book), 0),
  };
  for (const [name, actual] of Object.entries(figures) as [keyof typeof figures, number][]) {
    if (!agree(summary[name], actual)) yield wrong(name, summary[name], actual);
  }
  const partArea = overPlates(({ placements }) =>
    placements.reduce((sum, { part }) => sum + bulkOf(job.parts[part]), 0),
  );
  const actualYield = partArea && partArea / overPlates((pattern) => bulkOf(patternPlate(job, pattern)));
  if (!agree(summary.yield, actualYield, SUM_TOLERANCE)) yield wrong('yield', summary.yield, actualYield);
  if (summary.costUnit !== tariff.unit) yield wrong('costUnit', summary.costUnit, tariff.unit);
  if (summary.lowerBound > summary.cost) yield `The summary's lower bound of ${summary.lowerBound} is above its cost.`;
  else if (summary.optimal !== (summary.lowerBound === summary.cost))
    yield `The summary gives optimal as ${summary.optimal}, with a cost of ${summary.cost} and a lower bound of ${summary.lowerBound}.`;
}

/** Counts the work at the saw again. The patterns' trees must be sound. */
export function* cutTotalFaults({ job, patterns, summary }: Plan): Generator<string> {
  const { book, hourCost = 0, maxFence } = job.rules;
  const times = sawTimesOf(job.rules);
  const sum = { cuts: 0, cutLength: 0, pickups: 0, fenceMoves: 0, markedCuts: 0 };
  let seconds = 0;
  for (const alike of grouped([...patterns.keys()], (index) => patterns[index].layout ?? `alone ${index}`)) {
    const plates = alike.reduce((all, index) => all + patterns[index].count, 0);
    const each = actionsOf(sawSteps(job, patterns[alike[0]]));
    for (const name of Object.keys(sum) as (keyof typeof sum)[]) sum[name] += plates * each[name];
    const cutting = each.cuts * times.cutSeconds + each.pickups * times.pickupSeconds;
    seconds += Math.ceil(plates / book) * (times.loadSeconds + cutting + each.fenceMoves * times.fenceSeconds);
  }
  if (!agree(summary.cuts, sum.cuts)) yield wrong('cuts', summary.cuts, sum.cuts);
  if (!agree(summary.cutLength, sum.cutLength, SUM_TOLERANCE))
    yield wrong('cutLength', lengthText(job, summary.cutLength), lengthText(job, sum.cutLength));

  const { pickups, fenceMoves, markedCuts } = sum;
  const work = { pickups, fenceMoves, sawMinutes: seconds / 60, sawCost: (hourCost * seconds) / 3600 };
  const names = Object.keys(work) as (keyof typeof work)[];
  const givesWork = planVersion(job) > 1 || names.some((name) => summary[name] !== undefined);
  for (const name of givesWork ? names : []) {
    if (!agree(summary[name] ?? Number.NaN, work[name], SUM_TOLERANCE))
      yield wrong(name, summary[name] ?? 'nothing', work[name]);
  }
  if ((summary.markedCuts ?? 0) !== markedCuts && maxFence !== undefined)
    yield `${markedCuts} cuts are past the fence's reach of ${lengthText(job, maxFence)}, but the summary gives markedCuts as ${summary.markedCuts ?? 0}.`;
}

function wrong(name: string, stated: number | string, actual: number | string): string {
  return `The summary gives ${name} as ${stated}, but the patterns make it ${actual}.`;
}
