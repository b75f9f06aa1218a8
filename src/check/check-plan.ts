import { type Job, largestPlate } from '../model/job.js';
import { jobFaults } from '../model/job-faults.js';
import type { Pattern, Plan } from '../model/plan.js';
import { besideLocked } from './beside-locked.js';
import { judgeBound } from './bound/lower-bound.js';
import { shareFaults } from './cost-split.js';
import { cutSizeFaults } from './cut-sizes.js';
import { layoutFaults } from './layouts.js';
import { type Meter, meterFor, OutOfWork, withinWork } from './meter.js';
import { patternFaults } from './pattern.js';
import { shortageNotes } from './poor-shortage.js';
import { quantityFaults, tallyOf } from './quantities.js';
import { isCount, lengthText } from './report.js';
import { stackFaults } from './stacks.js';
import { cutTotalFaults, summaryFaults } from './summary.js';
import { totalFaults } from './totals.js';

/** More would only bury the first. */
const MOST_FAULTS = 100;

export interface Verdict {
  /** Everything that is wrong with the plan, as sentences. A sound plan has none. */
  readonly faults: string[];
  /** Of a sound plan: the claims that were not verified, and signs of a poorly served shortage. */
  readonly notes: string[];
  /** As much of the lower bound as was verified, where that is not all of it. */
  readonly verifiedOnly?: number;
}

/** The faults of a plan, without the search for notes. */
export function checkPlan(plan: Plan): string[] {
  return faultsOf(plan, undefined, meterOf(plan)).faults;
}

/** Checks a plan and, if given, the `totals` that were saved with it. */
export function verdictOn(plan: Plan, totals?: unknown, meter = meterOf(plan)): Verdict {
  const { faults, verifiedOnly } = faultsOf(plan, totals, meter);
  if (faults.length > 0) return { faults, notes: [] };
  const notes = withinWork(() => shortageNotes(plan, meter)) ?? ['How well the shortage is served was not judged.'];
  if (plan.purchases.length > 0)
    notes.push('The plan has no patterns for the plates to buy, so only their sizes and areas were verified.');
  if (verifiedOnly !== undefined)
    notes.push(
      `The lower bound of ${plan.summary.lowerBound} was not verified, for its proofs take more work than a check may do. They show at least ${verifiedOnly}.`,
    );
  return { faults, notes, verifiedOnly };
}

function meterOf({ patterns }: Plan): Meter {
  return meterFor(patterns.reduce((sum, { placements }) => sum + placements.length, 0));
}

function faultsOf(plan: Plan, totals: unknown, meter: Meter): Omit<Verdict, 'notes'> {
  const faults: string[] = [];
  try {
    for (const fault of planFaults(plan, meter)) {
      if (faults.length === MOST_FAULTS)
        return { faults: [...faults, `The check stopped after ${MOST_FAULTS} faults.`] };
      faults.push(fault);
    }
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    faults.push('The plan is too intricate to verify within the work that a check may do.');
  }
  // The rest follows from patterns that are sound.
  if (faults.length > 0) return { faults };
  const { plan: open, locked } = besideLocked(plan);
  const { fault, verifiedOnly } = judgeBound(open, tallyOf(open).made, locked, meter);
  return { faults: [...(fault ? [fault] : []), ...totalFaults(plan, totals)].slice(0, MOST_FAULTS), verifiedOnly };
}

function* planFaults(plan: Plan, meter: Meter): Generator<string> {
  const { job, patterns } = plan;
  // The other checks look parts and stock up, so they wait until all that is in order.
  const invalid = jobFaults(job);
  if (invalid.length > 0) return yield* invalid;
  const malformed = patterns.flatMap((pattern, index) => {
    const fault = formFault(job, pattern);
    return fault ? `Pattern ${index + 1} ${fault}.` : [];
  });
  if (malformed.length > 0) return yield* malformed;

  yield* cutSizeFaults(job);
  const offcuts: number[] = [];
  let canBeSawn = true;
  for (const [index, pattern] of patterns.entries()) {
    const repeatsTree = pattern.layout !== undefined && pattern.layout === patterns[index - 1]?.layout;
    for (const fault of patternFaults(job, pattern, meter, repeatsTree ? [] : offcuts)) {
      canBeSawn = false;
      yield `Pattern ${index + 1}: ${fault}`;
    }
  }
  if (canBeSawn && offcuts.toSorted((a, b) => a - b).some((number, index) => number !== index + 1))
    yield `The ${offcuts.length} offcuts are not numbered from 1 to ${offcuts.length}.`;
  yield* layoutFaults(plan);
  yield* stackFaults(plan);

  const tally = tallyOf(plan);
  yield* quantityFaults(plan, tally, meter);
  yield* summaryFaults(plan);
  if (canBeSawn) yield* cutTotalFaults(plan);
  yield* shareFaults(plan, tally);
}

function formFault(job: Job, { stock, count, length, placements }: Pattern): string | undefined {
  if (!job.stock[stock]) return `is on stock index ${stock}, which the job does not have`;
  if (!isCount(count)) return `has a count of ${count}, which is not a whole number of plates above 0`;
  if (!job.stock[stock].roll !== (length === undefined)) return 'must have a length if it is on a roll, and only then';
  const longest = largestPlate(job.stock[stock], job.rules).length;
  if (length !== undefined && !(isCount(length) && length <= longest))
    return `is a section of ${lengthText(job, length)}, but must be above 0 and at most ${lengthText(job, longest)}`;
  if (placements.length === 0) return 'holds no part';
  const unknown = placements.find(({ part }) => !job.parts[part]);
  if (unknown) return `places part index ${unknown.part}, which the job does not have`;
  if (placements.every(({ extra }) => extra)) return 'holds only extra copies, which must never add a plate';
  if (!placements.every(({ x, y }) => Number.isFinite(x + y))) return 'places a part at no finite position';
  return undefined;
}
