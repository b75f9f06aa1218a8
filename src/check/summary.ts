import { tariffOf } from '../model/cost.js';
import type { Plan } from '../model/plan.js';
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
  const material = overPlates(({ stock }) => tariff.plate[stock]);
  const layouts = platesByLayout(patterns);
  const setups = tariff.setup * layouts.length;
  const figures = {
    plates: overPlates(() => 1),
    cost: (material + setups) / tariff.ticks,
    materialCost: material / tariff.ticks,
    setupCost: setups / tariff.ticks,
    sawCycles: layouts.reduce((sum, plates) => sum + Math.ceil(plates / job.rules.book), 0),
  };
  for (const [name, actual] of Object.entries(figures) as [keyof typeof figures, number][]) {
    if (!agree(summary[name], actual)) yield wrong(name, summary[name], actual);
  }
  const partArea = overPlates(({ placements }) =>
    placements.reduce((sum, { part }) => sum + job.parts[part].length * job.parts[part].width, 0),
  );
  const actualYield =
    partArea && partArea / overPlates(({ stock }) => job.stock[stock].length * job.stock[stock].width);
  if (!agree(summary.yield, actualYield, SUM_TOLERANCE)) yield wrong('yield', summary.yield, actualYield);
  if (summary.costUnit !== tariff.unit) yield wrong('costUnit', summary.costUnit, tariff.unit);
  if (summary.lowerBound > summary.cost) yield `The summary's lower bound of ${summary.lowerBound} is above its cost.`;
  else if (summary.optimal !== (summary.lowerBound === summary.cost))
    yield `The summary gives optimal as ${summary.optimal}, with a cost of ${summary.cost} and a lower bound of ${summary.lowerBound}.`;
}

/** Counts the cuts again. The patterns' trees must be sound. */
export function* cutTotalFaults({ job, patterns, summary }: Plan): Generator<string> {
  let [cuts, length] = [0, 0];
  for (const pattern of patterns) {
    for (const step of sawSteps(job, pattern)) {
      cuts += pattern.count * step.cuts.length;
      for (const { piece } of step.cuts) length += pattern.count * piece[step.along];
    }
  }
  if (!agree(summary.cuts, cuts)) yield wrong('cuts', summary.cuts, cuts);
  if (!agree(summary.cutLength, length, SUM_TOLERANCE))
    yield wrong('cutLength', lengthText(job, summary.cutLength), lengthText(job, length));
}

function wrong(name: string, stated: number | string, actual: number | string): string {
  return `The summary gives ${name} as ${stated}, but the patterns make it ${actual}.`;
}
